package org.incknap.oracle;

import static org.incknap.oracle.LaminarMatroid.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Items within the limits of nested groups, at O(log^2 n) a step however deep they nest. */
final class Quotas implements IndependentSet {
  private static final int EMPTY = -1;

  private final LaminarMatroid matroid;
  private final GroupTree tree;
  // What is left of each limit, by place: a plain table unless there are long paths.
  private final int[] slack;
  private final @Nullable RangeSlack deepSlack;
  private final IntArrayList added = new IntArrayList();
  private final boolean[] replaced;
  // A tournament over the seats for the poorest member; built only once an exchange is asked about.
  private int[] poorest = {};
  private int seated;

  Quotas(LaminarMatroid matroid, GroupTree tree) {
    this.matroid = matroid;
    this.tree = tree;
    slack = tree.limitAt.clone();
    deepSlack = tree.shallow ? null : new RangeSlack(slack);
    replaced = new boolean[matroid.size()];
  }

  @Override
  public boolean accepts(int item) {
    return innermostFull(item) == NONE;
  }

  @Override
  public boolean tryAdd(int item) {
    if (!accepts(item)) {
      return false;
    }
    addSlack(item, -1);
    added.add(item);
    return true;
  }

  @Override
  public long weakest(int item) {
    int rival = poorestIn(innermostFull(item));
    return rival == EMPTY ? Long.MAX_VALUE : matroid.profit(rival);
  }

  @Override
  public void exchange(int item) {
    int rival = poorestIn(innermostFull(item));
    addSlack(rival, 1);
    seat(rival, EMPTY);
    replaced[rival] = true;
    addSlack(item, -1);
    added.add(item);
  }

  @Override
  public long prefetch(int[] items, int from, int to) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += matroid.group(items[k]);
    }
    for (int k = from; k < to; k++) {
      int group = matroid.group(items[k]);
      sum += group == NONE ? 0 : (long) slack[tree.place[group]] + matroid.parent(group);
    }
    return sum;
  }

  @Override
  public void clear() {
    for (int k = 0; k < added.size(); k++) {
      int item = added.getInt(k);
      if (!replaced[item]) {
        addSlack(item, 1);
      }
      if (k < seated) {
        seat(item, EMPTY);
      }
      replaced[item] = false;
    }
    added.clear();
    seated = 0;
  }

  private int innermostFull(int item) {
    int group = matroid.group(item);
    if (deepSlack == null) {
      while (group != NONE && slack[tree.place[group]] > 0) {
        group = matroid.parent(group);
      }
      return group;
    }
    for (; group != NONE; group = matroid.parent(tree.top[group])) {
      int full = deepSlack.lastZero(tree.place[tree.top[group]], tree.place[group]);
      if (full >= 0) {
        return tree.groupAt[full];
      }
    }
    return NONE;
  }

  private void addSlack(int item, int amount) {
    for (int group = matroid.group(item); group != NONE; group = matroid.parent(group)) {
      if (deepSlack == null) {
        slack[tree.place[group]] += amount;
      } else {
        deepSlack.add(tree.place[tree.top[group]], tree.place[group], amount);
        group = tree.top[group];
      }
    }
  }

  private int poorestIn(int group) {
    int leaves = matroid.size();
    if (poorest.length == 0) {
      poorest = new int[2 * leaves];
      Arrays.fill(poorest, EMPTY);
    }
    for (; seated < added.size(); seated++) {
      seat(added.getInt(seated), added.getInt(seated));
    }
    int found = EMPTY;
    int low = leaves + tree.firstSeat[group];
    for (int end = low + tree.seats[group]; low < end; low /= 2, end /= 2) {
      if (low % 2 == 1) {
        found = poorer(found, poorest[low++]);
      }
      if (end % 2 == 1) {
        found = poorer(found, poorest[--end]);
      }
    }
    return found;
  }

  private void seat(int item, int occupant) {
    int node = matroid.size() + tree.seat[item];
    poorest[node] = occupant;
    for (node /= 2; node > 0; node /= 2) {
      poorest[node] = poorer(poorest[2 * node], poorest[2 * node + 1]);
    }
  }

  private int poorer(int a, int b) {
    return a == EMPTY || (b != EMPTY && matroid.profit(b) < matroid.profit(a)) ? b : a;
  }
}
