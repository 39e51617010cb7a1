package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.RowIncidence;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.util.RadixOrder;

/**
 * A schedule over some of a coverage instance's items, with the {@link CoverageMarginals} of each
 * period. Items are numbered lightest first, so that those that fit a room are a prefix.
 */
final class CoreSchedule {
  final long[] weight;
  final int[] period;
  final long[] slack;

  /** By period, the items inserted in it. */
  final IntArrayList[] entering;

  final CoverageMarginals[] held;

  private final SubmodularProblem problem;
  private final int[] items;
  private long value;

  /** The core is the pool together with the schedule's items. */
  CoreSchedule(
      SubmodularProblem problem,
      CoverageRows structure,
      int[] pool,
      int[] schedule,
      WorkMeter meter) {
    this.problem = problem;
    IntStream all = IntStream.concat(Arrays.stream(pool), Arrays.stream(problem.order(schedule)));
    items = RadixOrder.sorted(all.sorted().distinct().toArray(), item -> problem.weight[item]);
    weight = Arrays.stream(items).mapToLong(item -> problem.weight[item]).toArray();
    period = problem.horizon.emptySchedule(items.length);
    slack = problem.capacity.clone();
    RowIncidence cover = structure.cover.restrictedTo(items, meter);
    meter.spend(cover.rows + 30L * items.length);
    entering = new IntArrayList[problem.periods];
    Arrays.setAll(entering, t -> new IntArrayList());
    held = new CoverageMarginals[problem.periods];
    Arrays.setAll(held, t -> new CoverageMarginals(cover, structure.value, meter));
    for (int item = 0; item < items.length; item++) {
      move(item, schedule[items[item]]);
    }
  }

  long value() {
    return value;
  }

  /** The schedule of the whole problem. */
  int[] schedule() {
    int[] schedule = problem.horizon.emptySchedule(problem.size);
    for (int item = 0; item < items.length; item++) {
      schedule[items[item]] = period[item];
    }
    return schedule;
  }

  /** How many items weigh at most that much. */
  int fitting(long room) {
    int low = 0;
    for (int high = weight.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (weight[middle] <= room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  void move(int item, int to) {
    int from = period[item];
    for (int t = Math.min(from, to); t < Math.max(from, to); t++) {
      long before = held[t].value();
      if (to < from) {
        held[t].add(item);
      } else {
        held[t].remove(item);
      }
      slack[t] += to < from ? -weight[item] : weight[item];
      value += problem.delta[t] * (held[t].value() - before);
    }
    relist(item, to);
  }

  private void relist(int item, int to) {
    if (period[item] < problem.periods) {
      entering[period[item]].rem(item);
    }
    if (to < problem.periods) {
      entering[to].add(item);
    }
    period[item] = to;
  }
}
