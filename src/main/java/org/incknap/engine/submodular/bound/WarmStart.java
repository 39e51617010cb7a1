package org.incknap.engine.submodular.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A relaxation's windows, and enough of its numbers to go on from there. Immutable, and good for as
 * long as the cuts stay.
 */
public final class WarmStart {
  private final int[] windows;
  private final int[] numbers;

  public WarmStart(LagrangianRelaxation lp) {
    windows = lp.windows.save();
    Tape tape = new Tape(new IntArrayList(), true);
    lp.transfer(tape);
    numbers = tape.numbers.toIntArray();
  }

  public long bytes() {
    return 4L * (windows.length + numbers.length) + 64;
  }

  /** Must be followed by {@link LagrangianRelaxation#restrict}. */
  public void restore(LagrangianRelaxation lp) {
    lp.windows.restore(windows);
    lp.transfer(new Tape(IntArrayList.wrap(numbers), false));
  }

  /** Lets one method save and restore: it records and returns a number, or returns the record. */
  static final class Tape {
    private final IntArrayList numbers;
    private final boolean saving;
    private int next;

    private Tape(IntArrayList numbers, boolean saving) {
      this.numbers = numbers;
      this.saving = saving;
    }

    int transfer(int bits) {
      if (!saving) {
        return numbers.getInt(next++);
      }
      numbers.add(bits);
      return bits;
    }

    double transfer(double number) {
      int bits = transfer(Float.floatToRawIntBits((float) number));
      return saving ? number : Float.intBitsToFloat(bits);
    }

    /** The items' entries in the part of the table that starts at the base. */
    void transfer(double[] table, int base, IntArrayList items) {
      for (int k = 0; k < items.size(); k++) {
        transfer(table, base + items.getInt(k));
      }
    }

    void transfer(double[] table, int at) {
      table[at] = transfer(table[at]);
    }
  }
}
