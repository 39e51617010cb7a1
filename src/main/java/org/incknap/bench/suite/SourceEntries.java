package org.incknap.bench.suite;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.incknap.generate.Families;

/** Expands an experiment's {@code families}, {@code files} and {@code benchmark} into instances. */
record SourceEntries(TomlTable table, SuiteFiles files) {
  private interface Entry {
    List<SizedSource> expand() throws IOException;
  }

  /** Whether the experiment is optional, and names a file that is not there. */
  boolean lackOptionalFiles() throws IOException {
    for (TomlTable entry : table.entries("files", "path")) {
      if (table.flag("optional") && !new FileEntries(files).exist(entry)) {
        return true;
      }
    }
    return false;
  }

  /** An entry that is wrong goes to {@code onMistake}, and is left out if that returns. */
  List<SizedSource> expand(Consumer<IllegalArgumentException> onMistake) throws IOException {
    if (Stream.of("families", "files", "benchmark").noneMatch(table::has)) {
      throw table.error("it needs 'families' or 'files', or 'benchmark'");
    }
    if (table.has("benchmark") && table.has("seeds")) {
      throw table.error("'seeds' does not go with 'benchmark', whose recipes have their own");
    }
    if (!table.has("families") && Stream.of("n", "periods", "sizes").anyMatch(table::has)) {
      throw table.error("'n', 'periods' and 'sizes' are for families; a file has its own size");
    }
    List<Entry> entries = new ArrayList<>();
    table.entries("families", "name").forEach(entry -> entries.add(() -> family(entry)));
    table
        .entries("files", "path")
        .forEach(entry -> entries.add(() -> new FileEntries(files).expand(entry, seeds())));
    if (table.has("benchmark")) {
      entries.add(() -> new RecordTables(files).benchmark(table));
    }
    List<SizedSource> sources = new ArrayList<>();
    for (Entry entry : entries) {
      try {
        sources.addAll(entry.expand());
      } catch (IllegalArgumentException mistake) {
        onMistake.accept(mistake);
      }
    }
    return sources;
  }

  List<Long> seeds() {
    return table.wholes("seeds", Long.MIN_VALUE, Long.MAX_VALUE, List.of(1L));
  }

  static long mostItems(TomlTable entry) {
    return entry.whole("max-n", 0, Integer.MAX_VALUE, Long.MAX_VALUE);
  }

  private List<SizedSource> family(TomlTable entry) {
    entry.allowOnly(List.of("name", "parameters", "max-n"));
    List<SizedSource> sources = new ArrayList<>();
    for (Map<String, String> parameters : entry.parameters()) {
      InstanceSource.Generated source =
          new InstanceSource.Generated(entry.text("name"), parameters, "");
      for (SizedSource sized : sizes(source)) {
        if (sized.n() <= mostItems(entry)) {
          entry.located(() -> Families.validate(source.recipe(sized.n(), sized.periods(), 0)));
          sources.add(sized);
        }
      }
    }
    return sources;
  }

  private List<SizedSource> sizes(InstanceSource source) {
    if (table.has("sizes") == table.has("n") || (table.has("sizes") && table.has("periods"))) {
      throw table.error("families need either 'n' (with 'periods') or 'sizes'");
    }
    List<TomlTable> entries = table.has("sizes") ? table.entries("sizes", "n") : List.of(table);
    List<SizedSource> sizes = new ArrayList<>();
    for (TomlTable entry : entries) {
      if (table.has("sizes")) {
        entry.allowOnly(List.of("n", "periods"));
      }
      if (!entry.has("n")) {
        throw entry.error("'n' is missing");
      }
      for (long n : entry.wholes("n", 0, Integer.MAX_VALUE, List.of())) {
        for (long periods : entry.wholes("periods", 1, Integer.MAX_VALUE, List.of(1L))) {
          sizes.add(new SizedSource(source, (int) n, (int) periods, seeds(), null));
        }
      }
    }
    return sizes;
  }
}
