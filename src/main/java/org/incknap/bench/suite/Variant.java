package org.incknap.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.incknap.bench.external.ExternalProgram;
import org.incknap.bench.external.ExternalSolver;
import org.incknap.engine.Algorithms;
import org.incknap.engine.run.Algorithm;
import org.incknap.model.Limits;
import org.incknap.solve.Options;
import org.jspecify.annotations.Nullable;

/**
 * A solver with its settings.
 *
 * @param label its name in rows and tables
 * @param solver the solver's name
 * @param parameters the solver's own parameters
 * @param limits those limits that were set, by their keys in a suite
 * @param launch how it is called
 * @param program what runs if it is a solver in another language
 * @param mip whether it is a MIP solver, which the others are measured against
 * @param ratio the share of the optimum that the suite says it guarantees on modular instances, or
 *     0
 */
public record Variant(
    String label,
    String solver,
    Map<String, String> parameters,
    Map<String, BigDecimal> limits,
    Launch launch,
    @Nullable ExternalProgram program,
    boolean mip,
    double ratio)
    implements Serializable {
  /** The key of the time limit, in seconds. */
  public static final String TIME = "time-limit";

  /** The key of the work limit. */
  public static final String WORK = "work-limit";

  /** The key of the accepted gap. */
  public static final String EPSILON = "epsilon";

  /** The key of the memory cap, in MiB. */
  public static final String MEMORY = "memory-limit-mb";

  static final String THREADS = "threads";

  /** Stands in for the solver in cells that have none. */
  static final Variant NONE = without("");

  /** The ways to call a solver. */
  public enum Launch {
    /** Through the library, in the fork. */
    LIBRARY,
    /** The same, after Algorithm 1 without the check that Theorem 1 applies. */
    MISAPPLIED,
    /** By the solve command, in a new JVM. */
    WHOLE_COMMAND
  }

  /** A method that is no solver. */
  static Variant without(String label) {
    return new Variant(label, "", Map.of(), Map.of(), Launch.LIBRARY, null, false, 0);
  }

  /** The options that run it. The log gets what a program prints besides plans and bounds. */
  public Options options(Consumer<String> log) {
    Options options =
        program == null
            ? Options.DEFAULT.withSolver(solver)
            : Options.DEFAULT.withSolver(
                new ExternalSolver(solver, program, parameters.keySet(), log));
    for (Map.Entry<String, String> parameter : parameters.entrySet()) {
      options = options.withParameter(parameter.getKey(), parameter.getValue());
    }
    return options.withLimits(toLimits()).withThreads(threads());
  }

  /** The built-in algorithm that it runs, if any. */
  public Optional<Algorithm> algorithm() {
    return program == null ? Algorithms.named(solver) : Optional.empty();
  }

  /** The threads that it may use. */
  public int threads() {
    return limits.getOrDefault(THREADS, BigDecimal.ONE).intValue();
  }

  /** The time limit in force, in seconds; infinite if only work is limited. */
  public double seconds() {
    return limits.containsKey(WORK) && !limits.containsKey(TIME)
        ? Double.POSITIVE_INFINITY
        : toLimits().time().toNanos() / 1e9;
  }

  /** Whether it is a MIP solver or another program, whose memory and threads are not the JVM's. */
  public boolean isForeign() {
    return mip || program != null;
  }

  /** The limits in force. */
  public Limits toLimits() {
    Limits result = Limits.DEFAULT;
    for (Map.Entry<String, BigDecimal> limit : limits.entrySet()) {
      double value = limit.getValue().doubleValue();
      result =
          switch (limit.getKey()) {
            case TIME -> result.withTime(Duration.ofNanos(Math.round(value * 1e9)));
            case WORK -> result.withWork(limit.getValue().longValue());
            case EPSILON -> result.withEpsilon(value);
            case MEMORY -> result.withMemoryBytes((long) (value * (1 << 20)));
            default -> result;
          };
    }
    return result;
  }
}
