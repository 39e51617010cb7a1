package org.incknap.engine.conditions.bound;

import org.incknap.engine.conditions.plan.BestSchedule;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.Domains;

/**
 * Weighs every item together with all that it needs, closes the periods in which that does not fit,
 * and then solves the {@link CriticalMultipliers} again. Without this they take a thin slice of a
 * deep pit early, which no plan can. O(n pairs), in steps.
 */
public final class ConeBound {
  private static final long WORK_PER_STEP = 5_000_000;

  private final BestSchedule best;
  private final TopologicalRounding rounding;
  private final Domains domains;
  private int next;

  public ConeBound(BestSchedule best, TopologicalRounding rounding) {
    this.best = best;
    this.rounding = rounding;
    domains = best.domains.copy();
  }

  /** False once it has offered its bound. */
  public boolean step() {
    next = domains.fitWithPrerequisites(next, WORK_PER_STEP, best.run);
    if (next < best.problem.size && !best.run.shouldStop()) {
      return true;
    }
    CriticalMultipliers.solve(best.problem, domains, best.run, best.run)
        .ifPresent(solved -> rounding.round(solved.plan()));
    return false;
  }
}
