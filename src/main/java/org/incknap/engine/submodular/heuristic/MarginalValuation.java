package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.Move;
import org.incknap.engine.function.Valuation;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/**
 * For coverage by large sets, such as ballots or customers: it tells in a few steps whether a move
 * can gain enough, so that only the few moves that can pay for a pass over their rows.
 */
final class MarginalValuation implements Valuation {
  // With smaller sets, a plain valuation costs no more than to propose a move.
  private static final int LEAST_MEAN_DEGREE = 32;

  private final long[] delta;
  private final CoverageMarginals[] held;
  private final int[] period;

  MarginalValuation(CoverageRows rows, long[] delta, WorkMeter meter) {
    this.delta = delta;
    held = new CoverageMarginals[delta.length];
    Arrays.setAll(held, t -> new CoverageMarginals(rows.cover, rows.value, meter));
    period = new int[rows.cover.items];
    Arrays.fill(period, delta.length);
  }

  /** Whether the sets are large enough, and the tables fit so many bytes. */
  static boolean pays(SubmodularProblem problem, CoverageRows rows, long bytes) {
    long degree = rows.cover.row.length / Math.max(1, problem.useful.length);
    long perPeriod = CoverageMarginals.bytes(rows.cover.rows, problem.size, problem.mostHeld());
    return degree >= LEAST_MEAN_DEGREE + 2L * problem.periods + problem.size / 64
        && perPeriod <= bytes / problem.periods;
  }

  @Override
  public long reset(int[] schedule) {
    for (int item = 0; item < period.length; item++) {
      shift(item, Math.max(period[item], schedule[item]));
    }
    for (int item = 0; item < period.length; item++) {
      shift(item, schedule[item]);
    }
    return value();
  }

  /** The entering items' gains, less the leaving items' losses, plus all that each rescues. */
  @Override
  public double mostGain(Move move) {
    double most = 0;
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      for (int t = move.schedule[item]; t < move.origin[k]; t++) {
        most += (double) delta[t] * held[t].gain[item];
      }
      for (int t = move.origin[k]; t < move.schedule[item]; t++) {
        double[] rescued = held[t].rescued(item);
        double change = -rescued[item];
        for (int j = 0; j < move.count; j++) {
          boolean enters = move.schedule[move.moved[j]] <= t && t < move.origin[j];
          change += enters ? rescued[move.moved[j]] : 0;
        }
        most += (double) delta[t] * change;
      }
    }
    return most;
  }

  @Override
  public long gain(Move move) {
    long before = value();
    for (int k = 0; k < move.count; k++) {
      shift(move.moved[k], move.schedule[move.moved[k]]);
    }
    return value() - before;
  }

  @Override
  public void reject(Move move) {
    for (int k = 0; k < move.count; k++) {
      shift(move.moved[k], move.origin[k]);
    }
  }

  private void shift(int item, int to) {
    for (int t = to; t < period[item]; t++) {
      held[t].add(item);
    }
    for (int t = period[item]; t < to; t++) {
      held[t].remove(item);
    }
    period[item] = to;
  }

  private long value() {
    long value = 0;
    for (int t = 0; t < held.length; t++) {
      value += delta[t] * held[t].value();
    }
    return value;
  }
}
