package org.incknap.engine.conditions.prerequisites;

import java.util.Arrays;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;

/**
 * Solves each period alone, as a knapsack with prerequisites. With profits that add up and no
 * earnings,
 *
 * <pre>
 * optimum &lt;= sum over t of delta(t) (the most that a closed set within capacity t is worth),
 * </pre>
 *
 * with equality for one period. This takes the sum of the periods' trees, where the whole problem
 * takes their product. Each {@link ClosurePass} asks whether a set comes close to a period's bound,
 * which lets reduced costs decide most items even before a good plan is known. If none does, the
 * bound falls, and the next pass asks for less.
 */
final class ClosureTree implements Method {
  private static final long WORK_PER_STEP = 200_000;
  // The first pass aims to close this part of a period's gap. Later ones should each take about
  // GROWTH times the work of the last.
  private static final double FIRST_FALL = 0.03;
  private static final double GROWTH = 3;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final Run run;
  private final ClosurePass pass;
  // By period: the profit of the best set known, and a bound on it.
  private final long[] known;
  private final long[] bound;
  // By period: how far the next pass aims to lower the bound, and the work of the last.
  private final double[] fall;
  private final long[] lastWork;
  private int bounded;
  // The period of the pass under way, if any.
  private int period = -1;
  private long passWork;
  private long valueSeen = Long.MIN_VALUE;
  private long total = NO_BOUND;

  ClosureTree(ConditionsWorkspace workspace) {
    this.workspace = workspace;
    problem = workspace.problem;
    run = workspace.run;
    pass = new ClosurePass(problem, run, () -> 0.5, this::found);
    known = new long[problem.periods];
    Arrays.fill(known, Long.MIN_VALUE);
    bound = new long[problem.periods];
    fall = new double[problem.periods];
    lastWork = new long[problem.periods];
    run.spend(10L * problem.size + 4 * problem.pairs);
  }

  @Override
  public boolean step() {
    long start = run.work();
    readIncumbent();
    if (bounded < problem.periods) {
      boundNextPeriod();
      return true;
    }
    if (period < 0 && !startPass()) {
      return false;
    }
    pass.hear(known[period]);
    while (!pass.isDone() && run.work() - start < WORK_PER_STEP && !run.spend(0)) {
      pass.step();
    }
    passWork += run.work() - start;
    if (run.spend(0)) {
      // A node may have been cut short, so the pass proves nothing.
      period = -1;
    } else if (pass.isDone()) {
      endPass();
    }
    return true;
  }

  @Override
  public long bound() {
    return total;
  }

  private void boundNextPeriod() {
    long start = run.work();
    int t = bounded++;
    bound[t] = pass.bound(workspace.windows, t);
    fall[t] = FIRST_FALL * (bound[t] - known[t]);
    lastWork[t] = run.work() - start;
    if (bounded == problem.periods) {
      addUp();
    }
  }

  /** Picks the period that promises most for its work. False if all are solved. */
  private boolean startPass() {
    double most = 0;
    for (int t = 0; t < problem.periods; t++) {
      double promise = (double) problem.instance.delta(t) * nextFall(t) / (lastWork[t] + 1);
      if (promise > most) {
        most = promise;
        period = t;
      }
    }
    run.spend(3L * problem.periods);
    passWork = 0;
    if (period >= 0) {
      pass.start(workspace.windows, period, known[period], bound[period] - nextFall(period));
    }
    return period >= 0;
  }

  /** It goes all the way to the known set, if another pass would reach that anyway. */
  private long nextFall(int t) {
    long gap = bound[t] - known[t];
    return gap < 2 * fall[t] ? gap : Math.min(gap, (long) Math.ceil(Math.max(1, fall[t])));
  }

  private void endPass() {
    double growth = Math.max(1.01, (double) passWork / (lastWork[period] + 1));
    double scale = StrictMath.log(GROWTH) / StrictMath.log(growth);
    fall[period] = Math.max(1, fall[period]) * Math.max(0.5, Math.min(2, scale));
    lastWork[period] = passWork;
    bound[period] = Math.min(bound[period], pass.threshold());
    period = -1;
    addUp();
  }

  private void addUp() {
    total = 0;
    for (int t = 0; t < problem.periods; t++) {
      total += problem.instance.delta(t) * bound[t];
    }
  }

  private void readIncumbent() {
    if (run.value() == valueSeen) {
      return;
    }
    valueSeen = run.value();
    int[] schedule = workspace.incumbent();
    long[] added = new long[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      added[schedule[item]] += problem.instance.profit(item);
    }
    long held = 0;
    for (int t = 0; t < problem.periods; t++) {
      held += added[t];
      known[t] = Math.max(known[t], held);
    }
    run.spend(2L * problem.size + problem.periods);
  }

  /** Offers the incumbent with this set for the period, unless that overflows. */
  private void found(int[] items, int count, long profit) {
    known[period] = Math.max(known[period], profit);
    int[] schedule = workspace.incumbent().clone();
    for (int k = 0; k < items.length; k++) {
      int own = schedule[items[k]];
      schedule[items[k]] = k < count ? Math.min(own, period) : Math.max(own, period + 1);
    }
    run.spend(4L * problem.size + problem.periods);
    if (Arrays.stream(problem.room(schedule)).allMatch(room -> room >= 0)) {
      workspace.offer(schedule);
    }
  }
}
