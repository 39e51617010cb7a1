package org.incknap.engine.conditions.prerequisites;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;

/**
 * The items that are inserted for their own sake, because they pay or are required, each with its
 * cone: itself and all that it needs. Some optimal plan holds a union of cones in every period.
 *
 * @param tips the item at the tip of each cone
 * @param members the items of each cone
 * @param containing for each item, the cones that it is in
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Cones(int[] tips, int[][] members, int[][] containing, long entries) {
  // Where finding the cones takes more than this, as in a mine, a move costs more than it is worth.
  private static final long STEPS_PER_ITEM_OR_PAIR = 60;
  private static final long BYTES_PER_ENTRY = 8;

  /** Empty if the cones are too large, or if the run ends first. */
  static Optional<Cones> of(
      ConditionedProblem problem, ScheduleWindows windows, long bytes, WorkMeter meter) {
    int[] tips =
        IntStream.range(0, problem.size)
            .filter(item -> windows.first[item] < problem.periods)
            .filter(
                item -> problem.instance.profit(item) > 0 || windows.due[item] < problem.periods)
            .toArray();
    long allowed = STEPS_PER_ITEM_OR_PAIR * (problem.size + problem.pairs);
    int[][] members = new int[tips.length][];
    int[] reachedBy = new int[problem.size];
    Arrays.fill(reachedBy, -1);
    IntArrayList cone = new IntArrayList();
    long entries = 0;
    for (int k = 0; k < tips.length; k++) {
      cone.clear();
      cone.add(tips[k]);
      reachedBy[tips[k]] = k;
      long steps = 10;
      for (int next = 0; next < cone.size(); next++) {
        for (int needed : problem.prerequisites[cone.getInt(next)]) {
          steps += 2;
          if (reachedBy[needed] != k) {
            reachedBy[needed] = k;
            cone.add(needed);
          }
        }
      }
      members[k] = cone.toIntArray();
      entries += cone.size();
      allowed -= steps;
      if (meter.spend(steps) || allowed < 0 || entries > bytes / BYTES_PER_ENTRY) {
        return Optional.empty();
      }
    }
    int[][] containing = ConditionedProblem.transposed(members, problem.size);
    return Optional.of(new Cones(tips, members, containing, entries));
  }

  int count() {
    return tips.length;
  }
}
