package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.WorkMeter;

/**
 * Maximum closures (Picard, 1976), by push and relabel with global relabelling (Goldberg and
 * Tarjan, 1988). Nodes pass profit to those that they need. A closed set that holds the giver also
 * holds the receiver, so whatever is passed, no closed set is worth more than the sum of its nodes'
 * {@link #balance}s. Memory is linear in nodes and pairs.
 *
 * <p>With one layer the nodes are the items. With more, each layer has a node for each item, which
 * also needs the same item's node in the next layer. All layers share one list of arcs.
 */
public final class ClosureFlow {
  private static final int OUTSIDE = Integer.MAX_VALUE - 1;

  /** Each node's profit, plus what it received, less what it passed on. */
  public final long[] balance;

  /** An item's arcs to what it needs end at {@link #middle}; those to its dependants follow. */
  public final int[] start;

  public final int[] middle;

  /** For each arc its other end, and its place in {@link #flow}, counted from the layer's first. */
  public final int[] target;

  public final int[] pair;
  public final long[] flow;

  private final WorkMeter meter;
  private final int size;
  private final int pairsPerLayer;
  // Arcs from the first and last layer lead into a layer of nodes that are always outside.
  private final int padding;
  // At most the number of arcs on a way to a negative balance; OUTSIDE if there is none.
  private final int[] label;
  private final int[] nextArc;
  private final int[] queue;
  private long steps;

  /** One layer. */
  public ClosureFlow(ConditionedProblem problem, WorkMeter meter) {
    this(problem.prerequisites, problem.dependants, 1, meter);
  }

  public ClosureFlow(int[][] prerequisites, int[][] dependants, int layers, WorkMeter meter) {
    this.meter = meter;
    size = prerequisites.length;
    padding = layers > 1 ? 1 : 0;
    start = new int[size + 1];
    middle = new int[size];
    for (int item = 0; item < size; item++) {
      middle[item] = start[item] + prerequisites[item].length + padding;
      start[item + 1] = middle[item] + dependants[item].length + padding;
    }
    pairsPerLayer = start[size] / 2;
    target = new int[start[size]];
    pair = new int[start[size]];
    int[] nextBack = middle.clone();
    for (int item = 0, pairs = 0; item < size; item++) {
      for (int k = 0; k < prerequisites[item].length + padding; k++, pairs++) {
        int ahead = k < prerequisites[item].length ? 0 : 1;
        int needed = ahead == 0 ? prerequisites[item][k] : item;
        target[start[item] + k] = needed + ahead * size;
        pair[start[item] + k] = pairs;
        target[nextBack[needed]] = item - ahead * size;
        pair[nextBack[needed]++] = pairs - ahead * pairsPerLayer;
      }
    }
    flow = new long[layers * pairsPerLayer];
    balance = new long[(layers + 2 * padding) * size];
    label = new int[balance.length];
    Arrays.fill(label, OUTSIDE);
    nextArc = new int[balance.length];
    queue = new int[balance.length + 1];
  }

  public int node(int item, int layer) {
    return (layer + padding) * size + item;
  }

  /** Takes back all that was passed. The caller sets the balances. */
  public void clear() {
    Arrays.fill(flow, 0);
  }

  /**
   * Passes positive balances to negative ones within a range of the nodes, and moves those that
   * reach no negative balance, which are a maximum closure, to its front. Returns where they end.
   */
  public int split(int[] nodes, int from, int to) {
    boolean active = true;
    while (active) {
      active = pushForAWhile(relabelAll(nodes, from, to), to - from) && !meter.spend(0);
    }
    int end = from;
    for (int k = from; k < to; k++) {
      int node = nodes[k];
      if (label[node] == OUTSIDE) {
        nodes[k] = nodes[end];
        nodes[end++] = node;
      }
      label[node] = OUTSIDE;
    }
    return end;
  }

  /** A breadth-first search from the negative balances. Returns how many it left in the queue. */
  private int relabelAll(int[] nodes, int from, int to) {
    int unseen = OUTSIDE - 1;
    int end = 0;
    for (int k = from; k < to; k++) {
      int node = nodes[k];
      label[node] = balance[node] < 0 ? 0 : unseen;
      nextArc[node] = 0;
      if (balance[node] < 0) {
        queue[end++] = node;
      }
    }
    steps = 4L * (to - from);
    for (int next = 0; next < end; next++) {
      end = labelNeighbours(queue[next], unseen, end);
    }
    for (int k = from; k < to; k++) {
      label[nodes[k]] = label[nodes[k]] == unseen ? OUTSIDE : label[nodes[k]];
    }
    meter.spend(steps);
    return end;
  }

  /** Queues the unseen nodes that can pass to this one, and returns the new end of the queue. */
  private int labelNeighbours(int node, int unseen, int queueEnd) {
    int end = queueEnd;
    int layer = padding == 0 ? 0 : node / size;
    int base = layer * size;
    int item = node - base;
    int flows = (layer - padding) * pairsPerLayer;
    steps += start[item + 1] - start[item];
    for (int arc = start[item]; arc < start[item + 1]; arc++) {
      int other = base + target[arc];
      if (label[other] == unseen && (arc >= middle[item] || flow[flows + pair[arc]] > 0)) {
        label[other] = label[node] + 1;
        queue[end++] = other;
      }
    }
    return end;
  }

  /**
   * Discharges the farthest first, so that balances gather on their way, and then in first-in,
   * first-out order for as long as the search took. False if idle.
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
    long allowed = steps;
    steps = 0;
    for (int head = 0; head != tail && steps < allowed; head = (head + 1) % queue.length) {
      tail = discharge(queue[head], tail, count);
    }
    meter.spend(2 * steps);
    return active;
  }

  /** Returns the new tail of the queue. */
  private int discharge(int node, int queueTail, int count) {
    int tail = queueTail;
    int layer = padding == 0 ? 0 : node / size;
    int base = layer * size;
    int item = node - base;
    int flows = (layer - padding) * pairsPerLayer;
    while (true) {
      for (int arc = start[item] + nextArc[node]; arc < start[item + 1]; arc++) {
        int other = base + target[arc];
        boolean forward = arc < middle[item];
        steps++;
        if (label[other] + 1 == label[node] && (forward || flow[flows + pair[arc]] > 0)) {
          long amount = forward ? balance[node] : Math.min(balance[node], flow[flows + pair[arc]]);
          flow[flows + pair[arc]] += forward ? amount : -amount;
          balance[node] -= amount;
          balance[other] += amount;
          if (balance[other] > 0 && balance[other] <= amount) {
            queue[tail] = other;
            tail = (tail + 1) % queue.length;
          }
          if (balance[node] == 0) {
            nextArc[node] = arc - start[item];
            return tail;
          }
        }
      }
      int lowest = OUTSIDE;
      for (int arc = start[item]; arc < start[item + 1]; arc++) {
        int other = base + target[arc];
        if (label[other] < lowest && (arc < middle[item] || flow[flows + pair[arc]] > 0)) {
          lowest = label[other];
        }
      }
      steps += 4 + start[item + 1] - start[item];
      nextArc[node] = 0;
      label[node] = lowest >= count ? OUTSIDE : lowest + 1;
      if (label[node] == OUTSIDE) {
        return tail;
      }
    }
  }
}
