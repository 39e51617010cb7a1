package org.incknap.engine.function;

/**
 * A schedule, with the items that have changed their periods on trial. A schedule gives each item
 * its period of insertion, or the number of periods for never.
 */
public class Move {
  public final int[] schedule;

  /** The first {@link #count} are the items that moved, with their periods before. */
  public final int[] moved;

  public final int[] origin;
  public int count;
  private final boolean[] listed;

  public Move(int items) {
    schedule = new int[items];
    moved = new int[items];
    origin = new int[items];
    listed = new boolean[items];
  }

  /** Gives the item that period, as a part of the move. */
  public final void place(int item, int period) {
    if (!listed[item]) {
      listed[item] = true;
      moved[count] = item;
      origin[count++] = schedule[item];
    }
    schedule[item] = period;
  }

  public final boolean hasMoved(int item) {
    return listed[item];
  }

  /** Puts the items back where they were. They stay listed. */
  public final void undo() {
    for (int k = 0; k < count; k++) {
      schedule[moved[k]] = origin[k];
    }
  }

  /** Starts the next move, from the schedule as it stands. */
  public final void clear() {
    while (count > 0) {
      listed[moved[--count]] = false;
    }
  }
}
