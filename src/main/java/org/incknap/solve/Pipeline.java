package org.incknap.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.engine.Algorithms;
import org.incknap.engine.conditions.ConditionsSearch;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.RefusedException;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;

/** Takes an instance to its solver: through Algorithm 1 where that is sound, else directly. */
final class Pipeline {
  private static final String LP_BOUND = "lp-bound";

  private final Instance instance;
  private final Options options;
  private final Solver solver;
  private final long startNanos;

  Pipeline(Instance instance, Options options, long startNanos) {
    this.instance = instance;
    this.options = options;
    this.startNanos = startNanos;
    solver = options.solver();
  }

  Solution solve() {
    boolean allOrNothing =
        instance.function() instanceof BuiltInFunction builtIn
            ? builtIn.violation().isEmpty()
            : instance.isDeclaredAllOrNothing();
    if (!allOrNothing || instance.hasConditions()) {
      Referee referee = referee(instance, options);
      requireWithoutReduction(allOrNothing, referee);
      runOnOriginal(referee);
      return unreduced(referee, false, referee.oracleCalls(), referee.itemsPassed());
    }
    if (options.reduction(instance) == Reduction.INCREMENTAL && KeptItems.areSurelyAll(instance)) {
      Referee referee = referee(instance, options);
      runOnOriginal(referee);
      // Seeing that all items are kept took each one's gain, as the reduction does.
      return unreduced(referee, true, instance.size(), instance.size());
    }
    return reduceAndSolve();
  }

  /** Refuses a solver that depends on Theorem 1, and notes why that does not apply. */
  private void requireWithoutReduction(boolean allOrNothing, Referee referee) {
    if (instance.hasResources()) {
      require(
          other -> other.acceptsResources(instance),
          "does not know resources, or items in several choices");
    }
    if (instance.hasConditions()) {
      require(
          other -> other.acceptsConditions(instance),
          "does not know conditions, earnings by period or negative profits");
    }
    if (!allOrNothing) {
      String isNot = instance.function() instanceof BuiltInFunction ? "is not" : "is not declared";
      require(
          other -> other.acceptsSubmodular(instance),
          "needs an all-or-nothing function, and this one " + isNot);
      referee.note("The function " + isNot + " all-or-nothing, so Theorem 1 does not apply.");
    } else if (!instance.isModular()) {
      require(
          other -> other.acceptsSubmodular(instance),
          "needs Algorithm 1 for this function, and that is not sound under conditions");
      referee.note("There are conditions, so Theorem 1 does not apply.");
    }
  }

  private void runOnOriginal(Referee referee) {
    refuseIfUnable(instance);
    options.start().ifPresent(referee::offer);
    run(solver, instance, referee);
    if (!referee.hasPlan()) {
      throw referee.stopReason() == StopReason.PROVED
          ? ProvedClash.of(instance, referee)
          : new NoPlanFoundException(referee.stopReason());
    }
  }

  private Solution unreduced(Referee referee, boolean allOrNothing, long calls, long itemsPassed) {
    return new Solution(
        referee.plan(),
        referee.value(),
        referee.bound(),
        referee.stopReason(),
        allOrNothing,
        new Solution.Effort(referee.seconds(), referee.work(), calls, itemsPassed, instance.size()),
        referee.notes());
  }

  private Solution reduceAndSolve() {
    Reduced reduced = reduce();
    KeptItems kept = new KeptItems(instance, reduced);
    Instance modular = kept.modular();
    refuseIfUnable(modular);
    int[] undecided = reduced.undecided();
    Referee referee;
    long bound;
    StopReason stopReason;
    if (undecided.length == 0) {
      referee = referee(modular, options);
      options.start().map(kept::onKept).ifPresent(referee::offer);
      run(solver, modular, referee);
      bound = referee.bound();
      stopReason = referee.stopReason();
    } else {
      // The bound on the kept items alone would be invalid, so the listener must not see it.
      referee = referee(modular, options.withListener(progress -> {}));
      referee.note(
          "The reduction was stopped with "
              + undecided.length
              + " items undecided, so the plan is greedy's.");
      run(Solvers.named("greedy"), modular, referee);
      int[] possible =
          IntStream.concat(Arrays.stream(reduced.items()), Arrays.stream(undecided)).toArray();
      bound = ModularProblem.of(instance.modularization(possible)).fractionalBound();
      stopReason =
          Thread.currentThread().isInterrupted() ? StopReason.INTERRUPTED : StopReason.TIME_LIMIT;
    }
    Plan plan = kept.onOriginal(referee.plan());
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
            modular.size());
    return new Solution(plan, value, bound, stopReason, true, effort, referee.notes());
  }

  private Reduced reduce() {
    Reduction reduction = options.reduction(instance);
    // These incremental forms are about as fast as reading the input, so they always finish.
    boolean quick =
        reduction == Reduction.INCREMENTAL && FunctionKind.of(instance.function()).hasQuickForm();
    long limit = options.limits().time().toNanos();
    return reduction.apply(
        instance,
        () ->
            !quick
                && (System.nanoTime() - startNanos >= limit
                    || Thread.currentThread().isInterrupted()));
  }

  private void run(Solver chosen, Instance given, Referee referee) {
    Search search = new Search(options, referee);
    try {
      if (Algorithms.named(chosen.name()).filter(Algorithm::hasMethods).isPresent()) {
        chosen.solve(given, search);
      } else {
        referee.run(chosen.name(), () -> chosen.solve(given, search));
      }
    } catch (OutOfMemoryError e) {
      // The solver's tables are garbage by now, and the best plan is safe with the referee.
      referee.stop(StopReason.MEMORY_LIMIT);
    }
    if (referee.hasPlan() && !referee.hasBound() && referee.allows(LP_BOUND)) {
      referee.run(LP_BOUND, () -> offerQuickBound(given, referee));
    }
    referee.reportMethods();
  }

  private static void offerQuickBound(Instance given, Referee referee) {
    if (given.hasConditions()) {
      ConditionsSearch.quickBound(given, referee);
    } else {
      referee.offerBound(ModularProblem.of(given).fractionalBound());
    }
  }

  private Referee referee(Instance given, Options with) {
    return new Referee(given, with.settings(given), with.listeners(), startNanos);
  }

  private void require(Predicate<Solver> accepts, String otherwise) {
    if (!accepts.test(solver)) {
      String others =
          Solvers.all().stream()
              .filter(other -> instance.isModular() || other.acceptsSubmodular(instance))
              .filter(other -> !instance.hasConditions() || other.acceptsConditions(instance))
              .filter(other -> !instance.hasResources() || other.acceptsResources(instance))
              .map(Solver::name)
              .collect(Collectors.joining(", "));
      throw new RefusedException(solver.name(), otherwise + "; these accept it: " + others);
    }
  }

  private void refuseIfUnable(Instance given) {
    Optional<String> refusal = solver.refusal(given);
    if (refusal.isPresent()) {
      throw new RefusedException(solver.name(), refusal.get());
    }
  }
}
