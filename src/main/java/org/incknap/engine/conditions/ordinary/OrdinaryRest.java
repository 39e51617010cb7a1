package org.incknap.engine.conditions.ordinary;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.NestedRun;
import org.incknap.engine.run.Run;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * The ordinary instance that is left when the fixed items of some windows take their room, and the
 * free ones lose their conditions. It is a relaxation of those windows.
 *
 * @param schedule its best plan, with the fixed items in their periods; it may break conditions
 * @param bound no schedule of the windows is worth more
 * @param cutShort whether more work might have given more
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record OrdinaryRest(int[] schedule, long bound, boolean cutShort) {
  /** Enough for the ordinary solver's first plan and bound. */
  static long leastWork(ConditionedProblem problem) {
    return 200_000 + (problem.instance.isModular() ? 30L : 600L) * problem.size;
  }

  /** Solves it for so much work, starting near the best schedule. */
  static OrdinaryRest solve(
      ConditionsWorkspace workspace, ScheduleWindows windows, long work, long bytes) {

    ConditionedProblem problem = workspace.problem;
    int[] fixed = new int[problem.size];
    Arrays.setAll(fixed, item -> windows.isFree(item) ? problem.periods : windows.due[item]);
    long[] room = problem.room(fixed);
    for (int t = problem.periods - 2; t >= 0; t--) {
      room[t] = Math.min(room[t], room[t + 1]);
    }
    Instance.Builder builder =
        problem.instance.toBuilder().conditions(Conditions.NONE).capacities(room);
    long[] numbers = new long[problem.size];
    long offset = 0;
    if (problem.instance.isModular()) {
      for (int item = 0; item < problem.size; item++) {
        if (windows.isFree(item) && !problem.hasStatedEarning(item)) {
          numbers[item] = Math.max(0, problem.instance.profit(item));
        } else {
          offset += windows.mostEarned(item);
        }
      }
      builder.profits(numbers);
    } else {
      // The function stays, so a fixed item is held from the start, or is too heavy to be held.
      long tooHeavy = room[problem.periods - 1] + 1;
      boolean fits = tooHeavy > 0 && tooHeavy < (1L << 61) / (problem.size + 1);
      Arrays.setAll(
          numbers,
          item ->
              fixed[item] < problem.periods
                  ? 0
                  : fits && !windows.isFree(item)
                      ? tooHeavy
                      : Math.min(problem.weight[item], fits ? tooHeavy : Long.MAX_VALUE));
      builder.weights(numbers);
    }
    Instance instance = builder.build();
    NestedRun run = nested(workspace.run, instance, offset, work, bytes);
    run.offer(Plan.inOrder(instance, problem.plan(workspace.incumbent()).items()));
    workspace.run.spend(40L * problem.size + 10L * problem.periods + problem.statedEarnings);
    workspace.ordinary.accept(instance, run);
    int[] schedule = problem.schedule(run.plan());
    for (int item = 0; item < problem.size; item++) {
      schedule[item] = windows.isFree(item) ? schedule[item] : windows.due[item];
    }
    return new OrdinaryRest(schedule, offset + run.bound(), run.isCutShort());
  }

  /** It ends early if its bound, plus what the other items earn, cannot beat the outer plan. */
  private static NestedRun nested(Run outer, Instance rest, long offset, long work, long bytes) {
    return new NestedRun(
        rest,
        rest.isModular() ? rest.function() : outer.oracle(),
        outer.settings().seed() + outer.work(),
        work,
        bytes,
        outer,
        run -> offset + run.bound() <= outer.value());
  }
}
