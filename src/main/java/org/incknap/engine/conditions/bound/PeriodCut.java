package org.incknap.engine.conditions.bound;

import org.incknap.engine.conditions.lp.ChainProgram;

/**
 * The coefficients of the items held in a period sum to at most the limit. It holds for all
 * schedules within the windows for which it was found.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PeriodCut(int period, int[] items, long[] coefficients, long limit) {
  /** How far a point lies beyond the cut, given the share of each item that it holds. */
  double depth(double[] share) {
    double excess = (double) -limit;
    double squares = 0;
    for (int k = 0; k < items.length; k++) {
      excess += coefficients[k] * share[items[k]];
      squares += (double) coefficients[k] * coefficients[k];
    }
    return squares > 0 ? excess / Math.sqrt(squares) : 0;
  }

  void write(ItemColumns columns, ChainProgram.Builder program) {
    long left = limit;
    for (int k = 0; k < items.length; k++) {
      left -= columns.isSure(items[k], period) ? coefficients[k] : 0;
    }
    int row = program.addRow(left);
    for (int k = 0; k < items.length; k++) {
      int column = columns.column(items[k], period);
      if (column >= 0 && !columns.isSure(items[k], period) && coefficients[k] != 0) {
        program.addEntry(row, column, coefficients[k]);
      }
    }
  }
}
