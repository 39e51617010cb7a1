package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntHeapPriorityQueue;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;

/**
 * One greedy construction: adds the item of the best gain per weight among those that fit, ties
 * going to the lighter item and then the lower index. A limit leaves a shorter, feasible order.
 *
 * <p>Choosing k of n items asks for O(kn) gains. The lazy form (Minoux, 1978) has the same worst
 * case, but usually asks for a few per item.
 */
public final class Greedy {
  private static final int HEAP_COST = 30;

  private final SubmodularProblem problem;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final IntArrayList order = new IntArrayList();
  // The last gain seen, which can only have fallen since; 0 once the item is taken.
  private final long[] gain;
  private final LongArrayList gained = new LongArrayList();
  private long load;
  private long value;

  public Greedy(SubmodularProblem problem, MeteredOracle oracle, WorkMeter meter) {
    this.problem = problem;
    this.oracle = oracle;
    this.meter = meter;
    gain = new long[problem.size];
    Arrays.setAll(gain, problem.instance::profit);
    oracle.clear();
  }

  /** Takes the given items first, skipping those that gain nothing or no longer fit. */
  public Greedy startingWith(int... items) {
    for (int k = 0; k < items.length && !oracle.mustStop(); k++) {
      int item = items[k];
      if (problem.horizon.firstPeriodHolding(load + problem.weight[item]) < problem.periods
          && oracle.gain(item) > 0) {
        take(item);
      }
    }
    return this;
  }

  /** Period by period, asking for every fitting item's gain before each choice. */
  public Greedy plain() {
    for (int t = 0; t < problem.periods && !oracle.mustStop(); ) {
      int best = -1;
      meter.spend(problem.useful.length);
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
    return this;
  }

  /**
   * The choices of {@link #plain}, asking only about the item whose old gain leads.
   *
   * @param firstPeriod the first capacity to fill; the last one ignores the periods before it
   */
  public Greedy lazy(int firstPeriod) {
    int[] open =
        Arrays.stream(problem.useful)
            .filter(item -> gain[item] > 0 && fits(item, problem.periods - 1))
            .toArray();
    long lightest = Arrays.stream(open).mapToLong(item -> problem.weight[item]).min().orElse(0);
    IntHeapPriorityQueue leaders = new IntHeapPriorityQueue(open, this::compare);
    IntHeapPriorityQueue tooHeavy =
        new IntHeapPriorityQueue((a, b) -> Long.compare(problem.weight[a], problem.weight[b]));
    meter.spend(problem.useful.length + 8L * open.length);
    for (int t = firstPeriod; t < problem.periods && !oracle.mustStop(); t++) {
      while (!tooHeavy.isEmpty() && fits(tooHeavy.firstInt(), t)) {
        meter.spend(HEAP_COST);
        leaders.enqueue(tooHeavy.dequeueInt());
      }
      while (!leaders.isEmpty() && lightest <= problem.capacity[t] - load && !oracle.mustStop()) {
        meter.spend(HEAP_COST);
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
    return this;
  }

  /** Offers the plan if it is the best so far. */
  public Greedy offerTo(PlanSink plans) {
    if (value > plans.value()) {
      long trueValue = plans.offer(problem.plan(order()));
      if (trueValue != value) {
        throw MeteredOracle.inconsistency("a plan", trueValue, value);
      }
    }
    return this;
  }

  /** The order, followed by other items by their last known gains; it asks a black box nothing. */
  public int[] guessedToTheEnd() {
    int[] rest = Arrays.stream(problem.useful).filter(item -> gain[item] > 0).toArray();
    return oracle.affordable(order(), Ratios.densestFirst(rest, gain, problem.weight));
  }

  public int[] order() {
    return order.toIntArray();
  }

  long value() {
    return value;
  }

  int[] schedule() {
    int[] schedule = problem.horizon.emptySchedule(problem.size);
    long filled = 0;
    for (int item : order()) {
      filled += problem.weight[item];
      schedule[item] = problem.horizon.firstPeriodHolding(filled);
    }
    return schedule;
  }

  /** The items taken, by falling gain per weight as of when they were taken. */
  int[] densestFirst() {
    meter.spend(20L * order.size());
    int[] places =
        RadixOrder.sorted(
            IntStream.range(0, order.size()).toArray(),
            k ->
                -Double.doubleToLongBits(
                    (double) gained.getLong(k) / (double) problem.weight[order.getInt(k)]));
    return Arrays.stream(places).map(order::getInt).toArray();
  }

  /** Guesses each capacity's multiplier: delta times the density at which the order passes it. */
  public double[] duals() {
    double[] duals = new double[problem.periods];
    long filled = 0;
    double density = 0;
    for (int t = 0, k = 0; t < duals.length; t++) {
      for (; k < order.size() && filled <= problem.capacity[t]; k++) {
        long weight = problem.weight[order.getInt(k)];
        filled += weight;
        density = weight == 0 ? density : (double) gained.getLong(k) / (double) weight;
      }
      duals[t] = density * (double) problem.delta[t];
    }
    return duals;
  }

  private boolean fits(int item, int period) {
    return problem.weight[item] <= problem.capacity[period] - load;
  }

  private void take(int item) {
    gained.add(oracle.add(item));
    order.add(item);
    load += problem.weight[item];
    value += gained.topLong() * problem.payout[problem.horizon.firstPeriodHolding(load)];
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
