package org.incknap.bench.store;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.incknap.util.CsvWriter;

/** Rows, forks, traces, methods and environments as CSV text that no locale or JDK changes. */
final class ResultCsv {
  static final String PARAMETER_PREFIX = "param_";

  static final List<String> CELL_COLUMNS =
      List.of(
          "key",
          "experiment",
          "kind",
          "family",
          "parameters",
          "n",
          "periods",
          "seed",
          "reduction",
          "oracle_cost_ns",
          "variant",
          "solver",
          "status",
          "stop_reason");
  static final List<String> NOTE_COLUMNS = List.of("environment", "jmh_file", "message");
  static final List<String> RELEASED_TRACE_COLUMNS = List.of("key", "seconds", "value", "bound");
  private static final List<String> CREDIT_COLUMNS = List.of("plan_by", "bound_by");

  /** A column for each solver parameter follows these. */
  static final List<String> RESULT_COLUMNS =
      joined(
          CELL_COLUMNS,
          Stream.of(Metric.values()).map(Metric::column).toList(),
          NOTE_COLUMNS,
          List.of("solver_seed"),
          CREDIT_COLUMNS,
          List.of("version", "commit", "build", "program", "data", "settings"));

  static final List<String> FORK_COLUMNS =
      joined(
          List.of("key", "fork"),
          ForkSample.METRICS.stream().map(Metric::column).toList(),
          List.of("jmh_file", "plan_file"));
  static final List<String> TRACE_COLUMNS = joined(RELEASED_TRACE_COLUMNS, CREDIT_COLUMNS);
  static final List<String> METHOD_COLUMNS = List.of("key", "method", "work", "plans", "bounds");
  static final List<String> ENVIRONMENT_COLUMNS = List.of("environment", "property", "value");

  private ResultCsv() {}

  static String results(List<Row> rows) {
    List<String> parameters =
        rows.stream()
            .flatMap(row -> row.solverParameters().keySet().stream())
            .distinct()
            .sorted()
            .toList();
    CsvWriter csv =
        new CsvWriter()
            .row(
                joined(RESULT_COLUMNS, parameters.stream().map(PARAMETER_PREFIX::concat).toList()));
    for (Row row : rows) {
      Cell cell = row.cell();
      List<Object> fields = new ArrayList<>();
      fields.addAll(List.of(cell.key(), cell.experiment(), cell.kind().label(), cell.family()));
      fields.addAll(List.of(cell.parameters(), cell.n(), cell.periods(), cell.seed()));
      fields.addAll(List.of(cell.reduction(), cell.oracleCostNanos(), cell.variant()));
      fields.addAll(List.of(cell.solver(), row.status().label(), row.stopReason()));
      addAll(fields, List.of(Metric.values()), row.metrics());
      fields.addAll(List.of(row.environment(), row.jmhFile(), row.message()));
      fields.add(cell.kind() == Kind.SOLVE ? cell.solverSeed() : "");
      fields.addAll(List.of(row.credits().planBy(), row.credits().boundBy()));
      Origin origin = row.origin();
      fields.addAll(List.of(origin.version(), origin.commit(), origin.build()));
      fields.addAll(List.of(origin.program(), origin.data(), origin.settings()));
      parameters.forEach(name -> fields.add(row.solverParameters().getOrDefault(name, "")));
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
        fields.addAll(List.of(row.forks().get(k).jmhFile(), row.forks().get(k).planFile()));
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
        line(
            csv,
            List.of(key, seconds, point.value(), point.bound(), point.planBy(), point.boundBy()));
      }
    }
    return csv.toString();
  }

  static String methods(List<Row> rows) {
    CsvWriter csv = new CsvWriter().row(METHOD_COLUMNS);
    for (Row row : rows) {
      String key = row.cell().key();
      for (Credits.Method method : row.credits().methods()) {
        line(csv, List.of(key, method.name(), method.work(), method.plans(), method.bounds()));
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

  private static void addAll(
      List<Object> fields, List<Metric> columns, Map<Metric, BigDecimal> metrics) {
    columns.forEach(metric -> fields.add(metrics.containsKey(metric) ? metrics.get(metric) : ""));
  }

  @SafeVarargs
  static List<String> joined(List<String>... lists) {
    List<String> all = new ArrayList<>();
    for (List<String> list : lists) {
      all.addAll(list);
    }
    return List.copyOf(all);
  }

  private static void line(CsvWriter csv, List<?> fields) {
    csv.row(fields.stream().map(field -> field instanceof String s ? escaped(s) : field).toList());
  }

  /** Reading drops any leading apostrophe, so one that the writer would not double is doubled. */
  private static String escaped(String text) {
    return text.startsWith("'") ? CsvWriter.withoutFormulaGuard("'" + text) : text;
  }
}
