package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.shared.MeteredOracle;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/** Looks for better plans in between the steps of a proof, with a share of the work. */
public final class HeuristicPortfolio {
  private static final double ROUNDING_SHARE = 0.08;

  private final SubmodularProblem problem;
  private final Annealing annealing;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final PlanSink plans;
  private final double share;
  private final long start;
  private long roundLength;
  private long annealingWork;
  private long roundingWork;
  private int failures;
  private int roundings;
  private @Nullable Plan rounded;

  /** {@code share} is the work given to annealing for each unit of all other work. */
  public HeuristicPortfolio(
      SubmodularProblem problem,
      Annealing annealing,
      double share,
      MeteredOracle oracle,
      WorkMeter meter,
      PlanSink plans) {
    this.problem = problem;
    this.annealing = annealing;
    this.share = share;
    this.oracle = oracle;
    this.meter = meter;
    this.plans = plans;
    start = meter.work();
    roundLength = 20_000 + 100L * problem.useful.length;
  }

  /** Anneals if that has had less than its share, which falls while it finds nothing. */
  public void takeTurn() {
    while (!meter.spend(0)
        && (double) (annealingWork + roundLength / 2) * (1 + failures / 12.0)
            < share * (double) (meter.work() - start - annealingWork)) {
      anneal();
    }
  }

  /** Anneals until that many rounds in a row have failed. */
  public void annealUntil(int failedRounds) {
    while (failures < failedRounds && !meter.shouldStop()) {
      anneal();
    }
  }

  /** Rounds the fractional plan, and steers the annealing by the relaxation. */
  public void follow(LagrangianRelaxation lp) {
    int never = lp.problem.periods;
    annealing.advise(
        Arrays.stream(lp.windows.alive).filter(item -> lp.promising[item] < never).toArray(),
        lp.capacityDual.clone());
    round(lp);
  }

  /** Rounds the fractional plan, if rounding has had less than its share. */
  public void roundIfDue(LagrangianRelaxation lp) {
    if ((double) roundingWork <= ROUNDING_SHARE * (double) (meter.work() - start)) {
      round(lp);
    }
  }

  private void anneal() {
    long before = meter.work();
    // Every other failure tries the relaxation's latest suggestion instead of the best plan.
    Plan from = rounded != null && failures % 2 == 1 ? rounded : plans.plan();
    boolean improved = annealing.round(from, roundLength, plans);
    failures = improved ? 0 : failures + 1;
    annealingWork += meter.work() - before;
    roundLength = Math.min(roundLength + roundLength / 6, 1L << 50);
  }

  /** Takes the items in the order of how long they are held, then completes greedily. */
  private void round(LagrangianRelaxation lp) {
    long before = meter.work();
    int periods = problem.periods;
    double[] holding = new double[problem.size];
    for (int item : lp.windows.alive) {
      for (int t = lp.windows.first[item]; t < periods; t++) {
        holding[item] += t >= lp.windows.last[item] ? 1 : lp.held[item * periods + t];
      }
    }
    int[] chosen =
        Arrays.stream(lp.windows.alive)
            .filter(i -> lp.windows.last[i] < periods || lp.held[(i + 1) * periods - 1] > 0.4)
            .toArray();
    int[] order = RadixOrder.sorted(chosen, item -> -Double.doubleToLongBits(holding[item]));
    meter.spend(4L * problem.size + (long) periods * lp.windows.alive.length);
    Greedy greedy = new Greedy(problem, oracle, meter);
    greedy = roundings++ % 2 == 0 ? greedy.fillingWith(order) : greedy.startingWith(order);
    rounded = problem.plan(greedy.lazy(periods - 1).offerTo(plans).order());
    roundingWork += meter.work() - before;
  }
}
