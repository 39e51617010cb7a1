package org.incknap.engine.proof;

import java.util.List;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;

/**
 * Tightens the bound a step at a time. A pass solves single periods, then ever longer blocks, each
 * with the help of those inside it; the whole horizon is the last. A block that resists holds back
 * the longer ones that end with it, and is tried harder in the next pass.
 */
public final class Prover {
  /** How long blocks may be in the first pass, unless they end with the last period. */
  private static final int INNER_LENGTH = 2;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Run search;
  private final Blocks blocks;
  private final BlockSolver solver;
  private final CountBound counts;
  private long[] heldProfits;
  private int pass;
  private int length = 1;
  private int end;
  private boolean anySolved;
  private long nextExchange;

  public Prover(ModularProblem problem, Incumbent incumbent, Run search) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.search = search;
    blocks = new Blocks(problem);
    solver = new BlockSolver(problem, blocks, incumbent, search);
    counts = new CountBound(problem, blocks, search);
    heldProfits = incumbent.heldProfits();
    end = problem.periods;
  }

  /** Looks at the next block, and may improve the incumbent; false if there was nothing to try. */
  public boolean step() {
    boolean tried = isDue() && work(blocks.get(end - length, end));
    if (isStarting() && end < problem.periods) {
      counts.tighten(end - 1);
    }
    if (!search.spend(4) && search.work() >= nextExchange) {
      exchange();
    }
    moveOn();
    return tried;
  }

  /** Whether some single periods have not been looked at yet; they give most for least. */
  public boolean isStarting() {
    return pass == 0 && length == 1;
  }

  /** Offers the bound that the blocks give now, and takes note of the incumbent. */
  public void exchange() {
    long cost = (long) problem.periods * (length + 2);
    search.spend(cost);
    nextExchange = search.work() + 16 * cost;
    heldProfits = incumbent.heldProfits();
    search.offerBound(problem.offset + blocks.prefixBounds(0, problem.periods)[problem.periods]);
  }

  /** Brings the block's effort up to this pass's; false if there is nothing new to try. */
  private boolean work(Block block) {
    boolean changed = refresh(block);
    boolean tried = !block.isSolved() && (changed || !block.outOfMemory);
    for (boolean again = tried; again; ) {
      solver.attempt(block);
      again = block.level <= pass && !block.isSolved() && !block.outOfMemory && !search.spend(1);
    }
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
      search.spend(8L * block.length());
    }
    return block.bound - block.attained < gap;
  }

  private void moveOn() {
    if (--end < length) {
      boolean longer = anySolved && length < problem.periods;
      if (!longer && problem.size <= SetProgram.MOST_ITEMS) {
        // With so few items, the whole horizon may be easier than its parts.
        work(blocks.get(0, problem.periods));
      }
      pass += longer ? 0 : 1;
      length = longer ? length + 1 : 1;
      end = problem.periods;
      anySolved = false;
    }
  }
}
