package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * Cuts against a relaxation that takes a thin slice of a large closed set, which no plan can. Let
 * the cone of an item be all that it needs, itself included. For an item a, charge each item j
 * outside its cone to at most one item k(j) whose cone holds both j and a. Then
 *
 * <pre>sum over j of w(j) x(k(j)) <= (room - w(cone of a)) x(a).</pre>
 *
 * If a is not held, no k(j) is. If it is, the left side counts distinct items that are held beside
 * its cone. The cut is deepest if each j goes to the k with the largest share.
 */
final class HourglassCuts {
  private static final double LEAST_SHARE = 1e-3;
  // The cones take the square of this in bits.
  private static final int MOST_ITEMS = 4096;
  private static final double SHARE_LEVELS = 256;

  private final ConditionedProblem problem;
  private final PeriodPoint point;
  // The items with a share, largest first. The bits of the cones are positions in it.
  private final int[] support;
  private final long[][] cones;
  private long steps;

  private HourglassCuts(ConditionedProblem problem, PeriodPoint point, int[] prerequisitesFirst) {
    this.problem = problem;
    this.point = point;
    // Of equal shares, the item that needs less makes the stronger cut.
    support =
        RadixOrder.sorted(prerequisitesFirst, i -> -Math.round(point.share()[i] * SHARE_LEVELS));
    cones = new long[support.length][(support.length + 63) / 64];
    int[] position = new int[problem.size];
    Arrays.fill(position, -1);
    for (int k = 0; k < support.length; k++) {
      position[support[k]] = k;
    }
    // A cycle leaves some cones incomplete, which only weakens the cuts.
    for (int item : prerequisitesFirst) {
      long[] cone = cones[position[item]];
      cone[position[item] / 64] |= 1L << position[item];
      for (int needed : problem.prerequisites[item]) {
        for (int word = 0; position[needed] >= 0 && word < cone.length; word++) {
          cone[word] |= cones[position[needed]][word];
        }
      }
      steps += (long) cone.length * problem.prerequisites[item].length;
    }
  }

  /** Adds the deepest cut of each item that the point holds in part. */
  static void find(
      ConditionedProblem problem, PeriodPoint point, WorkMeter meter, List<PeriodCut> found) {
    double[] share = point.share();
    int[] held =
        Arrays.stream(problem.prerequisitesFirst(point.items()))
            .filter(i -> share[i] > LEAST_SHARE)
            .toArray();
    meter.spend(5L * problem.size + problem.pairs);
    if (held.length > MOST_ITEMS) {
      return;
    }
    HourglassCuts cuts = new HourglassCuts(problem, point, held);
    for (int waist = 0; waist < held.length && !meter.spend(cuts.steps); waist++) {
      cuts.steps = 0;
      int item = cuts.support[waist];
      if (share[item] < 1 - LEAST_SHARE && problem.dependants[item].length > 0) {
        found.add(cuts.through(waist));
      }
    }
  }

  private PeriodCut through(int waist) {
    long[] charged = new long[cones[waist].length];
    IntArrayList items = IntArrayList.of(support[waist]);
    LongArrayList coefficients = LongArrayList.of(charge(cones[waist], charged) - point.room());
    for (int k = 0; k < support.length; k++) {
      long weight = (cones[k][waist / 64] >>> waist & 1) == 0 ? 0 : charge(cones[k], charged);
      if (weight > 0) {
        items.add(support[k]);
        coefficients.add(weight);
      }
    }
    steps += support.length;
    return new PeriodCut(point.period(), items.toIntArray(), coefficients.toLongArray(), 0);
  }

  /** Marks the cone as charged, and returns the weight of what was not. */
  private long charge(long[] cone, long[] charged) {
    long weight = 0;
    for (int word = 0; word < cone.length; word++) {
      for (long fresh = cone[word] & ~charged[word]; fresh != 0; fresh &= fresh - 1) {
        weight += problem.weight[support[64 * word + Long.numberOfTrailingZeros(fresh)]];
        steps++;
      }
      charged[word] |= cone[word];
    }
    steps += cone.length;
    return weight;
  }
}
