package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.WorkMeter;

/**
 * Maximum closures (Picard, 1976), by push and relabel with global relabelling (Goldberg and
 * Tarjan, 1988). Items pass profit to their prerequisites. A closed set that holds the giver also
 * holds the receiver, so whatever is passed, no closed set is worth more than the sum of its items'
 * {@link #balance}s. Memory is linear in items and pairs.
 */
public final class ClosureFlow {
  private static final int OUTSIDE = Integer.MAX_VALUE - 1;
  // Tuned on mines.
  private static final double PUSHES_PER_SEARCH = 1;

  /** Each item's profit, plus what it received, less what it passed on. */
  public final long[] balance;

  private final WorkMeter meter;
  // An item's arcs to its prerequisites end at middle; those to its dependants follow.
  public final int[] start;
  public final int[] middle;
  public final int[] target;
  public final int[] pair;
  public final long[] flow;
  // At most the number of arcs on a way to a negative balance; OUTSIDE if there is none.
  private final int[] label;
  private final int[] nextArc;
  private final int[] queue;
  private long steps;

  public ClosureFlow(ConditionedProblem problem, WorkMeter meter) {
    this.meter = meter;
    int size = problem.size;
    start = new int[size + 1];
    middle = new int[size];
    for (int item = 0; item < size; item++) {
      middle[item] = start[item] + problem.prerequisites[item].length;
      start[item + 1] = middle[item] + problem.dependants[item].length;
    }
    target = new int[start[size]];
    pair = new int[start[size]];
    nextArc = middle.clone();
    for (int item = 0, pairs = 0; item < size; item++) {
      int arc = start[item];
      for (int needed : problem.prerequisites[item]) {
        target[arc] = needed;
        pair[arc++] = pairs;
        target[nextArc[needed]] = item;
        pair[nextArc[needed]++] = pairs++;
      }
    }
    flow = new long[start[size] / 2];
    balance = new long[size];
    label = new int[size];
    Arrays.fill(label, OUTSIDE);
    queue = new int[size + 1];
  }

  /** Takes back all that was passed. The caller sets the balances. */
  void clear() {
    Arrays.fill(flow, 0);
  }

  /**
   * Passes positive balances to negative ones within a range of the items, and moves those that
   * reach no negative balance, which are a maximum closure, to its front. Returns where they end.
   */
  public int split(int[] items, int from, int to) {
    boolean active = true;
    while (active) {
      active = pushForAWhile(relabelAll(items, from, to), to - from) && !meter.spend(0);
    }
    int end = from;
    for (int k = from; k < to; k++) {
      int item = items[k];
      if (label[item] == OUTSIDE) {
        items[k] = items[end];
        items[end++] = item;
      }
      label[item] = OUTSIDE;
    }
    return end;
  }

  /** A breadth-first search from the negative balances. Returns how many it left in the queue. */
  private int relabelAll(int[] items, int from, int to) {
    int unseen = OUTSIDE - 1;
    int end = 0;
    for (int k = from; k < to; k++) {
      int item = items[k];
      label[item] = balance[item] < 0 ? 0 : unseen;
      nextArc[item] = start[item];
      if (balance[item] < 0) {
        queue[end++] = item;
      }
    }
    steps = 4L * (to - from);
    for (int next = 0; next < end; next++) {
      int item = queue[next];
      steps += start[item + 1] - start[item];
      for (int arc = start[item]; arc < start[item + 1]; arc++) {
        if (label[target[arc]] == unseen && (arc >= middle[item] || flow[pair[arc]] > 0)) {
          label[target[arc]] = label[item] + 1;
          queue[end++] = target[arc];
        }
      }
    }
    for (int k = from; k < to; k++) {
      label[items[k]] = label[items[k]] == unseen ? OUTSIDE : label[items[k]];
    }
    meter.spend(steps);
    return end;
  }

  /**
   * Discharges the farthest first, so that balances gather on their way, and then in first-in,
   * first-out order for a few times as long as the search took. False if idle.
   */
  private boolean pushForAWhile(int reached, int count) {
    int tail = 0;
    for (int k = 0; k < reached; k++) {
      if (balance[queue[k]] > 0) {
        queue[tail++] = queue[k];
      }
    }
    IntArrays.reverse(queue, 0, tail);
    boolean active = tail > 0;
    double allowed = PUSHES_PER_SEARCH * steps;
    steps = 0;
    for (int head = 0; head != tail && steps < allowed; head = (head + 1) % queue.length) {
      tail = discharge(queue[head], tail, count);
    }
    meter.spend(2 * steps);
    return active;
  }

  /** Returns the new tail of the queue. */
  private int discharge(int item, int queueTail, int count) {
    int tail = queueTail;
    while (true) {
      for (int arc = nextArc[item]; arc < start[item + 1]; arc++) {
        int other = target[arc];
        steps++;
        if (label[other] + 1 == label[item] && (arc < middle[item] || flow[pair[arc]] > 0)) {
          long amount =
              arc < middle[item] ? balance[item] : Math.min(balance[item], flow[pair[arc]]);
          flow[pair[arc]] += arc < middle[item] ? amount : -amount;
          balance[item] -= amount;
          balance[other] += amount;
          if (balance[other] > 0 && balance[other] <= amount) {
            queue[tail] = other;
            tail = (tail + 1) % queue.length;
          }
          if (balance[item] == 0) {
            nextArc[item] = arc;
            return tail;
          }
        }
      }
      int lowest = OUTSIDE;
      for (int arc = start[item]; arc < start[item + 1]; arc++) {
        if (label[target[arc]] < lowest && (arc < middle[item] || flow[pair[arc]] > 0)) {
          lowest = label[target[arc]];
        }
      }
      steps += 4 + start[item + 1] - start[item];
      nextArc[item] = start[item];
      label[item] = lowest >= count ? OUTSIDE : lowest + 1;
      if (label[item] == OUTSIDE) {
        return tail;
      }
    }
  }
}
