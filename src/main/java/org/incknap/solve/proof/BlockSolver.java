package org.incknap.solve.proof;

import java.util.Arrays;
import org.incknap.solve.Search;
import org.incknap.solve.beam.Planner;
import org.incknap.solve.knapsack.Knapsack;
import org.incknap.solve.knapsack.Packing;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;

/** Narrows the gap of one block, with an effort that rises fourfold from level to level. */
final class BlockSolver {
  private static final int FIRST_WIDTH = 64;
  private static final int HIGHEST_LEVEL = 10;
  // Work for planning, per period and state of width: about a tenth of what the program takes.
  private static final int PLANNING_PER_STATE = 100;

  private final ModularProblem problem;
  private final Blocks blocks;
  private final Incumbent incumbent;
  private final Search search;

  BlockSolver(ModularProblem problem, Blocks blocks, Incumbent incumbent, Search search) {
    this.problem = problem;
    this.blocks = blocks;
    this.incumbent = incumbent;
    this.search = search;
  }

  /** Works on the block at its current level, and raises the level. */
  void attempt(Block block) {
    int level = Math.min(block.level++, HIGHEST_LEVEL);
    if (block.length() == 1) {
      solveKnapsack(block, level);
      return;
    }
    int width = FIRST_WIDTH << (2 * level);
    if (level > 0) {
      // The program is only as quick as the value it has to beat is good.
      plan(block, (long) PLANNING_PER_STATE * width * block.length());
    }
    if (!block.isSolved() && !search.spend(4L * problem.size)) {
      runProgram(block, width);
    }
  }

  private void solveKnapsack(Block block, int level) {
    Knapsack knapsack =
        new Knapsack(problem.profit, problem.weight, problem.capacity[block.first], search);
    search.spend(4L * problem.size);
    knapsack.improve(level + 1);
    Packing packing = knapsack.packing();
    long delta = problem.delta[block.first];
    if (delta * packing.profit() > block.attained) {
      int[] inBlock = new int[problem.size];
      Arrays.fill(inBlock, 1);
      for (int item : packing.items()) {
        inBlock[item] = 0;
      }
      splice(block, inBlock);
    }
    block.attain(delta * packing.profit());
    block.tighten(delta * packing.bound());
  }

  private void plan(Block block, long work) {
    boolean whole = block.length() == problem.periods;
    ModularProblem part = whole ? problem : problem.slice(block.first, block.end);
    Incumbent plan =
        whole
            ? incumbent
            : new Incumbent(part, part.scheduleByRank(k -> incumbent.period(part.originalItem(k))));
    Planner planner = new Planner(part, plan, search);
    long stop = search.work() + work;
    search.spend(40L * problem.size);
    while (plan.value() - part.offset < block.bound && search.work() < stop && !search.spend(1)) {
      planner.step();
    }
    block.attain(plan.value() - part.offset);
  }

  /**
   * Tries the incumbent with a block's schedule in place of its own. Blocks that are far from their
   * neighbours nest with them, so their gain carries over whole.
   */
  private void splice(Block block, int[] inBlock) {
    if (search.spend(12L * problem.size)) {
      return;
    }
    incumbent.absorb(
        problem.scheduleByRank(
            item -> {
              int period = block.first + inBlock[item];
              if (period == block.first) {
                return Math.min(period, incumbent.period(item));
              }
              return period < block.end ? period : Math.max(period, incumbent.period(item));
            }));
  }

  private void runProgram(Block block, int width) {
    Core core = new Core(problem, blocks, block, search);
    int widest = ItemProgram.widest(core, search);
    block.outOfMemory = widest <= width;
    if (widest == 0) {
      return;
    }
    ItemProgram program = new ItemProgram(core, blocks, Math.min(width, widest), search);
    program.run();
    if (program.best() > block.attained) {
      if (block.length() == problem.periods) {
        incumbent.absorb(program.schedule());
      } else {
        splice(block, program.schedule());
      }
    }
    block.attain(program.best());
    block.tighten(program.bound());
  }
}
