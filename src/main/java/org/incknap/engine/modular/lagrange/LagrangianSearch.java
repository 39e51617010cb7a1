package org.incknap.engine.modular.lagrange;

import java.util.Arrays;
import org.incknap.engine.modular.dp.Blocks;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;
import org.jspecify.annotations.Nullable;

/**
 * Bounds and plans from the {@link LoadRelaxation}, in passes of doubling effort. A pass improves
 * the multipliers on a coarse grid of loads, solves the relaxation once on as fine a grid as it can
 * afford, and runs a {@link GuidedDp} on that.
 */
public final class LagrangianSearch implements Method {
  // Tuned on 20 to 1,000 items with 5 to 200 periods, weights of like size and heavy tails alike.
  private static final int COARSE_CELLS = 384;
  // With room for this many cells there is room for the bundle's cuts too.
  private static final int FEWEST_CELLS = 32;
  private static final int FIRST_EFFORT = 300_000;
  private static final int FIRST_EFFORT_PER_PERIOD = 20_000;
  private static final double FINE_SOLVE_SHARE = 0.12;
  // The DP's share, once the multipliers have had enough iterations to guide it well.
  private static final double DP_SHARE = 0.55;
  private static final int ENOUGH_ITERATIONS = 30;
  private static final int FEWEST_ITERATIONS = 2;
  // Below this relative gap, the other methods are too close to wait for the multipliers.
  private static final double WIDE_GAP = 0.001;
  // More than any run has.
  private static final double MOST_EFFORT = 0x1p50;
  private static final int WIDENING = 4;
  private static final int WORK_PER_STATE = 400;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Blocks blocks;
  private final BoundSink bounds;
  private final WorkMeter meter;
  private final long lpBound;
  private @Nullable Ascent ascent;
  private int coarseCells = COARSE_CELLS;
  private boolean canGuide;
  private int fineCells = COARSE_CELLS;
  // What the last solve on the fine grid took, and the first, which was still coarse.
  private long fineWork;
  private long firstWork;
  private double workPerWidth;
  private int lastWidth = Integer.MAX_VALUE / WIDENING;
  private double effort;
  private long bound;

  /**
   * The bundle and what it works on. The tables are made anew in each pass, as other methods need
   * their memory in between.
   */
  private record Ascent(ReducedCostFixing core, LoadGrid grid, BundleMethod bundle) {}

  /** The blocks' bounds narrow the windows. */
  public LagrangianSearch(
      ModularProblem problem,
      Incumbent incumbent,
      Blocks blocks,
      BoundSink bounds,
      WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.blocks = blocks;
    this.bounds = bounds;
    this.meter = meter;
    lpBound = problem.fractionalBound();
    bound = lpBound;
    effort =
        FIRST_EFFORT + 20.0 * problem.size + (double) FIRST_EFFORT_PER_PERIOD * problem.periods;
  }

  @Override
  public boolean step() {
    pass();
    return effort < MOST_EFFORT;
  }

  private void pass() {
    double passEffort = effort;
    effort *= 2;
    WorkBudget budget = WorkBudget.of(meter, (long) (2 * passEffort));
    ReducedCostFixing core =
        ReducedCostFixing.ofHorizon(problem, blocks, incumbent.value(), budget);
    if (budget.spend(0)) {
      return;
    }
    if (new LoadGrid(core, 2).isEmpty()) {
      bound = incumbent.value();
      return;
    }
    int mostCells = LoadRelaxation.mostCells(core, meter.memoryBytes() / 8);
    if (mostCells < FEWEST_CELLS) {
      return;
    }
    if (fineWork == 0) {
      // The first solve is a step of its own, as it shows early what the method is worth.
      effort = solveFinely(core, mostCells, budget) == null ? effort : passEffort;
      return;
    }
    double spare = (canGuide ? 1 - DP_SHARE : 1) * passEffort;
    boolean iterated = improveMultipliers(core, mostCells, spare - FINE_SOLVE_SHARE * passEffort);
    // On a large problem a finer grid gives far more than a few iterations.
    double fineEffort = iterated || canGuide ? FINE_SOLVE_SHARE * passEffort : spare;
    fineCells = (int) Math.max(fineCells, fineCells * fineEffort / fineWork);
    LoadRelaxation fine = solveFinely(core, mostCells, budget);
    if (fine != null && canGuide) {
      search(fine, meter.work() + DP_SHARE * passEffort, budget);
    }
  }

  @Override
  public double nextWork() {
    return fineWork == 0 ? effort / 4 : effort;
  }

  @Override
  public boolean isStarting() {
    boolean isWide = bounds.bound() - incumbent.value() > WIDE_GAP * bounds.bound();
    return isWide && !canGuide;
  }

