package org.incknap.engine.submodular.heuristic;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.jspecify.annotations.Nullable;

/**
 * Looks for better plans in between the steps of a proof, with a share of the work. It runs the
 * local searches that suit the function in rounds, and gives most work to the one that found the
 * last better plan. A round can be left and taken up again after any move.
 */
public final class HeuristicPortfolio {
  private static final double ROUNDING_SHARE = 0.08;
  private static final int WINNER_SHARE = 3;
  // Tabu search's steps are long, so its rounds are too. They do not grow, as it gains more from
  // trying many settings. Tuned on the location of sites and on random coverage.
  private static final int TABU_STRETCH = 6;
  private static final long SLICE = 20_000;

  private final SubmodularProblem problem;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final PlanSink plans;
  private final List<Entrant> entrants = new ArrayList<>();
  private final long start;
  private final FastRandom random;
  // An offer takes a pass over the plan, so it waits for several times that much work.
  private final long workBetweenOffers;
  private Advice advice;
  private Entrant running;
  private @Nullable Entrant winner;
  private @Nullable Greedy rounded;
  private long roundLength;
  private long length;
  private long left;
  private long lastOffer;
  private long searchWork;
  private long roundingWork;
  private long credited;
  private double credit;
  private int failures;

  private boolean improved;

  /** Its tables take at most the meter's memory. A black box has no structure. */
  public HeuristicPortfolio(
      SubmodularProblem problem,
      FunctionStructure structure,
      Advice advice,
      MeteredOracle oracle,
      WorkMeter meter,
      PlanSink plans,
      long seed) {
    this.problem = problem;
    this.advice = advice;
    this.oracle = oracle;
    this.meter = meter;
    this.plans = plans;
    random = new FastRandom(seed);
    long entries =
        structure instanceof CoverageRows rows ? rows.cover.row.length : structure.entries() / 2;
    roundLength = 20_000 + 100L * problem.useful.length + 2 * entries;
    if (structure instanceof CoverageRows rows
        && TabuSearch.pays(problem, rows, meter.memoryBytes() / 2)) {
      entrants.add(
          new Entrant(new TabuSearch(problem, rows, meter, random), TABU_STRETCH * roundLength));
    }
    entrants.add(new Entrant(new Annealing(problem, structure, oracle, meter, random), 0));
    if (RuinAndRecreate.pays(problem) && oracle.hasForm()) {
      entrants.add(new Entrant(new RuinAndRecreate(problem, oracle, meter, random), 0));
    }
    running = entrants.get(0);
    start = meter.work();

    workBetweenOffers = roundLength;
  }

  /**
   * Searches if that has had less than its share, which falls while it finds nothing.
   *
   * @param share the work it is given for each unit of all other work
   */
  public void takeTurn(double share) {
    // Credit is earned at the share of the time, so that a rise is not made up for in one long
    // turn.
    long other = meter.work() - start - searchWork;
    credit += share * (double) (other - credited) / (1 + failures / 12.0);
    credited = other;
    while (credit > SLICE && !meter.spend(0)) {
      long before = searchWork;
      search();
      credit -= (double) (searchWork - before);
    }
  }

  /** Searches until that many rounds in a row have failed, for each kind of search. */
  public void searchUntil(int failedRounds) {
    while (failures < failedRounds * entrants.size() && !meter.shouldStop()) {
      search();
    }
  }

  /** Goes on with the search for a little while. */
  public void search() {
    long before = meter.work();
    if (left <= 0) {
      startRound();
    }
    long now = meter.work();
    long end = now + left;
    for (long pause = now + Math.min(left, SLICE); now < pause && !oracle.mustStop(); ) {
      running.search.step((double) (end - now) / (double) length);
      now = meter.work();
    }
    left = end - now;
    if (left <= 0 || now - lastOffer > workBetweenOffers) {
      flush();
    }
    if (left <= 0) {
      endRound();
    }
    searchWork += meter.work() - before;
    running.work += (double) (meter.work() - before) / (running == winner ? WINNER_SHARE : 1);
  }

  /** Offers the best plan of the round under way, if it beats the incumbent. */
  public void flush() {
    if (running.search.bestValue() > plans.value()) {
      long before = plans.value();
      improved |= plans.offer(problem.plan(problem.order(running.search.bestSchedule()))) > before;
      lastOffer = meter.work();
    }
  }

  public void advise(Advice newAdvice) {
    advice = newAdvice;
  }

  /** Rounds the fractional plan, if rounding has had less than its share. */
  public void roundIfDue(LagrangianRelaxation lp) {
    long before = meter.work();
    if ((double) roundingWork <= ROUNDING_SHARE * (double) (before - start)) {

      Greedy greedy = LpRounding.round(lp, random, oracle, meter);
      greedy.offerTo(plans);
      rounded = rounded == null || greedy.value() > rounded.value() ? greedy : rounded;
      roundingWork += meter.work() - before;
    }
  }

  private void startRound() {
    running = Collections.min(entrants, Comparator.comparingDouble(entrant -> entrant.work));
    int[] from = problem.schedule(plans.plan());
    // Every other failure tries the best rounding since the last time, instead of the best plan.
    if (rounded != null && running.failures % 2 == 1) {
      from = rounded.schedule();
      rounded = null;
    }
    running.search.restart(from, advice, running.setting, plans.value());
    improved = false;
    length = running.fixedLength > 0 ? running.fixedLength : roundLength;
    left = length;
  }

  private void endRound() {
    winner = improved ? running : winner;
    failures = improved ? 0 : failures + 1;
    running.failures = improved ? 0 : running.failures + 1;
    running.setting += improved ? 0 : 1;
    roundLength += running.fixedLength > 0 ? 0 : Math.min(roundLength / 6, 1L << 40);
  }

  private static final class Entrant {
    final LocalSearch search;
    // Of its rounds; 0 if they grow.
    final long fixedLength;
    double work;
    int setting;
    int failures;

    Entrant(LocalSearch search, long fixedLength) {
      this.search = search;
      this.fixedLength = fixedLength;
    }
  }
}
