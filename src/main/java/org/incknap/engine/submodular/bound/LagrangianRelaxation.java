package org.incknap.engine.submodular.bound;

import java.util.Arrays;
import java.util.Optional;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.SlotMatroid;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.RoundingError;
import org.incknap.engine.submodular.problem.FractionalPlan;
import org.incknap.engine.submodular.problem.PeriodBounds;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.util.RadixOrder;
import org.incknap.util.Ratios;

/**
 * The Lagrangian relaxation (Geoffrion, 1974) of the function and of the capacities. In each period
 * t, the {@link RowMultipliers} give f(S) &le; term(t) + slope(t)(S), and the {@link KnapsackRows}
 * a . x &le; b have multipliers lambda &ge; 0. So no schedule within the windows is worth more than
 *
 * <pre>
 *   sum over t of delta(t) (term(t) + lambda(t) . b(t))
 *     + sum over items i of the maximum of net(i,s) over the periods s in its window,
 *
 *   net(i,s) = sum over t &ge; s of delta(t) (slope(i,t) - lambda(t) . a(i,t)).
 * </pre>
 *
 * That holds for any multipliers; the best give the LP bound. A sweep improves each of them once,
 * and costs at most O(T) per entry of the structure. A dozen sweeps usually come close.
 */
public final class LagrangianRelaxation implements FractionalPlan {
  private static final int MOST_CUTS_PER_PERIOD = 6;
  // The share of the gap that a cut must promise to close in its first step.
  private static final double LEAST_PROMISE = 1e-5;
  // Cuts are dense, and with many items they gain little.
  private static final int MOST_VARIABLES_FOR_CUTS = 50_000;
  // An item is promising above this level: if it misses its dual cost by some 5 % of its profit.
  private static final double PROMISING = -0.35;
  // A variable rests if it misses its dual cost by this share of its profit, plus this number over
  // that of the items: among few, the multipliers jump too far for any to be left out.
  private static final double MARGIN = 0.07;
  private static final double FEW_ITEMS = 300;
  // Variables that could rest again right after waking would make the multipliers oscillate.
  private static final int SWEEPS_AWAKE = 8;
  // The share of the gap that may be given away by skipping rows that are nearly right.
  private static final double TOLERANCE = 0.003;

  public final SubmodularProblem problem;
  public final InsertionWindows windows;

  private final ProximalPlan plan;
  private final KnapsackRows knapsack;
  private final RowMultipliers rows;
  private final WorkMeter meter;
  // Every plan's value is a multiple of this.
  private final long gcd;
  private final double totalValue;
  private final double[] net;
  private final double[] bestNet;
  // By item: the first period in which it comes close to earning its dual cost.
  private final int[] firstPromising;
  private long sweeps;
  private double sum;
  private double magnitude;

  /** Starts from a schedule, and from multipliers for the capacities that include delta. */
  public LagrangianRelaxation(
      SubmodularProblem problem,
      FunctionStructure structure,
      int[] schedule,
      double[] duals,
      WorkMeter meter) {
    this.problem = problem;
    this.meter = meter;
    windows = new InsertionWindows(problem);
    plan = new ProximalPlan(problem, windows, schedule);
    knapsack = new KnapsackRows(plan, duals, meter);
    rows =
        structure instanceof CoverageRows coverage
            ? new CoverageMultipliers(plan, knapsack, coverage, meter)
            : new MatroidMultipliers(plan, knapsack, (SlotMatroid) structure, meter);
    long[] values = structure instanceof CoverageRows coverage ? coverage.value : problem.profit;
    gcd = Ratios.commonDivisor(problem.delta) * Ratios.commonDivisor(values);
    totalValue = (double) Arrays.stream(values).sum();
    net = new double[plan.slope.length];
    bestNet = new double[problem.size];
    firstPromising = new int[problem.size];
    restrict();
    evaluate();
  }

  /** About how much memory a relaxation takes. */
  public static long bytes(FunctionStructure structure, int items, int periods) {
    long cuts = (long) items * periods > MOST_VARIABLES_FOR_CUTS ? 0 : MOST_CUTS_PER_PERIOD;
    long rows = structure instanceof CoverageRows coverage ? coverage.cover.rows : items;
    return 8L * (periods + 1) * (2 * rows + (8 + cuts) * items + 50);
  }

  /** Takes note of changed windows. False if no schedule is left in them. */
  public boolean restrict() {
    if (!windows.propagate()) {
      return false;
    }
    plan.restrict();
    knapsack.restrict();
    for (int t = 0; t < problem.periods; t++) {
      knapsack.charge(t);
    }
    plan.project(false);
    rows.restrict();
    meter.spend(2L * problem.useful.length + 2 * plan.activeCount());
    return true;
  }

  /**
   * Improves all multipliers once, and returns the bound on the schedules within the windows.
   *
   * @param value about the best plan's, to tell how accurate the sweep must be
   */
  public long sweep(long value) {
    double tolerance =
        TOLERANCE
            * Math.min(Math.abs(sum - (double) value), 0.05 * sum)
            / (double) problem.payout[0];
    for (int t = 0; t < problem.periods && !meter.spend(2L * plan.active[t].size()); t++) {
      rows.step(t, tolerance);
      knapsack.charge(t);
    }
    plan.project(true);
    long bound = evaluate();
    if (bound < Long.MAX_VALUE) {
      plan.focus(firstPromising, ++sweeps % SWEEPS_AWAKE == 0);
      meter.spend(windows.alive.length + plan.activeCount() / 2);
    }
    return bound;
  }

