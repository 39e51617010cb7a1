package org.incknap.solve.proof;

import java.util.Arrays;
import java.util.List;
import org.incknap.solve.Search;
import org.incknap.solve.beam.Planner;
import org.incknap.solve.knapsack.Knapsack;
import org.incknap.solve.knapsack.Packing;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;

/**
 * Tightens the bound a step at a time. It solves single periods as knapsacks, then ever longer
 * blocks, each with the help of those inside it. The whole horizon is the last block. A block that
 * resists is tried again in the next pass, with more width.
 */
public final class Prover {
  static final boolean TRACE = Boolean.getBoolean("trace");
  private static final int FIRST_WIDTH = Integer.getInteger("fw", 64);
  private static final int INNER = Integer.getInteger("inner", 3);

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Search search;
  private final Blocks blocks;
  private int pass;
  private int length = 1;
  private int end;
  private boolean anyLonger;
  private long nextReport;

  public Prover(ModularProblem problem, Incumbent incumbent, Search search) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.search = search;
    blocks = new Blocks(problem);
    end = problem.periods;
  }

  /** Works on the next block. May improve the incumbent. */
  public void step() {
    if (isDue(end - length, end)) {
      Block block = blocks.get(end - length, end);
      refresh(block);
      if (!block.isSolved()) {
        long w0 = search.work();
        long b0 = block.bound;
        if (TRACE)
          System.out.printf(
              "pass %d [%d,%d) gap %d", pass, block.first, block.end, block.bound - block.attained);
        attempt(block);
        if (TRACE)
          System.out.printf(
              " -> %d gain %d work %dK%n",
              block.bound - block.attained, b0 - block.bound, (search.work() - w0) / 1000);
      }
      anyLonger |= block.isSolved();
    }
    search.spend(1);
    if (--end < length) {
      report();
      end = problem.periods;
      boolean grow = anyLonger && length < problem.periods;
      length = grow ? length + 1 : 1;
      pass += grow ? 0 : 1;
      anyLonger = false;
    }
  }

  /** Offers the bound that the blocks give now. */
  public void report() {
    search.spend(4L * problem.periods);
    search.offerBound(problem.offset + blocks.prefixBounds(0, problem.periods)[problem.periods]);
  }

  private boolean isDue(int first, int stop) {
    List<Block> shorter = blocks.endingAt(stop);
    int wanted = stop - first;
    return wanted == 1
        || (shorter.size() >= wanted - 1
            && shorter.get(wanted - 2).isSolved()
            && (stop == problem.periods || wanted <= INNER + pass));
  }

  private void refresh(Block block) {
    long[] held = incumbent.heldProfits();
    long earned = 0;
    for (int t = block.first; t < block.end; t++) {
      earned += problem.delta[t] * held[t];
    }
    block.attained = Math.max(block.attained, earned);
    block.bound = blocks.prefixBounds(block.first, block.end)[block.length()];
    search.spend(problem.periods / 4 + (long) block.length() * block.length());
  }

  private void attempt(Block block) {
    long bound = block.length() == 1 ? solvePeriod(block) : solveBlock(block);
    if (bound < block.bound) {
      block.bound = bound;
      block.informative = true;
    }
    block.failures += block.isSolved() ? 0 : 1;
  }

  private long solvePeriod(Block block) {
    Knapsack knapsack =
        new Knapsack(problem.profit, problem.weight, problem.capacity[block.first], search);
    for (int tries = 0; knapsack.improve() && tries < pass; tries++) {}
    Packing packing = knapsack.packing();
    long delta = problem.delta[block.first];
    block.attained = Math.max(block.attained, delta * packing.profit());
    return delta * packing.bound();
  }

  private long solveBlock(Block block) {
    long bound = block.bound;
    for (; block.failures <= pass && block.attained < bound && !search.spend(1); block.failures++) {
      int width = FIRST_WIDTH << 2 * block.failures;
      if (block.failures >= 2 && block.length() < problem.periods) {
        ModularProblem part =
            ModularProblem.of(
                problem.profit,
                problem.weight,
                Arrays.copyOfRange(problem.capacity, block.first, block.end),
                Arrays.copyOfRange(problem.delta, block.first, block.end));
        Planner planner =
            new Planner(part, new Incumbent(part, DensityGreedy.schedule(part)), search);
        long stop = search.work() + 300L * width * block.length();
        while (search.work() < stop && planner.value() < bound && !search.spend(1)) {
          planner.step();
        }
        block.attained = Math.max(block.attained, planner.value());
        if (block.attained == bound) break;
      }
      Core core = new Core(problem, blocks, block, block.attained);
      search.spend(4L * problem.size + 2L * core.items.length * block.length());
      ItemProgram program = new ItemProgram(core, blocks, block.attained, search);
      program.run(width, 16 * width);
      if (program.best() > block.attained) {
        block.attained = program.best();
        if (block.length() == problem.periods) {
          incumbent.absorb(program.schedule());
        }
      }
      bound = Math.min(bound, program.bound());
    }
    block.failures--;
    return bound;
  }
}
