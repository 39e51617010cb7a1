package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.function.RowIncidence;
import org.incknap.engine.run.WorkMeter;

/**
 * One set of items under coverage, with what each single change would gain. Swapping a held item i
 * for another item j gains exactly
 *
 * <pre>  gain[j] + rescued(i)[j] - rescued(i)[i].</pre>
 *
 * A change costs O(n), and the entries of those of its rows that at most one other held item
 * covers. The tables take n numbers for each held item.
 */
final class CoverageMarginals {
  /** The value of the item's rows that are not covered. */
  final double[] gain;

  private final RowIncidence cover;
  private final long[] rowValue;
  private final WorkMeter meter;
  // Each held item has a slot, with a table.
  private final int[] slotOf;
  private final double[][] tables;
  private final IntArrayList freeSlots = new IntArrayList();
  // For each row: how many held items cover it, and the xor of their slots, which names a lone one.
  private final int[] covering;
  private int slots;
  private long value;
  private long steps;

  CoverageMarginals(RowIncidence cover, long[] rowValue, WorkMeter meter) {
    this.cover = cover;
    this.rowValue = rowValue;
    this.meter = meter;
    gain = new double[cover.items];
    slotOf = new int[gain.length];
    tables = new double[gain.length][];
    covering = new int[2 * cover.rows];
    for (int item = 0; item < gain.length; item++) {
      for (int k = cover.start[item]; k < cover.start[item + 1]; k++) {
        gain[item] += (double) rowValue[cover.row[k]];
      }
    }
    meter.spend((cover.row.length + cover.rows) / 3);
  }

  /** The most memory that it takes for so many items, of which at most {@code held} are held. */
  static long bytes(int rows, int items, int held) {
    return 8L * ((held + 8L) * items + rows);
  }

  long value() {
    return value;
  }

  /** For a held item, and each item j: the value of the rows that it alone covers, and j would. */
  double[] rescued(int item) {
    return tables[slotOf[item]];
  }

  void add(int item) {
    if (freeSlots.isEmpty()) {
      tables[slots] = new double[gain.length];
      freeSlots.add(slots++);
    }
    int slot = freeSlots.popInt();
    slotOf[item] = slot;
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      enter(cover.row[k], slot);
    }
    addToGains(tables[slot], -1);
  }

  void remove(int item) {
    int slot = slotOf[item];
    for (int k = cover.start[item], end = cover.start[item + 1]; k < end; k++) {
      leave(cover.row[k], slot);
    }
    addToGains(tables[slot], 1);
    Arrays.fill(tables[slot], 0);
    freeSlots.add(slot);
  }

  private void enter(int row, int slot) {
    int others = covering[2 * row]++;
    if (others == 0) {
      value += rowValue[row];
      spread(row, slot, rowValue[row]);
    } else if (others == 1) {
      spread(row, covering[2 * row + 1], -rowValue[row]);
    }
    covering[2 * row + 1] ^= slot;
    steps += 4;
  }

  /** The slot's own table is left as it is. */
  private void leave(int row, int slot) {
    int others = --covering[2 * row];
    covering[2 * row + 1] ^= slot;
    if (others == 0) {
      value -= rowValue[row];
    } else if (others == 1) {
      spread(row, covering[2 * row + 1], rowValue[row]);
    }
    steps += 4;
  }

  private void spread(int row, int slot, long amount) {
    double[] table = tables[slot];
    int[] items = cover.item;
    int end = cover.rowStart[row + 1];
    for (int k = cover.rowStart[row]; k < end; k++) {
      table[items[k]] += (double) amount;
    }
    steps += 12 + end - cover.rowStart[row];
  }

  private void addToGains(double[] table, double sign) {
    for (int item = 0; item < table.length; item++) {
      gain[item] += sign * table[item];
    }
    meter.spend(8 + steps / 4 + gain.length / 16);
    steps = 0;
  }
}
