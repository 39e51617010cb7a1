package org.incknap.engine.submodular;

import static org.incknap.engine.submodular.Timetable.NONE;

import org.jspecify.annotations.Nullable;

/** Random changes of insertion times that keep every period within its capacity. */
final class Moves {
  private static final int MOST_EJECTIONS = 6;

  private final Problem problem;
  private final Timetable table;
  private final @Nullable Incidence rivalry;
  private final Draws random;
  private final int never;
  private int[] favourites;

  Moves(Problem problem, Timetable table, @Nullable Incidence rivalry, Draws random) {
    this.problem = problem;
    this.table = table;
    this.rivalry = rivalry;
    this.random = random;
    never = problem.periods;
    favourites = problem.useful;
  }

  /** Makes these items the likeliest to be inserted. */
  void favour(int[] items) {
    favourites = items.length > 0 ? items : problem.useful;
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
      moved = swap(held, rivalry == null || kind < 12 ? candidate() : rival(rivalry, held));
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
    int earliest = problem.periodHolding(problem.weight[item]);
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
    int[] pool = random.nextInt(8) == 0 ? problem.useful : favourites;
    return pool[random.nextInt(pool.length)];
  }

  /** Of two neighbours, the one with more profit per weight. */
  private int rival(Incidence incidence, int item) {
    int a = incidence.neighbour(item, random);
    int b = incidence.neighbour(item, random);
    double denser =
        (double) problem.instance.profit(a) * (double) problem.weight[b]
            - (double) problem.instance.profit(b) * (double) problem.weight[a];
    return b == item || (a != item && denser >= 0) ? a : b;
  }

  private int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }
}
