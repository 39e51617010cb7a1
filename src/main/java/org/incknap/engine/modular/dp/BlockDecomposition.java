package org.incknap.engine.modular.dp;

import java.util.List;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.Method;

/**
 * Tightens the bound a step at a time, by dropping the nesting constraints between {@link Block}s.
 * A pass solves single periods, then ever longer blocks, each bounded by those inside it, as in
 * Russian doll search (Verfaillie, Lemaître and Schiex, 1996); the whole horizon is the last. A
 * block that stays unsolved holds back the longer ones that end with it, and is tried four times as
 * wide in the next pass.
 */
public final class BlockDecomposition implements Method {
  /** How long blocks may be in the first pass, unless they end with the last period. */
  private static final int INNER_LENGTH = 2;

  // A step with nothing to try counts for this much, so that such steps cannot hog the time.
  private static final long IDLE_STEP = 100;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;

  private final Blocks blocks;
  private final BlockSolver solver;
  private long[] heldProfits;
  private int pass;
  private int length = 1;
  private int end;
  private boolean anySolved;
  private boolean anyTried;
  private boolean exhausted;
  // Whether the current block is to be tried again at once, as it is behind this pass's width.
  private boolean again;
  // The least tiling takes a pass over the periods, so it is found only after this much more work.
  private long untilTiling;
  private long bound;

  public BlockDecomposition(
      ModularProblem problem, Incumbent incumbent, Blocks blocks, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    this.blocks = blocks;
    solver = new BlockSolver(problem, blocks, incumbent, seed, meter);
    heldProfits = incumbent.heldProfits();
    end = problem.periods;
    bound = problem.fractionalBound();
  }

  /** Looks at the next block. */
  @Override
  public boolean step() {
    long start = meter.work();
    boolean tried = isDue() && attempt(blocks.get(end - length, end));
    anyTried |= tried;
    if (!again) {
      moveOn();
    }
    if (meter.spend(tried ? 4 : IDLE_STEP) || exhausted || meter.work() - start >= untilTiling) {
      long cost = (long) problem.periods * (length + 2);
      meter.spend(cost);
      untilTiling = 16 * cost;
      heldProfits = incumbent.heldProfits();
      bound = problem.offset + blocks.prefixBounds(0, problem.periods)[problem.periods];
    } else {
      untilTiling -= meter.work() - start;
    }
    return !exhausted;
  }

  @Override
  public double nextWork() {
    return isDue() && length > 1 && !blocks.get(end - length, end).isSolved()
        ? 4.0 * blocks.get(end - length, end).lastWork
        : problem.size;
  }

  @Override
  public long bound() {
    return bound;
  }

  /** False if there is nothing new to try. */
  private boolean attempt(Block block) {
    boolean changed = refresh(block);
    boolean tried = !block.isSolved() && (changed || !block.atMemoryCap);
    if (tried) {
      long start = meter.work();
      solver.attempt(block);
      block.lastWork = meter.work() - start;
    }
    again = tried && block.level <= pass && !block.isSolved() && !block.atMemoryCap;
    anySolved |= block.isSolved();
    return tried;
  }

  private boolean isDue() {
    List<Block> shorter = blocks.endingAt(end);
    return length == 1
        || (shorter.size() >= length - 1
            && shorter.get(length - 2).isSolved()
            && (end == problem.periods || length <= INNER_LENGTH + pass));
  }

  /** Takes in what the incumbent and the smaller blocks say; true if that narrows the gap. */
  private boolean refresh(Block block) {
    long gap = block.bound - block.attained;
    if (gap > 0) {
      long earned = 0;
      for (int t = block.first; t < block.end; t++) {
        earned += problem.delta[t] * heldProfits[t];
      }
      block.attain(earned);
      block.bound = blocks.prefixBounds(block.first, block.end)[block.length()];
      meter.spend(8L * block.length());
    }
    return block.bound - block.attained < gap;
  }

  private void moveOn() {
    if (--end < length) {
      if (anySolved && length < problem.periods) {
        length++;
      } else {
        // The next pass would try nothing either, unless it admits longer blocks.
        exhausted = !anyTried && length <= INNER_LENGTH + pass;
        anyTried = false;
        pass++;
        length = 1;
      }
      end = problem.periods;
      anySolved = false;
    }
  }
}
