package org.incknap.engine.subsets;

import java.util.Arrays;
import org.incknap.engine.problem.Horizon;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;

/**
 * The DP over subsets for sequencing problems (Held and Karp, 1962). Some optimal plan inserts its
 * items one by one, each as early as it fits. So the best plan that ends with the set S earns
 *
 * <pre>  earned(S) = max over i in S of earned(S - i) + (f(S) - f(S - i)) payout(S),</pre>
 *
 * where payout(S) is that of the first period that holds S. For n useful items it takes n 2^n steps
 * and up to 20 bytes a set, however many periods there are, and computes only in integers.
 */
public final class SubsetDp implements Method {
  private static final int MOST_ITEMS = 24;
  private static final int BYTES_PER_SET = 20;

  private final Instance instance;
  private final Horizon horizon;
  private final int[] items;
  private final SubsetSums load;
  private final Run run;

  /** The instance must be one that it {@link #suits}. */
  public SubsetDp(Instance instance, Run run) {
    this.run = run;
    this.instance = instance;
    horizon = Horizon.of(instance).merged(0, Long.MAX_VALUE, 1);
    // Richest first, as the values of a matroid's sets are built in that order.
    items = RadixOrder.sorted(horizon.usefulItems(instance), item -> -instance.profit(item));
    load = new SubsetSums(Arrays.stream(items).mapToLong(instance::weight).toArray());
  }

  /** Whether the items are so few that the tables fit. */
  public static boolean suits(Instance instance, long memoryBytes) {
    int n = Horizon.of(instance).usefulItems(instance).length;
    return n <= MOST_ITEMS && (long) BYTES_PER_SET << n <= memoryBytes;
  }

  @Override
  public double nextWork() {
    return Math.scalb(
        (double) stepCost(items.length) + SubsetValues.costPerSet(instance, items.length),
        items.length);
  }

  /** Offers an optimal plan and its value as the bound, unless a limit comes first. */
  @Override
  public boolean step() {
    long[] value = new SubsetValues(instance, items, this::fits, run).table(run.oracle());
    long[] earned = new long[value.length];
    int best = 0;
    for (int set = 1; set < earned.length && !run.spend(1); set++) {
      if (fits(set)) {
        long payout = payout(set);
        int before = predecessor(set, payout, value, earned);
        earned[set] = earned[before] + (value[set] - value[before]) * payout;
        best = earned[set] > earned[best] ? set : best;
        run.spend(stepCost(items.length));
      }
    }
    if (!run.shouldStop()) {
      int[] order = new int[Integer.bitCount(best)];
      for (int set = best; set != 0; ) {
        int before = predecessor(set, payout(set), value, earned);
        order[Integer.bitCount(before)] = items[Integer.numberOfTrailingZeros(set ^ before)];
        set = before;
      }
      run.offer(Plan.inOrder(instance, order));
      run.offerBound(earned[best]);
    }
    return false;
  }

  /** The set S - i at which the recurrence has its maximum. */
  private static int predecessor(int set, long payout, long[] value, long[] earned) {
    int best = 0;
    long most = Long.MIN_VALUE;
    for (int rest = set; rest != 0; rest &= rest - 1) {
      int before = set ^ Integer.lowestOneBit(rest);
      long offer = earned[before] - value[before] * payout;
      if (offer > most) {
        most = offer;
        best = before;
      }
    }
    return best;
  }

  private boolean fits(int set) {
    return horizon.periods > 0 && load.of(set) <= horizon.capacity[horizon.periods - 1];
  }

  private long payout(int set) {
    return horizon.payout[horizon.firstPeriodHolding(load.of(set))];
  }

  private static int stepCost(int items) {
    return 3 + items / 3;
  }
}
