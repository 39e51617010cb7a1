package org.incknap.engine.submodular;

import java.util.Arrays;
import org.incknap.engine.run.Run;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/** Looks for better plans in between the steps of a proof, with a share of the work. */
final class Improver {
  private static final double ROUNDING_SHARE = 0.08;

  private final Problem problem;
  private final Annealing annealing;
  private final Oracle oracle;
  private final Run search;
  private final double share;
  private final long start;
  private long roundLength;
  private long annealingWork;
  private long roundingWork;
  private int failures;
  private int roundings;
  private @Nullable Plan rounded;

  /** {@code share} is the work given to annealing for each unit of all other work. */
  Improver(Problem problem, Annealing annealing, double share, Oracle oracle, Run search) {
    this.problem = problem;
    this.annealing = annealing;
    this.share = share;
    this.oracle = oracle;
    this.search = search;
    start = search.work();
    roundLength = 20_000 + 100L * problem.useful.length;
  }

  /** Anneals if that has had less than its share, which falls while it finds nothing. */
  void takeTurn() {
    while (!search.spend(0)
        && (double) (annealingWork + roundLength / 2) * (1 + failures / 12.0)
            < share * (double) (search.work() - start - annealingWork)) {
      anneal();
    }
  }

  /** Anneals until that many rounds in a row have failed. */
  void annealUntil(int failedRounds) {
    while (failures < failedRounds && !search.shouldStop()) {
      anneal();
    }
  }

  /** Rounds the fractional plan, and steers the annealing by the relaxation. */
  void follow(Relaxation state) {
    int never = state.problem.periods;
    annealing.advise(
        Arrays.stream(state.windows.alive).filter(item -> state.promising[item] < never).toArray(),
        state.price.clone());
    round(state);
  }

  /** Rounds the fractional plan, if rounding has had less than its share. */
  void glanceAt(Relaxation state) {
    if ((double) roundingWork <= ROUNDING_SHARE * (double) (search.work() - start)) {
      round(state);
    }
  }

  private void anneal() {
    long before = search.work();
    // Every other failure tries the relaxation's latest suggestion instead of the best plan.
    Plan from = rounded != null && failures % 2 == 1 ? rounded : search.plan();
    boolean improved = annealing.round(from, roundLength);
    failures = improved ? 0 : failures + 1;
    annealingWork += search.work() - before;
    roundLength = Math.min(roundLength + roundLength / 6, 1L << 50);
  }

  /** Takes the items in the order of how long they are held, then completes greedily. */
  private void round(Relaxation state) {
    long before = search.work();
    int periods = problem.periods;
    double[] holding = new double[problem.size];
    for (int item : state.windows.alive) {
      for (int t = state.windows.first[item]; t < periods; t++) {
        holding[item] += t >= state.windows.last[item] ? 1 : state.held[item * periods + t];
      }
    }
    int[] chosen =
        Arrays.stream(state.windows.alive)
            .filter(i -> state.windows.last[i] < periods || state.held[(i + 1) * periods - 1] > 0.4)
            .toArray();
    int[] order = RadixOrder.sorted(chosen, item -> -Double.doubleToLongBits(holding[item]));
    search.spend(4L * problem.size + (long) periods * state.windows.alive.length);
    Greedy greedy = new Greedy(problem, oracle, search);
    greedy = roundings++ % 2 == 0 ? greedy.fillingWith(order) : greedy.startingWith(order);
    rounded = problem.plan(greedy.lazy(periods - 1).offer().order());
    roundingWork += search.work() - before;
  }
}
