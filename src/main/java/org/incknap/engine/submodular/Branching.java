package org.incknap.engine.submodular;

import org.jspecify.annotations.Nullable;

/**
 * Chooses the decision that should lower the bound most on both sides, by pseudo-costs: what a unit
 * of change cost when it was last tried, or else what it costs in that period for an item that
 * size.
 */
final class Branching {
  // How much fractional change the period's experience counts for, beside the item's own.
  private static final double PRIOR = 0.2;

  private final Relaxation state;
  private final Problem problem;
  // By entry of the relaxation's tables, then by side; and the same by period.
  private final float[] drop;
  private final float[] change;
  private final double[] periodDrop;
  private final double[] periodStake;

  Branching(Relaxation state) {
    this.state = state;
    problem = state.problem;
    drop = new float[2 * state.held.length];
    change = new float[drop.length];
    periodDrop = new double[2 * problem.periods];
    periodStake = new double[periodDrop.length];
  }

  /** The side that the fractional plan leans to, or null if everything is decided. */
  @Nullable Cut choose() {
    Cut best = null;
    double bestScore = 0;
    for (int item : state.windows.alive) {
      for (int t = state.windows.first[item]; t < state.windows.last[item]; t++) {
        double held = state.held[item * problem.periods + t];
        // Among integral entries, held ones come first: few of those fit.
        double score =
            held == 0 ? 0 : (held * (1 - held) + 1e-9) * cost(item, t, 0) * cost(item, t, 1);
        if (best == null || score > bestScore) {
          bestScore = score;
          best = new Cut(item, t, held >= 0.5, held >= 0.5 ? 1 - held : held);
        }
      }
    }
    return best;
  }

  /** Records by how much the bound fell after the cut. */
  void learn(Cut cut, double fall) {
    int side = cut.held() ? 1 : 0;
    int at = 2 * (cut.item() * problem.periods + cut.period()) + side;
    drop[at] += (float) Math.max(0, fall);
    change[at] += (float) cut.change();
    periodDrop[2 * cut.period() + side] += Math.max(0, fall);
    periodStake[2 * cut.period() + side] += cut.change() * stake(cut.item(), cut.period());
  }

  private double cost(int item, int t, int side) {
    double stake = stake(item, t);
    double usual = (periodDrop[2 * t + side] + 0.1 * stake) / (periodStake[2 * t + side] + stake);
    int at = 2 * (item * problem.periods + t) + side;
    return (drop[at] + PRIOR * usual * stake) / (change[at] + PRIOR);
  }

  private double stake(int item, int t) {
    return state.price[t] * (double) problem.weight[item]
        + 0.1 * (double) (problem.delta[t] * problem.instance.profit(item));
  }

  /** Whether the item is held by the period, and how far the fractional plan is from that. */
  record Cut(int item, int period, boolean held, double change) {
    Cut opposite() {
      return new Cut(item, period, !held, 1 - change);
    }

    void apply(Windows windows) {
      if (held) {
        windows.last[item] = period;
      } else {
        windows.first[item] = period + 1;
      }
    }
  }
}
