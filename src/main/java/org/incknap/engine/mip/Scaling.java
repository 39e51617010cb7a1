package org.incknap.engine.mip;

/**
 * Powers of two that bring a program's numbers into the range that floating-point engines accept.
 * Both are 1 where the engines' bounds are used.
 */
final class Scaling {
  /** Engines hold integrality to 1e-6, so beyond this a "whole" item may hide a unit of weight. */
  static final long GREATEST_WEIGHT = 1_000_000;

  /** The most that one variable may earn. */
  static final long GREATEST_EARNING = 1_000_000_000;

  private final IntegerProgram program;
  private final double objectiveFactor;
  private final double weightFactor;

  Scaling(IntegerProgram program) {
    this.program = program;
    objectiveFactor = factor(program.greatestObjective(), GREATEST_EARNING);
    weightFactor = factor(program.greatestCoefficient(), GREATEST_WEIGHT);
  }

  double objective(int variable) {
    return program.objective.getLong(variable) * objectiveFactor;
  }

  double unscaled(double objectiveValue) {
    return objectiveValue / objectiveFactor;
  }

  double limit(int row) {
    return program.limit.getLong(row) * rowFactor(row);
  }

  double coefficient(int row, int entry) {
    return program.coefficient.getLong(entry) * rowFactor(row);
  }

  /** Only capacity rows have a positive limit. */
  private double rowFactor(int row) {
    return program.limit.getLong(row) > 0 ? weightFactor : 1;
  }

  private static double factor(long greatest, long allowed) {
    return greatest <= allowed
        ? 1
        : Math.scalb(1.0, -1 - Math.getExponent((double) greatest / allowed));
  }
}
