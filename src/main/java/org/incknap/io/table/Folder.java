package org.incknap.io.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.incknap.io.context.BadInput;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Finds the tables of an instance folder, whatever the case of their names. */
public final class Folder {
  public static final String ITEMS = "items";
  public static final String PERIODS = "periods";
  public static final String GROUPS = "groups";
  public static final String ELEMENTS = "elements";

  private static final Pattern TABLE =
      Pattern.compile("(items|periods|groups|elements)\\.(csv|tsv)(\\.gz)?");

  private Folder() {}

  /** The table that a file of this name holds, or the empty string. */
  public static String tableOf(Path file) {
    Matcher name = TABLE.matcher(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT));
    return name.matches() ? name.group(1) : "";
  }

  /** The files that are read, or would be if they existed, along with this one. */
  public static List<Path> tablesOf(Path path) {
    if (Files.isDirectory(path)) {
      return tablesIn(path);
    }
    return tableOf(path).equals(ITEMS)
        ? tablesIn(Objects.requireNonNullElse(path.getParent(), Path.of("")))
        : List.of();
  }

  public static List<Path> tablesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> !tableOf(file).isEmpty()).sorted().toList();
    } catch (IOException e) {
      throw new BadInput("cannot read " + Text.reason(e));
    }
  }

  public static @Nullable Path find(List<Path> tables, String table) {
    List<Path> found = tables.stream().filter(file -> tableOf(file).equals(table)).toList();
    if (found.size() > 1) {
      throw new BadInput(
          found.get(0) + " and " + found.get(1) + " both hold the " + table + "; remove one");
    }
    return found.isEmpty() ? null : found.get(0);
  }
}
