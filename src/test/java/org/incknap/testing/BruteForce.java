package org.incknap.testing;

import java.util.stream.IntStream;
import org.incknap.model.Instance;

/** Independent truth: a dynamic program over all subsets that asks only the value oracle. */
public final class BruteForce {
  private BruteForce() {}

  /** The optimum of an instance of up to about 20 items. */
  public static long optimum(Instance instance) {
    int subsets = 1 << instance.size();
    long[] gamma = new long[subsets];
    long[] weight = new long[subsets];
    for (int set = 1; set < subsets; set++) {
      gamma[set] = instance.function().value(members(set));
      weight[set] = weight[set & (set - 1)] + instance.weight(Integer.numberOfTrailingZeros(set));
    }
    long[] best = new long[subsets];
    for (int t = 0; t < instance.periods(); t++) {
      for (int set = 0; set < subsets; set++) {
        best[set] =
            weight[set] <= instance.capacity(t) ? best[set] + instance.delta(t) * gamma[set] : 0;
      }
      for (int bit = 1; bit < subsets; bit *= 2) {
        for (int set = bit; set < subsets; set = (set + 1) | bit) {
          best[set] = Math.max(best[set], best[set ^ bit]);
        }
      }
    }
    return best[subsets - 1];
  }

  /** The items of a bit mask. */
  public static int[] members(int set) {
    return IntStream.range(0, Integer.SIZE).filter(i -> (set >> i & 1) != 0).toArray();
  }
}
