package org.incknap.engine.submodular.heuristic;

import org.incknap.util.Ratios;

/**
 * Items with a gain, of which it finds the densest that fits a room. A tournament tree over the
 * items by weight, so that this and a change of one gain each take O(log n).
 */
final class Tournament {
  static final int NONE = -1;

  private final long[] gain;
  private final long[] weight;
  private final int[] lightestFirst;
  // Node k holds the better of its children 2k and 2k + 1, as a place in that order.
  private final int[] winner;
  private final int size;

  /**
   * It reads the gains as they change; they are positive at first, and an item of gain 0 drops out.
   */
  Tournament(int[] lightestFirst, long[] gain, long[] weight) {
    this.lightestFirst = lightestFirst;
    this.gain = gain;
    this.weight = weight;
    size = lightestFirst.length;
    winner = new int[2 * size];
    for (int node = 2 * size - 1; node > 0; node--) {
      winner[node] = node >= size ? node - size : better(winner[2 * node], winner[2 * node + 1]);
    }
  }

  int item(int place) {
    return lightestFirst[place];
  }

  /** The place of the item of most gain per weight within the room, or {@link #NONE}. */
  int densest(long room) {
    if (size == 0 || weight[lightestFirst[size - 1]] <= room) {
      return size > 0 ? winner[1] : NONE;
    }
    int fitting = 0;
    for (int high = size; fitting < high; ) {
      int middle = (fitting + high) >>> 1;
      if (weight[lightestFirst[middle]] <= room) {
        fitting = middle + 1;
      } else {
        high = middle;
      }
    }
    int best = NONE;
    for (int low = size, high = size + fitting; low < high; low /= 2, high /= 2) {
      best = low % 2 == 1 ? better(best, winner[low++]) : best;
      best = high % 2 == 1 ? better(best, winner[--high]) : best;
    }
    return best;
  }

  /** Takes note that the gain of the item in that place has fallen. */
  void demote(int place) {
    winner[size + place] = gain[item(place)] > 0 ? place : NONE;
    for (int node = (size + place) / 2; node > 0 && winner[node] == place; node /= 2) {
      winner[node] = better(winner[2 * node], winner[2 * node + 1]);
    }
  }

  /** Ties go to the earlier place. */
  private int better(int one, int other) {
    if (one == NONE || other == NONE) {
      return Math.max(one, other);
    }
    int a = item(one);
    int b = item(other);
    int denser = Ratios.compareProducts(gain[a], weight[b], gain[b], weight[a]);
    return denser > 0 || (denser == 0 && one < other) ? one : other;
  }
}
