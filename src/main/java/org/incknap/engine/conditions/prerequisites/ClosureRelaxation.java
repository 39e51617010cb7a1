package org.incknap.engine.conditions.prerequisites;

import java.util.Arrays;
import org.incknap.engine.conditions.bound.ClosureFlow;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;

/**
 * The linear relaxation of a knapsack with prerequisites, on the free items of a {@link
 * PartialSet}. Each solve starts from the flow of the last.
 *
 * <p>For any multiplier r &ge; 0 and any {@link ClosureFlow}, let b(i) be an item's balance less r
 * w(i). A closed set S within the room W is worth at most
 *
 * <pre>
 * r W + sum over all items of max(0, b(i)) - sum over the items that S decides against b of |b(i)|.
 * </pre>
 *
 * Balances are whole numbers, in which profits are rounded up and r w(i) down.
 */
final class ClosureRelaxation {
  /** The items before this place are held whole, and those from {@link #splitEnd} not at all. */
  int splitStart;

  int splitEnd;

  /** How much is held of each item between. */
  double fraction;

  double multiplier;

  private final ConditionedProblem problem;
  private final PartialSet set;
  private final WorkMeter meter;
  private final ClosureFlow flow;
  private final long[] scaledProfit;
  private final int shift;
  private final long largestFlow;
  private long scaledBound;

  ClosureRelaxation(ConditionedProblem problem, PartialSet set, WorkMeter meter) {
    this.problem = problem;
    this.set = set;
    this.meter = meter;
    flow = new ClosureFlow(problem, meter);
    double total = 1;
    for (int item = 0; item < problem.size; item++) {
      total += Math.abs((double) problem.instance.profit(item));
    }
    // No sum overflows, even if every pair carries all the profit there is.
    int bits = Math.min(50, Long.numberOfLeadingZeros(problem.pairs + problem.size) - 5);
    largestFlow = 2L << bits;
    shift = bits - Math.getExponent(total);
    scaledProfit = new long[problem.size];
    Arrays.setAll(scaledProfit, item -> scaledUp(problem.instance.profit(item)));
  }

  /** Orders the free items: held, split, left out. None of them may outweigh the room. */
  void solve(double guess) {
    resumeFlow();
    splitStart = set.from;
    splitEnd = set.to;
    long room = set.room;
    double low = 0;
    double high = Double.POSITIVE_INFINITY;
    multiplier = guess;
    for (boolean first = true; !meter.spend(8L * (splitEnd - splitStart)); first = false) {
      int middle = splitAtMultiplier();
      boolean divided = splitStart < middle && middle < splitEnd;
      long weight = weight(splitStart, middle);
      if (weight > room) {
        splitEnd = middle;
        low = multiplier;
      } else {
        splitStart = middle;
        room -= weight;
        high = multiplier;
      }
      if (!first && !divided) {
        break;
      }
      weight = weight(splitStart, splitEnd);
      fraction = weight <= room ? 1 : (double) room / weight;
      multiplier = weight <= room ? low : Math.max(low, Math.min(high, balance() / weight));
    }
    chargeWeights();
  }

  /** No closed set of the free items is worth more. */
  long bound() {
    long all = 0;
    for (int k = set.from; k < set.to; k++) {
      all += Math.max(0, problem.instance.profit(set.items[k]));
    }
    // What was rounded up could overflow.
    if (scaledBound >= scaledUp(all)) {
      return all;
    }
    return shift >= 0 ? scaledBound >> shift : scaledBound << -shift;
  }

  /** The value of the relaxation with the held items, for choosing between branches. */
  double value() {
    return set.profit + Math.scalb((double) scaledBound, -shift);
  }

  /** How far the bound is above this profit of the free items, in balances; negative if below. */
  long slack(long wanted) {
    return scaledBound - scaledUp(wanted);
  }

  /** What an item receives from its dependants, with its own profit. */
  long throughput(int item) {
    long passed = 0;
    for (int arc = flow.start[item]; arc < flow.middle[item]; arc++) {
      passed += set.isFree(flow.target[arc]) ? flow.flow[flow.pair[arc]] : 0;
    }
    return passed + (long) (multiplier * problem.weight[item]);
  }

  /** Decides the items whose other choice costs more than the slack. */
  void fixByReducedCosts(long slack) {
    for (int k = set.from; k < set.to; k++) {
      int item = set.items[k];
      if (Math.abs(flow.balance[item]) > slack && set.isFree(item)) {
        set.decide(item, flow.balance[item] > 0);
      }
    }
    meter.spend(set.to - set.from);
  }

  /** Sets the balances by the flow that is left on the pairs among free items. */
  private void resumeFlow() {
    for (int k = set.from; k < set.to; k++) {
      flow.balance[set.items[k]] = scaledProfit[set.items[k]];
    }
    long arcs = 0;
    for (int k = set.from; k < set.to; k++) {
      int item = set.items[k];
      arcs += 2 + flow.middle[item] - flow.start[item];
      for (int arc = flow.start[item]; arc < flow.middle[item]; arc++) {
        if (set.isFree(flow.target[arc])) {
          long passed = Math.min(flow.flow[flow.pair[arc]], largestFlow);
          flow.flow[flow.pair[arc]] = passed;
          flow.balance[item] -= passed;
          flow.balance[flow.target[arc]] += passed;
        }
      }
    }
    meter.spend(arcs);
  }

  /** Puts a maximum closure first among the split items, and returns where it ends. */
  private int splitAtMultiplier() {
    for (int k = splitStart; k < splitEnd; k++) {
      flow.balance[set.items[k]] -= charge(set.items[k]);
    }
    int middle = flow.split(set.items, splitStart, splitEnd);
    for (int k = splitStart; k < splitEnd; k++) {
      flow.balance[set.items[k]] += charge(set.items[k]);
    }
    return middle;
  }

  private void chargeWeights() {
    double rent = multiplier * set.room;
    scaledBound = (long) Math.ceil(RoundingError.above(rent, rent, 0));
    for (int k = set.from; k < set.to; k++) {
      flow.balance[set.items[k]] -= charge(set.items[k]);
      scaledBound += Math.max(0, flow.balance[set.items[k]]);
    }
  }

  private long charge(int item) {
    return (long) (multiplier * problem.weight[item]);
  }

  private double balance() {
    long sum = 0;
    for (int k = splitStart; k < splitEnd; k++) {
      sum += flow.balance[set.items[k]];
    }
    return (double) sum;
  }

  private long weight(int from, int to) {
    long sum = 0;
    for (int k = from; k < to; k++) {
      sum += problem.weight[set.items[k]];
    }
    return sum;
  }

  private long scaledUp(long profit) {
    return shift >= 0 ? profit << shift : -(-profit >> -shift);
  }
}
