package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.util.RadixOrder;

/**
 * Builds a schedule item by item, each in the first period from which it fits to the end. Heavy
 * items that are placed first keep their periods, and light ones fill the room around them. An item
 * costs O(T).
 */
final class FirstFit {
  private final SubmodularProblem problem;
  private final int[] schedule;
  // The least that is left in the period or any later one.
  private final long[] room;
  private final IntArrayList placed = new IntArrayList();

  FirstFit(SubmodularProblem problem) {
    this.problem = problem;
    schedule = problem.horizon.emptySchedule(problem.size);
    room = problem.capacity.clone();
  }

  /** Places the item no earlier than that period, if it fits and is not placed yet. */
  void place(int item, int earliest) {
    long weight = problem.weight[item];
    int period = earliest;
    while (period < room.length && room[period] < weight) {
      period++;
    }
    if (period < room.length && schedule[item] == room.length) {
      schedule[item] = period;
      placed.add(item);
      for (int t = room.length - 1; t >= 0; t--) {
        room[t] = t >= period ? room[t] - weight : Math.min(room[t], room[period]);
      }
    }
  }

  /** Places the items in turn, each as early as it fits. */
  void placeEarly(int[] items) {
    for (int item : items) {
      place(item, 0);
    }
  }

  /** The plan of the items that gain something, with what room is left filled greedily. */
  Greedy complete(SubmodularWorkspace workspace) {
    workspace.run.spend(problem.size + (8L + problem.periods) * placed.size());
    int[] order = RadixOrder.sorted(placed.toIntArray(), item -> schedule[item]);
    return new Greedy(workspace).startingWith(order).lazy(problem.periods - 1);
  }
}
