package org.incknap.bench.jmh;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.incknap.model.Instance;

/**
 * The calls that a reduction needs in the worst case, by counting. In a profit class of n items and
 * rank r, any r that include the lightest can be the basis, and a call says at most one of r + 1
 * ranks about it. So (r + 1)^calls >= C(n - 1, r - 1).
 *
 * @param anyMethod also holds for calls that mix classes, whose answer is a multiple of the
 *     profits' greatest common divisor, up to the profit of all bases
 * @param byClass holds for methods that ask about one class at a time
 */
record LeastCalls(long anyMethod, long byClass) {
  private static final double ROUNDING = 1e-9;

  /**
   * A class has the items that fit the last capacity, and its rank is the number that were kept.
   */
  static LeastCalls of(Instance instance, int[] kept) {
    Long2IntOpenHashMap sizes = new Long2IntOpenHashMap();
    for (int item = 0; item < instance.size(); item++) {
      if (instance.weight(item) <= instance.capacity(instance.periods() - 1)) {
        sizes.addTo(instance.profit(item), 1);
      }
    }
    Long2IntOpenHashMap ranks = new Long2IntOpenHashMap();
    long divisor = 0;
    double total = 0;
    for (int item : kept) {
      ranks.addTo(instance.profit(item), 1);
      divisor = ArithmeticUtils.gcd(divisor, instance.profit(item));
      total += (double) instance.profit(item);
    }
    double logOfAllBases = 0;
    long hardestClass = 0;
    long byClass = 0;
    for (Long2IntMap.Entry entry : ranks.long2IntEntrySet()) {
      int rank = entry.getIntValue();
      int size = Math.max(rank, sizes.get(entry.getLongKey()));
      double logOfBases = CombinatoricsUtils.binomialCoefficientLog(size - 1, rank - 1);
      long calls = calls(logOfBases, rank + 1.0);
      logOfAllBases += logOfBases;
      hardestClass = Math.max(hardestClass, calls);
      byClass += calls;
    }
    long together = divisor == 0 ? 0 : calls(logOfAllBases, 1 + total / (double) divisor);
    return new LeastCalls(Math.max(hardestClass, together), byClass);
  }

  private static long calls(double logOfCases, double answers) {
    return (long) Math.ceil(logOfCases / Math.log(answers) - ROUNDING);
  }
}
