package org.incknap.solve;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.reduce.Reduction;
import org.jspecify.annotations.Nullable;

/** How to solve. Immutable; start from {@link #DEFAULT}. */
public final class Options {
  /**
   * The solver {@code auto}, the reduction that suits the function, the default limits, and one
   * thread.
   */
  public static final Options DEFAULT =
      new Options(null, null, Limits.DEFAULT, 0, 1, null, Map.of(), progress -> {});

  private static final int MOST_THREADS = 1024;

  private final @Nullable Solver solver;
  private final @Nullable Reduction reduction;
  private final Limits limits;
  private final long seed;
  private final int threads;
  private final @Nullable Plan start;
  private final Map<String, String> parameters;
  private final Consumer<Progress> listener;

  private Options(
      @Nullable Solver solver,
      @Nullable Reduction reduction,
      Limits limits,
      long seed,
      int threads,
      @Nullable Plan start,
      Map<String, String> parameters,
      Consumer<Progress> listener) {
    this.solver = solver;
    this.reduction = reduction;
    this.limits = limits;
    this.seed = seed;
    this.threads = threads;
    this.start = start;
    this.parameters = parameters;
    this.listener = listener;
  }

  /** The solver to run. */
  public Solver solver() {
    return solver != null ? solver : Solvers.named("auto");
  }

  /** The reduction to run on this instance, if its function is all-or-nothing. */
  public Reduction reduction(Instance instance) {
    return reduction != null ? reduction : Reduction.defaultFor(instance);
  }

  /** When to stop. */
  public Limits limits() {
    return limits;
  }

  /** The seed of a randomised solver. */
  public long seed() {
    return seed;
  }

  /** The most threads that the solver may use. */
  public int threads() {
    return threads;
  }

  /** The value set for one of the solver's parameters, or else its default. */
  public String parameter(String name) {
    String fallback = solver().parameters().get(name);
    if (fallback == null) {
      Set<String> known = new TreeSet<>(solver().parameters().keySet());
      throw new IllegalArgumentException(
          "the solver "
              + solver().name()
              + " has no parameter '"
              + name
              + "'; it has "
              + (known.isEmpty() ? "none" : String.join(", ", known)));
    }
    return parameters.getOrDefault(name, fallback);
  }

  /** These options with the solver of that name; see {@link Solvers}. */
  public Options withSolver(String name) {
    return withSolver(Solvers.named(name));
  }

  /** These options with any solver. */
  public Options withSolver(Solver solver) {
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  /** These options with another reduction. */
  public Options withReduction(Reduction reduction) {
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  /** These options with other limits. */
  public Options withLimits(Limits limits) {
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  /** These options with another seed. */
  public Options withSeed(long seed) {
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  /**
   * These options with another number of threads. They share the work limit and the memory cap. A
   * user's function is called from the solving thread alone, unless it {@link
   * org.incknap.oracle.SetFunction#isThreadSafe is declared safe}.
   */
  public Options withThreads(int threads) {
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "the number of threads must be from 1 to " + MOST_THREADS + ", not " + threads);
    }
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  /** These options with a feasible plan to start from. It is returned unless a better is found. */
  public Options withStart(Plan start) {
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  /** These options with one of the solver's parameters set. */
  public Options withParameter(String name, String value) {
    Map<String, String> changed = new TreeMap<>(parameters);
    changed.put(name, value);
    return new Options(solver, reduction, limits, seed, threads, start, changed, listener);
  }

  /** These options with a listener, called on the solving thread when value or bound improves. */
  public Options withListener(Consumer<Progress> listener) {
    return new Options(solver, reduction, limits, seed, threads, start, parameters, listener);
  }

  Consumer<Progress> listener() {
    return listener;
  }

  Optional<Plan> start() {
    return Optional.ofNullable(start);
  }

  Settings settings(Instance instance) {
    Map<String, String> values = new TreeMap<>(solver().parameters());
    values.putAll(parameters);
    return new Settings(
        solver().name(), limits, seed, instance.function().isThreadSafe() ? threads : 1, values);
  }

  void refuseUnknownParameters() {
    parameters.keySet().forEach(this::parameter);
  }
}
