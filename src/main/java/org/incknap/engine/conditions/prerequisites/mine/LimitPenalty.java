package org.incknap.engine.conditions.prerequisites.mine;

import java.util.Arrays;
import org.incknap.engine.conditions.problem.PeriodRange;

/**
 * One {@link Limit} as an augmented Lagrangian: a period that is x over it costs max(0, m + k x)^2
 * / 2k, plus a fine. The multipliers m follow the method of multipliers, and are kept from one
 * annealing run to the next.
 */
final class LimitPenalty {
  private static final double MULTIPLIER_STEP = 0.3;
  // By how many typical blocks a period's use may swing, at a temperature equal to the scale.
  private static final double LOOSENESS = 4;
  // An excess must pass through full periods, so a period that keeps it fines it ever more.
  private static final double IMPATIENCE = 1.05;
  private static final double MOST_IMPATIENCE = 1e6;

  final long[] amount;

  private final Limit limit;
  private final int periods;
  // The mean amount of the blocks that use any.
  private final double typical;
  private final double[] multiplier;
  private final double[] stiffness;
  private final double[] halfInverse;
  private final double[] fine;
  private final double[] impatience;
  private final long[] excess;
  private final double[] cost;

  LimitPenalty(Limit limit) {
    this.limit = limit;
    amount = limit.amount();
    periods = limit.most().length;
    typical = Arrays.stream(amount).filter(used -> used > 0).average().orElse(1);
    multiplier = new double[periods];
    stiffness = new double[periods];
    halfInverse = new double[periods];
    fine = new double[periods];
    impatience = new double[periods];
    excess = new long[periods];
    cost = new double[periods];
  }

  /** Returns how many periods are over the limit. */
  int reset(int[] schedule) {
    long[] held = limit.held(schedule);
    Arrays.fill(impatience, 1);
    Arrays.setAll(
        excess, t -> held[t] - (t > 0 && limit.lapses() ? held[t - 1] : 0) - limit.most()[t]);
    return (int) Arrays.stream(excess).filter(over -> over > 0).count();
  }

  /** What a unit costs more at the start of the range than at its end. Positive. */
  double price(PeriodRange range) {
    double price = 0;
    for (int t = range.from(); t < range.to(); t++) {
      price += multiplier[t] - (relieves(t + 1) ? multiplier[t + 1] : 0);
    }
    return Math.max(price, 1e-3 / typical);
  }

  /**
   * Sets a period's penalty. Until there is a fine, this also takes a step of its multiplier.
   *
   * @param relativeFine what being over costs at once and for each typical block, in scales
   */
  void tune(int period, double scale, double relativeFine) {
    double swing = LOOSENESS * typical;
    stiffness[period] = scale / (swing * swing);
    halfInverse[period] = 0.5 / stiffness[period];
    if (relativeFine == 0) {
      double step = MULTIPLIER_STEP * stiffness[period] * excess[period];
      multiplier[period] = Math.max(0, multiplier[period] + step);
    } else if (excess[period] > 0) {
      impatience[period] = Math.min(MOST_IMPATIENCE, IMPATIENCE * impatience[period]);
    }
    fine[period] = relativeFine * scale * impatience[period];
    cost[period] = cost(period, excess[period]);
  }

  /** What it adds to the penalty if so much crosses the boundary into the earlier period. */
  double increase(int boundary, long earlier) {
    if (earlier == 0) {
      return 0;
    }
    double increase = cost(boundary, excess[boundary] + earlier) - cost[boundary];
    int next = boundary + 1;
    return relieves(next) ? increase + cost(next, excess[next] - earlier) - cost[next] : increase;
  }

  /** Lets it cross, and returns by how many the periods that are over the limit grow. */
  int cross(int boundary, long earlier) {
    return add(boundary, earlier) + (relieves(boundary + 1) ? add(boundary + 1, -earlier) : 0);
  }

  private boolean relieves(int period) {
    return limit.lapses() && period < periods;
  }

  private int add(int period, long more) {
    int wasOver = excess[period] > 0 ? 1 : 0;
    excess[period] += more;
    cost[period] = cost(period, excess[period]);
    return (excess[period] > 0 ? 1 : 0) - wasOver;
  }

  private double cost(int period, long over) {
    double price = multiplier[period] + stiffness[period] * over;
    double smooth = price > 0 ? price * price * halfInverse[period] : 0;
    return over > 0 ? smooth + fine[period] * (1 + over / typical) : smooth;
  }
}
