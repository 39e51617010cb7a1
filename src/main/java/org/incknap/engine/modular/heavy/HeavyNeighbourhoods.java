package org.incknap.engine.modular.heavy;

import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.Remainder;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Large neighbourhood search that can move heavy items. It frees all the items of some periods,
 * since a heavy one moves only if many light ones make way, and gives them to a {@link
 * HeaviestFirstPass}. Over part of a long horizon, a narrow pass does what over the whole of it
 * would take a very wide one.
 */
public final class HeavyNeighbourhoods implements Method {
  // Tuned on log-uniform and round weights and powers of two, n = 100 to 1,000, T = 50 to 200.
  private static final int SHORTEST_SPAN = 6;
  private static final int LONGEST_SPAN = 40;
  private static final int DEPTH = 24;
  private static final int LEAST_WIDTH = 4;
  private static final int WORK_PER_WIDTH = 100_000;

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final WorkMeter meter;
  private final FastRandom random;
  private long spent;

  public HeavyNeighbourhoods(
      ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    random = new FastRandom(seed + 1);
  }

  @Override
  public boolean step() {
    long start = meter.work();
    int span = Math.min(problem.periods, random.nextLogUniform(SHORTEST_SPAN, LONGEST_SPAN));
    int first = random.nextInt(problem.periods) - random.nextInt(span);
    first = Math.max(0, Math.min(problem.periods - span, first));
    int[] free = incumbent.insertedIn(first, first + span);
    Remainder remainder = incumbent.remainder(free);
    ModularProblem rest = remainder.rest();
    meter.spend(2000 + 30L * free.length + 6L * problem.periods);
    if (rest.periods > 0) {
      Incumbent best =
          new Incumbent(rest, rest.scheduleByRank(k -> incumbent.period(remainder.item(k))));
      int width =
          random.nextLogUniform(
              LEAST_WIDTH, 4 * LEAST_WIDTH + (int) Math.min(1 << 20, spent / WORK_PER_WIDTH));
      new HeaviestFirstPass(rest, best, DEPTH, meter).run(width);
      for (int k = 0; k < rest.size; k++) {
        incumbent.move(remainder.item(k), remainder.period(best.period(k)));
      }
    }
    spent += meter.work() - start;
    return true;
  }

  @Override
  public double nextWork() {
    return 100.0 * problem.size * Math.min(1, (double) LONGEST_SPAN / problem.periods);
  }
}
