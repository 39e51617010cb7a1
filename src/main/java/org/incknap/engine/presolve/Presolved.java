package org.incknap.engine.presolve;

import java.util.Arrays;
import org.incknap.engine.run.Derivation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/** A smaller instance whose optimum, plus an offset, is the original's; and the maps between. */
public final class Presolved implements Derivation {
  private final Instance instance;
  private final long offset;
  // For each original item: the item that stands for it, or -1 and then its period.
  private final int[] number;
  private final int[] fixed;
  // For each item here: the original whose period it takes, or -1.
  private final int[] leader;

  Presolved(Instance instance, long offset, int[] number, int[] fixed, int[] leader) {
    this.instance = instance;
    this.offset = offset;
    this.number = number;
    this.fixed = fixed;
    this.leader = leader;
  }

  /** It has the same periods, and the same function unless profits add up. */
  @Override
  public Instance instance() {
    return instance;
  }

  /** What the items earn whose period is fixed. */
  @Override
  public long offset() {
    return offset;
  }

  /** The original's plan for a plan of the smaller instance. It is worth the offset more. */
  @Override
  public Plan back(Plan smaller) {
    int[] periods = new int[number.length];
    Arrays.setAll(periods, item -> number[item] < 0 ? fixed[item] : smaller.period(number[item]));
    return Plan.of(periods);
  }

  /** A plan of the smaller instance whose {@link #back} is no worse than this feasible one. */
  @Override
  public Plan forward(Plan original) {
    int[] periods = new int[leader.length];
    Arrays.setAll(periods, item -> leader[item] < 0 ? Plan.NEVER : original.period(leader[item]));
    return Plan.of(periods);
  }
}
