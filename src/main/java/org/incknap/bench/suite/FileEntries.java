package org.incknap.bench.suite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;

/** Expands a suite's {@code files}. Each is read once here, so that a bad one stops no run. */
record FileEntries(SuiteFiles files) {
  List<SizedSource> expand(TomlTable entry, List<Long> seeds) throws IOException {
    entry.allowOnly(
        Stream.concat(ReadingOptions.KEYS.stream(), Stream.of("path", "best-known", "copy"))
            .toList());
    Map<Path, KnownRecord> records = new HashMap<>();
    for (TomlTable table : entry.entries("best-known", "path")) {
      records.putAll(new RecordTables(files).bestKnown(table));
    }
    List<String> names = matches(entry);
    if (names.isEmpty()) {
      throw entry.error("nothing in " + files.places().data() + " matches " + entry.text("path"));
    }
    List<SizedSource> sized = new ArrayList<>();
    for (String name : names) {
      Path path = files.locate(name);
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
                name, path.toString(), ReadingOptions.of(entry, choice, files::locate));
        Instance instance = entry.located(source::read);
        files.addInstance(source, entry);
        sized.add(
            new SizedSource(source, instance.size(), instance.periods(), seeds, records.get(path)));
      }
    }
    return sized;
  }

  boolean exist(TomlTable entry) throws IOException {
    return matches(entry).stream().anyMatch(name -> Files.exists(files.locate(name)));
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
    return Globs.matches(entry, entry.text("path"), files::locate);
  }
}
