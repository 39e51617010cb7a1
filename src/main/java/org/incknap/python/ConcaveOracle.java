package org.incknap.python;

import java.math.BigDecimal;
import java.util.stream.IntStream;
import org.incknap.oracle.SetFunction;

/**
 * A function of floats as one of whole numbers that is still monotone and submodular.
 *
 * <p>Plain rounding is neither: if each value is off by up to e, a gain may be -2e, or grow by 4e
 * on a larger set, and no bound holds. So the k-th item of any set gains a bonus of c(n - k + 1),
 * with c >= 4e. That is at least c, and falls by c with each item. No set is worth less than it
 * truly is, so bounds hold for the true function. The bonus is taken off a plan's value again.
 */
final class ConcaveOracle implements SetFunction {
  /** No gap above this is put down to the bonus. */
  static final double MOST_TOLERATED = 1e-6;

  private final PythonFunction function;
  private final int size;
  private final int places;
  private final double largest;
  private final long step;

  /** {@code noise} is the share of the largest value by which any value may be off. */
  ConcaveOracle(PythonFunction function, int size, int places, double noise) {
    this.function = function;
    this.size = size;
    this.places = places;
    largest = Math.abs((double) rounded(IntStream.range(0, size).toArray()));
    step = (long) Math.ceil(4 * (0.5 + noise * largest));
  }

  /** About the digits that the bonus spoils among so many items. */
  static int digitsLost(int size) {
    return BigDecimal.valueOf((long) size * size).precision();
  }

  @Override
  public long value(int[] items) {
    long value = rounded(items);
    return items.length == 0 && Math.abs(value) < step ? 0 : value + bonus(items.length);
  }

  /** What is added to the value of a set of so many items. */
  long bonus(long count) {
    return Math.multiplyExact(step, count * (2L * size - count + 1) / 2);
  }

  /** The gap that may be the bonus alone. Closing it would only settle ties. */
  double tolerance() {
    return Math.min(MOST_TOLERATED, bonus(size) / largest);
  }

  private long rounded(int[] items) {
    return PythonFunction.nearest(function.ask(items).given().movePointRight(places));
  }
}
