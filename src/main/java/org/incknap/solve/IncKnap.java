package org.incknap.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Referee;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.incknap.util.RadixOrder;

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
    Referee referee = new Referee(instance, options.settings(instance), options.listener(), start);
    referee.note("The function " + isNot + " all-or-nothing, so Theorem 1 does not apply.");
    run(solver, instance, options, referee);
    CountingFunction counts = referee.oracle();
    Solution.Effort effort =
        new Solution.Effort(
            referee.seconds(),
            referee.work(),
            counts.calls(),
            counts.itemsPassed(),
            instance.size());
    return new Solution(
        referee.plan(),
        referee.value(),
        referee.bound(),
        referee.stopReason(),
        false,
        effort,
        referee.notes());
  }

  private static Solution reduceAndSolve(
      Instance instance, Solver solver, Options options, long start) {
    Reduced reduced = reduce(instance, options, start);
    // In index order, so that solvers break ties as they would on the original.
    int[] kept = RadixOrder.sorted(reduced.items(), item -> item);
    int[] undecided = reduced.undecided();
    Instance modular = instance.modularization(kept);
    Referee referee;
    long bound;
    StopReason stopReason;
    if (undecided.length == 0) {
      referee = new Referee(modular, options.settings(modular), options.listener(), start);
      run(solver, modular, options, referee);
      bound = referee.bound();
      stopReason = referee.stopReason();
    } else {
      // The bound on the kept items alone would be invalid, so the listener must not see it.
      referee = new Referee(modular, options.settings(modular), progress -> {}, start);
      refuseIfUnable(solver, modular);
      referee.note(
          "The reduction was stopped with "
              + undecided.length
              + " items undecided, so the plan is greedy's.");
      run(Solvers.named("greedy"), modular, options, referee);
      int[] possible = IntStream.concat(Arrays.stream(kept), Arrays.stream(undecided)).toArray();
      bound = ModularProblem.of(instance.modularization(possible)).fractionalBound();
      stopReason =
          Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
    }
    Plan plan = onOriginal(referee.plan(), kept, instance.size());
    long value = Evaluation.of(instance, plan).value();
    if (value != referee.value()) {
      throw new OracleException(
          "the function is not all-or-nothing: items found independent are worth "
              + value
              + " together, not "
              + referee.value());
    }
    Solution.Effort effort =
        new Solution.Effort(
            referee.seconds(),
            referee.work(),
            reduced.oracleCalls(),
            reduced.itemsPassed(),
            kept.length);
    return new Solution(plan, value, bound, stopReason, true, effort, referee.notes());
  }

  private static Reduced reduce(Instance instance, Options options, long start) {
    Reduction reduction = options.reduction(instance);
    // These incremental forms are about as fast as reading the input, so they always finish.
    boolean quick =
        reduction == Reduction.INCREMENTAL && FunctionKind.of(instance.function()).hasQuickForm();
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

  private static void run(Solver solver, Instance instance, Options options, Referee referee) {
    refuseIfUnable(solver, instance);
    try {
      solver.solve(instance, new Search(options, referee));
    } catch (OutOfMemoryError e) {
      // The solver's tables are garbage by now, and the best plan is safe in the referee.
      referee.stop(StopReason.MEMORY_LIMIT);
    }
    if (!referee.hasBound()) {
      referee.offerBound(ModularProblem.of(instance).fractionalBound());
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
