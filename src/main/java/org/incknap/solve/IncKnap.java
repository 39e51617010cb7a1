package org.incknap.solve;

import java.util.Optional;
import org.incknap.model.Evaluation;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.OracleException;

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
   * @throws IllegalArgumentException if the solver does not accept the instance or a parameter, or
   *     if the plan to start from is not feasible
   * @throws ImpossibleConditionsException if it is proved that no plan keeps to the resources
   * @throws NoPlanFoundException if the run ends with neither a plan nor such a proof
   * @throws OracleException if a user's function throws or contradicts its declaration
   */
  public static Solution solve(Instance instance, Options options) {
    options.refuseUnknownParameters();
    long startNanos = System.nanoTime();
    Optional<Plan> start = options.start();
    long startValue = start.isPresent() ? valueOfStart(instance, start.get()) : 0;
    Instance folded = Exclusions.folded(instance);
    boolean isFolded = folded.hasConditions() != instance.hasConditions();
    // The start suits the folded instance too: it holds no excluded item, and a loss counts as 0.
    Solution solution = new Pipeline(folded, options, startNanos).solve();
    if (start.isPresent() && startValue >= solution.value()) {
      return withPlan(solution, start.get(), startValue);
    }
    if (isFolded) {
      Plan plan = Exclusions.without(instance, solution.plan());
      return withPlan(solution, plan, Evaluation.of(instance, plan).value());
    }
    return solution;
  }

  private static long valueOfStart(Instance instance, Plan start) {
    try {
      return Evaluation.of(instance, start).value();
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("cannot start from this plan: " + e.getMessage(), e);
    }
  }

  private static Solution withPlan(Solution solution, Plan plan, long value) {
    return new Solution(
        plan,
        value,
        solution.bound(),
        value == solution.bound() ? StopReason.PROVED : solution.stopReason(),
        solution.allOrNothing(),
        solution.effort(),
        solution.notes());
  }
}
