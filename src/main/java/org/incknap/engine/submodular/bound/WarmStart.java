package org.incknap.engine.submodular.bound;

import java.util.Arrays;

/** A relaxation's windows, and enough of its numbers for a warm start. */
public final class WarmStart {
  private final int[] windows;
  private final float[] numbers;

  public WarmStart(LagrangianRelaxation lp) {
    windows = lp.windows.save();
    int perItem = (lp.matroid == null ? 1 : 2) * lp.problem.periods;
    numbers = new float[lp.rowDual.length + lp.problem.periods + perItem * lp.windows.alive.length];
    transfer(lp, true);
  }

  public long bytes() {
    return 4L * (windows.length + numbers.length) + 128;
  }

  public void restore(LagrangianRelaxation lp) {
    lp.windows.restore(windows);
    if (lp.matroid != null) {
      Arrays.fill(lp.matroid.counted, 0);
    }
    transfer(lp, false);
  }

  private void transfer(LagrangianRelaxation lp, boolean save) {
    int periods = lp.problem.periods;
    int next = transfer(lp.rowDual, 0, lp.rowDual.length, 0, save);
    next = transfer(lp.capacityDual, 0, periods, next, save);
    for (int item : lp.windows.alive) {
      next = transfer(lp.held, item * periods, periods, next, save);
      if (lp.matroid != null) {
        next = transfer(lp.matroid.counted, item * periods, periods, next, save);
      }
    }
  }

  private int transfer(double[] table, int from, int length, int next, boolean save) {
    for (int k = 0; k < length; k++) {
      if (save) {
        numbers[next + k] = (float) table[from + k];
      } else {
        table[from + k] = numbers[next + k];
      }
    }
    return next + length;
  }
}
