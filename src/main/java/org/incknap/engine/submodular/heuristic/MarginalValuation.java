package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;

/**
 * For coverage by large sets, such as ballots or customers: it tells in a few steps whether a trial
 * can gain enough, so that only the few trials that can pay for a pass over their rows.
 */
final class MarginalValuation implements Valuation {
  // With smaller sets, a plain valuation costs no more than to propose a move.
  private static final int LEAST_MEAN_DEGREE = 32;

  private final long[] delta;
  private final CoverageMarginals[] held;

  MarginalValuation(SubmodularProblem problem, RowStructure structure, WorkMeter meter) {
    delta = problem.delta;
    held = new CoverageMarginals[problem.periods];
    Arrays.setAll(held, t -> new CoverageMarginals(structure.cover(), structure.value(), meter));
  }

  static boolean pays(SubmodularProblem problem, RowStructure structure, long memory) {
    long perItem = structure.cover().row.length / Math.max(1, problem.useful.length);
    return perItem >= LEAST_MEAN_DEGREE + 2L * problem.periods + problem.size / 64
        && 2 * CoverageMarginals.bytes(problem, structure, problem.size) <= memory;
  }

  /** The entering items' gains, less the leaving items' losses, plus all that each rescues. */
  @Override
  public double mostGain(IntArrayList items, IntArrayList from, int[] to) {
    double most = 0;
    for (int k = 0; k < items.size(); k++) {
      int item = items.getInt(k);
      for (int t = to[item]; t < from.getInt(k); t++) {
        most += (double) delta[t] * held[t].gain[item];
      }
      for (int t = from.getInt(k); t < to[item]; t++) {
        double[] rescued = held[t].rescued(item);
        double change = -rescued[item];
        for (int j = 0; j < items.size(); j++) {
          change += to[items.getInt(j)] <= t && t < from.getInt(j) ? rescued[items.getInt(j)] : 0;
        }
        most += (double) delta[t] * change;
      }
    }
    return most;
  }

  @Override
  public void move(int item, int from, int to) {
    for (int t = to; t < from; t++) {
      held[t].add(item);
    }
    for (int t = from; t < to; t++) {
      held[t].remove(item);
    }
  }

  @Override
  public long value() {
    long value = 0;
    for (int t = 0; t < held.length; t++) {
      value += delta[t] * held[t].value();
    }
    return value;
  }
}
