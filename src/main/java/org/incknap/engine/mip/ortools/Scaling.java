package org.incknap.engine.mip.ortools;

import java.util.Arrays;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.engine.mip.model.Magnitudes;

/**
 * Powers of two that bring the objective and each row into the range that floating-point engines
 * accept. All are 1 for {@linkplain Magnitudes#areModerate moderate} numbers.
 */
final class Scaling {
  private final IntegerProgram program;
  private final double objectiveFactor;
  private final double[] rowFactor;

  Scaling(IntegerProgram program) {
    this.program = program;
    objectiveFactor = factor(program.greatestObjective(), Magnitudes.MODERATE_EARNING);
    rowFactor = new double[program.rows()];
    Arrays.setAll(rowFactor, row -> factor(greatest(program, row), Magnitudes.MODERATE_WEIGHT));
  }

  double objective(int variable) {
    return (double) program.objective(variable) * objectiveFactor;
  }

  double unscaled(double objectiveValue) {
    return objectiveValue / objectiveFactor;
  }

  double limit(int row) {
    return (double) program.limit(row) * rowFactor[row];
  }

  double coefficient(int row, int entry) {
    return (double) program.coefficient(entry) * rowFactor[row];
  }

  private static long greatest(IntegerProgram program, int row) {
    return program.magnitudes(row).max().orElse(0);
  }

  private static double factor(long greatest, long allowed) {
    return greatest <= allowed
        ? 1
        : Math.scalb(1.0, -1 - Math.getExponent((double) greatest / (double) allowed));
  }
}
