package org.incknap.cli;

import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.io.table.source.Folder;
import org.incknap.model.Instance;
import org.incknap.util.AtomicFile;

/**
 * The folder of an instance whose function is a plug-in's. No table can hold such a function, so
 * the folder holds the recipe, and the plug-in makes the instance again.
 */
final class RecipeFolder {
  private static final String FILE = "recipe.properties";
  private static final String PARAMETER = "param.";

  private RecipeFolder() {}

  /** Tables come first, so that a folder that a release read is read as before. */
  static boolean isOne(Path folder) {
    return Files.isRegularFile(folder.resolve(FILE)) && Folder.tablesIn(folder).isEmpty();
  }

  static void write(Recipe recipe, Path folder, boolean replace) throws IOException {
    if (String.valueOf(folder.getFileName()).endsWith(".xlsx")
        || Files.isRegularFile(folder)
        || !Folder.tablesIn(folder).isEmpty()) {
      throw new IllegalArgumentException(
          folder + ": a plug-in's function needs a folder without tables; choose another --out");
    }
    Path file = folder.resolve(FILE);
    String text = text(recipe);
    if (!replace && Files.exists(file) && !Files.readString(file).equals(text)) {
      throw new IllegalArgumentException(
          file + ": it belongs to another instance; choose another folder, or use --force");
    }
    AtomicFile.write(file, text);
  }

  static Instance read(Path folder) {
    Path file = folder.resolve(FILE);
    try (Reader in = Files.newBufferedReader(file)) {
      Properties entries = new Properties();
      entries.load(in);
      Recipe recipe = recipe(entries);
      if (Families.all().stream().noneMatch(family -> family.name().equals(recipe.family()))) {
        throw new IllegalArgumentException(
            "the family '" + recipe.family() + "' is a plug-in's; name its jar with --plugin");
      }
      return Families.generate(recipe);
    } catch (IOException | IllegalArgumentException e) {
      throw new IllegalArgumentException(file + ": " + e.getMessage(), e);
    }
  }

  private static String text(Recipe recipe) throws IOException {
    Properties entries = new Properties();
    entries.setProperty("family", recipe.family());
    entries.setProperty("n", Integer.toString(recipe.n()));
    entries.setProperty("periods", Integer.toString(recipe.periods()));
    entries.setProperty("seed", Long.toString(recipe.seed()));
    recipe.parameters().forEach((name, value) -> entries.setProperty(PARAMETER + name, value));
    StringWriter stored = new StringWriter();
    entries.store(stored, null);
    // The date that it writes, and its order, would make the bytes differ.
    return stored
        .toString()
        .lines()
        .filter(line -> !line.startsWith("#"))
        .sorted()
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static Recipe recipe(Properties entries) {
    String family = take(entries, "family");
    int size = (int) number(entries, "n", Integer.MAX_VALUE);
    int periods = (int) number(entries, "periods", Integer.MAX_VALUE);
    long seed = number(entries, "seed", Long.MAX_VALUE);
    Map<String, String> parameters = new TreeMap<>();
    for (String key : entries.stringPropertyNames()) {
      if (!key.startsWith(PARAMETER)) {
        throw new IllegalArgumentException(
            "unknown entry '" + key + "'; a parameter is written " + PARAMETER + key);
      }
      parameters.put(key.substring(PARAMETER.length()), take(entries, key));
    }
    return new Recipe(family, size, periods, seed, parameters);
  }

  private static long number(Properties entries, String key, long most) {
    String text = take(entries, key);
    try {
      long number = Long.parseLong(text);
      if (number > most || number < -most - 1) {
        throw new IllegalArgumentException(key + " is out of range: " + text);
      }
      return number;
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(key + " must be a whole number, not '" + text + "'", e);
    }
  }

  private static String take(Properties entries, String key) {
    Object value = entries.remove(key);
    if (value == null) {
      throw new IllegalArgumentException("it has no line " + key + "=...");
    }
    return value.toString().strip();
  }
}
