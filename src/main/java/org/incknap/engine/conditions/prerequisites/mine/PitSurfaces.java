package org.incknap.engine.conditions.prerequisites.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.PeriodRange;

/**
 * A schedule that keeps to the prerequisites, with the blocks that can cross each boundary between
 * two periods alone. Boundary t lies between periods t and t + 1. A crossing costs a pass over the
 * block's pairs.
 */
final class PitSurfaces {
  private static final int ABSENT = -1;

  final int[] schedule;

  /** By boundary: the blocks just before it that can wait, and those after it that need not. */
  final IntArrayList[] delayable;

  final IntArrayList[] advanceable;

  private final Mine mine;
  // How many of each block's dependants, and of its prerequisites, are in its own period.
  private final int[] holdingBack;
  private final int[] holdingUp;
  // Each block's place in its two lists.
  private final int[] delayPlace;
  private final int[] advancePlace;

  PitSurfaces(Mine mine) {
    this.mine = mine;
    schedule = new int[mine.size];
    holdingBack = new int[mine.size];
    holdingUp = new int[mine.size];
    delayPlace = new int[mine.size];
    advancePlace = new int[mine.size];
    delayable = new IntArrayList[mine.periods];
    advanceable = new IntArrayList[mine.periods];
    Arrays.setAll(delayable, t -> new IntArrayList());
    Arrays.setAll(advanceable, t -> new IntArrayList());
  }

  /** Takes the schedule over. Only the blocks of the range can move afterwards. */
  void reset(int[] start, PeriodRange range) {
    System.arraycopy(start, 0, schedule, 0, mine.size);
    Arrays.fill(delayPlace, ABSENT);
    Arrays.fill(advancePlace, ABSENT);
    for (int t = 0; t < mine.periods; t++) {
      delayable[t].clear();
      advanceable[t].clear();
    }
    for (int block = 0; block < mine.size; block++) {
      if (range.contains(schedule[block])) {
        holdingBack[block] = countIn(mine.dependants[block], schedule[block]);
        holdingUp[block] = countIn(mine.prerequisites[block], schedule[block]);
        list(block);
      }
    }
  }

  boolean canAdvance(int block) {
    return advancePlace[block] != ABSENT;
  }

  /** Moves a delayable block to the next period, and returns the work. */
  int delay(int block) {
    int from = schedule[block];
    unlist(block);
    schedule[block] = from + 1;
    for (int needed : mine.prerequisites[block]) {
      if (schedule[needed] == from && --holdingBack[needed] == 0) {
        delayPlace[needed] = append(delayable[from], needed);
      }
    }
    int beside = 0;
    for (int dependant : mine.dependants[block]) {
      if (schedule[dependant] == from + 1) {
        beside++;
        if (holdingUp[dependant]++ == 0) {
          remove(advanceable[from], advancePlace, dependant);
        }
      }
    }
    return settle(block, beside, 0);
  }

  /** Moves an advanceable block to the period before, and returns the work. */
  int advance(int block) {
    int to = schedule[block] - 1;
    unlist(block);
    schedule[block] = to;
    for (int dependant : mine.dependants[block]) {
      if (schedule[dependant] == to + 1
          && --holdingUp[dependant] == 0
          && mine.earliest[dependant] <= to) {
        advancePlace[dependant] = append(advanceable[to], dependant);
      }
    }
    int beside = 0;
    for (int needed : mine.prerequisites[block]) {
      if (schedule[needed] == to) {
        beside++;
        if (holdingBack[needed]++ == 0) {
          remove(delayable[to], delayPlace, needed);
        }
      }
    }
    return settle(block, 0, beside);
  }

  private int settle(int block, int dependantsBeside, int prerequisitesBeside) {
    holdingBack[block] = dependantsBeside;
    holdingUp[block] = prerequisitesBeside;
    list(block);
    return 10 + (mine.prerequisites[block].length + mine.dependants[block].length) / 2;
  }

  private void list(int block) {
    int period = schedule[block];
    if (holdingBack[block] == 0 && period < mine.periods) {
      delayPlace[block] = append(delayable[period], block);
    }
    if (holdingUp[block] == 0 && period > mine.earliest[block]) {
      advancePlace[block] = append(advanceable[period - 1], block);
    }
  }

  private void unlist(int block) {
    if (delayPlace[block] != ABSENT) {
      remove(delayable[schedule[block]], delayPlace, block);
    }
    if (advancePlace[block] != ABSENT) {
      remove(advanceable[schedule[block] - 1], advancePlace, block);
    }
  }

  private int countIn(int[] blocks, int period) {
    int count = 0;
    for (int block : blocks) {
      count += schedule[block] == period ? 1 : 0;
    }
    return count;
  }

  private static int append(IntArrayList list, int block) {
    list.add(block);
    return list.size() - 1;
  }

  private static void remove(IntArrayList list, int[] place, int block) {
    if (place[block] != ABSENT) {
      int last = list.popInt();
      if (last != block) {
        list.set(place[block], last);
        place[last] = place[block];
      }
      place[block] = ABSENT;
    }
  }
}
