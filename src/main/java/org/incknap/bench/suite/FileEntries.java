package org.incknap.bench.suite;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.incknap.bench.store.Digest;
import org.incknap.io.InstanceFiles;
import org.incknap.io.table.Folder;
import org.incknap.model.Instance;

/**
 * Expands a suite's {@code files}. Each is read once here, so that a bad one stops no run.
 *
 * @param base where paths count from
 * @param hash takes in the files' content
 */
record FileEntries(Path base, Digest hash) {
  List<SizedSource> expand(TomlTable entry, List<Long> seeds) throws IOException {
    entry.allowOnly(
        Stream.concat(ReadingOptions.KEYS.stream(), Stream.of("path", "best-known")).toList());
    Map<Path, KnownRecord> records = new HashMap<>();
    for (TomlTable table : entry.entries("best-known", "path")) {
      records.putAll(new RecordTables(base, hash).bestKnown(table));
    }
    List<String> names = matches(entry);
    if (names.isEmpty()) {
      throw entry.error("nothing in " + base + " matches " + entry.text("path"));
    }
    List<SizedSource> sized = new ArrayList<>();
    for (String name : names) {
      Path path = base.resolve(name).normalize();
      List<Map<String, String>> choices = NamedValues.product(choices(entry, path));
      if (choices.size() > 1 && records.containsKey(path)) {
        throw entry.error(
            "'best-known' has one value for "
                + name
                + ", but lists here make several instances of it");
      }
      for (Map<String, String> choice : choices) {
        var source =
            new InstanceSource.Stored(
                name, path.toString(), ReadingOptions.of(entry, choice, base::resolve));
        Instance instance = entry.located(source::read);
        sized.add(
            new SizedSource(source, instance.size(), instance.periods(), seeds, records.get(path)));
      }
      digest(path);
    }
    return sized;
  }

  List<SizedSource> benchmark(TomlTable experiment) {
    return new RecordTables(base, hash).benchmark(experiment);
  }

  boolean exist(TomlTable entry) throws IOException {
    return matches(entry).stream().anyMatch(name -> Files.exists(base.resolve(name)));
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
    if (!Files.isDirectory(base.resolve(folder))) {
      return List.of();
    }
    try {
      return list(base.resolve(folder), pattern).stream().map(name -> folder + name).toList();
    } catch (PatternSyntaxException e) {
      throw entry.error("'" + pattern + "' is not a valid pattern: " + e.getDescription());
    }
  }

  /** Only an instance's own tables: plans or results may be written beside them. */
  private void digest(Path path) throws IOException {
    List<Path> tables = Folder.tablesOf(path);
    for (Path file : tables.isEmpty() ? List.of(path) : tables) {
      try (InputStream in = Files.newInputStream(file)) {
        for (byte[] part = in.readNBytes(1 << 16); part.length > 0; part = in.readNBytes(1 << 16)) {
          hash.add(part);
        }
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
