package org.incknap.engine.function;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;

/**
 * For coverage by large sets, such as ballots or customers: it tells in a few steps whether a move
 * can gain enough, so that only the few moves that can pay for a pass over their rows.
 */
public final class MarginalValuation implements Valuation {
  private final long[] delta;
  private final CoverageMarginals[] held;
  private final int[] period;

  /** It takes the memory of one {@link CoverageMarginals} for each period. */
  public MarginalValuation(CoverageRows rows, long[] delta, WorkMeter meter) {
    this.delta = delta;
    held = new CoverageMarginals[delta.length];
    Arrays.setAll(held, t -> new CoverageMarginals(rows.cover, rows.value, meter));
    period = new int[rows.cover.items];
    Arrays.fill(period, delta.length);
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
