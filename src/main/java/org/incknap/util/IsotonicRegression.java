package org.incknap.util;

/**
 * The nearest nondecreasing sequence in weighted least squares, by pooling adjacent violators.
 * O(n).
 */
public final class IsotonicRegression {
  private final double[] mean;
  private final double[] mass;
  private final int[] end;

  public IsotonicRegression(int length) {
    mean = new double[length];
    mass = new double[length];
    end = new int[length];
  }

  /** Fits a range in place; value k has the positive weight {@code weights[offset + k]}. */
  public void fit(double[] values, int from, int to, double[] weights, int offset) {
    int pools = 0;
    for (int k = from; k < to; k++) {
      double level = values[k];
      double weight = weights[offset + k];
      while (pools > 0 && mean[pools - 1] > level) {
        pools--;
        level = (level * weight + mean[pools] * mass[pools]) / (weight + mass[pools]);
        weight += mass[pools];
      }
      mean[pools] = level;
      mass[pools] = weight;
      end[pools++] = k + 1;
    }
    for (int pool = 0, k = from; pool < pools; pool++) {
      for (; k < end[pool]; k++) {
        values[k] = mean[pool];
      }
    }
  }
}
