package org.incknap.engine.problem;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.incknap.model.Instance;

/**
 * The one cleaning of an instance: the periods that pay, and the items that can earn in them. A
 * period with no delta can go, as whatever fits it fits the next. Neither cleaning step changes the
 * optimum. The arrays are exposed for inner loops and must not be changed.
 */
public final class Horizon {
  /** How many periods are left. As a period of insertion, it means never. */
  public final int periods;

  public final long[] capacity;
  public final long[] delta;

  /** What a unit of profit earns if inserted in period t; 0 at index {@link #periods}. */
  public final long[] payout;

  private final int[] originalPeriod;

  private Horizon(int periods, long[] capacity, long[] delta, int[] originalPeriod) {
    this.periods = periods;
    this.capacity = Arrays.copyOf(capacity, periods);
    this.delta = Arrays.copyOf(delta, periods);
    this.originalPeriod = originalPeriod;
    payout = new long[periods + 1];
    for (int t = periods - 1; t >= 0; t--) {
      payout[t] = payout[t + 1] + delta[t];
    }
  }

  /** The instance's periods of positive delta. */
  public static Horizon of(Instance instance) {
    return of(instance.periods(), instance::capacity, instance::delta);
  }

  /** Those of positive delta among these periods, whose capacities must not fall. */
  public static Horizon of(int periods, IntToLongFunction capacityOf, IntToLongFunction deltaOf) {
    long[] capacity = new long[periods];
    long[] delta = new long[periods];
    int[] original = new int[periods];
    int kept = 0;
    for (int t = 0; t < periods; t++) {
      capacity[kept] = capacityOf.applyAsLong(t);
      delta[kept] = deltaOf.applyAsLong(t);
      original[kept] = t;
      kept += delta[kept] > 0 ? 1 : 0;
    }
    return new Horizon(kept, capacity, delta, original);
  }

  /**
   * The horizon for sets that weigh a multiple of {@code gcd}, from {@code lightest} to {@code
   * heaviest}. Capacities are cut to such a weight, periods that hold no such set go, and periods
   * of equal capacity become one, since they may as well hold the same set. Capacities then rise.
   */
  public Horizon merged(long lightest, long heaviest, long gcd) {
    long[] capacities = new long[periods];
    long[] deltas = new long[periods];
    int[] original = new int[periods];
    int kept = 0;
    for (int t = 0; t < periods; t++) {
      long usable = Math.min(capacity[t], heaviest) / gcd * gcd;
      if (usable < lightest) {
        continue;
      }
      if (kept == 0 || capacities[kept - 1] < usable) {
        capacities[kept] = usable;
        original[kept++] = originalPeriod[t];
      }
      deltas[kept - 1] += delta[t];
    }
    return new Horizon(kept, capacities, deltas, original);
  }

  /** The instance's period for this one; of several that were merged, the first. */
  public int originalPeriod(int period) {
    return originalPeriod[period];
  }

  /** The indices of the items that have a profit and fit some period, in rising order. */
  public int[] usefulItems(Instance instance) {
    return IntStream.range(0, instance.size())
        .filter(item -> isUseful(instance.profit(item), instance.weight(item)))
        .toArray();
  }

  boolean isUseful(long profit, long weight) {
    return profit > 0 && periods > 0 && weight <= capacity[periods - 1];
  }

  /** The first period of a {@link #merged} horizon that holds the load, or {@link #periods}. */
  public int firstPeriodHolding(long load) {
    int found = Arrays.binarySearch(capacity, load);
    return found >= 0 ? found : -found - 1;
  }

  /** The schedule that inserts none of {@code size} items. */
  public int[] emptySchedule(int size) {
    int[] schedule = new int[size];
    Arrays.fill(schedule, periods);
    return schedule;
  }
}
