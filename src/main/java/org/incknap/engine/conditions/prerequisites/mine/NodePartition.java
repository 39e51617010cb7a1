package org.incknap.engine.conditions.prerequisites.mine;

import java.util.Arrays;
import java.util.BitSet;
import org.incknap.engine.conditions.lp.ChainProgram;
import org.incknap.engine.conditions.lp.DualSimplex;
import org.incknap.engine.run.WorkMeter;

/**
 * Parts of the nodes "block b is inserted by period t", and the small linear program in which all
 * nodes of a part are held to the same degree. It only steers, so its accuracy proves nothing.
 */
final class NodePartition {
  // A round adds about one part for each period. The pairs of parts take the square of this in
  // bits.
  private static final int MOST_PARTS = 4000;
  private static final int MOST_ITERATIONS = 20_000;
  private static final int NONE = -1;

  /** The program's optimum, its multipliers by limit and period, and each block's mean period. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Solution(double value, double[][] multipliers, double[] expected) {}

  private final Mine mine;
  private final WorkMeter meter;
  // By period and block; NONE before the block's earliest period.
  private final int[][] part;
  private int count;

  /** Starts with one part for each period. */
  NodePartition(Mine mine, WorkMeter meter) {
    this.mine = mine;
    this.meter = meter;
    part = new int[mine.periods][mine.size];
    for (int t = 0; t < mine.periods; t++) {
      int period = t;
      Arrays.setAll(part[t], block -> mine.earliest[block] <= period ? period : NONE);
    }
    count = mine.periods;
  }

  /** Splits each part by what the schedule holds. False if it splits none, or makes too many. */
  boolean refine(int[] schedule) {
    int[] renamed = new int[2 * count];
    Arrays.fill(renamed, NONE);
    int before = count;
    count = 0;
    for (int t = 0; t < mine.periods; t++) {
      for (int block = 0; block < mine.size; block++) {
        if (part[t][block] != NONE) {
          int half = 2 * part[t][block] + (schedule[block] <= t ? 1 : 0);
          renamed[half] = renamed[half] == NONE ? count++ : renamed[half];
          part[t][block] = renamed[half];
        }
      }
    }
    meter.spend(2L * mine.size * mine.periods);
    return count > before && count <= MOST_PARTS;
  }

  Solution solve() {
    ChainProgram.Builder builder = new ChainProgram.Builder();
    for (int p = 0; p < count; p++) {
      builder.addChain(1);
    }
    for (Limit limit : mine.limits) {
      writeLimit(builder, limit);
    }
    writeWorthAndPairs(builder);
    ChainProgram program = builder.build();
    DualSimplex simplex = new DualSimplex(program, meter);
    double[] ones = new double[count];
    Arrays.fill(ones, 1);
    simplex.setBounds(new double[count], ones);
    simplex.solve(MOST_ITERATIONS, Double.NEGATIVE_INFINITY);
    double[] ofRows = simplex.multipliers();
    double[][] multipliers = new double[mine.limits.length][mine.periods];
    for (int row = 0; row < mine.limits.length * mine.periods; row++) {
      double price = program.price(ofRows, row);
      multipliers[row / mine.periods][row % mine.periods] = Double.isFinite(price) ? price : 0;
    }
    return new Solution(simplex.objective(), multipliers, expected(simplex.values()));
  }

  private void writeLimit(ChainProgram.Builder builder, Limit limit) {
    long[] entry = new long[count];
    for (int t = 0; t < mine.periods; t++) {
      Arrays.fill(entry, 0);
      addAmounts(entry, limit, t, 1);
      if (limit.lapses() && t > 0) {
        addAmounts(entry, limit, t - 1, -1);
      }
      int row = builder.addRow(limit.most()[t]);
      for (int p = 0; p < count; p++) {
        if (entry[p] != 0) {
          builder.addEntry(row, p, entry[p]);
        }
      }
      meter.spend(2L * mine.size + 2L * count);
    }
  }

  private void addAmounts(long[] entry, Limit limit, int period, int sign) {
    for (int block = 0; block < mine.size; block++) {
      if (part[period][block] != NONE) {
        entry[part[period][block]] += sign * limit.amount()[block];
      }
    }
  }

  private void writeWorthAndPairs(ChainProgram.Builder builder) {
    BitSet[] needs = new BitSet[count];
    Arrays.setAll(needs, p -> new BitSet());
    for (int t = 0; t < mine.periods; t++) {
      for (int block = 0; block < mine.size; block++) {
        if (part[t][block] != NONE) {
          builder.addCost(part[t][block], mine.worth(block, t));
          noteNeeds(needs[part[t][block]], block, t);
        }
      }
      meter.spend(4L * mine.size + mine.pairs);
    }
    for (int p = 0; p < count; p++) {
      needs[p].clear(p);
      for (int q = needs[p].nextSetBit(0); q >= 0; q = needs[p].nextSetBit(q + 1)) {
        int row = builder.addRow(0);
        builder.addEntry(row, p, 1);
        builder.addEntry(row, q, -1);
      }
    }
  }

  private void noteNeeds(BitSet needs, int block, int period) {
    int[] layer = part[period];
    for (int needed : mine.prerequisites[block]) {
      if (layer[needed] != layer[block]) {
        needs.set(layer[needed]);
      }
    }
    if (period + 1 < mine.periods) {
      needs.set(part[period + 1][block]);
    }
  }

  private double[] expected(double[] held) {
    double[] expected = new double[mine.size];
    for (int[] layer : part) {
      for (int block = 0; block < mine.size; block++) {
        expected[block] += layer[block] == NONE ? 1 : 1 - held[layer[block]];
      }
    }
    meter.spend(2L * mine.size * mine.periods);
    return expected;
  }
}
