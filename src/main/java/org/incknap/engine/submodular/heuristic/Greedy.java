package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;

/**
 * One greedy construction: adds the item of the best gain per weight among those that fit, ties
 * going to the lighter item and then the lower index. A limit leaves a shorter, feasible order.
 *
 * <p>Choosing k of n items asks for O(kn) gains. The lazy form (Minoux, 1978) has the same worst
 * case, but usually asks for a few per item.
 */
final class Greedy {
  private static final int TOURNAMENT_COST = 30;
  private static final int MOST_UNPAID = 1_000_000;

  private final SubmodularProblem problem;
  private final MeteredOracle oracle;
  private final Run run;
  private final IntArrayList order = new IntArrayList();
  // The last gain seen, which can only have fallen since; 0 once the item is taken.
  private final long[] gain;
  private final LongArrayList gained = new LongArrayList();
  // By item: one more than the number of items taken when its gain was last asked.
  private final int[] askedAt;
  private long unpaid;
  private long load;
  private long value;

  Greedy(SubmodularWorkspace workspace) {
    problem = workspace.problem;
    oracle = workspace.oracle;
    run = workspace.run;
    gain = problem.profit.clone();
    askedAt = new int[problem.size];
    oracle.clear();
  }

  /** Takes the given items first, skipping those that gain nothing or no longer fit. */
  Greedy startingWith(int... items) {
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
  Greedy plain() {
    for (int t = 0; t < problem.periods && !oracle.mustStop(); ) {
      int best = -1;
      run.spend(problem.useful.length);
      for (int item : problem.useful) {
        if (gain[item] > 0 && fits(item, t) && !oracle.mustStop()) {
          gain[item] = oracle.gain(item);
          best = gain[item] > 0 && (best < 0 || isBetter(item, best)) ? item : best;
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
  Greedy lazy(int firstPeriod) {
    Tournament open = new Tournament(openItems(), gain, problem.weight);
    for (int t = firstPeriod; t < problem.periods && !oracle.mustStop(); ) {
      int best = leader(open, problem.capacity[t] - load);
      pay(problem.useful.length);
      if (best == Tournament.NONE) {
        t++;
      } else {
        take(open.item(best));
        open.demote(best);
      }
    }
    pay(Long.MAX_VALUE);
    return this;
  }

  private int[] openItems() {
    int[] open = new int[problem.useful.length];
    int size = 0;
    for (int item : problem.lightestFirst) {
      if (gain[item] > 0 && fits(item, problem.periods - 1)) {
        open[size++] = item;
      }
    }
    unpaid += open.length + 6L * size;
    return Arrays.copyOf(open, size);
  }

  /** The place of the best item that fits, unless a limit comes first. */
  private int leader(Tournament open, long room) {
    unpaid += 2;
    for (int best = open.densest(room);
        best != Tournament.NONE && !oracle.mustStop();
        best = open.densest(room)) {
      int item = open.item(best);
      if (askedAt[item] > order.size()) {
        return best;
      }
      askedAt[item] = order.size() + 1;
      gain[item] = oracle.gain(item, gain[item]);
      open.demote(best);
      unpaid += TOURNAMENT_COST;
      pay(0);
    }
    return Tournament.NONE;
  }

  /**
   * Spends that much of the tournament's work, and any that is long overdue. Paying for a choice no
   * more than {@link #plain} does for its pass, the lazy form gets as far within any work limit.
   */
  private void pay(long share) {
    long paid = Math.max(unpaid - MOST_UNPAID, Math.min(unpaid, share));
    unpaid -= paid;
    run.spend(paid);
  }

  /** Offers the plan if it is the best so far. */
  void offer() {
    if (value > run.value()) {
      long trueValue = run.offer(problem.plan(order()));
      if (trueValue != value) {
        throw MeteredOracle.inconsistency("a plan", trueValue, value);
      }
    }
  }

  /** The order, followed by other items by their last known gains; it asks a black box nothing. */
  int[] guessedToTheEnd() {
    int[] rest = Arrays.stream(problem.useful).filter(item -> gain[item] > 0).toArray();
    return oracle.affordable(order(), Ratios.densestFirst(rest, gain, problem.weight));
  }

  int[] order() {
    return order.toIntArray();
  }

  long value() {
    return value;
  }

  int[] schedule() {
    return problem.schedule(order());
  }

  /** The items taken, by falling gain per weight as of when they were taken. */
  int[] densestFirst() {
    run.spend(20L * order.size());
    int[] places =
        RadixOrder.sorted(
            IntStream.range(0, order.size()).toArray(),
            k ->
                -Double.doubleToLongBits(
                    (double) gained.getLong(k) / (double) problem.weight[order.getInt(k)]));
    return Arrays.stream(places).map(order::getInt).toArray();
  }

  /** Guesses each capacity's multiplier: delta times the density at which the order passes it. */
  double[] duals() {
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

  private boolean isBetter(int a, int b) {
    int denser = Ratios.compareProducts(gain[a], problem.weight[b], gain[b], problem.weight[a]);
    return denser > 0 || (denser == 0 && problem.weight[a] < problem.weight[b]);
  }
}
