package org.incknap.engine.conditions.bound;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;

/**
 * Bounds each period alone, as a fractional knapsack with prerequisites: the critical multiplier
 * algorithm of Chicoisne, Espinoza, Goycoolea, Moreno and Rubio (2012). With prerequisites alone
 * this is the linear relaxation of the whole problem, in memory linear in items and pairs.
 *
 * <p>With b the balances of any {@link ClosureFlow}, a closed set of weight at most W is worth at
 * most r W + the sum over items of max(0, b(i) - r w(i)), for every multiplier r >= 0. The best
 * multiplier is found by splitting the items at their mean density, again and again, so that each
 * flow is on fewer items than the last. Periods that differ only in capacity share the splits.
 */
public final class CriticalMultipliers {
  // Profits are scaled so that their magnitudes sum to about 2^53. Each split may add twice that.
  private static final int PROFIT_BITS = 52;
  private static final int DEEPEST = 100;
  private static final int MOST_GROUPS = 32;

  private final ConditionedProblem problem;
  private final ScheduleWindows windows;
  private final double inflation;
  private final IntToDoubleFunction bias;
  private final boolean hasEarnings;
  private final WorkMeter meter;
  private final ClosureFlow flow;
  private final long[] room;
  private final double[] expected;
  private final int[] opening;
  private final double[] multipliers;
  private final double[] periodBounds;
  private int[] items = {};
  // A balance of 1 is this much profit.
  private double unit;
  private double sum;
  private double magnitude;

  /** The items before a range: all that lie outside it add at most {@code worth - r weight}. */
  private record Settled(double worth, long weight) {}

  private CriticalMultipliers(
      ConditionedProblem problem,
      ScheduleWindows windows,
      double inflation,
      IntToDoubleFunction bias,
      WorkMeter meter) {
    this.inflation = inflation;
    this.bias = bias;
    hasEarnings = problem.instance.conditions().hasEarnings();
    this.problem = problem;
    this.windows = windows;
    this.meter = meter;
    flow = new ClosureFlow(problem, meter);
    room = problem.room(windows.due);
    expected = IntStream.of(windows.due).asDoubleStream().toArray();
    opening = windows.due.clone();
    multipliers = new double[problem.limits()];
    periodBounds = new double[problem.periods];
  }

  /**
   * Offers the bound and a rounded plan, and steers the heuristics. False if the run ended first.
   */
  public static boolean guide(ConditionsWorkspace workspace) {
    Optional<CriticalMultipliers> solved =
        solve(workspace.problem, workspace.windows, workspace.run, workspace.run);
    solved.ifPresent(
        solver -> {
          workspace.guide = solver.plan();
          workspace.periodBounds = solver.periodBounds;
          workspace.rounding.round(solver.plan());
        });
    return solved.isPresent();
  }

  /** Offers the bound, unless the run ends first. Overlap between items is ignored. */
  public static Optional<CriticalMultipliers> solve(
      ConditionedProblem problem, ScheduleWindows windows, WorkMeter meter, BoundSink bounds) {
    CriticalMultipliers solver = new CriticalMultipliers(problem, windows, 0, item -> 0, meter);
    Optional<RelaxedSchedule> solution = solver.solveAll();
    if (solution.isPresent()) {
      long steps = 2L * problem.size + problem.periods + 8 * DEEPEST;
      bounds.offerBound(
          (long) Math.floor(RoundingError.above(solver.sum, solver.magnitude, steps)));
    }
    return solution.map(plan -> solver);
  }

  /**
   * The solution if costs are raised by the part {@code inflation}, and each density by its bias
   * times the mean density. Both are at most 1 in size. It proves nothing.
   */
  public static Optional<RelaxedSchedule> distorted(
      ConditionedProblem problem,
      ScheduleWindows windows,
      double inflation,
      IntToDoubleFunction bias,
      WorkMeter meter) {
    return new CriticalMultipliers(problem, windows, inflation, bias, meter).solveAll();
  }

  private Optional<RelaxedSchedule> solveAll() {
    boolean[] opens = new boolean[problem.periods + 1];
    boolean[] closes = new boolean[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      opens[windows.first[item]] |= windows.isFree(item);
      closes[windows.due[item]] |= windows.isFree(item);
      add((double) problem.earning(item, windows.due[item]));
    }
    for (int from = 0, to = 1; from < problem.periods; to++) {
      // Letting an item open with the first period of its group only weakens the bound.
      boolean isLong = to - from > problem.periods / MOST_GROUPS;
      if (to == problem.periods || closes[to] || (opens[to] && isLong) || hasEarnings) {
        solvePeriods(from, to);
        from = to;
      }
      if (meter.spend(1)) {
        return Optional.empty();
      }
    }
    return Optional.of(plan());
  }

  public RelaxedSchedule plan() {
    return new RelaxedSchedule(expected, opening, multipliers);
  }

  private void add(double term) {
    sum += term;
    magnitude += Math.abs(term);
  }

