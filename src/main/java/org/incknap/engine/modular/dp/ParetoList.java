package org.incknap.engine.modular.dp;

import java.util.Arrays;

/**
 * The (weight, profit) pairs of the sets that no other set beats in both, by rising weight
 * (Nemhauser and Ullmann, 1969). Immutable. Adding an item takes linear time, and a look-up a step
 * or two.
 */
public final class ParetoList {
  /** The list of no items. */
  public static final ParetoList EMPTY_SET = new ParetoList(new long[2], 2);

  /** What {@link #best} gives if no entry fits. */
  static final long NONE = -1;

  /** What an entry takes, its share of the index included. */
  public static final int BYTES_PER_ENTRY = 24;

  /** Tells entries that may go from those that must stay. */
  interface Filter {
    boolean keeps(long weight, long profit);
  }

  // Weights and profits alternate.
  private final long[] entries;
  // The index: buckets of equal weight range, about one per entry, and where each starts.
  private final int shift;
  private final int[] starts;

  private ParetoList(long[] pairs, int end) {
    entries = Arrays.copyOf(pairs, end);
    long range = end == 0 ? 0 : pairs[end - 2] - pairs[0];
    shift = Math.max(0, Long.numberOfLeadingZeros(end) - Long.numberOfLeadingZeros(range));
    starts = new int[(int) (range >>> shift) + 2];
    for (int at = 0; at < end; at += 2) {
      starts[(int) ((pairs[at] - pairs[0]) >>> shift) + 1]++;
    }
    for (int bucket = 1; bucket < starts.length; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
  }

  public int size() {
    return entries.length / 2;
  }

  public long weight(int entry) {
    return entries[2 * entry];
  }

  /** The greatest profit of an entry within the room, or -1 if none fits. */
  public long best(long room) {
    if (entries.length == 0 || room < entries[0]) {
      return NONE;
    }
    if (room >= entries[entries.length - 2]) {
      return entries[entries.length - 1];
    }
    int bucket = (int) ((room - entries[0]) >>> shift);
    int low = starts[bucket];
    int high = starts[bucket + 1];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (entries[2 * middle] <= room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return entries[2 * low - 1];
  }

  /** The lightest entries. */
  public ParetoList first(int count) {
    return new ParetoList(entries, 2 * count);
  }

  /** The list with one more item to choose from, up to the room. */
  public ParetoList with(long weight, long profit, long room) {
    long[] merged = new long[2 * entries.length];
    return new ParetoList(merged, merge(weight, profit, room, merged));
  }

  /** The same, with only the entries that the filter keeps, and coarsened to about a length. */
  ParetoList with(long weight, long profit, long room, Filter filter, int longest) {
    long[] merged = new long[2 * entries.length];
    int end = merge(weight, profit, room, merged);
    int kept = 0;
    for (int at = 0; at < end; at += 2) {
      if (filter.keeps(merged[at], merged[at + 1])) {
        merged[kept++] = merged[at];
        merged[kept++] = merged[at + 1];
      }
    }
    return new ParetoList(merged, kept <= 2 * longest ? kept : coarsen(merged, kept, longest));
  }

  private int merge(long weight, long profit, long room, long[] merged) {
    long[] list = entries;
    int end = 0;
    long richest = -1;
    for (int without = 0, with = 0; with < list.length; ) {
      boolean take = without == list.length || list[with] + weight < list[without];
      long load = take ? list[with] + weight : list[without];
      long value = take ? list[with + 1] + profit : list[without + 1];
      with += take ? 2 : 0;
      without += take ? 0 : 2;
      if (load > room) {
        break;
      }
      if (value > richest) {
        richest = value;
        end -= end > 0 && merged[end - 2] == load ? 2 : 0;
        merged[end++] = load;
        merged[end++] = value;
      }
    }
    return end;
  }

  /**
   * Lets runs of nearly equal profit share their least weight and their greatest profit, which can
   * only raise {@link #best}.
   */
  private static int coarsen(long[] list, int end, int longest) {
    long step = (list[end - 1] - list[1]) / longest;
    int kept = 0;
    for (int at = 0, next; at < end; at = next) {
      next = at + 2;
      while (next < end && list[next + 1] - list[at + 1] <= step) {
        next += 2;
      }
      list[kept++] = list[at];
      list[kept++] = list[next - 1];
    }
    return kept;
  }
}
