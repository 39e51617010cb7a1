package org.incknap.oracle;

import static org.incknap.oracle.LaminarMatroid.NONE;

import java.util.Arrays;

/**
 * Nested groups cut into heavy paths, so that any chain of ancestors is O(log n) runs of
 * consecutive places, and with the items lined up so that each group's are consecutive too.
 */
final class GroupTree {
  // By group: its place. Along a heavy path, places fall by one from child to parent.
  final int[] place;
  // By group: the outermost group of its heavy path.
  final int[] top;
  // By place: the group, and its limit.
  final int[] groupAt;
  final int[] limitAt;
  // By group: the first seat of the items inside it, and how many they are.
  final int[] firstSeat;
  final int[] seats;
  // By item: its seat.
  final int[] seat;
  final boolean shallow;

  GroupTree(int[] groupOf, int[] limits, int[] parents) {
    int groups = parents.length;
    int[] innerFirst = innerFirst(parents);
    seats = new int[groups];
    for (int group : groupOf) {
      if (group != NONE) {
        seats[group]++;
      }
    }
    int[] size = new int[groups];
    int[] heavy = new int[groups];
    int[] pathLength = new int[groups];
    Arrays.fill(heavy, NONE);
    for (int group : innerFirst) {
      size[group]++;
      pathLength[group] = heavy[group] == NONE ? 1 : pathLength[heavy[group]] + 1;
      int parent = parents[group];
      if (parent != NONE) {
        size[parent] += size[group];
        seats[parent] += seats[group];
        if (heavy[parent] == NONE || size[group] > size[heavy[parent]]) {
          heavy[parent] = group;
        }
      }
    }
    shallow = Arrays.stream(pathLength).max().orElse(0) <= 32;
    place = new int[groups];
    top = new int[groups];
    groupAt = new int[groups];
    limitAt = new int[groups];
    int placed = 0;
    for (int group = 0; group < groups; group++) {
      if (parents[group] == NONE || heavy[parents[group]] != group) {
        for (int inner = group; inner != NONE; inner = heavy[inner]) {
          top[inner] = group;
          place[inner] = placed;
          groupAt[placed] = inner;
          limitAt[placed++] = limits[inner];
        }
      }
    }
    firstSeat = new int[groups];
    seat = new int[groupOf.length];
    seatItems(innerFirst, groupOf, parents);
  }

  private void seatItems(int[] innerFirst, int[] groupOf, int[] parents) {
    // By group + 1, so that the outside of all groups is at 0.
    int[] nextSeat = new int[parents.length + 1];
    for (int k = innerFirst.length - 1; k >= 0; k--) {
      int group = innerFirst[k];
      firstSeat[group] = nextSeat[parents[group] + 1];
      nextSeat[parents[group] + 1] += seats[group];
      nextSeat[group + 1] = firstSeat[group];
    }
    for (int item = 0; item < groupOf.length; item++) {
      seat[item] = nextSeat[groupOf[item] + 1]++;
    }
  }

  /** The groups, each before its parent. */
  private static int[] innerFirst(int[] parents) {
    int[] waiting = new int[parents.length];
    for (int parent : parents) {
      if (parent != NONE) {
        waiting[parent]++;
      }
    }
    int[] order = new int[parents.length];
    int size = 0;
    for (int group = 0; group < parents.length; group++) {
      if (waiting[group] == 0) {
        order[size++] = group;
      }
    }
    for (int k = 0; k < size; k++) {
      int parent = parents[order[k]];
      if (parent != NONE && --waiting[parent] == 0) {
        order[size++] = parent;
      }
    }
    return order;
  }
}
