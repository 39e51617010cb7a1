package org.incknap.report;

import java.io.IOException;
import java.io.StringReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.ForkSample;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Origin;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.TracePoint;
import org.incknap.report.page.Plot;

/** Builds runs from invented numbers whose statistics can be worked out on paper. */
final class Runs {
  private static final Environment MACHINE = new Environment(Map.of("cpu", "abacus"));

  private final List<Draft> drafts = new ArrayList<>();

  Draft solve(String solver, long seed, double seconds, long value, long bound) {
    Draft draft = add(Kind.SOLVE, solver, 100, seconds).seed(seed);
    draft.status = value == bound ? Status.OPTIMAL : Status.FEASIBLE;
    draft.stop = value == bound ? "proved" : "finished";
    draft.metrics.put(Metric.VALUE, BigDecimal.valueOf(value));
    draft.metrics.put(Metric.BOUND, BigDecimal.valueOf(bound));
    if (List.of("scip", "highs").contains(solver)) {
      draft.set(Metric.MIP, 1).set(Metric.START_VALUE, 0);
    }
    return draft.set(Metric.GAP, (bound - value) / (double) bound);
  }

  Draft add(Kind kind, String method, int n, double seconds) {
    Draft draft = new Draft(kind, method, n).set(Metric.SECONDS, seconds);
    drafts.add(draft);
    return draft;
  }

  Results results() {
    List<Row> rows = drafts.stream().map(Draft::row).toList();
    List<RunManifest.Experiment> experiments = new ArrayList<>();
    new Rows(rows)
        .sorted(Comparator.comparing(Cell::kind))
        .by(Cell::experiment)
        .forEach(
            (name, own) ->
                experiments.add(
                    new RunManifest.Experiment(name, "On " + name, own.cell().kind(), own.size())));
    RunManifest run =
        new RunManifest(
            RunManifest.FORMAT,
            "demo",
            "hash",
            "1.0",
            "build",
            Map.of(),
            "incknap bench demo",
            "2026-01-01T00:00:00Z",
            experiments);
    return new Results(run, "", rows, List.of(MACHINE));
  }

  /** The screen of findings, without its line breaks. */
  String findings() {
    return new Reports(results()).findings().replaceAll("\\s+", " ");
  }

  /** The lines of one table, read back from its CSV file. */
  List<CSVRecord> table(Path folder, String name) throws IOException {
    new Reports(results()).writeTables(folder);
    return read(folder.resolve("tables/" + name + ".csv"));
  }

  Optional<Plot> plot(String name) {
    return new Reports(results())
        .sections().stream()
            .flatMap(section -> section.plots().stream())
            .filter(plot -> plot.name().equals(name))
            .findAny();
  }

  /** Stores the run as bench would, and returns the folder's path. */
  String store(Path folder) throws IOException {
    results().write(Files.createDirectories(folder));
    return folder.toString();
  }

  static List<String> column(List<CSVRecord> lines, String name) {
    return lines.stream().map(line -> line.get(name)).toList();
  }

  /** The fields of one line under these headings. */
  static List<String> fields(CSVRecord line, String... names) {
    return Stream.of(names).map(line::get).toList();
  }

  static List<CSVRecord> read(Path file) throws IOException {
    String csv = Files.readString(file);
    try (var parser = CSVFormat.DEFAULT.builder().setHeader().get().parse(new StringReader(csv))) {
      return parser.getRecords();
    }
  }

  static double number(CSVRecord line, String column) {
    return Double.parseDouble(line.get(column));
  }

  static final class Draft {
    private final Kind kind;
    private final String method;
    private final Map<Metric, BigDecimal> metrics = new EnumMap<>(Metric.class);
    private double[] forks = {};
    private String experiment;
    private int n;
    private String solver;
    private String parameters = "";
    private long seed = 1;
    private Long solverSeed;
    private final Map<String, String> settings = new HashMap<>();
    private final List<TracePoint> earlier = new ArrayList<>();
    private Origin origin = Origin.UNKNOWN;
    private Credits credits = Credits.NONE;
    private String family = "weak";
    private long cost;
    private Status status = Status.MEASURED;
    private String stop = "";
    private String message = "";

    private Draft(Kind kind, String method, int n) {
      this.kind = kind;
      this.experiment = kind.label();
      this.method = method;
      this.solver = method;
      this.n = n;
    }

    Draft set(Metric metric, double value) {
      metrics.put(metric, new BigDecimal(value).round(MathContext.DECIMAL32));
      return this;
    }

    /** The time in each fork. */
    Draft forks(double... seconds) {
      forks = seconds;
      return this;
    }

    Draft without(Metric... absent) {
      List.of(absent).forEach(metrics::remove);
      return this;
    }

    Draft experiment(String experiment) {
      this.experiment = experiment;
      return this;
    }

    Draft n(int n) {
      this.n = n;
      return this;
    }

    Draft seed(long seed) {
      this.seed = seed;
      return this;
    }

    Draft solverSeed(long solverSeed) {
      this.solverSeed = solverSeed;
      return this;
    }

    Draft setting(String name, String value) {
      settings.put(name, value);
      return this;
    }

    /** A plan on the way to the last. */
    Draft found(double seconds, long value) {
      earlier.add(new TracePoint(seconds, BigDecimal.valueOf(value), metrics.get(Metric.BOUND)));
      return this;
    }

    Draft madeBy(String build, String program, String data) {
      origin = new Origin("1.0", "", build, program, data, "settings");
      return this;
    }

    Draft credits(String planBy, String boundBy, Credits.Method... methods) {
      credits = new Credits(planBy, boundBy, List.of(methods));
      return this;
    }

    Draft family(String family) {
      this.family = family;
      return this;
    }

    Draft cost(long cost) {
      this.cost = cost;
      return this;
    }

    Draft solver(String solver) {
      this.solver = solver;
      return this;
    }

    Draft parameters(String parameters) {
      this.parameters = parameters;
      return this;
    }

    Draft stop(String stop) {
      this.stop = stop;
      return this;
    }

    Draft ended(Status status, String message) {
      this.status = status;
      this.message = message;
      metrics.clear();
      return this;
    }

    private Row row() {
      boolean solve = kind == Kind.SOLVE;
      Cell cell =
          new Cell(
              experiment,
              kind,
              family,
              parameters,
              n,
              5,
              seed,
              solve ? "" : method,
              cost,
              solve ? method : "",
              solve ? solver : "",
              solverSeed == null ? seed : solverSeed);
      List<TracePoint> trace = new ArrayList<>(earlier);
      if (metrics.containsKey(Metric.BOUND)) {
        trace.add(
            new TracePoint(
                metrics.get(Metric.SECONDS).doubleValue(),
                metrics.get(Metric.VALUE),
                metrics.get(Metric.BOUND)));
      }
      List<ForkSample> samples = new ArrayList<>();
      for (double seconds : forks) {
        Map<Metric, BigDecimal> own = new HashMap<>(metrics);
        own.put(Metric.SECONDS, BigDecimal.valueOf(seconds));
        samples.add(new ForkSample(own, ""));
      }
      return new Row(
          cell,
          status,
          stop,
          metrics,
          samples,
          trace,
          MACHINE.id(),
          "",
          message,
          settings,
          credits,
          origin);
    }
  }
}
