package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.Run;

/** Looks through the periods of a relaxation's solution for cuts that it breaks. */
public final class CutFinder {
  public static final String HOURGLASS = "hourglass-cuts";
  public static final String COVERS = "cover-cuts";
  private static final double LEAST_DEPTH = 1e-3;
  // The cuts of one round may grow the program by this share.
  private static final double GROWTH = 0.3;

  private record Found(PeriodCut cut, double depth) {}

  private CutFinder() {}

  /**
   * The deepest cuts, after {@link ScheduleProgram#bound}. They hold for the program's scope.
   *
   * @param isVertex whether x is exact and mostly whole, without which no cover is broken
   */
  public static List<PeriodCut> find(
      ConditionsWorkspace workspace, ScheduleProgram model, double[] x, boolean isVertex) {
    ConditionedProblem problem = workspace.problem;
    Run run = workspace.run;
    boolean hourglasses = problem.hasDensePairs() && run.allows(HOURGLASS);
    boolean covers = isVertex && run.allows(COVERS);
    long[] room = problem.room(model.columns.scope.due);
    long entries = (long) (GROWTH * model.program.size());
    List<Found> found = new ArrayList<>();
    for (int t = 0;
        (hourglasses || covers) && t < problem.periods && !run.spend(10L * problem.size);
        t++) {
      PeriodPoint point = point(model, x, t, room[t]);
      List<PeriodCut> cuts = new ArrayList<>();
      if (hourglasses) {
        HourglassCuts.find(problem, point, run, cuts);
      }
      if (covers) {
        LiftedCovers.find(problem, point, workspace.random, run, cuts);
      }
      cuts.forEach(cut -> found.add(new Found(cut, cut.depth(point.share()))));
      if (!cuts.isEmpty()) {
        keepDeepest(found, entries);
      }
    }
    return found.stream().map(Found::cut).toList();
  }

  private static void keepDeepest(List<Found> found, long entries) {
    found.sort(Comparator.comparingDouble(Found::depth).reversed());
    int kept = 0;
    for (long left = entries;
        kept < found.size() && left > 0 && found.get(kept).depth > LEAST_DEPTH;
        kept++) {
      left -= found.get(kept).cut.items().length;
    }
    found.subList(kept, found.size()).clear();
  }

  private static PeriodPoint point(ScheduleProgram model, double[] x, int t, long room) {
    ItemColumns columns = model.columns;
    int size = columns.start.length - 1;
    IntArrayList items = new IntArrayList();
    double[] share = new double[size];
    double[] reducedCost = new double[size];
    for (int item = 0; item < size; item++) {
      int column = columns.isSure(item, t) ? -1 : columns.column(item, t);
      if (column >= 0) {
        items.add(item);
        share[item] = x[column];
        double held = Double.NEGATIVE_INFINITY;
        double notHeld = 0;
        for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
          held = j <= column ? Math.max(held, model.dualBound.suffix(j)) : held;
          notHeld = j > column ? Math.max(notHeld, model.dualBound.suffix(j)) : notHeld;
        }
        reducedCost[item] = Math.abs(held - notHeld);
      }
    }
    return new PeriodPoint(t, items.toIntArray(), room, share, reducedCost);
  }
}
