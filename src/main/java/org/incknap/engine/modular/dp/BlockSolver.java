package org.incknap.engine.modular.dp;

import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Narrows the gap of one block: one period as a knapsack, several by an {@link ItemDp}. The width,
 * and with it the work, rises fourfold from level to level.
 */
record BlockSolver(ModularProblem problem, Blocks blocks, Incumbent incumbent, WorkMeter meter) {
  // Tuned on the generated families with weights up to 1,000, n from 30 to 1,000.
  private static final int FIRST_WIDTH = 64;
  private static final int HIGHEST_LEVEL = 10;
  // A DP's budget, per period and state of width: several times what a typical one takes.
  private static final long WORK_PER_STATE = 12_000;
  // The first target is this fraction of the gap below the bound.
  private static final int FIRST_TARGET = 12;

  /** Works on the block at its current level, and raises the level. */
  void attempt(Block block) {
    int level = Math.min(block.level++, HIGHEST_LEVEL);
    if (block.length() == 1) {
      solveKnapsack(block, level);
      return;
    }
    lowerTargets(block, FIRST_WIDTH << (2 * level));
  }

  private void solveKnapsack(Block block, int level) {
    long work = (300_000 + 100L * problem.size) << (2 * level);
    WorkBudget budget = WorkBudget.of(meter, work);
    Packing packing =
        Knapsack.solve(problem.profit, problem.weight, problem.capacity[block.first], budget);
    meter.spend(4L * problem.size);
    block.atMemoryCap = !budget.spend(0);
    long delta = problem.delta[block.first];
    if (delta * packing.profit() > block.attained) {
      insertBlock(block, packing.schedule(problem.size, 0, 1));
    }
    block.attain(delta * packing.profit());
    block.tighten(delta * packing.bound());
  }

  /**
   * Tries the incumbent with a block's schedule in place of its own. Blocks that are far from their
   * neighbours nest with them, so their gain carries over whole.
   */
  private void insertBlock(Block block, int[] inBlock) {
    if (!meter.spend(12L * problem.size)) {
      incumbent.absorb(incumbent.with(block.first, block.end, inBlock));
    }
  }

  /**
   * Starts with a target just below the bound: the less a plan may fall short, the fewer items are
   * free. A DP that finds nothing above its target proves optimum &lt;= target, and the next target
   * is lower.
   */
  private void lowerTargets(Block block, int width) {
    WorkBudget budget =
        WorkBudget.of(meter, WORK_PER_STATE * width * block.length() + 32L * problem.size);
    long shortfall = 1 + (block.bound - block.attained) / FIRST_TARGET;
    for (boolean again = true; again; shortfall *= 2) {
      long target =
          (block.bound - block.attained) / 2 < shortfall ? block.attained : block.bound - shortfall;
      runDp(block, target, width, budget);
      again = block.bound == target && !block.isSolved();
    }
  }

  /** A DP as wide as asked or as memory allows; null if none fits. */
  private @Nullable ItemDp dp(ReducedCostFixing core, Block block, int width, WorkBudget budget) {
    long fitting = (meter.memoryBytes() / 2 - ItemDp.fixedBytes(core)) / ItemDp.bytesPerState(core);
    // The second limit keeps a layer within one array.
    long widest = Math.min(fitting, (1 << 26) / core.periods);
    block.atMemoryCap = widest <= width;
    return widest <= 0 ? null : new ItemDp(core, blocks, (int) Math.min(width, widest), budget);
  }

  private void runDp(Block block, long target, int width, WorkBudget budget) {
    if (budget.spend(4L * problem.size)) {
      return;
    }
    ReducedCostFixing core = new ReducedCostFixing(problem, blocks, block, target, budget);
    ItemDp dp = budget.spend(0) ? null : dp(core, block, width, budget);
    if (dp == null) {
      return;
    }
    dp.run();
    if (dp.best() > target) {
      block.attain(dp.best());
      if (block.length() == problem.periods) {
        incumbent.absorb(dp.schedule());
      } else {
        insertBlock(block, dp.schedule());
      }
    }
    block.tighten(dp.bound());
  }
}
