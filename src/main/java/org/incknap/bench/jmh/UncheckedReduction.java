package org.incknap.bench.jmh;

import java.util.Arrays;
import java.util.List;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;

/** Algorithm 1 with no all-or-nothing check, to show what that check prevents. */
final class UncheckedReduction {
  private UncheckedReduction() {}

  /** The plan is valued by the true function; the bound is void. */
  static Solution solve(Instance instance, Options options) {
    Reduced reduced = Reduction.misapply(instance);
    int[] kept = reduced.items();
    Solution modular = IncKnap.solve(instance.modularization(kept), options);
    int[] periods = new int[instance.size()];
    Arrays.fill(periods, Plan.NEVER);
    for (int k = 0; k < kept.length; k++) {
      periods[kept[k]] = modular.plan().period(k);
    }
    Plan plan = Plan.of(periods);
    Solution.Effort effort = modular.effort();
    return new Solution(
        plan,
        Evaluation.of(instance, plan).value(),
        Long.MAX_VALUE,
        // What was proved of the modular instance says nothing about this one.
        modular.isOptimal() || modular.stopReason() == StopReason.EPSILON
            ? StopReason.FINISHED
            : modular.stopReason(),
        false,
        new Solution.Effort(
            effort.seconds(),
            effort.work(),
            reduced.oracleCalls(),
            reduced.itemsPassed(),
            kept.length),
        List.of(
            "Algorithm 1 would claim "
                + instance.units().value(modular.value()).toPlainString()
                + "."));
  }
}
