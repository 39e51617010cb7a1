package org.incknap.bench.store;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * Reads what {@link ResultCsv} writes, and what earlier releases wrote, which has fewer columns.
 */
final class ResultCsvReader {
  /** Release 1.0.0 had no column for this, and no other MIP solvers. */
  private static final Set<String> RELEASED_MIP_SOLVERS = Set.of("scip", "cp-sat", "highs");

  private final RunManifest run;
  private final List<CSVRecord> results = new ArrayList<>();
  private final Map<String, List<ForkSample>> forks;
  private final Map<String, List<TracePoint>> traces;
  private final Map<String, List<Credits.Method>> methods;

  private ResultCsvReader(Path folder, RunManifest run) throws IOException {
    this.run = run;
    // Results first: a writer replaces them last, so each row read finds its forks and trace.
    read(
        folder.resolve("results.csv"),
        ResultCsv.joined(ResultCsv.CELL_COLUMNS, ResultCsv.NOTE_COLUMNS),
        results::add);
    forks = byKey(folder.resolve("forks.csv"), List.of("key", "jmh_file"), ResultCsvReader::fork);
    traces =
        byKey(
            folder.resolve("traces.csv"), ResultCsv.RELEASED_TRACE_COLUMNS, ResultCsvReader::point);
    methods =
        byKey(folder.resolve("methods.csv"), ResultCsv.METHOD_COLUMNS, ResultCsvReader::method);
  }

  static List<Row> rows(Path folder, RunManifest run) throws IOException {
    ResultCsvReader reader = new ResultCsvReader(folder, run);
    List<Row> rows = new ArrayList<>();
    for (CSVRecord record : reader.results) {
      try {
        rows.add(reader.row(record));
      } catch (IllegalArgumentException | ArithmeticException e) {
        throw damaged(folder.resolve("results.csv"), record.getRecordNumber() + 1, e);
      }
    }
    return rows;
  }

  static List<Environment> environments(Path file) throws IOException {
    Map<String, Map<String, String>> byId = new HashMap<>();
    read(
        file,
        ResultCsv.ENVIRONMENT_COLUMNS,
        record ->
            byId.computeIfAbsent(record.get("environment"), id -> new HashMap<>())
                .put(text(record, "property"), text(record, "value")));
    return byId.values().stream().map(Environment::new).toList();
  }

  private Row row(CSVRecord record) {
    Cell cell = cell(record);
    Map<Metric, BigDecimal> metrics = metrics(record);
    if (!record.isMapped(Metric.MIP.column()) && RELEASED_MIP_SOLVERS.contains(cell.solver())) {
      metrics.put(Metric.MIP, BigDecimal.ONE);
      if (metrics.containsKey(Metric.VALUE)) {
        metrics.put(Metric.START_VALUE, BigDecimal.ZERO);
      }
    }
    String key = cell.key();
    boolean released = !record.isMapped("build");
    return new Row(
        cell,
        Labels.parse(Status.class, record.get("status")),
        record.get("stop_reason"),
        metrics,
        forks.getOrDefault(key, List.of()),
        traces.getOrDefault(key, List.of()),
        record.get("environment"),
        record.get("jmh_file"),
        text(record, "message"),
        released ? ReleasedRows.parameters(cell) : parameters(record),
        new Credits(
            text(record, "plan_by"),
            text(record, "bound_by"),
            methods.getOrDefault(key, List.of())),
        released ? ReleasedRows.origin(cell, run) : origin(record));
  }

  private static Cell cell(CSVRecord record) {
    return new Cell(
        text(record, "experiment"),
        Kind.named(record.get("kind")),
        text(record, "family"),
        text(record, "parameters"),
        decimal(record, "n").intValueExact(),
        decimal(record, "periods").intValueExact(),
        whole(record, "seed"),
        text(record, "reduction"),
        whole(record, "oracle_cost_ns"),
        text(record, "variant"),
        text(record, "solver"),
        whole(record, text(record, "solver_seed").isEmpty() ? "seed" : "solver_seed"));
  }

  private static Map<String, String> parameters(CSVRecord record) {
    Map<String, String> parameters = new HashMap<>();
    for (String column : record.getParser().getHeaderNames()) {
      if (column.startsWith(ResultCsv.PARAMETER_PREFIX) && !record.get(column).isEmpty()) {
        parameters.put(column.substring(ResultCsv.PARAMETER_PREFIX.length()), text(record, column));
      }
    }
    return parameters;
  }

  private static Origin origin(CSVRecord record) {
    return new Origin(
        text(record, "version"),
        text(record, "commit"),
        text(record, "build"),
        text(record, "program"),
        text(record, "data"),
        text(record, "settings"));
  }

  private static ForkSample fork(CSVRecord record) {
    return new ForkSample(metrics(record), record.get("jmh_file"), text(record, "plan_file"));
  }

  private static TracePoint point(CSVRecord record) {
    return new TracePoint(
        decimal(record, "seconds").doubleValue(),
        decimal(record, "value"),
        decimal(record, "bound"),
        text(record, "plan_by"),
        text(record, "bound_by"));
  }

  private static Credits.Method method(CSVRecord record) {
    return new Credits.Method(
        text(record, "method"),
        whole(record, "work"),
        whole(record, "plans"),
        whole(record, "bounds"));
  }

  private static Map<Metric, BigDecimal> metrics(CSVRecord record) {
    Map<Metric, BigDecimal> metrics = new EnumMap<>(Metric.class);
    for (Metric metric : Metric.values()) {
      if (record.isMapped(metric.column()) && !record.get(metric.column()).isEmpty()) {
        metrics.put(metric, decimal(record, metric.column()));
      }
    }
    return metrics;
  }

  private static <T> Map<String, List<T>> byKey(
      Path file, List<String> required, Function<CSVRecord, T> parse) throws IOException {
    Map<String, List<T>> lists = new HashMap<>();
    read(
        file,
        required,
        record ->
            lists
                .computeIfAbsent(record.get("key"), key -> new ArrayList<>())
                .add(parse.apply(record)));
    return lists;
  }

  private static void read(Path file, List<String> required, Consumer<CSVRecord> action)
      throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    long line = 1;
    try (Reader reader = Files.newBufferedReader(file);
        CSVParser parser = format.parse(reader)) {
      for (String column : required) {
        if (!parser.getHeaderNames().contains(column)) {
          throw new IllegalArgumentException("the column " + column + " is missing");
        }
      }
      for (CSVRecord record : parser) {
        line = parser.getCurrentLineNumber();
        if (!record.isConsistent()) {
          throw new IllegalArgumentException("the row does not have one field for each column");
        }
        action.accept(record);
      }
    } catch (IllegalArgumentException | ArithmeticException | UncheckedIOException e) {
      throw damaged(file, line, e);
    }
  }

  private static IllegalArgumentException damaged(Path file, long line, RuntimeException cause) {
    return new IllegalArgumentException(
        file + " is damaged at line " + line + ": " + cause.getMessage(), cause);
  }

  private static long whole(CSVRecord record, String column) {
    return decimal(record, column).longValueExact();
  }

  private static BigDecimal decimal(CSVRecord record, String column) {
    try {
      return new BigDecimal(record.get(column));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(column + " is '" + record.get(column) + "', no number", e);
    }
  }

  /** Empty if the file has no such column. */
  private static String text(CSVRecord record, String column) {
    String field = record.isMapped(column) ? record.get(column) : "";
    return field.startsWith("'") ? field.substring(1) : field;
  }
}
