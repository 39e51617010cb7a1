package org.incknap.engine.ptas;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.util.Ratios;
import org.jspecify.annotations.Nullable;

/** What appending items to a state weighs and earns, and what the state could still earn. */
final class Transitions {
  private final ModularProblem problem;
  private final List<ProfitClass> classes;
  private final CountCodec codec;
  private final int[] classOf;
  private final int[] rankInClass;
  // The items that some class kept, densest first.
  private final int[] usable;

  Transitions(ModularProblem problem, List<ProfitClass> classes) {
    this.problem = problem;
    this.classes = classes;
    codec = new CountCodec(classes);
    classOf = new int[problem.size];
    rankInClass = new int[problem.size];
    BitSet kept = new BitSet(problem.size);
    for (int c = 0; c < classes.size(); c++) {
      int[] items = classes.get(c).items;
      for (int rank = 0; rank < items.length; rank++) {
        classOf[items[rank]] = c;
        rankInClass[items[rank]] = rank;
        kept.set(items[rank]);
      }
    }
    usable = kept.stream().toArray();
  }

  CountVector start() {
    return new CountVector(new long[codec.words()], 0, problem.offset, null);
  }

  /** The object, its key and its share of a hash table, with uncompressed references. */
  long bytesPerState() {
    return 104 + 8L * codec.words();
  }

  int count(CountVector state, int profitClass) {
    return codec.count(state.key, profitClass);
  }

  /** The state with one class raised to {@code count} items; null if they never fit. */
  @Nullable CountVector raise(CountVector state, int profitClass, int count, CountVector parent) {
    ProfitClass group = classes.get(profitClass);
    int held = count(state, profitClass);
    long weight = state.weight + (group.prefixWeight[count] - group.prefixWeight[held]);
    if (weight > problem.capacity[problem.periods - 1]) {
      return null;
    }
    long load = state.weight;
    long value = state.value;
    for (int rank = held; rank < count; rank++) {
      int item = group.items[rank];
      load += problem.weight[item];
      value += problem.profit[item] * problem.payout[problem.firstPeriodHolding(load)];
    }
    long[] key = state.key.clone();
    codec.add(key, profitClass, count - held);
    return new CountVector(key, weight, value, parent);
  }

  /**
   * A plan through the state is worth at most its value plus the sum, over the periods that hold
   * its weight, of delta(t) times the LP optimum of the unused items in the room left. O(n + T).
   */
  long bound(CountVector state) {
    long bound = state.value;
    long load = state.weight;
    long profit = 0;
    int next = 0;
    for (int t = problem.firstPeriodHolding(load); t < problem.periods; t++) {
      long fraction = 0;
      for (; next < usable.length; next++) {
        int item = usable[next];
        if (rankInClass[item] >= count(state, classOf[item])) {
          long room = problem.capacity[t] - load;
          if (problem.weight[item] > room) {
            fraction = Ratios.scale(room, problem.profit[item], problem.weight[item]);
            break;
          }
          load += problem.weight[item];
          profit += problem.profit[item];
        }
      }
      bound += problem.delta[t] * (profit + fraction);
    }
    return bound;
  }

  /** The schedule that the state's parent links spell; within a move, classes go in order. */
  int[] schedule(CountVector last) {
    Deque<CountVector> path = new ArrayDeque<>();
    for (CountVector state = last; state != null; state = state.parent) {
      path.push(state);
    }
    int[] schedule = problem.emptySchedule();
    int[] held = new int[classes.size()];
    long load = 0;
    for (CountVector state : path) {
      for (int c = 0; c < held.length; c++) {
        while (held[c] < count(state, c)) {
          int item = classes.get(c).items[held[c]++];
          load += problem.weight[item];
          schedule[item] = problem.firstPeriodHolding(load);
        }
      }
    }
    return schedule;
  }
}
