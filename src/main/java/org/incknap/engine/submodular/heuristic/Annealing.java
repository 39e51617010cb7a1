package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.FastRandom;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983) over insertion periods, in rounds that
 * each cool to zero. Unused capacity is credited at most of its multiplier, so that dropping a weak
 * item is only a small step down and a long exchange can be made one move at a time. A move costs
 * O(T) and one {@link Valuation}.
 */
public final class Annealing {
  // No one setting suits all instances; a round that fails moves on to the next of each.
  private static final double[] TEMPERATURE = {0.02, 0.08, 0.04, 0.16, 0.01, 0.25, 0.005};
  private static final double[] CREDIT = {0.9, 0.7, 0.95, 0.8, 0.5};
  private static final int MOVE_COST = 14;
  // Quantiles of the exponential distribution: cheaper than a logarithm for each move.
  private static final double[] EXPONENTIAL = new double[1024];

  static {
    Arrays.setAll(EXPONENTIAL, k -> -StrictMath.log((k + 0.5) / EXPONENTIAL.length));
  }

  private final SubmodularProblem problem;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final FastRandom random;
  private final TrialSchedule table;
  private final RandomMoves moves;
  private double[] duals;
  private int setting;
  private long value;
  private long best;

  public Annealing(
      SubmodularProblem problem,
      @Nullable RowStructure structure,
      MeteredOracle oracle,
      WorkMeter meter,
      long seed) {
    this.problem = problem;
    duals = new double[problem.periods];

    this.oracle = oracle;
    this.meter = meter;
    random = new FastRandom(seed);
    table = new TrialSchedule(problem, Valuation.of(problem, structure, oracle, meter));
    moves =
        new RandomMoves(problem, table, structure == null ? null : structure.conflicts(), random);
  }

  /** Takes advice from a relaxation: the items worth trying, and the capacities' multipliers. */
  public void advise(int[] candidates, double[] newDuals) {
    moves.favour(candidates);
    duals = newDuals;
  }

  /** Cools once within about that much work, and says whether it found a better plan. */
  boolean round(Plan from, long work, PlanSink plans) {
    long before = plans.value();
    int held = restart(from);
    best = before;
    double[] dualCost = new double[problem.periods + 1];
    double wealth = 0;
    for (int t = problem.periods - 1; t >= 0; t--) {
      dualCost[t] = dualCost[t + 1] + CREDIT[setting % CREDIT.length] * duals[t];
      wealth += duals[t] * (double) problem.capacity[t];
    }
    // About what an item at the margin is worth over a few periods.
    double scale =
        Math.max(wealth, 0.02 * (double) value) / (held + 1) / Math.sqrt(dualCost.length);
    double heat = TEMPERATURE[setting % TEMPERATURE.length] * scale;
    long end = meter.work() + work;
    while (!oracle.mustStop()) {
      if (value > best) {
        best = value;
        table.saveAsBest();
      }
      if (meter.work() >= end) {
        break;
      }
      step(dualCost, heat * (double) (end - meter.work()) / (double) work);
    }
    if (best > before) {
      plans.offer(problem.plan(problem.order(table.best)));
    } else {
      setting++;
    }
    return best > before;
  }

  private void step(double[] dualCost, double temperature) {
    meter.spend(MOVE_COST + problem.periods / 4);
    if (moves.propose()) {
      long trial = table.evaluate();
      double change = (double) (trial - value) - table.addedDualCost(dualCost);
      if (change >= -temperature * EXPONENTIAL[random.nextInt(EXPONENTIAL.length)]
          || trial > best) {
        table.accept();
        value = trial;
        return;
      }
    }
    table.reject();
  }

  /** Goes to the plan, and counts its items. */
  private int restart(Plan from) {
    int[] schedule = problem.schedule(from);
    int held = 0;
    for (int item : problem.useful) {
      table.move(item, schedule[item]);
      held += schedule[item] < problem.periods ? 1 : 0;
    }
    meter.spend(3L * problem.size);
    value = table.evaluate();
    table.accept();
    return held;
  }
}
