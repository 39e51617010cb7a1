package org.incknap.engine.conditions.prerequisites.mine;

/**
 * The best schedule that takes the set held in each period from either of two feasible parents. A
 * value is a sum over the sets, and only nesting and the limits that lapse tie one set to the next,
 * so this is a longest path. It keeps what a run gained in some periods while losing in others.
 */
final class PitCrossover {
  private final Mine mine;
  private final int[][] parents;
  // By period: what the second parent's set is worth more than the first's.
  private final long[] advantage;
  // By parent and period: whether the other parent's set of the period before cannot precede it.
  private final boolean[][] clashes;

  private PitCrossover(Mine mine, int[] first, int[] second) {
    this.mine = mine;
    parents = new int[][] {first, second};
    advantage = new long[mine.periods];
    clashes = new boolean[2][mine.periods];
  }

  /** The first parent, unless something is better. */
  static int[] combine(Mine mine, int[] first, int[] second) {
    PitCrossover crossover = new PitCrossover(mine, first, second);
    for (int block = 0; block < mine.size; block++) {
      crossover.compare(block);
    }
    for (Limit limit : mine.limits) {
      crossover.compare(limit);
    }
    return crossover.child(crossover.longestPath());
  }

  private void compare(int block) {
    int earlier = parents[1][block] < parents[0][block] ? 1 : 0;
    int from = parents[earlier][block];
    for (int t = from; t < parents[1 - earlier][block]; t++) {
      advantage[t] += earlier == 1 ? mine.worth(block, t) : -mine.worth(block, t);
      // The block would have to leave again.
      clashes[1 - earlier][t] |= t > from;
    }
  }

  private void compare(Limit limit) {
    long[][] held = {limit.held(parents[0]), limit.held(parents[1])};
    for (int t = 1; t < mine.periods && limit.lapses(); t++) {
      for (int parent = 0; parent < 2; parent++) {
        clashes[parent][t] |= held[parent][t] - held[1 - parent][t - 1] > limit.most()[t];
      }
    }
  }

  /** For each period, the parent whose set is taken. */
  private int[] longestPath() {
    boolean[][] switches = new boolean[2][mine.periods];
    long[] total = new long[2];
    for (int t = 0; t < mine.periods; t++) {
      int behind = total[1] > total[0] ? 0 : 1;
      if (!clashes[behind][t]) {
        switches[behind][t] = true;
        total[behind] = total[1 - behind];
      }
      total[1] += advantage[t];
    }
    int[] path = new int[mine.periods];
    int parent = total[1] > total[0] ? 1 : 0;
    for (int t = mine.periods - 1; t >= 0; t--) {
      path[t] = parent;
      parent = switches[parent][t] ? 1 - parent : parent;
    }
    return path;
  }

  private int[] child(int[] path) {
    int[] child = new int[mine.size];
    for (int block = 0; block < mine.size; block++) {
      int t = Math.min(parents[0][block], parents[1][block]);
      while (t < mine.periods && parents[path[t]][block] > t) {
        t++;
      }
      child[block] = t;
    }
    return child;
  }
}
