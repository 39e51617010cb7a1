package org.incknap.bench.records;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.incknap.generate.Recipe;
import org.incknap.util.CsvWriter;
import org.incknap.util.Text;

/** The text of a benchmark set's records.csv. */
public final class RecordBook {
  private static final List<String> COLUMNS =
      List.of("name", "family", "n", "periods", "seed", "parameters", "value", "bound", "solver");

  private RecordBook() {}

  /**
   * The rows, each of which must have its record.
   *
   * @param where names the text in messages
   */
  public static List<RecordEntry> parse(String csv, String where) {
    List<RecordEntry> entries = parseAll(csv, where);
    for (RecordEntry entry : entries) {
      if (!entry.hasRecord()) {
        throw new IllegalArgumentException(
            where
                + ": "
                + entry.name()
                + " has no record yet; 'incknap records --improve' sets one");
      }
    }
    return entries;
  }

  static List<RecordEntry> parseAll(String csv, String where) {
    List<RecordEntry> entries = new ArrayList<>();
    Set<String> names = new HashSet<>();
    long line = 1;
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().setTrim(true).get();
    try (CSVParser parser = CSVParser.parse(csv.replace("\uFEFF", ""), format)) {
      // Other columns would be lost when the table is written again.
      if (!parser.getHeaderNames().equals(COLUMNS)) {
        throw new IllegalArgumentException("the heading must be " + String.join(",", COLUMNS));
      }
      for (CSVRecord row : parser) {
        line = parser.getCurrentLineNumber();
        RecordEntry entry = entry(row);
        if (!names.add(entry.name().toLowerCase(Locale.ROOT))) {
          throw new IllegalArgumentException("the name " + entry.name() + " is used twice");
        }
        entries.add(entry);
      }
    } catch (IllegalArgumentException | IOException | UncheckedIOException e) {
      throw new IllegalArgumentException(where + ", line " + line + ": " + e.getMessage(), e);
    }
    return entries;
  }

  static String format(List<RecordEntry> entries) {
    CsvWriter csv = new CsvWriter().row(COLUMNS);
    for (RecordEntry entry : entries) {
      Recipe recipe = entry.recipe();
      csv.row(
          List.of(
              entry.name(),
              recipe.family(),
              recipe.n(),
              recipe.periods(),
              recipe.seed(),
              recipe.parameters().entrySet().stream().map(Object::toString).collect(joining(" ")),
              entry.value() == RecordEntry.NO_VALUE ? "" : entry.value(),
              entry.bound() == RecordEntry.NO_BOUND ? "" : entry.bound(),
              entry.solver()));
    }
    return csv.toString();
  }

  private static RecordEntry entry(CSVRecord row) {
    if (!row.isConsistent()) {
      throw new IllegalArgumentException("the row does not have one field for each column");
    }
    String name = row.get("name");
    // It is also the name of a file.
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9._-]*")) {
      throw new IllegalArgumentException(
          "the name " + Text.quoted(name) + " must be letters and digits, joined by . _ or -");
    }
    Recipe recipe =
        new Recipe(
            row.get("family"),
            count(row, "n"),
            count(row, "periods"),
            whole(row, "seed"),
            parameters(row.get("parameters")));
    long value = row.get("value").isEmpty() ? RecordEntry.NO_VALUE : whole(row, "value");
    long bound = row.get("bound").isEmpty() ? RecordEntry.NO_BOUND : whole(row, "bound");
    if (value > bound) {
      throw new IllegalArgumentException("the value is above the bound");
    }
    return new RecordEntry(
        name, recipe, value, bound, CsvWriter.withoutFormulaGuard(row.get("solver")));
  }

  private static Map<String, String> parameters(String words) {
    Map<String, String> parameters = new TreeMap<>();
    for (String word : words.isEmpty() ? new String[0] : words.split(" +", -1)) {
      int equals = word.indexOf('=');
      if (equals < 1
          || parameters.put(word.substring(0, equals), word.substring(equals + 1)) != null) {
        throw new IllegalArgumentException(
            "parameters are words such as range=100, each name once, not " + Text.quoted(word));
      }
    }
    return parameters;
  }

  private static int count(CSVRecord row, String column) {
    long count = whole(row, column);
    if (count != (int) count) {
      throw new IllegalArgumentException(column + " is out of range");
    }
    return (int) count;
  }

  private static long whole(CSVRecord row, String column) {
    try {
      return Long.parseLong(row.get(column));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          column + " is " + Text.quoted(row.get(column)) + ", no whole number", e);
    }
  }
}
