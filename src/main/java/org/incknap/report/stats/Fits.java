package org.incknap.report.stats;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.SingularMatrixException;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.regression.OLSMultipleLinearRegression;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Least-squares fits. */
public final class Fits {
  private static final double SINGULAR = 1e-9;

  private Fits() {}

  /** The exponent k of y = c x^k, over the points where both are positive. */
  public static Estimate exponent(double[] x, double[] y) {
    SimpleRegression line = new SimpleRegression();
    for (int k = 0; k < x.length; k++) {
      if (x[k] > 0 && y[k] > 0) {
        line.addData(StrictMath.log(x[k]), StrictMath.log(y[k]));
      }
    }
    return new Mean(line.getSlope(), line.getSlopeStdErr(), line.getN() - 2.0).interval();
  }

  /**
   * Writes positive observations as a weighted sum of terms, minimising the squared relative errors
   * so that the largest sizes do not drown the rest.
   *
   * @param terms each has one value per observation
   * @return one coefficient per term, or none if the data cannot tell the terms apart
   */
  public static List<Estimate> relative(double[] observed, List<double[]> terms) {
    if (observed.length <= terms.size()) {
      return List.of();
    }
    double[][] design = new double[observed.length][terms.size()];
    // Each column is scaled to at most 1, so that one threshold of singularity suits any unit.
    double[] scales = new double[terms.size()];
    for (int j = 0; j < scales.length; j++) {
      double[] column = terms.get(j).clone();
      Arrays.setAll(column, i -> column[i] / observed[i]);
      scales[j] = StrictMath.max(Double.MIN_NORMAL, StatUtils.max(column));
      for (int i = 0; i < observed.length; i++) {
        design[i][j] = column[i] / scales[j];
      }
    }
    try {
      return solve(design, scales);
    } catch (SingularMatrixException inseparable) {
      return List.of();
    }
  }

  private static List<Estimate> solve(double[][] design, double[] scales) {
    double[] ones = new double[design.length];
    Arrays.fill(ones, 1);
    var regression = new OLSMultipleLinearRegression(SINGULAR);
    regression.setNoIntercept(true);
    regression.newSampleData(ones, design);
    double[] values = regression.estimateRegressionParameters();
    double[] errors = regression.estimateRegressionParametersStandardErrors();
    int freedom = design.length - scales.length;
    Estimate[] coefficients = new Estimate[scales.length];
    Arrays.setAll(
        coefficients, j -> new Mean(values[j], errors[j], freedom).interval().times(1 / scales[j]));
    return List.of(coefficients);
  }
}
