package org.incknap.engine.conditions.tree;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.incknap.engine.conditions.bound.ItemColumns;
import org.incknap.engine.conditions.lp.DualSimplex;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.tree.PseudoCosts;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the fractional column whose two branches are expected to lower the bound most: by each
 * item's past losses, and by a few trial iterations while it has none (Achterberg, Koch and Martin,
 * 2005).
 */
final class ReliabilityBranching {
  /** Whether the item is inserted by the period; the relaxation holds this share of it by then. */
  record Split(int item, int period, double share) {
    /** How far a branch moves the share. */
    double distance(boolean inserted) {
      return inserted ? 1 - share : share;
    }
  }

  static final double WHOLE = 1e-6;
  private static final int TRIALS_PER_NODE = 6;
  private static final int TRIAL_ITERATIONS = 20;

  private final ConditionedProblem problem;
  private final PseudoCosts costs;

  ReliabilityBranching(ConditionedProblem problem) {
    this.problem = problem;
    costs = new PseudoCosts(problem.size, 0);
  }

  void observe(Split split, boolean inserted, double lost) {
    costs.observe(split.item, inserted, split.distance(inserted), lost);
  }

  /** Null if no column that the windows leave open is fractional. */
  @Nullable Split choose(
      ItemColumns columns, ScheduleWindows windows, DualSimplex simplex, double cutoff) {
    double[] x = simplex.values();
    Split best = null;
    double most = -1;
    IntArrayList untried = new IntArrayList();
    for (int item = 0; item < problem.size; item++) {
      int column = mostFractional(columns, windows, x, item);
      if (column >= 0 && !costs.isReliable(item)) {
        untried.add(item);
      } else if (column >= 0 && score(item, x[column]) > most) {
        most = score(item, x[column]);
        best = new Split(item, columns.period[column], x[column]);
      }
    }
    int[] heaviest = untried.toIntArray();
    IntArrays.mergeSort(heaviest, (a, b) -> Long.compare(problem.bulk[b], problem.bulk[a]));
    double objective = simplex.objective();
    for (int item : Arrays.copyOf(heaviest, Math.min(heaviest.length, TRIALS_PER_NODE))) {
      int column = mostFractional(columns, windows, x, item);
      Split split = new Split(item, columns.period[column], x[column]);
      for (int side = 0; side < 2; side++) {
        double reached = simplex.probe(column, side, TRIAL_ITERATIONS, cutoff);
        observe(split, side == 1, objective - Math.max(reached, cutoff));
      }
      if (best == null || score(item, split.share) > most) {
        most = score(item, split.share);
        best = split;
      }
    }
    return best;
  }

  /** Whether inserting is expected to lose less than leaving out. */
  boolean prefersInserting(Split split) {
    return costs.expectedFall(split.item, true, 1 - split.share)
        <= costs.expectedFall(split.item, false, split.share);
  }

  private static int mostFractional(
      ItemColumns columns, ScheduleWindows windows, double[] x, int item) {
    int best = -1;
    double nearest = 0.5 - WHOLE;
    for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
      if (Math.abs(x[j] - 0.5) < nearest
          && columns.period[j] >= windows.first[item]
          && columns.period[j] < windows.due[item]) {
        nearest = Math.abs(x[j] - 0.5);
        best = j;
      }
    }
    return best;
  }

  private double score(int item, double share) {
    double out = costs.expectedFall(item, false, share);
    double in = costs.expectedFall(item, true, 1 - share);
    double floor = 1e-3 * (out + in);
    return (out + floor) * (in + floor);
  }
}