  /** How far an estimate lies above the value, but no less than doubles can still resolve. */
  public double gap(double estimate, long value) {
    return Math.max(estimate - (double) value, 1e-12 * magnitude);
  }

  /** The last bound before rounding, to judge progress by. */
  public double estimate() {
    return sum;
  }

  /**
   * Reduced-cost fixing, after a sweep. A schedule that inserts i in s is worth at most bound - max
   * net(i, .) + net(i, s); ends of windows at which that cannot beat the value are cut. Says
   * whether any were, and then {@link #restrict} must come before the next sweep.
   */
  public boolean fixByReducedCost(long value) {
    boolean changed = false;
    for (int item : windows.alive) {
      double others = sum - bestNet[item];
      int first = windows.first[item];
      int last = windows.last[item];
      while (first < last && safe(others + net(item, first)) <= value) {
        first++;
      }
      while (first < last && safe(others + net(item, last)) <= value) {
        last--;
      }
      changed |= last - first < windows.last[item] - windows.first[item];
      windows.first[item] = first;
      windows.last[item] = last;
    }
    meter.spend(4L * windows.alive.length);
    return changed;
  }

  /**
   * Drops the cuts that are slack, and adds new ones, which hold only within the present windows.
   * Says whether it found any. Warm starts from before no longer fit.
   */
  public boolean renewCuts(long value) {
    knapsack.dropSlackCuts();
    boolean found = false;
    double least = LEAST_PROMISE * gap(sum, value) / (double) problem.payout[0];
    for (int t = 0; t < problem.periods && net.length <= MOST_VARIABLES_FOR_CUTS; t++) {
      if (knapsack.cutsIn(t) < MOST_CUTS_PER_PERIOD) {
        Optional<KnapsackCut> cut = new MirSeparator(plan, t, meter).find(least);
        cut.ifPresent(knapsack::add);
        found |= cut.isPresent();
      }
    }
    knapsack.restrict();
    return found;
  }

  @Override
  public int[] items() {
    return windows.alive;
  }

  @Override
  public double held(int item, int t) {
    return plan.held(item, t);
  }

  /** The items that are held in the end or come close to earning their dual cost, best first. */
  public int[] promising() {
    int base = (problem.periods - 1) * problem.size;
    int[] items =
        Arrays.stream(windows.alive).filter(i -> plan.level[base + i] > PROMISING).toArray();
    meter.spend(windows.alive.length + 8L * items.length);
    return RadixOrder.sorted(items, item -> (long) (-1000 * Math.min(1, plan.level[base + item])));
  }

  /** What a unit of capacity is worth in each period, with delta and the cuts' share included. */
  public double[] capacityDuals() {
    double[] duals = new double[problem.periods];
    Arrays.setAll(
        duals,
        t -> knapsack.term(t) * (double) problem.delta[t] / Math.max(1, problem.capacity[t]));
    return duals;
  }

  /** With one period, and no window narrowed: offers f(X) &le; term + slopes(X) for all sets X. */
  void offerTo(PeriodBounds bounds) {
    double term = RoundingError.above(rows.term(0), totalValue, problem.size);
    bounds.offer(term, plan.slope);
  }

  void transfer(WarmStart.Tape tape) {
    plan.transfer(tape);
    knapsack.transfer(tape);
    rows.transfer(tape);
    meter.spend(2L * windows.alive.length + plan.activeCount());
  }

  private long evaluate() {
    sum = 0;
    for (int t = 0; t < problem.periods; t++) {
      if (meter.spend(windows.alive.length * 2L / 3)) {
        sum = Double.POSITIVE_INFINITY;
        return Long.MAX_VALUE;
      }
      sum += (double) problem.delta[t] * (rows.term(t) + knapsack.term(t));
    }
    magnitude = sum + totalValue * (double) problem.payout[0];
    evaluateItems();
    return safe(sum);
  }

  private void evaluateItems() {
    for (int item : windows.alive) {
      sum += evaluate(item);
    }
  }

  private double evaluate(int item) {
    int last = windows.last[item];
    double best = last == problem.periods ? 0 : Double.NEGATIVE_INFINITY;
    double total = 0;
    double gross = 0;
    double margin = (MARGIN + FEW_ITEMS / windows.alive.length) * (double) problem.profit[item];
    int promising = last;
    for (int t = problem.periods - 1; t >= windows.first[item]; t--) {
      int at = t * problem.size + item;
      double delta = (double) problem.delta[t];
      total += delta * (plan.slope[at] - plan.dualCost[at]);
      gross += delta * (plan.slope[at] + plan.dualCost[at]);
      net[item * problem.periods + t] = total;
      promising = t < last && total + margin * delta >= best ? t : promising;
      best = t <= last && total > best ? total : best;
    }
    magnitude += gross;
    bestNet[item] = best;
    firstPromising[item] = promising;
    return best;
  }

  private double net(int item, int t) {
    return t == problem.periods ? 0 : net[item * problem.periods + t];
  }

  /** No term has gone through more additions than there are items, periods and cuts, twice over. */
  private long safe(double bound) {
    long steps = 2L * (problem.size + problem.periods + MOST_CUTS_PER_PERIOD);
    long whole = (long) RoundingError.above(bound, magnitude, steps);
    return gcd == 1 ? whole : Math.floorDiv(Math.max(-1, whole), gcd) * gcd;
  }
}
