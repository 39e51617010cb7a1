package org.incknap.engine.proof;

import java.util.Arrays;
import org.incknap.engine.beam.Planner;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.jspecify.annotations.Nullable;

/** Narrows the gap of one block, with an effort that rises fourfold from level to level. */
final class BlockSolver {
  private static final int FIRST_WIDTH = 64;
  private static final int HIGHEST_LEVEL = 10;
  // Work for planning, per period and state of width: about a tenth of what the program takes.
  private static final int PLANNING_PER_STATE = 100;
  // A program's ration, per period and state of width: several times what a typical one takes.
  private static final long WORK_PER_STATE = 12_000;
  // The first aim is this fraction of the gap below the bound.
  private static final int FIRST_AIM = 12;
  private static final int FEW_PER_PERIOD = 6;
  // A state of the program by sets costs about this much less than one by items.
  private static final long SETS_PER_STATE = 16;

  private final ModularProblem problem;
  private final Blocks blocks;
  private final Incumbent incumbent;
  private final Run search;

  BlockSolver(ModularProblem problem, Blocks blocks, Incumbent incumbent, Run search) {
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
    if (!block.isSolved()) {
      runPrograms(block, width);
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

  /**
   * Aims high first: the less a plan may fall short of the bound, the smaller the core. A program
   * that rules out its aim lowers the bound, and the next aims lower.
   */
  private void runPrograms(Block block, int width) {
    Ration ration =
        new Ration(search, WORK_PER_STATE * width * block.length() + 32L * problem.size);
    long shortfall = 1 + (block.bound - block.attained) / FIRST_AIM;
    for (boolean again = true; again; shortfall *= 2) {
      long toBeat =
          (block.bound - block.attained) / 2 < shortfall ? block.attained : block.bound - shortfall;
      runProgram(block, toBeat, width, ration);
      again = block.bound == toBeat && !block.isSolved();
    }
  }

  /** The program that suits the core, as wide as asked or as memory allows; null if none fits. */
  private @Nullable Program program(Core core, Block block, int width, Ration ration) {
    int items = core.items.length;
    boolean bySets = items <= SetProgram.MOST_ITEMS && items <= FEW_PER_PERIOD * core.periods;
    long memory = search.memoryBytes();
    long fitting =
        bySets
            ? memory / SetProgram.bytesPerState(core)
            : (memory / 2 - ItemProgram.fixedBytes(core)) / ItemProgram.bytesPerState(core);
    // The second limit keeps a layer within one array.
    long widest = Math.min(fitting, (1 << 26) / (bySets ? 1 : core.periods));
    long wanted = bySets ? SETS_PER_STATE * width : width;
    block.outOfMemory = widest <= wanted;
    if (widest <= 0) {
      return null;
    }
    int used = (int) Math.min(wanted, widest);
    return bySets
        ? new SetProgram(core, used, ration)
        : new ItemProgram(core, blocks, used, ration);
  }

  private void runProgram(Block block, long toBeat, int width, Ration ration) {
    if (ration.spend(4L * problem.size)) {
      return;
    }
    Core core = new Core(problem, blocks, block, toBeat, ration);
    Program program = program(core, block, width, ration);
    if (program == null) {
      return;
    }
    program.run();
    if (program.best() > toBeat) {
      block.attain(program.best());
      if (block.length() == problem.periods) {
        incumbent.absorb(program.schedule());
      } else {
        splice(block, program.schedule());
      }
    }
    block.tighten(program.bound());
  }
}
