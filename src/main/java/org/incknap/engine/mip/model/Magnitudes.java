package org.incknap.engine.mip.model;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.model.Instance;
import org.incknap.model.Resource;

/**
 * Upper bounds on the numbers in an instance's {@link Formulation}, found without building it.
 *
 * @param greatestWeight of an item that fits the last period, or what one uses of a resource
 * @param totalWeight of those items, or of the terms in a row of a resource if that is more
 * @param greatestEarning the magnitude of one coefficient of the objective
 * @param totalEarning the sum of those magnitudes
 */
public record Magnitudes(
    long greatestWeight, long totalWeight, long greatestEarning, double totalEarning) {
  /** Solvers hold integrality to 1e-6, so beyond this a "whole" item may hide a unit of weight. */
  public static final long MODERATE_WEIGHT = 1_000_000;

  /** The most that one variable may earn in floating point. */
  public static final long MODERATE_EARNING = 1_000_000_000;

  public static Magnitudes of(Instance instance) {
    var deltas =
        IntStream.range(0, instance.periods()).mapToLong(instance::delta).summaryStatistics();
    long room = instance.capacity(instance.periods() - 1);
    long greatestWeight = 0;
    long totalWeight = 0;
    long greatest = 0;
    double total = 0;
    for (int item = 0; item < instance.size(); item++) {
      long weight = instance.weight(item) <= room ? instance.weight(item) : 0;
      greatestWeight = Math.max(greatestWeight, weight);
      totalWeight += weight;
      greatest = Math.max(greatest, Math.abs(instance.profit(item)) * deltas.getMax());
      total += Math.abs((double) instance.profit(item)) * (double) deltas.getSum();
      for (int period : instance.conditions().earningPeriods(item)) {
        for (int t = Math.max(0, period - 1); t <= period; t++) {
          long earning = Math.abs(Formulation.earningOfHolding(instance, item, t));
          greatest = Math.max(greatest, earning);
          total += (double) earning;
        }
      }
    }
    for (Resource resource : instance.conditions().resources()) {
      long[] used = new long[instance.size()];
      for (Resource.Use use : resource.uses()) {
        int charges = resource.carriesOver() ? Math.min(use.duration(), instance.periods()) : 1;
        used[use.item()] += use.amount() * charges;
      }
      greatestWeight = Math.max(greatestWeight, LongStream.of(used).max().orElse(0));
      // A use may be added for one variable and taken off for another.
      totalWeight = Math.max(totalWeight, (long) (2.0 * (double) LongStream.of(used).sum()));
    }
    return new Magnitudes(greatestWeight, totalWeight, greatest, total);
  }

  /** Whether a floating-point solver's tolerances are small beside one unit. */
  public boolean areModerate() {
    return greatestWeight <= MODERATE_WEIGHT && greatestEarning <= MODERATE_EARNING;
  }
}