  @Override
  public long bound() {
    return bound;
  }

  /**
   * Iterates for about this much work, on a finer grid once it has converged. False if that is too
   * little for it.
   */
  private boolean improveMultipliers(ReducedCostFixing core, int mostCells, double work) {
    double iterationWork = 2.0 * firstWork * coarseCells / COARSE_CELLS;
    boolean refine = ascent != null && !ascent.grid.isExact() && ascent.bundle.hasConverged();
    if (work < FEWEST_ITERATIONS * iterationWork * (refine ? 8 : 1)) {
      return false;
    }
    LoadRelaxation coarse;
    if (ascent == null || (refine && coarseCells <= mostCells / 4)) {
      coarseCells = Math.min(mostCells, refine ? 4 * coarseCells : coarseCells);
      coarse = relaxation(core, new LoadGrid(core, coarseCells), meter);
      ascent = new Ascent(core, coarse.grid, new BundleMethod(coarse, multipliers(coarse), meter));
    } else {
      coarse = relaxation(ascent.core, ascent.grid, meter);
    }
    BundleMethod bundle = ascent.bundle;
    WorkBudget budget = WorkBudget.of(meter, (long) work);
    while (!bundle.hasConverged() && bound > incumbent.value() && !budget.spend(1)) {
      offer(bundle.iterate(coarse, incumbent.value()));
      canGuide |= bundle.hasConverged() || bundle.iterations() >= ENOUGH_ITERATIONS;
    }
    return true;
  }

  /** The relaxation on the fine grid, solved; null if it had to give up. */
  private @Nullable LoadRelaxation solveFinely(
      ReducedCostFixing core, int mostCells, WorkBudget budget) {
    fineCells = Math.min(fineCells, mostCells);
    LoadRelaxation fine = relaxation(core, new LoadGrid(core, fineCells), budget);
    long start = meter.work();
    double proven = fine.solve(multipliers(fine));
    if (proven == Double.POSITIVE_INFINITY) {
      // So that the grid does not outgrow the next budget as well.
      fineWork = fineWork == 0 ? 0 : Math.max(fineWork, meter.work() - start);
      return null;
    }
    offer(proven);
    fineWork = meter.work() - start + 1;
    firstWork = firstWork == 0 ? fineWork : firstWork;
    return fine;
  }

  private LoadRelaxation relaxation(ReducedCostFixing core, LoadGrid grid, WorkMeter limit) {
    double gap = Math.max(1, lpBound - incumbent.value());
    return new LoadRelaxation(core, grid, gap, limit);
  }

  /** The bundle's multipliers where it has them, and else the LP's. */
  private double[] multipliers(LoadRelaxation relaxation) {
    int[] items = ascent == null ? new int[0] : ascent.core.items;
    double[] known = ascent == null ? new double[0] : ascent.bundle.multipliers();
    double[] multipliers = new double[relaxation.weight.length];
    for (int k = 0; k < multipliers.length; k++) {
      int at = Arrays.binarySearch(items, relaxation.core.items[k]);
      multipliers[k] = at >= 0 ? known[at] : relaxation.lpMultiplier(k);
    }
    return multipliers;
  }

  /** Runs the DP as wide as the pass has work left for, going by the last run. */
  private void search(LoadRelaxation relaxation, double until, WorkBudget budget) {
    int size = relaxation.weight.length;
    long memory = meter.memoryBytes() * 3 / 4 - GuidedDp.fixedBytes(size, problem.periods);
    long widest = Math.min(1 << 23, memory / GuidedDp.bytesPerState(size, problem.periods));
    if (workPerWidth == 0) {
      workPerWidth = (double) problem.periods * (WORK_PER_STATE + 2 * size);
    }
    int[][] delay = null;
    for (int last = 0; bound > incumbent.value(); ) {
      long affordable = (long) ((until - meter.work() - 2 * fineWork) / workPerWidth);
      int width = (int) Math.min(widest, Math.min(affordable, (long) WIDENING * lastWidth));
      if (width <= 2 * last) {
        return;
      }
      delay = delay == null ? DelayCosts.of(relaxation, budget) : delay;
      if (budget.spend(0)) {
        return;
      }
      long start = meter.work();
      GuidedDp dp = new GuidedDp(relaxation, delay, incumbent.value(), width, budget);
      int[] found = dp.run();
      bound = Math.min(bound, dp.bound());
      if (found != null) {
        incumbent.absorb(found);
      }
      workPerWidth = Math.max(problem.periods, (double) (meter.work() - start - fineWork) / width);
      last = width;
      lastWidth = width;
    }
  }

  private void offer(double proven) {
    bound = Math.min(bound, (long) Math.floor(proven));
  }
}
