package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.function.SlotMatroid;
import org.incknap.engine.run.WorkMeter;
import org.incknap.oracle.MatroidFunction;
import org.incknap.util.RadixOrder;

/**
 * For a matroid, with any u(i) from 0 to profit(i):
 *
 * <pre>  f(S) &le; max over independent sets I of (profit - u)(I) + u(S),</pre>
 *
 * since the best independent subset of S is one such I. The greedy algorithm finds the maximum
 * (Edmonds, 1971) in one sort and one basis. That basis also serves as the direction of a step of
 * Frank and Wolfe's method on a mixture of bases, which says how much of each item may count. An
 * item's multiplier falls below its profit only as far as it takes to keep the item within that.
 */
final class MatroidMultipliers implements RowMultipliers {
  // A basis costs far more than a balance. Tuned on the generated matroids.
  private static final int BALANCES = 2;
  private static final int LINE_SEARCH_TRIALS = 3;
  // Items whose level is below this are far from being held, and need no place in a basis.
  private static final double LEAST_LEVEL = -0.5;

  private final ProximalPlan plan;
  private final KnapsackRows knapsack;
  private final MatroidFunction matroid;
  private final WorkMeter meter;
  private final int size;
  private final int costOfTest;
  private final double[] profit;
  private final int[] component;
  private final double[] mixture;
  private final int[][] basis;
  // The sort keys carry their item in their lowest bits.
  private final long itemMask;
  private final long[] keys;
  private final double[] direction;
  private final int[] moving;
  private final double[] length;
  private final double[] derivative;
  private final double[] curvature;

  MatroidMultipliers(
      ProximalPlan plan, KnapsackRows knapsack, SlotMatroid structure, WorkMeter meter) {
    this.plan = plan;
    this.knapsack = knapsack;
    this.meter = meter;
    matroid = structure.matroid;
    size = plan.problem.size;
    costOfTest = MeteredOracle.costOfTest(matroid);
    profit = Arrays.stream(plan.problem.profit).asDoubleStream().toArray();
    component = IntStream.range(0, size).map(structure::componentOf).toArray();
    mixture = new double[plan.slope.length];
    basis = new int[plan.problem.periods][0];
    itemMask = 2L * Integer.highestOneBit(size) - 1;
    keys = new long[size];
    direction = new double[size];
    moving = new int[size];
    length = new double[size];
    derivative = new double[size];
    curvature = new double[size];
    Arrays.setAll(plan.slope, at -> profit[at % size]);
    for (int t = 0; t < basis.length && !meter.shouldStop(); t++) {
      int period = t;
      int[] held =
          Arrays.stream(plan.windows.alive).filter(i -> plan.held(i, period) > 0).toArray();
      for (int item : matroid.greedyBasis(RadixOrder.sorted(held, i -> -matroid.profit(i)))) {
        mixture[t * size + item] = 1;
      }
      meter.spend(size + (long) costOfTest * held.length);
    }
  }

  /** The last bases may hold items that are no longer allowed. */
  @Override
  public void restrict() {
    Arrays.fill(basis, new int[0]);
  }

  @Override
  public void step(int t, double tolerance) {
    if (basis[t].length > 0) {
      mix(t);
    }
    for (int round = 0; round < BALANCES; round++) {
      refresh(t);
      knapsack.balance(t);
    }
  }

