package org.incknap.model;

import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What makes an instance valid. */
final class InstanceRules {
  private InstanceRules() {}

  static void check(
      long[] weights,
      long[] profits,
      long[] capacities,
      long[] deltas,
      @Nullable List<String> ids,
      @Nullable List<String> labels) {
    if (capacities.length == 0) {
      throw new IllegalArgumentException("an instance needs at least one capacity");
    }
    sameCount(weights.length, "weights", profits.length, "profits");
    sameCount(capacities.length, "capacities", deltas.length, "deltas");
    total(weights, "weight");
    long profit = total(profits, "profit");
    long delta = total(deltas, "delta");
    if (delta > 0 && profit > Long.MAX_VALUE / delta) {
      throw new IllegalArgumentException(
          "the total profit times the total delta overflows 64 bits; use coarser units");
    }
    for (int t = 0; t < capacities.length; t++) {
      nonnegative(capacities, t, "capacity");
      if (t > 0 && capacities[t] < capacities[t - 1]) {
        throw new IllegalArgumentException(
            "the capacity falls at index " + t + "; capacities are cumulative");
      }
    }
    if (labels != null) {
      sameCount(capacities.length, "capacities", labels.size(), "labels");
    }
    if (ids != null) {
      sameCount(weights.length, "weights", ids.size(), "ids");
      Set<String> seen = new ObjectOpenHashSet<>(ids.size());
      for (String id : ids) {
        if (!seen.add(id)) {
          throw new IllegalArgumentException("the id '" + id + "' is used twice");
        }
      }
    }
  }

  private static void sameCount(int count, String what, int otherCount, String other) {
    if (count != otherCount) {
      throw new IllegalArgumentException(
          "there are " + count + " " + what + " but " + otherCount + " " + other);
    }
  }

  private static long total(long[] values, String what) {
    long total = 0;
    for (int i = 0; i < values.length; i++) {
      nonnegative(values, i, what);
      total += values[i];
      if (total < 0) {
        throw new IllegalArgumentException(
            "the total " + what + " overflows 64 bits; use coarser units");
      }
    }
    return total;
  }

  private static void nonnegative(long[] values, int i, String what) {
    if (values[i] < 0) {
      throw new IllegalArgumentException(what + " at index " + i + " is negative: " + values[i]);
    }
  }
}
