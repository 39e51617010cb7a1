package org.incknap.engine.submodular.heuristic;

import java.util.Collections;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/** Random changes of insertion times that keep every period within its capacity. */
final class RandomMoves {
  private static final int NONE = TrialSchedule.NONE;
  private static final int MOST_EJECTIONS = 6;

  private final SubmodularProblem problem;
  private final TrialSchedule trial;
  private final FunctionStructure structure;
  private final FastRandom random;
  private final int never;
  // Each kind as often as it is to be drawn. It is given a held item, and says if anything moved.
  // Called through this table, each is compiled on its own, and so quickly.
  private final IntPredicate[] kinds;
  private int[] candidates;

  RandomMoves(
      SubmodularProblem problem,
      TrialSchedule trial,
      FunctionStructure structure,
      FastRandom random) {
    this.problem = problem;
    this.trial = trial;
    this.structure = structure;
    this.random = random;
    never = problem.periods;
    candidates = problem.useful;
    IntPredicate insert = held -> advance(candidate());
    IntPredicate replace = held -> swap(held, candidate());
    IntPredicate byRival =
        structure instanceof FunctionStructure.Plain ? replace : held -> swap(held, rival(held));
    kinds =
        Stream.of(
                Collections.nCopies(3, insert),
                Collections.<IntPredicate>nCopies(2, this::advance),
                Collections.<IntPredicate>nCopies(3, this::postpone),
                Collections.<IntPredicate>nCopies(2, this::swapWithLater),
                Collections.nCopies(2, replace),
                Collections.nCopies(4, byRival))
            .flatMap(List::stream)
            .toArray(IntPredicate[]::new);
  }

  /** Makes these items the likeliest to be inserted. */
  void favour(int[] items) {
    candidates = items.length > 0 ? items : problem.useful;
  }

  /** Starts a trial, and says whether it changes something and fits. */
  boolean propose() {
    int held = trial.heldBy(random.nextInt(never), random);
    IntPredicate kind = kinds[held == NONE ? 0 : random.nextInt(kinds.length)];
    if (!kind.test(held) || !relieve()) {
      return false;
    }
    if (random.nextInt(4) == 0) {
      int filler = candidate();
      trial.move(filler, trial.earliestFit(filler));
    }
    return true;
  }

  /** Mostly as far as it fits; else into a period that others must leave. */
  private boolean advance(int item) {
    int now = trial.period[item];
    int to = trial.earliestFit(item);
    if (to == now || random.nextInt(4) == 0) {
      int earliest = problem.horizon.firstPeriodHolding(problem.weight[item]);
      to = earliest >= now ? now : between(random.nextBoolean() ? now - 1 : earliest, now - 1);
    }
    return trial.move(item, to);
  }

  private boolean postpone(int held) {
    int next = trial.period[held] + 1;
    return trial.move(held, between(next, random.nextBoolean() ? next : never));
  }

  private boolean swapWithLater(int held) {
    return swap(held, trial.heldBy(Math.min(never - 1, trial.period[held] + 1), random));
  }

  /** The two trade periods; or, if the other is held too, it may just take the first one's. */
  private boolean swap(int held, int other) {
    int vacated = trial.period[held];
    int to = random.nextInt(8) == 0 ? never : trial.period[other];
    return vacated != trial.period[other] && trial.move(other, vacated) && trial.move(held, to);
  }

  /** Postpones random items until nothing is overloaded. */
  private boolean relieve() {
    int ejections = 0;
    for (int t = trial.firstOverload(); t != NONE; t = trial.firstOverload()) {
      if (ejections++ == MOST_EJECTIONS) {
        return false;
      }
      int victim = trial.heldBy(random.nextInt(4) > 0 ? t : random.nextInt(t + 1), random);
      if (victim != NONE && problem.weight[victim] > 0) {
        trial.move(victim, trial.afterOverload(t));
      }
    }
    return true;
  }

  private int candidate() {
    int[] pool = random.nextInt(8) == 0 ? problem.useful : candidates;
    return pool[random.nextInt(pool.length)];
  }

  /** Of two rivals, the one with more profit per weight. */
  private int rival(int item) {
    int a = structure.rival(item, random);
    int b = structure.rival(item, random);
    double denser =
        (double) problem.profit[a] * (double) problem.weight[b]
            - (double) problem.profit[b] * (double) problem.weight[a];
    return b == item || (a != item && denser >= 0) ? a : b;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
