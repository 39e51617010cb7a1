package org.incknap.engine.submodular.heuristic;

import static org.incknap.engine.submodular.heuristic.TrialSchedule.NONE;

import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/** Random changes of insertion times that keep every period within its capacity. */
final class RandomMoves {
  private static final int MOST_EJECTIONS = 6;

  private final SubmodularProblem problem;
  private final TrialSchedule table;
  private final FunctionStructure structure;
  private final FastRandom random;
  private final int never;
  private int[] candidates;

  RandomMoves(
      SubmodularProblem problem,
      TrialSchedule table,
      FunctionStructure structure,
      FastRandom random) {
    this.problem = problem;
    this.table = table;
    this.structure = structure;
    this.random = random;
    never = problem.periods;
    candidates = problem.useful;
  }

  /** Makes these items the likeliest to be inserted. */
  void favour(int[] items) {
    candidates = items.length > 0 ? items : problem.useful;
  }

  /** Starts a trial, and says whether it changes something and fits. */
  boolean propose() {
    int kind = random.nextInt(16);
    int held = table.heldBy(random.nextInt(never), random);
    boolean moved;
    if (held == NONE || kind < 3) {
      moved = advance(candidate());
    } else if (kind < 5) {
      moved = advance(held);
    } else if (kind < 8) {
      int later = table.period[held] + 1;
      moved = table.move(held, random.nextBoolean() ? later : between(later, never));
    } else if (kind < 10) {
      moved = swap(held, table.heldBy(Math.min(never - 1, table.period[held] + 1), random));
    } else {
      moved =
          swap(
              held,
              structure instanceof FunctionStructure.Plain || kind < 12
                  ? candidate()
                  : rival(held));
    }
    if (!moved || !relieve()) {
      return false;
    }
    if (random.nextInt(4) == 0) {
      int filler = candidate();
      table.move(filler, table.earliestFit(filler));
    }
    return true;
  }

  private boolean advance(int item) {
    int fit = table.earliestFit(item);
    int now = table.period[item];
    if (fit < now && random.nextInt(4) > 0) {
      return table.move(item, fit);
    }
    int earliest = problem.horizon.firstPeriodHolding(problem.weight[item]);
    return earliest < now
        && table.move(item, random.nextBoolean() ? now - 1 : between(earliest, now - 1));
  }

  /** The two trade periods; or, if the other is held too, it may just take the first one's. */
  private boolean swap(int held, int other) {
    int vacated = table.period[held];
    int to = random.nextInt(8) == 0 ? never : table.period[other];
    return vacated != table.period[other] && table.move(other, vacated) && table.move(held, to);
  }

  /** Postpones random items until nothing is overloaded. */
  private boolean relieve() {
    for (int ejections = 0; ejections < MOST_EJECTIONS; ejections++) {
      int t = table.firstOverload();
      if (t == NONE) {
        return true;
      }
      int victim = table.heldBy(random.nextInt(4) > 0 ? t : random.nextInt(t + 1), random);
      if (victim != NONE && problem.weight[victim] > 0) {
        table.move(victim, table.afterOverload(t));
      }
    }
    return table.firstOverload() == NONE;
  }

  private int candidate() {
    int[] pool = random.nextInt(8) == 0 ? problem.useful : candidates;
    return pool[random.nextInt(pool.length)];
  }

  /** Of two neighbours, the one with more profit per weight. */
  private int rival(int item) {
    int a = structure.rival(item, random);
    int b = structure.rival(item, random);
    double denser =
        (double) problem.instance.profit(a) * (double) problem.weight[b]
            - (double) problem.instance.profit(b) * (double) problem.weight[a];
    return b == item || (a != item && denser >= 0) ? a : b;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
