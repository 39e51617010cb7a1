package org.incknap.engine.submodular;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.heuristic.HeuristicPortfolio;

/**
 * Shares the work among provers and heuristics, on all threads. No prover suits all instances, so
 * each gets work by how its own gap, carried forward at its recent rate, compares with the least.
 * The threads work in rounds of equal length and meet only between them, so the outcome depends on
 * work alone and never on the clock.
 */
final class ProofPortfolio {
  // A prover whose gap is k times the least gets 1 / k^2 of the leader's work, but at least this.
  // Tuned on elections, and on coverage and matroids with weights of like and of spread size.
  private static final double LEAST_WEIGHT = 1.0 / 32;
  // Until it has had about this much work, a prover's gap says little.
  private static final double TRIAL = 1e6;
  // If the leader's gap keeps this share of its size while its work doubles, plans matter more.
  private static final double STALLED = 0.95;
  private static final double STALLED_BOOST = 3;
  private static final long FIRST_ROUND = 50_000;
  // Some milliseconds, against a tenth of one to start and join the threads.
  private static final long USUAL_ROUND = 1_000_000;

  private final List<Prover> provers;
  private final SearchTeam team;
  private final Run run;
  private final double heuristicsShare;
  private final long longestRound;
  private final double[] weight;
  // By worker and prover: its work so far, each part divided by its weight at the time.
  private final double[][] used;
  // By worker: whether it spent the last round on heuristics, for want of other work.
  private final boolean[] idle;
  // By worker and prover: its plain work so far.
  private final long[][] spent;
  private final Trend[] trends;
  private long round;
  private double share;

  /**
   * Starts with equal weights.
   *
   * @param heuristicsShare the heuristics' work for each unit of the provers'
   * @param longestStep about the most work that a prover's step takes
   */
  ProofPortfolio(
      List<Prover> provers, SearchTeam team, double heuristicsShare, long longestStep, Run run) {
    this.provers = provers;
    this.team = team;
    this.heuristicsShare = heuristicsShare;
    this.run = run;
    longestRound = Math.max(USUAL_ROUND, 4 * longestStep);
    round = Math.max(FIRST_ROUND, longestStep);
    weight = new double[provers.size()];
    Arrays.fill(weight, 1);
    used = new double[team.size()][provers.size()];
    idle = new boolean[team.size()];
    spent = new long[team.size()][provers.size()];
    trends = new Trend[provers.size()];
    Arrays.setAll(trends, k -> new Trend());
    share = team.size() == 1 ? heuristicsShare : 0;
  }

  /** Goes on until the run is over, about that much work is done, or all provers are exhausted. */
  void search(long work) {
    long start = run.work();
    while (!run.shouldStop()
        && run.work() - start < work
        && !provers.stream().allMatch(Prover::isExhausted)) {
      team.each(team.size(), this::work);
      for (Prover prover : provers) {
        prover.reconcile();
        run.offerBound(Math.max(prover.bound(), run.value()));
      }
      reweigh();
      round = Math.min(longestRound, 2 * round);
      // While the leader takes one long step, the other workers must not wait.
      for (int k = 0; k < weight.length && team.size() > 1; k++) {
        round = weight[k] == 1 ? Math.max(round, provers.get(k).nextWork()) : round;
      }
    }
  }

  private void work(SearchWorker worker) {
    HeuristicPortfolio heuristics = team.heuristics(worker);
    double[] own = used[worker.index];
    boolean[] skipped = new boolean[own.length];
    long idleWork = 0;
    long end = worker.work() + round;
    while (worker.work() < end && !worker.shouldStop()) {
      int due = due(own, skipped);
      long before = worker.work();
      if (due >= 0 && provers.get(due).step(worker)) {
        own[due] += (double) (worker.work() - before + 1) / weight[due];
        spent[worker.index][due] += worker.work() - before;
        heuristics.takeTurn(share);
      } else if (due >= 0 && (weight[due] < 1 || team.size() == 1)) {
        skipped[due] = true;
      } else if (team.size() == 1) {
        return;
      } else {
        // A worker that cannot help the leader helps most by looking for plans.
        heuristics.search();
        idleWork += worker.work() - before;
        own[Math.max(0, due)] += (double) (worker.work() - before);
      }
    }
    idle[worker.index] = idleWork > round / 2;
    // A prover that had nothing to do must not make up for it later.
    int least = due(own, skipped);
    for (int k = 0; k < own.length; k++) {
      own[k] = least >= 0 ? Math.max(own[k], own[least]) : 0;
    }
  }

  private int due(double[] own, boolean[] skipped) {
    int due = -1;
    for (int k = 0; k < own.length; k++) {
      if (weight[k] > 0 && !skipped[k] && (due < 0 || own[k] < own[due])) {
        due = k;
      }
    }
    return due;
  }

  private void reweigh() {
    double[] gap = new double[provers.size()];
    double[] untried = new double[gap.length];
    double least = Double.POSITIVE_INFINITY;
    boolean stalled = false;
    for (int k = 0; k < gap.length; k++) {
      int prover = k;
      long bound = provers.get(k).bound();
      long work = Arrays.stream(spent).mapToLong(own -> own[prover]).sum();
      untried[k] = TRIAL / (TRIAL + (double) work);
      double fall = trends[k].update(work, bound, run.value());
      gap[k] = Math.max(1, bound - run.value()) * fall * fall;
      if (gap[k] < least && !provers.get(k).isExhausted()) {
        least = gap[k];
        stalled = fall > STALLED;
      }
    }
    for (int k = 0; k < gap.length; k++) {
      double standing = least / gap[k];
      double earned = Math.max(standing * standing, Math.max(untried[k], LEAST_WEIGHT));
      weight[k] = provers.get(k).isExhausted() ? 0 : earned;
    }
    boolean anyIdle = IntStream.range(0, idle.length).anyMatch(worker -> idle[worker]);
    share = anyIdle ? 0 : heuristicsShare * (stalled ? STALLED_BOOST : 1);
  }

  /** A prover's bounds at the last two doublings of its work. */
  private static final class Trend {
    private long work;
    private long recent = Long.MAX_VALUE;
    private long earlier = Long.MAX_VALUE;

    /** Returns what share of the gap of that time is left, but at least a half. */
    double update(long workNow, long bound, long value) {
      if (workNow >= 2 * work) {
        work = workNow;
        earlier = recent;
        recent = bound;
      }
      return Math.max(0.5, (double) Math.max(1, bound - value) / Math.max(1, earlier - value));
    }
  }
}
