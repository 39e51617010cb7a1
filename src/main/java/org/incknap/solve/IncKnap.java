package org.incknap.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.TransversalMatroid;
import org.incknap.oracle.internal.RadixOrder;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.incknap.solve.modular.ModularProblem;

/**
 * Solves an instance: reduces it if Theorem 1 applies, runs the solver, and evaluates the plan on
 * the original instance. Interrupting the thread returns the best plan so far.
 */
public final class IncKnap {
  private IncKnap() {}

  /** Solves with {@link Options#DEFAULT}. */
  public static Solution solve(Instance instance) {
    return solve(instance, Options.DEFAULT);
  }

  /**
   * Solves with the given options.
   *
   * @throws IllegalArgumentException if the solver does not accept the instance or a parameter
   * @throws OracleException if a user's function throws or contradicts its declaration
   */
  public static Solution solve(Instance instance, Options options) {
    options.refuseUnknownParameters();
    Solver solver = options.solver();
    long start = System.nanoTime();
    boolean allOrNothing =
        instance.function() instanceof BuiltInFunction builtIn
            ? builtIn.violation().isEmpty()
            : instance.isDeclaredAllOrNothing();
    if (allOrNothing) {
      return reduceAndSolve(instance, solver, options, start);
    }
    String isNot = instance.function() instanceof BuiltInFunction ? "is not" : "is not declared";
    if (!solver.acceptsSubmodular(instance)) {
      throw new IllegalArgumentException(
          "the solver "
              + solver.name()
              + " needs an all-or-nothing function, and this one "
              + isNot
              + "; these accept it: "
              + Solvers.all().stream()
                  .filter(other -> other.acceptsSubmodular(instance))
                  .map(Solver::name)
                  .collect(Collectors.joining(", ")));
    }
    Search search = new Search(instance, options, start);
    search.note("The function " + isNot + " all-or-nothing, so Theorem 1 does not apply.");
    run(solver, instance, search);
    CountingFunction counts = search.counts();
    Solution.Effort effort =
        new Solution.Effort(
            search.seconds(), search.work(), counts.calls(), counts.itemsPassed(), instance.size());
    return new Solution(
        search.plan(),
        search.value(),
        search.bound(),
        search.stopReason(),
        false,
        effort,
        search.notes());
  }

  private static Solution reduceAndSolve(
      Instance instance, Solver solver, Options options, long start) {
    Reduced reduced = reduce(instance, options, start);
    // In index order, so that solvers break ties as they would on the original.
    int[] kept = RadixOrder.sorted(reduced.items(), item -> item);
    int[] undecided = reduced.undecided();
    Instance modular = instance.modularization(kept);
    Search search;
    long bound;
    StopReason stopReason;
    if (undecided.length == 0) {
      search = new Search(modular, options, start);
      run(solver, modular, search);
      bound = search.bound();
      stopReason = search.stopReason();
    } else {
      // The bound on the kept items alone would be invalid, so the listener must not see it.
      search = new Search(modular, options.withListener(progress -> {}), start);
      refuseIfUnable(solver, modular);
      search.note(
          "The reduction was stopped with "
              + undecided.length
              + " items undecided, so the plan is greedy's.");
      run(Solvers.named("greedy"), modular, search);
      int[] possible = IntStream.concat(Arrays.stream(kept), Arrays.stream(undecided)).toArray();
      bound = ModularProblem.of(instance.modularization(possible)).fractionalBound();
      stopReason =
          Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
    }
    Plan plan = onOriginal(search.plan(), kept, instance.size());
    long value = Evaluation.of(instance, plan).value();
    if (value != search.value()) {
      throw new OracleException(
          "the function is not all-or-nothing: items found independent are worth "
              + value
              + " together, not "
              + search.value());
    }
    Solution.Effort effort =
        new Solution.Effort(
            search.seconds(),
            search.work(),
            reduced.oracleCalls(),
            reduced.itemsPassed(),
            kept.length);
    return new Solution(plan, value, bound, stopReason, true, effort, search.notes());
  }

  private static Reduced reduce(Instance instance, Options options, long start) {
    Reduction reduction = options.reduction(instance);
    SetFunction function = instance.function();
    // These incremental forms are about as fast as reading the input, so they always finish.
    boolean quick =
        reduction == Reduction.INCREMENTAL
            && function instanceof BuiltInFunction
            && !(function instanceof LinearMatroid || function instanceof TransversalMatroid);
    long limit = options.limits().time().toNanos();
    return reduction.apply(
        instance,
        () ->
            !quick
                && (System.nanoTime() - start >= limit || Thread.currentThread().isInterrupted()));
  }

  private static void refuseIfUnable(Solver solver, Instance instance) {
    Optional<String> refusal = solver.refusal(instance);
    if (refusal.isPresent()) {
      throw new IllegalArgumentException("the solver " + solver.name() + " " + refusal.get());
    }
  }

  private static void run(Solver solver, Instance instance, Search search) {
    refuseIfUnable(solver, instance);
    try {
      solver.solve(instance, search);
    } catch (OutOfMemoryError e) {
      // The solver's tables are garbage by now, and the best plan is safe in the search.
      search.stop(StopReason.MEMORY_LIMIT);
    }
    if (!search.hasBound()) {
      search.offerBound(ModularProblem.of(instance).fractionalBound());
    }
  }

  private static Plan onOriginal(Plan plan, int[] kept, int size) {
    int[] periods = new int[size];
    Arrays.fill(periods, Plan.NEVER);
    for (int k = 0; k < kept.length; k++) {
      periods[kept[k]] = plan.period(k);
    }
    return Plan.of(periods);
  }
}
