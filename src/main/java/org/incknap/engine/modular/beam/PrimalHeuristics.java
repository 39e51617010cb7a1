package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Random;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.SearchMethod;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Improves a schedule a step at a time. Passes of a {@link BeamSearch} over the whole horizon, each
 * wider than the last, alternate with {@link NeighbourhoodSearch}, which gets more work the further
 * the passes lag behind the incumbent. While neither gains, a third of the work goes to {@link
 * Perturbation}.
 */
public final class PrimalHeuristics implements SearchMethod {
  // Tuned on the generated families with weights up to 1,000, n from 100 to 10,000.
  private static final int FIRST_WIDTH = 8;
  private static final double WIDENING = 2.5;
  private static final double LEAST_PATIENCE = 0.5;
  private static final double MOST_PATIENCE = 16;
  // Keeps a neighbourhood's beam about a tenth as wide as the passes.
  private static final long WORK_PER_WIDTH_AND_PERIOD = 4000;

  // After this much work per period without a gain, the neighbourhoods have most likely run dry.
  private static final long STALL_PER_PERIOD = 30_000;

  private static final int MANY_PER_PERIOD = 100;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final Multipliers multipliers;
  private final NeighbourhoodSearch neighbourhoods;
  private final Perturbation perturbation;
  private final Random random;

  private final long widest;
  private int width;
  private long passCost;
  private long passValue;
  private long spentSincePass;
  private long spent;
  private long spentAtLastGain;
  private long perturbationCredit;

  public PrimalHeuristics(ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    multipliers = new Multipliers(problem);
    random = new Random(HashCommon.mix(seed) + meter.work());
    neighbourhoods = new NeighbourhoodSearch(problem, multipliers, incumbent, random, meter);
    perturbation = new Perturbation(problem, multipliers, incumbent, random, meter);
    widest =
        Math.max(1, Math.min(1 << 24, meter.memoryBytes() / BeamSearch.bytesPerState(problem)));
    width = (int) Math.min(FIRST_WIDTH, widest);
  }

  /**
   * Steps until the incumbent reaches the bound or {@code limit} says stop, which cuts no step
   * short.
   */
  public void improve(WorkMeter limit, long bound) {
    while (incumbent.value() < bound && !limit.spend(1)) {
      step();
    }
  }

  @Override
  public double nextWork() {
    return 0;
  }

  @Override
  public long bound() {
    return Long.MAX_VALUE;
  }

  @Override
  public void step() {
    long start = meter.work();
    if (spent == 0 && problem.size >= (long) MANY_PER_PERIOD * problem.periods) {
      refillLpOrder();
      spent = 1;
    } else if (perturbationCredit > 0) {
      perturbation.step();
      perturbationCredit -= meter.work() - start;
    } else {
      long value = incumbent.value();
      descend();
      spent += meter.work() - start;
      spentAtLastGain = incumbent.value() > value ? spent : spentAtLastGain;
      if (spent - spentAtLastGain > STALL_PER_PERIOD * problem.periods + 100L * problem.size) {
        perturbationCredit += (meter.work() - start) / 2;
      }
    }
  }

  /**
   * Solves each period as a knapsack between its neighbours in the LP's order. With many items per
   * period that often meets the LP, as unlike greedy it takes no filler that later periods regret.
   */
  private void refillLpOrder() {
    Incumbent trial = new Incumbent(problem, problem.scheduleByRank(item -> 0));
    NeighbourhoodSearch search =
        new NeighbourhoodSearch(problem, multipliers, trial, random, meter);
    meter.spend(8L * problem.size);
    for (int t = 0; t < problem.periods && !meter.spend(1); t++) {
      search.refill(t, 1);
    }
    incumbent.absorb(trial.schedule());
  }

  /** Runs one pass of the beam, or tries one neighbourhood. */
  private void descend() {
    long start = meter.work();
    if (spentSincePass < patience() * passCost) {
      long affordable = spent / (WORK_PER_WIDTH_AND_PERIOD * problem.periods);
      neighbourhoods.step((int) Math.min(widest, affordable));
      spentSincePass += meter.work() - start;
    } else {
      beamPass();
      // Once the memory cap stops the widening, another pass would find nothing new.
      passCost = width == widest ? Long.MAX_VALUE : meter.work() - start;
      spentSincePass = 0;
      width = (int) Math.min(widest, Math.round(WIDENING * width));
    }
  }

  /** How much work the neighbourhoods get for each unit that the last pass took. */
  private double patience() {
    double lag =
        (multipliers.optimum - passValue) / Math.max(1, multipliers.optimum - incumbent.value());
    return Math.min(MOST_PATIENCE, LEAST_PATIENCE * Math.max(1, lag * lag * lag * lag));
  }

  private void beamPass() {
    // Moves that cost much more than a period's share of the gap only crowd a narrow beam.
    double shares = StrictMath.pow(width, 0.2) * 0.36;
    double maxReducedCost =
        (multipliers.optimum - incumbent.value()) * Math.min(1, shares / problem.periods);
    int[] found = beam(Windows.aroundLp(problem, multipliers, maxReducedCost, meter), width);
    if (found != null) {
      passValue = problem.value(found);
      int[] old = incumbent.schedule();
      incumbent.absorb(found);
      recombine(passValue == incumbent.value() ? old : found);
    }
  }

  /** Looks for a better schedule between the incumbent and another. */
  private void recombine(int[] other) {
    Windows windows = Windows.between(incumbent.schedule(), other, problem.periods, meter);
    int[] mixed = beam(windows, (int) Math.min(widest, 16 + width / 8));
    if (mixed != null) {
      incumbent.absorb(mixed);
    }
  }

  private int @Nullable [] beam(Windows windows, int beamWidth) {
    meter.spend(6L * problem.size);
    return new BeamSearch(problem, multipliers, windows, beamWidth, meter).run(0);
  }
}
