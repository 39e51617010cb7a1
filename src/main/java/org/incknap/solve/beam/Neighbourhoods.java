package org.incknap.solve.beam;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Random;
import org.incknap.model.Instance;
import org.incknap.solve.Search;
import org.incknap.solve.knapsack.Selection;
import org.incknap.solve.modular.Incumbent;
import org.incknap.solve.modular.ModularProblem;

/**
 * Large neighbourhood search: frees a few dozen items around some periods, keeps the rest where
 * they are, and solves what is left, again an incremental knapsack, by beam search.
 */
final class Neighbourhoods {
  static int MINI = Integer.getInteger("mini", 12),
      MAXI = Integer.getInteger("maxi", 40),
      SPAN = Integer.getInteger("span", 16),
      WIDTH = Integer.getInteger("width", 60),
      NOISE = Integer.getInteger("noise", -1);
  private final ModularProblem problem;
  private final Prices prices;
  private final Incumbent incumbent;
  private final Search search;
  private final Random random;

  Neighbourhoods(ModularProblem problem, Prices prices, Incumbent incumbent, Search search) {
    this.problem = problem;
    this.prices = prices;
    this.incumbent = incumbent;
    this.search = search;
    random = new Random(HashCommon.mix(search.options().seed()) + search.work());
  }

  /** Tries one neighbourhood. */
  void step() {
    int span =
        (int) Math.min(problem.periods, Math.round(StrictMath.pow(SPAN, random.nextDouble())));
    int first = random.nextInt(problem.periods + span - 1) - span + 1;
    first = Math.max(0, Math.min(problem.periods - span, first));
    int[] free = choose(first, first + span, MINI + random.nextInt(MAXI - MINI + 1));
    ModularProblem rest = leftOver(free);
    long current = 0;
    for (int item : free) {
      current += problem.profit[item] * problem.payout[incumbent.period(item)];
    }
    Prices restPrices = new Prices(rest);
    Windows windows =
        new Windows(rest, restPrices, Long.SIZE, restPrices.optimum - current + 1, search);
    int[] found = new Beam(rest, restPrices, windows, WIDTH, search).run(current - 1);
    if (found != null && rest.value(found) >= current) {
      for (int k = 0; k < rest.size; k++) {
        incumbent.move(free[rest.originalItem(k)], periodPaying(rest.payout[found[k]]));
      }
    }
  }

  private int periodPaying(long payout) {
    int low = 0;
    int high = problem.periods;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (problem.payout[middle] > payout) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Items inserted from first to last, favouring those that are cheap to move by a period. */
  private int[] choose(int first, int last, int count) {
    IntArrayList candidates = new IntArrayList();
    for (int t = first; t <= last; t++) {
      candidates.addAll(incumbent.insertedIn(t));
    }
    search.spend(8L * candidates.size());
    if (candidates.size() <= count) {
      return candidates.toIntArray();
    }
    double[] appeal = new double[candidates.size()];
    int[] order = new int[appeal.length];
    int mode = NOISE < 0 ? random.nextInt(3) : NOISE;
    for (int k = 0; k < appeal.length; k++) {
      int item = candidates.getInt(k);
      int now = incumbent.period(item);
      double cost = Double.POSITIVE_INFINITY;
      if (now > first) {
        cost = (prices.regret(item, now - 1) - prices.regret(item, now)) / problem.delta[now - 1];
      }
      if (now < last) {
        cost =
            Math.min(
                cost,
                (prices.regret(item, now + 1) - prices.regret(item, now)) / problem.delta[now]);
      }
      double luck = random.nextDouble();
      order[k] = k;
      appeal[k] =
          mode == 0 ? -luck : -Math.max(1e-9, cost) * (mode == 1 ? luck : luck * luck * luck);
    }
    Selection.largestFirst(order, appeal, order.length, count);
    return Arrays.stream(order, 0, count).map(candidates::getInt).toArray();
  }

  /** The problem of the free items, in the room that the others leave. */
  private ModularProblem leftOver(int[] free) {
    long[] room = new long[problem.periods + 1];
    long[] profits = new long[free.length];
    long[] weights = new long[free.length];
    for (int k = 0; k < free.length; k++) {
      profits[k] = problem.profit[free[k]];
      weights[k] = problem.weight[free[k]];
      room[incumbent.period(free[k])] += weights[k];
    }
    long fixedLoad = 0;
    for (int t = 0; t < problem.periods; t++) {
      fixedLoad += incumbent.addedWeight(t) - room[t];
      room[t] = problem.capacity[t] - fixedLoad;
    }
    // What is inserted stays, so it must fit every later period too.
    for (int t = problem.periods - 2; t >= 0; t--) {
      room[t] = Math.min(room[t], room[t + 1]);
    }
    search.spend(2000 + 6L * problem.periods);
    return ModularProblem.of(
        Instance.builder()
            .profits(profits)
            .weights(weights)
            .capacities(Arrays.copyOf(room, problem.periods))
            .deltas(problem.delta)
            .build());
  }
}
