package org.incknap.bench.store;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.incknap.util.CsvWriter;

/** Rows, forks, traces and environments as CSV text that no locale or JDK changes. */
final class ResultCsv {
  static final List<String> RESULT_COLUMNS =
      Stream.of(
              Stream.of("key", "experiment", "kind", "family", "parameters", "n", "periods"),
              Stream.of("seed", "reduction", "oracle_cost_ns", "variant", "solver"),
              Stream.of("status", "stop_reason"),
              Stream.of(Metric.values()).map(Metric::column),
              Stream.of("environment", "jmh_file", "message"))
          .flatMap(columns -> columns)
          .toList();
  static final List<String> FORK_COLUMNS =
      Stream.of(
              Stream.of("key", "fork"),
              ForkSample.METRICS.stream().map(Metric::column),
              Stream.of("jmh_file"))
          .flatMap(columns -> columns)
          .toList();
  static final List<String> TRACE_COLUMNS = List.of("key", "seconds", "value", "bound");
  static final List<String> ENVIRONMENT_COLUMNS = List.of("environment", "property", "value");

  /** Release 1.0.0 had no column for this, and no other MIP solvers. */
  private static final Set<String> RELEASED_MIP_SOLVERS = Set.of("scip", "cp-sat", "highs");

  private ResultCsv() {}

  static String results(List<Row> rows) {
    CsvWriter csv = new CsvWriter().row(RESULT_COLUMNS);
    for (Row row : rows) {
      Cell cell = row.cell();
      List<Object> fields = new ArrayList<>();
      fields.addAll(List.of(cell.key(), cell.experiment(), cell.kind().label(), cell.family()));
      fields.addAll(List.of(cell.parameters(), cell.n(), cell.periods(), cell.seed()));
      fields.addAll(List.of(cell.reduction(), cell.oracleCostNanos(), cell.variant()));
      fields.addAll(List.of(cell.solver(), row.status().label(), row.stopReason()));
      addAll(fields, List.of(Metric.values()), row.metrics());
      fields.addAll(List.of(row.environment(), row.jmhFile(), row.message()));
      line(csv, fields);
    }
    return csv.toString();
  }

  static String forks(List<Row> rows) {
    CsvWriter csv = new CsvWriter().row(FORK_COLUMNS);
    for (Row row : rows) {
      for (int k = 0; k < row.forks().size(); k++) {
        List<Object> fields = new ArrayList<>(List.of(row.cell().key(), k + 1));
        addAll(fields, ForkSample.METRICS, row.forks().get(k).metrics());
        fields.add(row.forks().get(k).jmhFile());
        line(csv, fields);
      }
    }
    return csv.toString();
  }

  static String traces(List<Row> rows) {
    CsvWriter csv = new CsvWriter().row(TRACE_COLUMNS);
    for (Row row : rows) {
      String key = row.cell().key();
      for (TracePoint point : row.trace()) {
        BigDecimal seconds = new BigDecimal(point.seconds()).setScale(6, RoundingMode.HALF_EVEN);
        line(csv, List.of(key, seconds, point.value(), point.bound()));
      }
    }
    return csv.toString();
  }

  static String environments(List<Environment> environments) {
    CsvWriter csv = new CsvWriter().row(ENVIRONMENT_COLUMNS);
    for (Environment environment : environments) {
      environment
          .properties()
          .forEach((name, value) -> line(csv, List.of(environment.id(), name, value)));
    }
    return csv.toString();
  }

