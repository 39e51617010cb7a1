package org.incknap.solve.proof;

import java.util.List;
import org.incknap.solve.Search;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;

/**
 * Tightens the bound a step at a time. A pass solves single periods, then ever longer blocks, each
 * with the help of those inside it; the whole horizon is the last. A block that resists holds back
 * the longer ones that end with it, and is tried harder in the next pass.
 */
public final class Prover {
  static final boolean TRACE = Boolean.getBoolean("trace");
  /** How long blocks may be in the first pass, unless they end with the last period. */
  private static final int INNER_LENGTH = Integer.getInteger("inner", 2);

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final Search search;
  private final Blocks blocks;
  private final BlockSolver solver;
  private long[] heldProfits;
  private int pass;
  private int length = 1;
  private int end;
  private boolean anySolved;
  private long nextExchange;

  public Prover(ModularProblem problem, Incumbent incumbent, Search search) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.search = search;
    blocks = new Blocks(problem);
    solver = new BlockSolver(problem, blocks, incumbent, search);
    heldProfits = incumbent.heldProfits();
    end = problem.periods;
  }

  /** Looks at the next block, and may improve the incumbent; false if there was nothing to try. */
  public boolean step() {
    boolean tried = false;
    if (isDue()) {
      Block block = blocks.get(end - length, end);
      tried = refresh(block) || !block.outOfMemory;
      tried &= !block.isSolved();
      if (tried) {
        do {
          long w0 = search.work();
          long b0 = block.bound;
          if (TRACE) System.out.printf("pass %d level %d [%d,%d) gap %d", pass, block.level, block.first, block.end, block.bound - block.attained);
          solver.attempt(block);
          if (TRACE) System.out.printf(" -> %d gain %d work %dK%n", block.bound - block.attained, b0 - block.bound, (search.work() - w0) / 1000);
        } while (block.level <= pass && !block.isSolved() && !block.outOfMemory && !search.spend(1));
      }
      anySolved |= block.isSolved();
    }
    if (!search.spend(4) && search.work() >= nextExchange) {
      exchange();
    }
    moveOn();
    return tried;
  }

  /** Offers the bound that the blocks give now, and takes note of the incumbent. */
  public void exchange() {
    long cost = (long) problem.periods * (length + 2);
    search.spend(cost);
    nextExchange = search.work() + 16 * cost;
    heldProfits = incumbent.heldProfits();
    search.offerBound(problem.offset + blocks.prefixBounds(0, problem.periods)[problem.periods]);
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
      pass += longer ? 0 : 1;
      length = longer ? length + 1 : 1;
      end = problem.periods;
      anySolved = false;
    }
  }
}
