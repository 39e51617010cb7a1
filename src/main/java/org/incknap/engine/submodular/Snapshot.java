package org.incknap.engine.submodular;

import java.util.Arrays;

/** A relaxation's windows, and enough of its numbers for a warm start. */
final class Snapshot {
  private final int[] windows;
  private final float[] numbers;

  Snapshot(Relaxation state) {
    windows = state.windows.save();
    int perItem = (state.demand == null ? 1 : 2) * state.problem.periods;
    numbers =
        new float[state.fee.length + state.price.length + perItem * state.windows.alive.length];
    transfer(state, true);
  }

  long bytes() {
    return 4L * (windows.length + numbers.length) + 128;
  }

  void restore(Relaxation state) {
    state.windows.restore(windows);
    if (state.demand != null) {
      Arrays.fill(state.demand.counted, 0);
    }
    transfer(state, false);
  }

  private void transfer(Relaxation state, boolean save) {
    int periods = state.problem.periods;
    int next = transfer(state.fee, 0, state.fee.length, 0, save);
    next = transfer(state.price, 0, periods, next, save);
    for (int item : state.windows.alive) {
      next = transfer(state.held, item * periods, periods, next, save);
      if (state.demand != null) {
        next = transfer(state.demand.counted, item * periods, periods, next, save);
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
