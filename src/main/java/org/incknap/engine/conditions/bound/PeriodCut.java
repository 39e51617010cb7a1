package org.incknap.engine.conditions.bound;

import org.incknap.engine.conditions.lp.ChainProgram;

/**
 * The coefficients of the items held in a period sum to at most the limit. It holds for all
 * schedules within the windows for which it was found.
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record PeriodCut(int period, int[] items, long[] coefficients, long limit) {
  void write(ItemColumns columns, ChainProgram.Builder program) {
    long left = limit;
    for (int k = 0; k < items.length; k++) {
      left -= columns.isSure(items[k], period) ? coefficients[k] : 0;
    }
    int row = program.addRow(left);
    for (int k = 0; k < items.length; k++) {
      int column = columns.column(items[k], period);
      if (column >= 0 && !columns.isSure(items[k], period)) {
        program.addEntry(row, column, coefficients[k]);
      }
    }
  }
}
