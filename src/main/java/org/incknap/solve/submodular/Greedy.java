package org.incknap.solve.submodular;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import java.util.Arrays;
import org.incknap.solve.Search;
import org.incknap.solve.knapsack.Ratios;

/**
 * One greedy construction: adds the item of the best gain per weight among those that fit, ties
 * going to the lighter item and then the lower index. A limit leaves a shorter, feasible order.
 */
final class Greedy {
  private static final int HEAP_COST = 30;

  private final Problem problem;
  private final Oracle oracle;
  private final Search search;
  private final IntArrayList order = new IntArrayList();
  // The last gain seen, which can only have fallen since; 0 once the item is taken.
  private final long[] gain;
  private long load;

  Greedy(Problem problem, Oracle oracle, Search search) {
    this.problem = problem;
    this.oracle = oracle;
    this.search = search;
    gain = new long[problem.size];
    Arrays.setAll(gain, problem.instance::profit);
    oracle.clear();
  }

  /** Takes the given items first, skipping those that gain nothing or no longer fit. */
  Greedy startingWith(int... items) {
    for (int k = 0; k < items.length && !oracle.mustStop(); k++) {
      int item = items[k];
      if (problem.periodHolding(load + problem.weight[item]) < problem.periods
          && oracle.gain(item) > 0) {
        take(item);
      }
    }
    return this;
  }

  /** Period by period, asking for every fitting item's gain before each choice. */
  int[] plain() {
    for (int t = 0; t < problem.periods && !oracle.mustStop(); ) {
      int best = -1;
      search.spend(problem.useful.length);
      for (int item : problem.useful) {
        if (gain[item] > 0 && fits(item, t) && !oracle.mustStop()) {
          gain[item] = oracle.gain(item);
          best = gain[item] > 0 && (best < 0 || compare(item, best) < 0) ? item : best;
        }
      }
      if (best >= 0) {
        take(best);
      } else {
        t++;
      }
    }
    return order.toIntArray();
  }

  /**
   * The choices of {@link #plain}, asking only about the item whose old gain leads.
   *
   * @param firstPeriod the first capacity to fill; the last one ignores the periods before it
   */
  int[] lazy(int firstPeriod) {
    int[] open = Arrays.stream(problem.useful).filter(item -> gain[item] > 0).toArray();
    long lightest = Arrays.stream(open).mapToLong(item -> problem.weight[item]).min().orElse(0);
    IntHeapPriorityQueue leaders = new IntHeapPriorityQueue(open, this::compare);
    IntHeapPriorityQueue tooHeavy =
        new IntHeapPriorityQueue((a, b) -> Long.compare(problem.weight[a], problem.weight[b]));
    search.spend(8L * open.length);
    for (int t = firstPeriod; t < problem.periods && !oracle.mustStop(); t++) {
      while (!tooHeavy.isEmpty() && fits(tooHeavy.firstInt(), t)) {
        search.spend(HEAP_COST);
        leaders.enqueue(tooHeavy.dequeueInt());
      }
      while (!leaders.isEmpty() && lightest <= problem.capacity[t] - load && !oracle.mustStop()) {
        search.spend(HEAP_COST);
        int item = leaders.dequeueInt();
        if (!fits(item, t)) {
          tooHeavy.enqueue(item);
          continue;
        }
        gain[item] = oracle.gain(item);
        if (gain[item] > 0 && (leaders.isEmpty() || compare(item, leaders.firstInt()) < 0)) {
          take(item);
        } else if (gain[item] > 0) {
          leaders.enqueue(item);
        }
      }
    }
    return order.toIntArray();
  }

  private boolean fits(int item, int period) {
    return problem.weight[item] <= problem.capacity[period] - load;
  }

  private void take(int item) {
    oracle.add(item);
    order.add(item);
    load += problem.weight[item];
    gain[item] = 0;
  }

  private int compare(int a, int b) {
    long[] weight = problem.weight;
    int denser = Ratios.compareProducts(gain[b], weight[a], gain[a], weight[b]);
    if (denser != 0) {
      return denser;
    }
    return weight[a] != weight[b] ? Long.compare(weight[a], weight[b]) : Integer.compare(a, b);
  }
}
