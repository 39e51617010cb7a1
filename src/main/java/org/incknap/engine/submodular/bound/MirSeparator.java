package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.Optional;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * Finds mixed-integer rounding cuts for one period's capacity (Marchand and Wolsey, 2001). They
 * tell the LP that items come whole: that only two of many similar ones fit, or that two heavy ones
 * exclude each other. If a . x &le; b for binary x, d &gt; 0 and r = b mod d, then
 *
 * <pre>
 *   sum over i of (floor(a(i) / d) (d - r) + max(0, a(i) mod d - r)) x(i) &le; floor(b / d) (d - r).
 * </pre>
 *
 * The variables that are nearer to 1 are first replaced by 1 - x. The cut is computed in integers,
 * and holds for all schedules within the windows. It costs O(n) for each divisor d that is tried.
 */
final class MirSeparator {
  private static final int MOST_DIVISORS = 12;
  private static final double FRACTIONAL = 0.01;
  // Items that are held at least this far are complemented.
  private static final double COMPLEMENTED = 0.5;

  private final ProximalPlan plan;
  private final long[] weight;
  private final WorkMeter meter;
  private final int period;
  private final int[] free;
  private final int[] support;

  MirSeparator(ProximalPlan plan, int period, WorkMeter meter) {
    this.plan = plan;
    this.period = period;
    this.meter = meter;
    weight = plan.problem.weight;
    InsertionWindows windows = plan.windows;
    free =
        Arrays.stream(windows.alive)
            .filter(i -> windows.first[i] <= period && period < windows.last[i])
            .toArray();
    support =
        RadixOrder.sorted(
            Arrays.stream(free).filter(item -> held(item) > 0).toArray(), item -> -weight[item]);
  }

  /** The cut that promises the greatest fall of the bound, if that is above {@code least}. */
  Optional<KnapsackCut> find(double least) {
    // No sum in a cut exceeds the total weight plus one weight for each item.
    if (Arrays.stream(free).mapToDouble(item -> weight[item]).sum() * (free.length + 3) > 0x1p62) {
      return Optional.empty();
    }
    Rounded best = null;
    double most = least;
    for (long divisor : divisors()) {
      Rounded cut = new Rounded(divisor);
      double promise = cut.promise();
      if (promise > most) {
        most = promise;
        best = cut;
      }
      meter.spend(8L * support.length);
    }
    return Optional.ofNullable(best).flatMap(Rounded::toCut);
  }

  /** The weights of the heaviest fractional items. */
  private long[] divisors() {
    return Arrays.stream(support)
        .filter(item -> held(item) > FRACTIONAL && held(item) < 1 - FRACTIONAL)
        .mapToLong(item -> weight[item])
        .filter(divisor -> divisor > 1)
        .distinct()
        .limit(MOST_DIVISORS)
        .toArray();
  }

  private double held(int item) {
    return plan.held(item, period);
  }

  /** The cut for one divisor, in the original variables. */
  private final class Rounded {
    private final long divisor;
    private final long remainder;
    private final long limit;

    Rounded(long divisor) {
      this.divisor = divisor;
      long room = plan.windows.room[period];
      for (int item : support) {
        room -= held(item) >= COMPLEMENTED ? weight[item] : 0;
      }
      remainder = Math.floorMod(room, divisor);
      long sum = Math.floorDiv(room, divisor) * (divisor - remainder);
      for (int item : support) {
        sum += held(item) >= COMPLEMENTED ? coefficient(item) : 0;
      }
      limit = sum;
    }

    /** What one step on the cut's multiplier gains, per unit of delta. */
    double promise() {
      double violation = (double) -limit;
      double curvature = 0;
      for (int item : support) {
        double a = (double) coefficient(item);
        violation += a * held(item);
        curvature += a * a * plan.step[period * weight.length + item];
      }
      return violation > 0 ? violation * violation / (2 * curvature) : 0;
    }

    Optional<KnapsackCut> toCut() {
      double[] coefficients = new double[weight.length];
      for (int item : free) {
        coefficients[item] = (double) coefficient(item);
      }
      return limit < 0
          ? Optional.empty()
          : Optional.of(new KnapsackCut(period, coefficients, (double) limit));
    }

    private long coefficient(int item) {
      return held(item) >= COMPLEMENTED ? -round(-weight[item]) : round(weight[item]);
    }

    private long round(long a) {
      return Math.floorDiv(a, divisor) * (divisor - remainder)
          + Math.max(0, Math.floorMod(a, divisor) - remainder);
    }
  }
}
