package org.incknap.engine.submodular;

import java.util.Arrays;
import org.incknap.engine.run.Run;

/**
 * Relaxes one period at a time, for instances too large to relax whole: next the period with the
 * widest gap, and for twice as long as last time. Each relaxation bounds the nearby periods too.
 */
final class Sweep {
  private static final int FIRST_EPOCHS = 3;

  private final Problem problem;
  private final Structure structure;
  private final PeriodBounds bounds;
  private final Run search;
  private final int[] schedule;
  private final long[] reached;
  private final int[] visits;

  Sweep(Problem problem, Structure structure, PeriodBounds bounds, Oracle oracle, Run search) {
    this.problem = problem;
    this.structure = structure;
    this.bounds = bounds;
    this.search = search;
    schedule = problem.schedule(search.plan());
    visits = new int[problem.periods];
    reached = new long[problem.periods];
    oracle.clear();
    for (int item : problem.order(schedule)) {
      reached[schedule[item]] += oracle.mustStop() ? 0 : oracle.add(item);
    }
    for (int t = 1; t < reached.length; t++) {
      reached[t] += reached[t - 1];
    }
  }

  /** Relaxes the next period, starting from its entry in {@code prices}. */
  void visit(double[] prices) {
    int t = widest();
    int[] held = new int[schedule.length];
    Arrays.setAll(held, item -> schedule[item] <= t ? 0 : 1);
    double[] price = {prices[t] / (double) problem.delta[t]};
    Relaxation state = new Relaxation(problem.onlyPeriod(t), structure, held, price, search);
    PrimalDual primalDual = new PrimalDual(state, search);
    long epochs = (long) FIRST_EPOCHS << Math.min(visits[t]++, 40);
    for (long epoch = 0; epoch < epochs && !search.shouldStop(); epoch++) {
      state.evaluate();
      primalDual.epoch();
    }
    state.offerTo(bounds);
  }

  private int widest() {
    int widest = 0;
    for (int t = 1; t < problem.periods; t++) {
      widest = urgency(t) > urgency(widest) ? t : widest;
    }
    return widest;
  }

  private double urgency(int t) {
    return Math.scalb((double) (problem.delta[t] * (bounds.of(t) - reached[t])), -2 * visits[t]);
  }
}
