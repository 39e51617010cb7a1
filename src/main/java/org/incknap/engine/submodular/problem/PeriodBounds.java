package org.incknap.engine.submodular.problem;

import java.util.Arrays;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;
import org.incknap.util.RadixOrder;

/**
 * A bound on each period's value on its own. If f(X) &le; base + slopes(X) for all sets X, then
 *
 * <pre>  f(S(t)) &le; base + max { slopes . x : weight . x &le; capacity(t), 0 &le; x &le; 1 },
 * </pre>
 *
 * which is Dantzig's bound for the knapsack. Each period keeps the least it has seen, and their sum
 * weighted by delta bounds every plan. An offer costs a sort of the items.
 */
public final class PeriodBounds {
  // With more periods one pass serves them all, at the price of counting items that are too heavy.
  private static final int MOST_SEPARATE_PASSES = 32;

  private final SubmodularProblem problem;
  private final WorkMeter meter;
  private final BoundSink sink;
  private final long[] bound;

  public PeriodBounds(SubmodularProblem problem, WorkMeter meter, BoundSink sink) {
    this.problem = problem;
    this.meter = meter;
    this.sink = sink;
    bound = new long[problem.periods];
    Arrays.fill(bound, Arrays.stream(problem.useful).mapToLong(item -> problem.profit[item]).sum());
  }

  /** Takes over what another worker has proved. */
  void adopt(PeriodBounds other) {
    System.arraycopy(other.bound, 0, bound, 0, bound.length);
  }

  public long of(int period) {
    return bound[period];
  }

  /** Records that no set is worth more than {@code most}. */
  public void cap(long most) {
    Arrays.setAll(bound, t -> Math.min(bound[t], most));
    sink.offerBound(total());
  }

  /** Records that no set is worth more than {@code base} plus its items' {@code slopes}. */
  public void offer(double base, double[] slopes) {
    long[] weight = problem.weight;
    int[] order = densestFirst(problem, slopes);
    meter.spend(12L * problem.size + problem.periods);
    boolean separate = problem.periods <= MOST_SEPARATE_PASSES;
    int next = 0;
    long load = 0;
    double sum = base;
    for (int t = 0; t < problem.periods; t++) {
      if (separate) {
        next = 0;
        load = 0;
        sum = base;
      }
      long capacity = problem.capacity[t];
      double fraction = 0;
      for (; next < order.length; next++) {
        int item = order[next];
        if (weight[item] <= capacity - load) {
          load += weight[item];
          sum += slopes[item];
        } else if (!separate || weight[item] <= capacity) {
          fraction = slopes[item] * (double) (capacity - load) / (double) weight[item];
          break;
        }
      }
      double total = sum + fraction;
      bound[t] = Math.min(bound[t], (long) RoundingError.above(total, total, order.length));
    }
    sink.offerBound(total());
  }

  /** The items of positive slope, by falling slope per weight. */
  public static int[] densestFirst(SubmodularProblem problem, double[] slopes) {
    return RadixOrder.sorted(
        Arrays.stream(problem.useful).filter(item -> slopes[item] > 0).toArray(),
        item -> -Double.doubleToLongBits(slopes[item] / (double) problem.weight[item]));
  }

  /** The bound on all plans. */
  public long total() {
    long total = 0;
    for (int t = 0; t < problem.periods; t++) {
      total += problem.delta[t] * bound[t];
    }
    return total;
  }
}
