package org.incknap.engine.conditions.prerequisites;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;

/**
 * Tabu search with strategic oscillation (Glover and Kochenberger, 1996), for one capacity. While
 * the union fits, the cone that adds most profit for its weight goes in; while it does not, the one
 * that loses least goes out. A cone that has moved stays where it is for a random number of moves.
 */
final class Oscillation {
  /** The longest that a cone stays out, and in, once it has moved. */
  record Tenure(int out, int in) {}

  private final ConeUnion union;
  private final FastRandom random;
  private final WorkMeter meter;
  private final long[] tabuUntil;
  // The cones flipped since the best union.
  private final IntArrayList sinceBest = new IntArrayList();
  // The free cones, the chosen ones first.
  private int[] free = {};
  private int chosen;
  private long move;
  private long capacity;
  private long best;

  Oscillation(ConeUnion union, FastRandom random, WorkMeter meter) {
    this.union = union;
    this.random = random;
    this.meter = meter;
    tabuUntil = new long[union.chosen.length];
  }

  /** Flips the free cones, and leaves the union at the best that fitted, if any did. */
  void search(int[] freeCones, long capacity, Tenure tenure, long moves) {
    this.capacity = capacity;
    free = freeCones;
    chosen = 0;
    for (int k = 0; k < free.length; k++) {
      tabuUntil[free[k]] = 0;
      if (union.chosen[free[k]]) {
        swap(k, chosen++);
      }
    }
    best = Long.MIN_VALUE;
    noteIfBest();
    for (long end = move + moves; move < end && free.length > 0 && !meter.spend(step(tenure)); ) {
      noteIfBest();
    }
    noteIfBest();
    returnToBest();
  }

  /** Returns its work. */
  private int step(Tenure tenure) {
    move++;
    boolean adding = chosen == 0 || (union.weight <= capacity && chosen < free.length);
    int scanned = adding ? free.length - chosen : chosen;
    int place = adding ? densestOutside() : poorestInside();
    if (place < 0) {
      place = (adding ? chosen : 0) + random.nextInt(scanned);
    }
    int cone = free[place];
    swap(place, adding ? chosen++ : --chosen);
    tabuUntil[cone] = move + 1 + random.nextInt(adding ? tenure.in : tenure.out);
    sinceBest.add(cone);
    return scanned / 2 + union.flip(cone);
  }

  /** The place of the best cone to add, or -1. */
  private int densestOutside() {
    double[] weights = union.missingWeight;
    double[] profits = union.missingProfit;
    int place = -1;
    double bestWeight = 1;
    double bestProfit = 0;
    for (int k = chosen; k < free.length; k++) {
      int cone = free[k];
      if (profits[cone] * bestWeight > bestProfit * weights[cone] && tabuUntil[cone] < move) {
        place = k;
        bestWeight = weights[cone];
        bestProfit = profits[cone];
      }
    }
    return place;
  }

  private int poorestInside() {
    double[] weights = union.ownWeight;
    double[] profits = union.ownProfit;
    int place = -1;
    double bestWeight = 0;
    double bestProfit = 1;
    for (int k = 0; k < chosen; k++) {
      int cone = free[k];
      boolean poorer =
          profits[cone] <= 0 || weights[cone] * bestProfit > bestWeight * profits[cone];
      if (poorer && tabuUntil[cone] < move) {
        if (profits[cone] <= 0) {
          return k;
        }
        place = k;
        bestWeight = weights[cone];
        bestProfit = profits[cone];
      }
    }
    return place;
  }

  private void noteIfBest() {
    if (union.weight <= capacity && union.profit > best) {
      best = union.profit;
      sinceBest.clear();
    }
  }

  private void returnToBest() {
    // Of a cone's flips, only whether their number is odd matters.
    boolean[] differs = new boolean[tabuUntil.length];
    while (!sinceBest.isEmpty()) {
      differs[sinceBest.popInt()] ^= true;
    }
    for (int cone : free) {
      meter.spend(differs[cone] ? union.flip(cone) : 1);
    }
  }

  private void swap(int a, int b) {
    int cone = free[a];
    free[a] = free[b];
    free[b] = cone;
  }
}
