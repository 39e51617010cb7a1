package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.util.RadixOrder;

/** Looks through the periods of a simplex solution for {@link LiftedCovers} that it breaks. */
public final class CutFinder {
  /** The name by which the cuts are switched off. */
  public static final String NAME = "cover-cuts";

  // Lifting more items takes too long, and their cuts are dense and weak.
  private static final int MOST_ITEMS = 300;

  private CutFinder() {}

  /**
   * At most a cut for each period, after {@link ScheduleProgram#bound}. They hold for its scope.
   */
  public static List<PeriodCut> find(
      ConditionsWorkspace workspace, ScheduleProgram model, double[] x) {
    ConditionedProblem problem = workspace.problem;
    ItemColumns columns = model.columns;
    long[] room = problem.room(columns.scope.due);
    double[] share = new double[problem.size];
    long[] reducedCost = new long[problem.size];
    List<PeriodCut> cuts = new ArrayList<>();
    for (int t = 0; t < problem.periods && !workspace.run.spend(10L * problem.size); t++) {
      IntArrayList open = new IntArrayList();
      for (int item = 0; item < problem.size && open.size() <= MOST_ITEMS; item++) {
        int column = columns.isSure(item, t) ? -1 : columns.column(item, t);
        if (column >= 0) {
          open.add(item);
          share[item] = x[column];
          reducedCost[item] = (long) reducedCost(model, item, column);
        }
      }
      if (open.size() <= MOST_ITEMS) {
        int[] items = RadixOrder.sorted(open.toIntArray(), item -> reducedCost[item]);
        LiftedCovers.find(workspace, t, items, room[t], share).ifPresent(cuts::add);
      }
    }
    return cuts;
  }

  /** What the bound would lose if the item were held in the column's period, or not, against x. */
  private static double reducedCost(ScheduleProgram model, int item, int column) {
    double held = Double.NEGATIVE_INFINITY;
    double notHeld = 0;
    for (int j = model.columns.start[item]; j < model.columns.start[item + 1]; j++) {
      held = j <= column ? Math.max(held, model.dualBound.suffix(j)) : held;
      notHeld = j > column ? Math.max(notHeld, model.dualBound.suffix(j)) : notHeld;
    }
    return Math.abs(held - notHeld);
  }
}
