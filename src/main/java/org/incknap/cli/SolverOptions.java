package org.incknap.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.reduce.Reduction;
import org.incknap.solve.Options;
import org.incknap.solve.Solver;
import org.incknap.solve.Solvers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** Which solver to run, and when it must stop. */
final class SolverOptions {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      completionCandidates = SolverNames.class,
      description = "The solver (default auto); 'incknap list' shows their guarantees.")
  private String solver = "auto";

  @Option(
      names = "--param",
      paramLabel = "NAME=VALUE",
      description = "A parameter of the solver. Repeatable.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--reduction",
      paramLabel = "NAME",
      description = "paper, incremental or split (default: the fastest for the function).")
  private @Nullable String reduction;

  @Option(
      names = "--time-limit",
      paramLabel = "SECONDS",
      description = "For reduction and solving (default 5, or none if there is a work limit).")
  private @Nullable Double seconds;

  @Option(
      names = "--work-limit",
      paramLabel = "N",
      description = "Stop after N units of work, such as 1e8, with the same result on any machine.")
  private @Nullable Long work;

  @Option(
      names = "--memory-limit",
      paramLabel = "SIZE",
      converter = Bytes.class,
      description =
          "For the solver's tables, such as 512m or 2g (default 256m; at most a third of the heap).")
  private @Nullable Long memory;

  @Option(
      names = "--epsilon",
      paramLabel = "E",
      description = "Stop once the value is proved to be at least 1 - E times the optimum.")
  private double epsilon;

  @Option(names = "--seed", paramLabel = "N", description = "The solver's seed (default 0).")
  private long seed;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The most threads to use (default: all cores, or 1 if there is a work limit).")
  private @Nullable Integer threads;

  @Option(
      names = "--start",
      paramLabel = "PLAN",
      description = "A plan to start from, as --plan writes it; id and period are enough.")
  @Nullable Path startFile;

  /** All but the plan to start from, which needs the instance. */
  Options toOptions() {
    Options options =
        Options.DEFAULT
            .withSolver(solver)
            .withLimits(limits())
            .withSeed(seed)
            .withThreads(threads());
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    // Now, so that a misspelt name does not wait for a large file to be read.
    for (String name : parameters.keySet()) {
      options.parameter(name);
    }
    return reduction != null ? options.withReduction(Reduction.named(reduction)) : options;
  }

  Options withStart(Options options, Instance instance, ReadOptions reading) {
    if (startFile == null) {
      return options;
    }
    Plan start = InstanceFiles.readPlan(instance, startFile, reading);
    List<String> violations = Evaluation.violations(instance, start);
    if (!violations.isEmpty()) {
      String more = violations.size() > 1 ? "; 'incknap evaluate' names all that it breaks" : "";
      throw new IllegalArgumentException(
          "cannot start from " + startFile + ": " + violations.get(0) + more);
    }
    return options.withStart(start);
  }

  private int threads() {
    if (threads != null) {
      return threads;
    }
    // A work limit promises the same result on any machine, and the result depends on the threads.
    return work != null ? 1 : Runtime.getRuntime().availableProcessors();
  }

  private Limits limits() {
    Limits limits = Limits.DEFAULT.withEpsilon(epsilon);
    if (seconds != null) {
      if (seconds.isNaN() || seconds < 0) {
        throw new IllegalArgumentException("--time-limit must be 0 or more seconds");
      }
      limits = limits.withTime(Duration.ofNanos(Math.round(seconds * 1e9)));
    }
    limits = work != null ? limits.withWork(work) : limits;
    return memory != null ? limits.withMemoryBytes(memory) : limits;
  }

  /** For shell completion. */
  static final class SolverNames implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Solvers.all().stream().map(Solver::name).iterator();
    }
  }

  /** A size with k, m or g; a bare number is in megabytes. */
  static final class Bytes implements ITypeConverter<Long> {
    private static final String SIZE = "(\\d+(?:\\.\\d+)?) ?(?:([kmg])i?b?)?";

    @Override
    public Long convert(String text) {
      Matcher size = Pattern.compile(SIZE).matcher(text.toLowerCase(Locale.ROOT));
      if (!size.matches()) {
        throw new TypeConversionException("'" + text + "' is not a size such as 512m or 2g");
      }
      int shift = 10 * (1 + "kmg".indexOf(size.group(2) != null ? size.group(2) : "m"));
      return Math.round(Double.parseDouble(size.group(1)) * (1L << shift));
    }
  }
}
