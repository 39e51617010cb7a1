package org.incknap.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.incknap.util.Repeats;
import org.jspecify.annotations.Nullable;

/** What makes an instance valid. */
final class InstanceRules {
  private InstanceRules() {}

  static void check(
      long[] weights,
      long[] profits,
      boolean modular,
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
    // A modular function has checked that this sum fits.
    long profit = modular ? magnitude(profits) : total(profits, "profit");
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
      int[] hashes = new int[ids.size()];
      for (int item = 0; item < hashes.length; item++) {
        hashes[item] = ids.get(item).hashCode();
      }
      Set<String> seen = new HashSet<>();
      for (int suspect : Repeats.suspects(hashes)) {
        String id = ids.get(suspect);
        if (!seen.add(id)) {
          throw new IllegalArgumentException("the id '" + id + "' is used twice");
        }
      }
    }
  }

  /** For an instance that has passed {@link #check}. */
  static void checkConditions(Instance instance) {
    Conditions conditions = instance.conditions();
    exists(conditions.span() - 1, instance.size(), "item");
    for (int item = 0; item < conditions.span(); item++) {
      exists(conditions.earliest(item), instance.periods(), "period");
      if (conditions.latest(item) != Conditions.NO_LATEST) {
        exists(conditions.latest(item), instance.periods(), "period");
      }
    }
    if (conditions.hasEarnings()) {
      checkEarnings(instance);
    }
    for (Resource resource : conditions.resources()) {
      resource.check(instance.periods());
    }
    Deadlines deadlines = new Deadlines(instance);
    deadlines.refuseIfImpossible();
    if (instance.hasResources()) {
      new ResourceClashes(instance, deadlines.plan()).refuseAny();
    }
  }

  static boolean anyNegative(long[] values) {
    for (long value : values) {
      if (value < 0) {
        return true;
      }
    }
    return false;
  }

  /** The difference between any two values or bounds must fit, so both signs count. */
  private static void checkEarnings(Instance instance) {
    if (!instance.isModular()) {
      throw new IllegalArgumentException("earnings by period need profits that add up");
    }
    long payout = IntStream.range(0, instance.periods()).mapToLong(instance::delta).sum();
    long spread = 0;
    for (int item = 0; item < instance.size(); item++) {
      long most = Math.max(0, instance.profit(item) * payout);
      long least = Math.min(0, instance.profit(item) * payout);
      for (int period : instance.conditions().earningPeriods(item)) {
        exists(period, instance.periods(), "period");
        most = Math.max(most, instance.earning(item, period));
        least = Math.min(least, instance.earning(item, period));
      }
      spread += most - least;
      if (most - least < 0 || spread < 0) {
        throw new IllegalArgumentException(
            "the total of the earnings overflows 64 bits; use coarser units");
      }
    }
  }

  private static void exists(int index, int count, String what) {
    if (index >= count) {
      throw new IllegalArgumentException(
          "a condition names the " + what + " at index " + index + ", but there are " + count);
    }
  }

  private static long magnitude(long[] values) {
    long total = 0;
    for (long value : values) {
      total += Math.abs(value);
    }
    return total;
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
