package org.incknap.solve;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.incknap.engine.Algorithms;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.MethodStats;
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
  public static final Options DEFAULT = new Options(new Values());

  private static final int MOST_THREADS = 1024;

  // Never changed once it is here, and the final field publishes it safely.
  private final Values values;

  private Options(Values values) {
    this.values = values;
  }

  /** The solver to run. */
  public Solver solver() {
    return values.solver != null ? values.solver : Solvers.named("auto");
  }

  /** The reduction to run on this instance, if its function is all-or-nothing. */
  public Reduction reduction(Instance instance) {
    return values.reduction != null ? values.reduction : Reduction.defaultFor(instance);
  }

  /** When to stop. */
  public Limits limits() {
    return values.limits;
  }

  /** The seed of a randomised solver. */
  public long seed() {
    return values.seed;
  }

  /** The most threads that the solver may use. */
  public int threads() {
    return values.threads;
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
    String value = values.parameters.getOrDefault(name, fallback);
    Algorithms.named(solver().name()).ifPresent(algorithm -> algorithm.check(name, value));
    return value;
  }

  /** These options with the solver of that name; see {@link Solvers}. */
  public Options withSolver(String name) {
    return withSolver(Solvers.named(name));
  }

  /** These options with any solver. */
  public Options withSolver(Solver solver) {
    return with(copy -> copy.solver = solver);
  }

  /** These options with another reduction. */
  public Options withReduction(Reduction reduction) {
    return with(copy -> copy.reduction = reduction);
  }

  /** These options with other limits. */
  public Options withLimits(Limits limits) {
    return with(copy -> copy.limits = limits);
  }

  /** These options with another seed. */
  public Options withSeed(long seed) {
    return with(copy -> copy.seed = seed);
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
    return with(copy -> copy.threads = threads);
  }

  /** These options with a feasible plan to start from. It is returned unless a better is found. */
  public Options withStart(Plan start) {
    return with(copy -> copy.start = start);
  }

  /**
   * These options with one of the solver's parameters set. For {@code auto} and {@code exact},
   * {@code without} switches off the methods that it names, with commas between them.
   */
  public Options withParameter(String name, String value) {
    Map<String, String> changed = new TreeMap<>(values.parameters);
    changed.put(name, value);
    return with(copy -> copy.parameters = changed);
  }

  /** These options with a listener, called on the solving thread when value or bound improves. */
  public Options withListener(Consumer<Progress> listener) {
    return with(copy -> copy.listener = listener);
  }

  /**
   * These options with a listener for bounds that a solver {@linkplain Search#claimBound claims}
   * without proof. It hears the best value with the least claim, whenever either improves.
   */
  public Options withClaimListener(Consumer<Progress> listener) {
    return with(copy -> copy.claimListener = listener);
  }

  /**
   * These options with a listener for what each method has done. It is called on the solving thread
   * just before the {@linkplain #withListener listener for progress}, and at the end of the run.
   */
  public Options withMethodListener(Consumer<MethodStats> listener) {
    return with(copy -> copy.methodListener = listener);
  }

  Listeners listeners() {
    return new Listeners(values.listener, values.claimListener, values.methodListener);
  }

  Optional<Plan> start() {
    return Optional.ofNullable(values.start);
  }

  Settings settings(Instance instance) {
    Map<String, String> all = new TreeMap<>(solver().parameters());
    all.putAll(values.parameters);
    int threads = instance.function().isThreadSafe() ? threads() : 1;
    return new Settings(solver().name(), limits(), seed(), threads, all);
  }

  void refuseUnknownParameters() {
    values.parameters.keySet().forEach(this::parameter);
  }

  private Options with(Consumer<Values> change) {
    Values copy = new Values();
    copy.solver = values.solver;
    copy.reduction = values.reduction;
    copy.limits = values.limits;
    copy.seed = values.seed;
    copy.threads = values.threads;
    copy.start = values.start;
    copy.parameters = values.parameters;
    copy.listener = values.listener;
    copy.claimListener = values.claimListener;
    copy.methodListener = values.methodListener;
    change.accept(copy);
    return new Options(copy);
  }

  private static final class Values {
    @Nullable Solver solver;
    @Nullable Reduction reduction;
    Limits limits = Limits.DEFAULT;
    long seed;
    int threads = 1;
    @Nullable Plan start;
    Map<String, String> parameters = Map.of();
    Consumer<Progress> listener = progress -> {};
    Consumer<Progress> claimListener = listener;
    @Nullable Consumer<MethodStats> methodListener;
  }
}
