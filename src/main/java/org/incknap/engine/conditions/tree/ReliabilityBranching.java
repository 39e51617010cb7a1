package org.incknap.engine.conditions.tree;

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
    Split[] splits = mostFractional(columns, windows, x);
    double objective = simplex.objective();
    for (int trials = 0; trials < TRIALS_PER_NODE; trials++) {
      Split split = largestUntried(splits);
      if (split == null) {
        break;
      }
      int column = columns.column(split.item, split.period);
      for (int side = 0; side < 2; side++) {
        double reached = simplex.probe(column, side, TRIAL_ITERATIONS, cutoff);
        observe(split, side == 1, objective - Math.max(reached, cutoff));
      }
    }
    return bestTried(splits);
  }

  private @Nullable Split largestUntried(Split[] splits) {
    Split largest = null;
    for (Split split : splits) {
      if (!costs.isReliable(split.item)
          && (largest == null || problem.bulk[split.item] > problem.bulk[largest.item])) {
        largest = split;
      }
    }
    return largest;
  }

  private @Nullable Split bestTried(Split[] splits) {
    Split best = null;
    double most = -1;
    for (Split split : splits) {
      double score = score(split.item, split.share);
      if (costs.isReliable(split.item) && (best == null || score > most)) {
        most = score;
        best = split;
      }
    }
    return best;
  }

  /** For each item that has one, the open column whose share is nearest a half. */
  private Split[] mostFractional(ItemColumns columns, ScheduleWindows windows, double[] x) {
    Split[] splits = new Split[problem.size];
    int count = 0;
    for (int item = 0; item < problem.size; item++) {
      double nearest = 0.5 - WHOLE;
      for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
        int t = columns.period[j];
        if (Math.abs(x[j] - 0.5) < nearest && t >= windows.first[item] && t < windows.due[item]) {
          nearest = Math.abs(x[j] - 0.5);
          splits[count] = new Split(item, t, x[j]);
        }
      }
      count += nearest < 0.5 - WHOLE ? 1 : 0;
    }
    return Arrays.copyOf(splits, count);
  }

  private double score(int item, double share) {
    double out = costs.expectedFall(item, false, share);
    double in = costs.expectedFall(item, true, 1 - share);
    double floor = 1e-3 * (out + in);
    return (out + floor) * (in + floor);
  }
}
