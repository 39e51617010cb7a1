package org.incknap.bench.suite;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.PatternSyntaxException;
import org.incknap.bench.store.Digest;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;

/**
 * Expands a suite's {@code files}. Each is read once here, so that a bad one stops no run.
 *
 * @param base where paths count from
 * @param hash takes in the files' content
 */
record FileEntries(Path base, Digest hash) {
  private static final List<String> SCHEDULES =
      List.of("capacities", "weight-fractions", "budget-fractions");

  List<SizedSource> expand(TomlTable entry) throws IOException {
    List<String> keys = new ArrayList<>(SCHEDULES);
    keys.addAll(List.of("path", "instance", "objective", "deltas"));
    entry.allowOnly(keys);
    Map<String, List<BigDecimal>> lists = lists(entry);
    List<SizedSource> sized = new ArrayList<>();
    for (String name : matches(entry)) {
      Path path = base.resolve(name).normalize();
      for (Map<String, String> choice : NamedValues.product(choices(entry, path))) {
        InstanceSource.Stored source =
            new InstanceSource.Stored(name, path.toString(), choice, lists);
        Instance instance = entry.located(source::read);
        sized.add(new SizedSource(source, instance.size(), instance.periods()));
      }
      digest(path);
    }
    return sized;
  }

  private static Map<String, List<BigDecimal>> lists(TomlTable entry) {
    Map<String, List<BigDecimal>> lists = new TreeMap<>();
    SCHEDULES.stream().filter(entry::has).forEach(key -> lists.put(key, entry.numbers(key)));
    if (lists.size() > 1) {
      throw entry.error("give only one of " + String.join(", ", SCHEDULES));
    }
    if (entry.has("deltas")) {
      lists.put("deltas", entry.numbers("deltas"));
    }
    return lists;
  }

  private static Map<String, List<String>> choices(TomlTable entry, Path path) {
    Map<String, List<String>> choices = new TreeMap<>();
    if (entry.has("instance")) {
      List<String> names = entry.texts("instance");
      if (names.equals(List.of("*"))) {
        names = entry.located(() -> InstanceFiles.instanceNames(path));
      }
      if (names.isEmpty()) {
        throw entry.error(path + " does not hold several instances; leave 'instance' out");
      }
      choices.put("instance", names);
    }
    if (entry.has("objective")) {
      if (!List.of("votes", "voters").containsAll(entry.texts("objective"))) {
        throw entry.error("'objective' must be votes or voters");
      }
      choices.put("objective", entry.texts("objective"));
    }
    return choices;
  }

  private List<String> matches(TomlTable entry) throws IOException {
    String given = entry.text("path");
    String folder = given.substring(0, given.lastIndexOf('/') + 1);
    String pattern = given.substring(folder.length());
    if (!pattern.contains("*")) {
      return List.of(given);
    }
    List<String> names;
    try {
      names =
          Files.isDirectory(base.resolve(folder)) ? list(base.resolve(folder), pattern) : List.of();
    } catch (PatternSyntaxException e) {
      throw entry.error("'" + pattern + "' is not a valid pattern: " + e.getDescription());
    }
    if (names.isEmpty()) {
      throw entry.error("nothing in " + base.resolve(folder) + " matches " + pattern);
    }
    return names.stream().map(name -> folder + name).toList();
  }

  private void digest(Path path) throws IOException {
    if (Files.isDirectory(path)) {
      // Only an instance's own tables: plans or results may be written beside them.
      for (String name : list(path, "*")) {
        if (name.matches("(?i)(items|periods|groups|elements)\\..*")) {
          digest(path.resolve(name));
        }
      }
      return;
    }
    try (InputStream in = Files.newInputStream(path)) {
      for (byte[] part = in.readNBytes(1 << 16); part.length > 0; part = in.readNBytes(1 << 16)) {
        hash.add(part);
      }
    }
  }

  private static List<String> list(Path folder, String pattern) throws IOException {
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, pattern)) {
      files.forEach(file -> names.add(file.getFileName().toString()));
    }
    return names.stream().sorted().toList();
  }
}
