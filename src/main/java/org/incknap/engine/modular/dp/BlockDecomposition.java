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

  private static final int BYTES_PER_BLOCK = 64;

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
  // The least tiling takes a pass over the periods, so it is found only after this much more work.
  private long untilTiling;
  private long bound;

  public BlockDecomposition(
      ModularProblem problem, Incumbent incumbent, Blocks blocks, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    this.blocks = blocks;
    solver = new BlockSolver(problem, blocks, incumbent, meter);
    heldProfits = incumbent.heldProfits();
    end = problem.periods;
    bound = problem.fractionalBound();
  }

  /** Tries the block in hand, and goes on to the next that is open. */
  @Override
  public boolean step() {
    long start = meter.work();
    Block block = blocks.get(end - length, end);
    refresh(block);
    if (!block.isSolved()) {
      attempt(block);
    }
    anySolved |= block.isSolved();
    do {
      moveOn();
    } while (!isOpen() && !exhausted && !meter.spend(4));
    untilTiling -= meter.work() - start;
    if (untilTiling <= 0 || exhausted || meter.spend(0)) {
      long work = (long) problem.periods * (length + 2);
      meter.spend(work);
      untilTiling = 16 * work;
      heldProfits = incumbent.heldProfits();
      bound = blocks.bound();
    }
    return !exhausted;
  }

  @Override
  public double nextWork() {
    return length > 1 ? 4.0 * blocks.get(end - length, end).lastWork : problem.size;
  }

  @Override
  public long bound() {
    return bound;
  }

  private void attempt(Block block) {
    long start = meter.work();
    solver.attempt(block);
    block.lastWork = meter.work() - start;
    anyTried = true;
  }

  /** Whether the block in hand is due, and another attempt could narrow its gap. */
  private boolean isOpen() {
    if (!isDue()) {
      return false;
    }
    Block block = blocks.get(end - length, end);
    boolean narrowed = refresh(block);
    anySolved |= block.isSolved();
    return !block.isSolved() && (narrowed || !block.atMemoryCap);
  }

  private boolean isDue() {
    List<Block> shorter = blocks.endingAt(end);
    return length == 1
        || (shorter.size() >= length - 1
            && shorter.get(length - 2).isSolved()
            && (end == problem.periods || length <= innerLength()));
  }

  /** What is known of blocks stays, so it may take only a small part of the memory. */
  private long innerLength() {
    long fitting = meter.memoryBytes() / 16 / BYTES_PER_BLOCK / problem.periods;
    return Math.min(INNER_LENGTH + pass, Math.max(INNER_LENGTH, fitting));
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
        exhausted = !anyTried && (length <= innerLength() || innerLength() < INNER_LENGTH + pass);
        anyTried = false;
        pass++;
        length = 1;
      }
      end = problem.periods;
      anySolved = false;
    }
  }
}
