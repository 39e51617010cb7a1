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
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Reads the best-known values that a suite measures against. */
record RecordTables(SuiteFiles files) {
  private static final String STANDARD = "standard";

  /** The recipes of the experiment's benchmark set, each with its record. */
  List<SizedSource> benchmark(TomlTable experiment) {
    String name = experiment.text("benchmark");
    String csv =
        text(experiment, name.equals(STANDARD) ? null : files.locate(name).resolve("records.csv"));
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
    table.allowOnly(List.of("path", "value", "bound", "where"));
    Map<String, String> where = table.pairs("where");
    Path file = files.locate(table.text("path"));
    String value = table.text("value", "best");
    Map<Path, KnownRecord> records = new HashMap<>();
    String csv = text(table, file);
    try (CSVParser parser =
        CSVParser.parse(csv, CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get())) {
      for (CSVRecord line : parser) {
        BigDecimal best = number(line, value);
        BigDecimal bound = table.has("bound") ? number(line, table.text("bound")) : null;
        if (best == null || !where.entrySet().stream().allMatch(wanted -> holds(line, wanted))) {
          continue;
        }
        KnownRecord record = new KnownRecord(line.get(0), best, bound);
        KnownRecord other = records.put(file.resolveSibling(line.get(0)).normalize(), record);
        if (other != null && !other.equals(record)) {
          throw new IllegalArgumentException(
              "it has two rows for " + line.get(0) + "; pick one by where = { COLUMN = VALUE }");
        }
      }
    } catch (IllegalArgumentException | UncheckedIOException e) {
      throw table.error(String.valueOf(e.getMessage()));
    }
    return records;
  }

  private static boolean holds(CSVRecord line, Map.Entry<String, String> wanted) {
    String cell = cell(line, wanted.getKey());
    try {
      return new BigDecimal(cell).compareTo(new BigDecimal(wanted.getValue())) == 0;
    } catch (NumberFormatException text) {
      return cell.equals(wanted.getValue());
    }
  }

  private static String cell(CSVRecord line, String column) {
    if (!line.isSet(column)) {
      throw new IllegalArgumentException(
          "row " + line.getRecordNumber() + " has no column '" + column + "'");
    }
    return line.get(column);
  }

  private static @Nullable BigDecimal number(CSVRecord line, String column) {
    String cell = cell(line, column);
    try {
      return cell.isEmpty() ? null : new BigDecimal(cell);
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          "the " + column + " of " + line.get(0) + " is '" + cell + "', no number", e);
    }
  }

  /** The file's text; without one, that of the standard set in the jar. */
  private String text(TomlTable table, @Nullable Path file) {
    try {
      if (file == null) {
        return IOUtils.resourceToString(
            "org/incknap/benchmark/records.csv", UTF_8, RecordTables.class.getClassLoader());
      }
      files.addRecords(file);
      return Files.readString(file);
    } catch (IOException e) {
      throw table.error("cannot read " + Text.reason(e));
    }
  }
}
