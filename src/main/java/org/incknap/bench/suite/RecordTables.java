package org.incknap.bench.suite;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.apache.commons.io.IOUtils;
import org.incknap.bench.records.RecordBook;
import org.incknap.bench.records.RecordEntry;
import org.incknap.bench.store.Digest;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * Reads the best-known values that a suite measures against.
 *
 * @param base where paths count from
 * @param hash takes in the tables' content
 */
record RecordTables(Path base, Digest hash) {
  private static final String STANDARD = "standard";

  /** The recipes of the experiment's benchmark set, each with its record. */
  List<SizedSource> benchmark(TomlTable experiment) {
    String name = experiment.text("benchmark");
    String csv =
        text(experiment, name.equals(STANDARD) ? null : base.resolve(name).resolve("records.csv"));
    List<SizedSource> sources = new ArrayList<>();
    for (RecordEntry entry : experiment.located(() -> RecordBook.parse(csv, name))) {
      Recipe recipe = entry.recipe();
      experiment.located(() -> Families.validate(recipe));
      sources.add(
          new SizedSource(
              new InstanceSource.Generated(
                  recipe.family(), new TreeMap<>(recipe.parameters()), entry.name()),
              recipe.n(),
              recipe.periods(),
              List.of(recipe.seed()),
              entry.hasRecord()
                  ? new KnownRecord(
                      entry.name(),
                      BigDecimal.valueOf(entry.value()),
                      BigDecimal.valueOf(entry.bound()))
                  : null));
    }
    return sources;
  }

  /** The records in a CSV file whose first column names files, counting from its own folder. */
  Map<Path, KnownRecord> bestKnown(TomlTable table) throws IOException {
    table.allowOnly(List.of("path", "value", "bound"));
    Path file = base.resolve(table.text("path"));
    String value = table.text("value", "best");
    Map<Path, KnownRecord> records = new HashMap<>();
    String csv = text(table, file);
    try (CSVParser parser =
        CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get())) {
      for (CSVRecord line : parser) {
        BigDecimal best = number(line, value);
        BigDecimal bound = table.has("bound") ? number(line, table.text("bound")) : null;
        if (best != null) {
          records.put(
              file.resolveSibling(line.get(0)).normalize(),
              new KnownRecord(line.get(0), best, bound));
        }
      }
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw table.error(String.valueOf(e.getMessage()));
    }
    return records;
  }

  private static @Nullable BigDecimal number(CSVRecord line, String column) {
    if (!line.isSet(column)) {
      throw new IllegalArgumentException(
          "row " + line.getRecordNumber() + " has no column '" + column + "'");
    }
    try {
      return line.get(column).isEmpty() ? null : new BigDecimal(line.get(column));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "the " + column + " of " + line.get(0) + " is '" + line.get(column) + "', no number", e);
    }
  }

  /** The file's text; without one, that of the standard set in the jar. */
  private String text(TomlTable table, @Nullable Path file) {
    try {
      String text =
          file != null
              ? Files.readString(file)
              : IOUtils.resourceToString(
                  "org/incknap/benchmark/records.csv", UTF_8, RecordTables.class.getClassLoader());
      hash.add(text.getBytes(UTF_8));
      return text;
    } catch (IOException e) {
      throw table.error("cannot read " + Text.reason(e));
    }
  }
}
