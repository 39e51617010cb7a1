package org.incknap.python;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.oracle.SetFunction;

/**
 * An all-or-nothing function of floats, in which each item that counts adds its rounded profit. A
 * rounded sum is not the sum of the rounded profits, so this finds out which items count. For
 * Algorithm 1, whose sets have one profit or count in full, that takes no further call.
 */
final class RoundedProfitsOracle implements SetFunction {
  private static final int ITEMS_SHOWN = 20;

  private final PythonFunction function;
  private final Instance rounded;
  private final double[] profits;
  private final double noise;

  /** The calls that it took to find out which items count. */
  long furtherCalls;

  // The set that was last taken item by item, and the true and the rounded value of each prefix.
  private final IntArrayList chain = new IntArrayList();
  private final DoubleArrayList values = DoubleArrayList.of(0);
  private final LongArrayList units = LongArrayList.of(0);

  RoundedProfitsOracle(
      PythonFunction function, List<Datum> profits, Instance rounded, double noise) {
    this.noise = noise;
    this.function = function;
    this.rounded = rounded;
    this.profits = profits.stream().mapToDouble(profit -> profit.given().doubleValue()).toArray();
  }

  @Override
  public long value(int[] items) {
    double value = ask(items);
    double sum = Arrays.stream(items).mapToDouble(item -> profits[item]).sum();
    if (isNear(value, sum, sum, items.length)) {
      return Arrays.stream(items).mapToLong(rounded::profit).sum();
    } else if (items.length == 0) {
      throw new PythonFunction.Unforeseen("the empty set is worth " + value + ", not 0");
    }
    double profit = profits[items[0]];
    if (Arrays.stream(items).allMatch(item -> profits[item] == profit)) {
      long count = Math.round(value / profit);
      if (count >= 0 && count < items.length && isNear(value, count * profit, sum, items.length)) {
        return count * rounded.profit(items[0]);
      }
    }
    return byGains(items, value);
  }

  /** Solvers mostly ask for the last set with one more item, so the common prefix is kept. */
  private long byGains(int[] items, double value) {
    int common = 0;
    while (common < Math.min(items.length, chain.size()) && chain.getInt(common) == items[common]) {
      common++;
    }
    chain.size(common);
    values.size(common + 1);
    units.size(common + 1);
    for (int k = common; k < items.length; k++) {
      int item = items[k];
      furtherCalls += k > 0 && k + 1 < items.length ? 1 : 0;
      double now = k + 1 == items.length ? value : ask(Arrays.copyOf(items, k + 1));
      double gain = now - values.getDouble(k);
      boolean counts = Math.abs(gain - profits[item]) < Math.abs(gain);
      if (!isNear(gain, counts ? profits[item] : 0, now, k + 1)) {
        throw partialGain(item, gain);
      }
      chain.add(item);
      values.add(now);
      units.add(units.getLong(k) + (counts ? rounded.profit(item) : 0));
    }
    return units.getLong(items.length);
  }

  /** Whether two numbers differ by no more than the noise in a total of so many terms. */
  private boolean isNear(double one, double other, double total, int terms) {
    return Math.abs(one - other) <= Math.abs(total) * (noise + terms * Math.ulp(1.0));
  }

  private double ask(int[] items) {
    return function.ask(items).given().doubleValue();
  }

  private PythonFunction.Unforeseen partialGain(int item, double gain) {
    String set =
        chain.size() > ITEMS_SHOWN
            ? "a set of " + chain.size() + " items"
            : "{" + String.join(", ", chain.intStream().mapToObj(rounded::id).toList()) + "}";
    return new PythonFunction.Unforeseen(
        "adding %s to %s gains %s, which is neither 0 nor its profit %s"
            .formatted(rounded.id(item), set, gain, profits[item]));
  }
}