  @Override
  public double term(int t) {
    refresh(t);
    int base = t * size;
    int count = 0;
    for (int item : plan.windows.alive) {
      if (plan.windows.first[item] <= t) {
        if (plan.windows.last[item] <= t) {
          plan.slope[base + item] = 0;
        }
        double rest = profit[item] - plan.slope[base + item];
        double level = plan.level[base + item];
        if (rest > 0) {
          keys[count++] = (Double.doubleToRawLongBits(rest) & ~itemMask) | item;
        } else if (level > LEAST_LEVEL) {
          // These add nothing to the sum; the further an item is held, the sooner it gets a place.
          long rank = (long) (1e6 * (Math.min(level, 1) - 2));
          keys[count++] = (rank * (itemMask + 1)) | item;
        }
      }
    }
    Arrays.sort(keys, 0, count);
    int[] order = new int[count];
    for (int k = 0; k < count; k++) {
      order[k] = (int) (keys[count - 1 - k] & itemMask);
    }
    basis[t] = matroid.greedyBasis(order);
    double term = 0;
    for (int item : basis[t]) {
      double rest = profit[item] - plan.slope[base + item];
      // Rounded up to what the order is exact for.
      term += rest > 0 ? Double.longBitsToDouble(Double.doubleToRawLongBits(rest) | itemMask) : 0;
    }
    int sorting = Integer.SIZE - Integer.numberOfLeadingZeros(count);
    meter.spend(30 + plan.windows.alive.length + (long) (costOfTest + sorting) * count);
    return term;
  }

  /** Sets each multiplier so that its item is held as far as the mixture lets it count. */
  private void refresh(int t) {
    int base = t * size;
    int[] items = plan.active[t].elements();
    for (int k = plan.active[t].size() - 1; k >= 0; k--) {
      int at = base + items[k];
      double u = multiplier(items[k], at, mixture[at]);
      plan.level[at] += (u - plan.slope[at]) * plan.step[at];
      plan.slope[at] = u;
    }
    meter.spend(plan.active[t].size());
  }

  private double multiplier(int item, int at, double counted) {
    double u = plan.slope[at] + (counted - plan.level[at]) / plan.step[at];
    return u >= profit[item] ? profit[item] : u > 0 ? u : 0;
  }

  /** Moves the mixture towards the last basis, in each component for as long as that gains. */
  private void mix(int t) {
    int base = t * size;
    for (int item : basis[t]) {
      direction[item] = 1;
    }
    int count = 0;
    for (int item : plan.windows.alive) {
      if (plan.windows.first[item] <= t && direction[item] != mixture[base + item]) {
        direction[item] -= mixture[base + item];
        length[component[item]] = 1;
        moving[count++] = item;
      }
    }
    for (int trial = 0; trial < LINE_SEARCH_TRIALS; trial++) {
      improveLengths(base, count);
    }
    for (int k = 0; k < count; k++) {
      int item = moving[k];
      double now = mixture[base + item] + length[component[item]] * direction[item];
      // Arithmetic on numbers that decay towards zero would become very slow.
      mixture[base + item] = now < 1e-9 ? 0 : now > 1 - 1e-9 ? 1 : now;
      direction[item] = 0;
    }
    for (int item : basis[t]) {
      direction[item] = 0;
    }
    meter.spend(plan.windows.alive.length / 2 + 6L * count);
  }

  /** One step of Newton's method in each component. */
  private void improveLengths(int base, int count) {
    for (int k = 0; k < count; k++) {
      int item = moving[k];
      int at = base + item;
      double way = direction[item];
      double counted = mixture[at] + length[component[item]] * way;
      double u =
          plan.step[at] > 0 ? multiplier(item, at, counted) : plan.level[at] > 0 ? 0 : profit[item];
      derivative[component[item]] += (profit[item] - u) * way;
      curvature[component[item]] += u > 0 && u < profit[item] ? way * way / plan.step[at] : 0;
    }
    for (int k = 0; k < count; k++) {
      int part = component[moving[k]];
      if (derivative[part] != 0) {
        double next = length[part] + derivative[part] / curvature[part];
        length[part] = next > 0 ? Math.min(1, next) : length[part] / 8;
      }
      derivative[part] = 0;
      curvature[part] = 0;
    }
  }

  @Override
  public void transfer(WarmStart.Tape tape) {
    for (int item : plan.windows.alive) {
      for (int t = plan.windows.first[item]; t < basis.length; t++) {
        tape.transfer(plan.slope, t * size + item);
        tape.transfer(mixture, t * size + item);
      }
    }
    meter.spend((long) plan.windows.alive.length * basis.length);
  }
}