  static List<Row> readRows(Path results, Path forks, Path traces) throws IOException {
    // Results first: a writer replaces them last, so each row read finds its forks and trace.
    List<Row> bare = new ArrayList<>();
    read(results, RESULT_COLUMNS, record -> bare.add(row(record)));
    Map<String, List<ForkSample>> samples = new HashMap<>();
    read(
        forks,
        FORK_COLUMNS,
        record ->
            samples
                .computeIfAbsent(record.get("key"), key -> new ArrayList<>())
                .add(new ForkSample(metrics(record), record.get("jmh_file"))));
    Map<String, List<TracePoint>> points = new HashMap<>();
    read(
        traces,
        TRACE_COLUMNS,
        record ->
            points
                .computeIfAbsent(record.get("key"), key -> new ArrayList<>())
                .add(
                    new TracePoint(
                        decimal(record, "seconds").doubleValue(),
                        decimal(record, "value"),
                        decimal(record, "bound"))));
    List<Row> rows = new ArrayList<>();
    for (Row row : bare) {
      String key = row.cell().key();
      rows.add(row.with(samples.getOrDefault(key, List.of()), points.getOrDefault(key, List.of())));
    }
    return rows;
  }

  static List<Environment> readEnvironments(Path file) throws IOException {
    Map<String, Map<String, String>> byId = new HashMap<>();
    read(
        file,
        ENVIRONMENT_COLUMNS,
        record ->
            byId.computeIfAbsent(record.get("environment"), id -> new HashMap<>())
                .put(text(record, "property"), text(record, "value")));
    return byId.values().stream().map(Environment::new).toList();
  }

  private static Row row(CSVRecord record) {
    Cell cell =
        new Cell(
            text(record, "experiment"),
            Kind.named(record.get("kind")),
            text(record, "family"),
            text(record, "parameters"),
            decimal(record, "n").intValueExact(),
            decimal(record, "periods").intValueExact(),
            decimal(record, "seed").longValueExact(),
            text(record, "reduction"),
            decimal(record, "oracle_cost_ns").longValueExact(),
            text(record, "variant"),
            text(record, "solver"));
    Map<Metric, BigDecimal> metrics = metrics(record);
    if (!record.isMapped(Metric.MIP.column()) && RELEASED_MIP_SOLVERS.contains(cell.solver())) {
      metrics.put(Metric.MIP, BigDecimal.ONE);
    }
    return new Row(
        cell,
        Labels.parse(Status.class, record.get("status")),
        record.get("stop_reason"),
        metrics,
        List.of(),
        List.of(),
        record.get("environment"),
        record.get("jmh_file"),
        text(record, "message"));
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

  private static void addAll(
      List<Object> fields, List<Metric> columns, Map<Metric, BigDecimal> metrics) {
    columns.forEach(metric -> fields.add(metrics.containsKey(metric) ? metrics.get(metric) : ""));
  }

  /** A file from another version may lack metrics, or have others. */
  private static void read(Path file, List<String> columns, Consumer<CSVRecord> action)
      throws IOException {
    if (!Files.exists(file)) {
      return;
    }
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    long line = 1;
    try (Reader reader = Files.newBufferedReader(file);
        CSVParser parser = format.parse(reader)) {
      for (String column : columns) {
        boolean optional =
            Stream.of(Metric.values()).anyMatch(metric -> metric.column().equals(column));
        if (!optional && !parser.getHeaderNames().contains(column)) {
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
      throw new IllegalArgumentException(
          file + " is damaged at line " + line + ": " + e.getMessage(), e);
    }
  }

  private static BigDecimal decimal(CSVRecord record, String column) {
    try {
      return new BigDecimal(record.get(column));
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(column + " is '" + record.get(column) + "', no number", e);
    }
  }

  private static String text(CSVRecord record, String column) {
    String field = record.get(column);
    return field.startsWith("'") ? field.substring(1) : field;
  }

  private static void line(CsvWriter csv, List<?> fields) {
    csv.row(fields.stream().map(field -> field instanceof String s ? escaped(s) : field).toList());
  }

  /** Reading drops any leading apostrophe, so one that the writer would not double is doubled. */
  private static String escaped(String text) {
    return text.startsWith("'") ? CsvWriter.withoutFormulaGuard("'" + text) : text;
  }
}
