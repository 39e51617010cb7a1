package org.incknap.engine.conditions.prerequisites;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.prerequisites.Oscillation.Tenure;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Chooses a period's set by deciding only the items that pay, and letting their prerequisites
 * follow. Starts an {@link Oscillation} from a few random cones. The constants were tuned on
 * set-union knapsacks of 100 to 1,000 items that pay.
 */
final class ConeTabuSearch implements RangeRebuild.SetSearch {
  // Each search draws its tenures: the one for staying out, and the other as a part of that.
  private static final double LEAST_OUT = 8;
  private static final double MOST_OUT = 100;
  private static final double LEAST_IN = 0.1;
  private static final double MOST_IN = 0.4;
  private static final long MOVES_PER_CONE = 5;
  private static final int FIRST_CONES = 3;

  private final ConditionsWorkspace workspace;
  private final FastRandom random;
  private final Cones cones;
  private final ConeUnion union;
  private final Oscillation oscillation;

  private ConeTabuSearch(ConditionsWorkspace workspace, Cones cones) {
    this.workspace = workspace;
    this.cones = cones;
    random = workspace.random;
    union = new ConeUnion(workspace.problem, cones);
    oscillation = new Oscillation(union, random, workspace.run);
    workspace.run.spend(4 * cones.entries());
  }

  /** The method ends at once if the cones are too large. */
  static Method method(ConditionsWorkspace workspace, long bytes) {
    return Cones.of(workspace.problem, workspace.windows, bytes, workspace.run)
        .<Method>map(cones -> new RangeRebuild(workspace, new ConeTabuSearch(workspace, cones)))
        .orElse(() -> false);
  }

  @Override
  public boolean[] choose(ScheduleWindows windows, int period) {
    IntArrayList free = new IntArrayList();
    for (int cone = 0; cone < cones.count(); cone++) {
      int tip = cones.tips()[cone];
      boolean held = windows.due[tip] <= period;
      if (!held && windows.first[tip] <= period) {
        free.add(cone);
      }
      set(cone, held);
    }
    for (int k = 0; k < FIRST_CONES && !free.isEmpty(); k++) {
      set(free.getInt(random.nextInt(free.size())), true);
    }
    long capacity = workspace.problem.capacity[period];
    oscillation.search(
        free.toIntArray(), capacity, tenure(free.size()), MOVES_PER_CONE * free.size());
    return union.items();
  }

  @Override
  public double work() {
    return MOVES_PER_CONE * (cones.count() / 4.0 * cones.count() + 4.0 * cones.entries());
  }

  private void set(int cone, boolean chosen) {
    workspace.run.spend(union.chosen[cone] == chosen ? 2 : union.flip(cone));
  }

  private Tenure tenure(int free) {
    double drawn = LEAST_OUT * StrictMath.pow(MOST_OUT / LEAST_OUT, random.nextDouble());
    double out = Math.min(drawn, free / 4.0);
    double in = out * (LEAST_IN + (MOST_IN - LEAST_IN) * random.nextDouble());
    return new Tenure(1 + (int) out, 1 + (int) in);
  }
}
