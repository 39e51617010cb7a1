package org.incknap.engine.conditions.lp;

import java.util.Arrays;
import org.incknap.engine.search.RoundingError;

/**
 * The bound that any multipliers prove, however they were found. For y >= 0 and every feasible x,
 *
 * <pre>c x <= y b + (c - y A) x,</pre>
 *
 * and over each chain the right side is largest for a suffix of ones. A margin covers all rounding
 * (Neumaier and Shcherbina, 2004), so no error of an LP solver can make a bound invalid. One pass.
 */
public final class DualBound {
  private final ChainProgram program;
  // What setting a column and the rest of its chain to 1 adds to the right side.
  private final double[] suffix;
  private final double[] rowMagnitude;
  private double costMagnitude;
  private double bound;

  public DualBound(ChainProgram program) {
    this.program = program;
    suffix = new double[program.columns];
    rowMagnitude = new double[program.rows];
    for (double cost : program.cost) {
      costMagnitude += Math.abs(cost);
    }
    for (int r = 0; r < program.rows; r++) {
      rowMagnitude[r] = Math.abs(program.rhs[r]) + 2.0 * program.byRow.length(r);
    }
  }

  /**
   * A number at least the objective of any feasible x between the bounds, which are 0 or 1 and do
   * not fall along a chain. Negative multipliers count as 0.
   */
  public double evaluate(double[] multipliers, double[] lower, double[] upper) {
    System.arraycopy(program.cost, 0, suffix, 0, suffix.length);
    return maximum(multipliers, lower, upper, costMagnitude);
  }

  /** Whether the multipliers prove that no x between the bounds is feasible: the case c = 0. */
  public boolean refutes(double[] multipliers, double[] lower, double[] upper) {
    Arrays.fill(suffix, 0);
    return maximum(multipliers, lower, upper, 0) < 0;
  }

  private double maximum(double[] multipliers, double[] lower, double[] upper, double ofCosts) {
    double sum = 0;
    double magnitude = ofCosts;
    for (int r = 0; r < program.rows; r++) {
      if (multipliers[r] > 0) {
        sum += multipliers[r] * program.rhs[r];
        magnitude += multipliers[r] * rowMagnitude[r];
        program.byRow.addTo(suffix, r, -multipliers[r]);
      }
    }
    for (int chain = 0; chain + 1 < program.chainStart.length; chain++) {
      double best = 0;
      double run = 0;
      for (int j = program.chainStart[chain + 1] - 1; j >= program.chainStart[chain]; j--) {
        run += suffix[j];
        suffix[j] = run;
        best = lower[j] > 0 || (upper[j] > 0 && run > best) ? run : best;
      }
      sum += best;
    }
    // Twice the magnitude leaves room for the errors of two more suffixes, in boundIfOpening.
    bound = RoundingError.above(sum, 2 * magnitude, 2L * (program.rows + program.columns));
    return bound;
  }

  /**
   * After {@link #evaluate}: the bound for each way to set the open columns {@code from} to before
   * {@code to} of a chain that ends before {@code end}. Entry k is for k leading zeros.
   */
  public void boundIfOpening(int from, int to, int end, double[] bounds) {
    double best = Double.NEGATIVE_INFINITY;
    for (int j = from; j <= to; j++) {
      bounds[j - from] = j < end ? suffix[j] : 0;
      best = Math.max(best, bounds[j - from]);
    }
    for (int k = 0; k <= to - from; k++) {
      bounds[k] = bound - (best - bounds[k]);
    }
  }
}