  /** With earnings, holding an item in period t is worth its earning then less that in t + 1. */
  private void solvePeriods(int from, int to) {
    items =
        IntStream.range(0, problem.size)
            .filter(item -> windows.first[item] < to && from < windows.due[item])
            .toArray();
    double total = 1;
    for (int item : items) {
      flow.balance[item] =
          hasEarnings
              ? problem.earning(item, from) - problem.earning(item, from + 1)
              : problem.instance.profit(item);
      total += Math.abs((double) flow.balance[item]);
    }
    int shift = PROFIT_BITS - Math.getExponent(total);
    unit = Math.scalb(1.0, -shift);
    double density = total / unit / (weight(0, items.length) + 1.0);
    for (int item : items) {
      // Rounded up, if at all.
      flow.balance[item] =
          shift >= 0 ? flow.balance[item] << shift : -(-flow.balance[item] >> -shift);
      flow.balance[item] +=
          (long)
              (inflation * Math.min(0, flow.balance[item])
                  + bias.applyAsDouble(item) * density * problem.weight[item]);
    }
    flow.clear();
    meter.spend(6L * problem.size + problem.pairs / 4);
    int end = split(0, items.length, 0);
    Settled rest = new Settled(surplus(end, items.length, 0), 0);
    bisect(0, end, rest, IntStream.range(from, to).toArray(), 0, Double.POSITIVE_INFINITY, 0);
  }

  /**
   * Bounds the periods whose capacity runs out within the range, at multipliers from low to high.
   */
  private void bisect(
      int from, int to, Settled settled, int[] periods, double low, double high, int depth) {
    if (periods.length == 0 || meter.spend(periods.length + 6L * (to - from))) {
      return;
    }
    long weight = weight(from, to);
    double profit = 0;
    for (int k = from; k < to; k++) {
      profit += (double) flow.balance[items[k]];
    }
    double multiplier = weight == 0 ? low : Math.max(low, Math.min(high, profit / weight));
    int middle = weight == 0 || depth == DEEPEST ? from : split(from, to, multiplier);
    if (middle == from || middle == to) {
      int[] lacking =
          IntStream.of(periods).filter(t -> room[t] - settled.weight < weight).toArray();
      close(lacking, from, to, settled, multiplier);
      close(
          IntStream.of(periods).filter(t -> room[t] - settled.weight >= weight).toArray(),
          from,
          to,
          settled,
          low);
      return;
    }
    long held = settled.weight + weight(from, middle);
    // For r >= multiplier, max(0, b - r w) <= max(0, b - multiplier w).
    Settled denser = new Settled(settled.worth + surplus(middle, to, multiplier), settled.weight);
    // For r <= multiplier, max(0, b - r w) <= max(0, b - multiplier w) + (multiplier - r) w.
    double worth = surplus(from, middle, multiplier) + multiplier * (held - settled.weight);
    Settled poorer = new Settled(settled.worth + worth, held);
    int[] tight = IntStream.of(periods).filter(t -> room[t] < held).toArray();
    int[] roomy = IntStream.of(periods).filter(t -> room[t] >= held).toArray();
    hold(from, middle, roomy.length, roomy.length > 0 ? roomy[0] : problem.periods);
    bisect(from, middle, denser, tight, multiplier, high, depth + 1);
    bisect(middle, to, poorer, roomy, low, multiplier, depth + 1);
  }

  /** Bounds the periods at this multiplier, and lets each hold as much of the range as it can. */
  private void close(int[] periods, int from, int to, Settled settled, double multiplier) {
    double worth = settled.worth + surplus(from, to, multiplier);
    long weight = weight(from, to);
    double shares = 0;
    int first = problem.periods;
    for (int t : periods) {
      double scale = unit * (hasEarnings ? 1 : problem.instance.delta(t));
      long left = room[t] - settled.weight;
      periodBounds[t] = scale * (worth + multiplier * left);
      add(periodBounds[t]);
      // The surpluses are differences of numbers as large as all balances together.
      magnitude += scale * Math.scalb(1.0, PROFIT_BITS + 3);
      multipliers[t] = scale * multiplier;
      double share = Math.min(1, (left + 0.5) / (weight + 0.5));
      shares += share;
      first = share >= 0.5 ? Math.min(first, t) : first;
    }
    hold(from, to, shares, first);
    meter.spend(3L * (to - from) + 10L * periods.length);
  }

  private void hold(int from, int to, double periods, int first) {
    for (int k = from; k < to; k++) {
      expected[items[k]] -= periods;
      opening[items[k]] = Math.min(opening[items[k]], first);
    }
  }

  /** Puts a maximum closure at this multiplier first in the range, and returns where it ends. */
  private int split(int from, int to, double multiplier) {
    for (int k = from; k < to; k++) {
      flow.balance[items[k]] -= (long) (multiplier * problem.weight[items[k]]);
    }
    int end = flow.split(items, from, to);
    for (int k = from; k < to; k++) {
      flow.balance[items[k]] += (long) (multiplier * problem.weight[items[k]]);
    }
    return end;
  }

  private double surplus(int from, int to, double multiplier) {
    double surplus = 0;
    for (int k = from; k < to; k++) {
      surplus +=
          Math.max(0, (double) flow.balance[items[k]] - multiplier * problem.weight[items[k]]);
    }
    return surplus;
  }

  private long weight(int from, int to) {
    long weight = 0;
    for (int k = from; k < to; k++) {
      weight += problem.weight[items[k]];
    }
    return weight;
  }
}
