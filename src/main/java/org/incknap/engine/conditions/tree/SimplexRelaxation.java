package org.incknap.engine.conditions.tree;

import org.incknap.engine.conditions.bound.ScheduleProgram;
import org.incknap.engine.conditions.lp.DualSimplex;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.jspecify.annotations.Nullable;

/** A relaxation, and the simplex method on it. */
record SimplexRelaxation(ScheduleProgram model, DualSimplex simplex) {
  static final int BYTES_PER_ENTRY = 200;
  private static final int ITERATIONS_PER_STEP = 40;

  /** Null if it would be larger than {@code mostSize}, or if the run ends. */
  static @Nullable SimplexRelaxation of(
      ConditionsWorkspace workspace, ScheduleWindows scope, long mostSize) {
    return ScheduleProgram.of(workspace, scope, mostSize)
        .map(model -> new SimplexRelaxation(model, new DualSimplex(model.program, workspace.run)))
        .orElse(null);
  }

  /** Iterates for a while. True if that ended, as {@link DualSimplex#solve} says. */
  boolean advance(double cutoff) {
    return simplex.solve(ITERATIONS_PER_STEP, cutoff);
  }

  /** Right after {@link #advance}: the bound that is proved, or {@code known} if that is less. */
  long bound(long known) {
    boolean isEmpty =
        simplex
            .ray()
            .filter(ray -> model.dualBound.refutes(ray, model.lower, model.upper))
            .isPresent();
    return isEmpty ? Long.MIN_VALUE : model.bound(simplex.multipliers(), known);
  }

  /** Whether so many calls of {@link #advance} mean that the method goes round in circles. */
  boolean isStalled(long steps) {
    return steps > 5 + model.program.size() / ITERATIONS_PER_STEP;
  }

  RelaxedSchedule suggestion() {
    return model.suggestion(simplex.values(), simplex.multipliers());
  }
}
