package org.incknap.engine.submodular;

import java.util.Arrays;
import org.incknap.engine.run.Run;
import org.incknap.model.Plan;
import org.jspecify.annotations.Nullable;

/**
 * Simulated annealing over insertion times, in rounds that each cool to zero. Unused capacity is
 * credited at most of its price, so that dropping a weak item is only a small step down and a long
 * exchange can be made one move at a time.
 */
final class Annealing {
  // No one setting suits all instances; a round that fails moves on to the next of each.
  private static final double[] HEAT = {0.02, 0.08, 0.04, 0.16, 0.01, 0.25, 0.005};
  private static final double[] CREDIT = {0.9, 0.7, 0.95, 0.8, 0.5};
  private static final int MOVE_COST = 14;
  // Quantiles of the exponential distribution: cheaper than a logarithm for each move.
  private static final double[] LUCK = new double[1024];

  static {
    Arrays.setAll(LUCK, k -> -StrictMath.log((k + 0.5) / LUCK.length));
  }

  private final Problem problem;
  private final Oracle oracle;
  private final Run search;
  private final Draws random;
  private final Timetable table;
  private final Moves moves;
  private double[] prices;
  private int setting;
  private long value;
  private long best;

  Annealing(
      Problem problem, @Nullable Structure structure, double[] prices, Oracle oracle, Run search) {
    this.problem = problem;
    this.prices = prices;
    this.oracle = oracle;
    this.search = search;
    random = new Draws(search.settings().seed());
    table = new Timetable(problem, Valuation.of(problem, structure, oracle, search));
    moves = new Moves(problem, table, structure == null ? null : structure.rivalry, random);
  }

  /** Takes advice from a relaxation: the items worth trying, and each period's price of weight. */
  void advise(int[] favourites, double[] newPrices) {
    moves.favour(favourites);
    prices = newPrices;
  }

  /** Cools once within about that much work, and says whether it found a better plan. */
  boolean round(Plan from, long work) {
    long before = search.value();
    int held = restart(from);
    best = before;
    double[] rent = new double[problem.periods + 1];
    double wealth = 0;
    for (int t = problem.periods - 1; t >= 0; t--) {
      rent[t] = rent[t + 1] + CREDIT[setting % CREDIT.length] * prices[t];
      wealth += prices[t] * (double) problem.capacity[t];
    }
    // About what an item at the margin is worth over a few periods.
    double scale = Math.max(wealth, 0.02 * (double) value) / (held + 1) / Math.sqrt(rent.length);
    double heat = HEAT[setting % HEAT.length] * scale;
    long end = search.work() + work;
    while (!oracle.mustStop()) {
      if (value > best) {
        best = value;
        table.saveAsBest();
      }
      if (search.work() >= end) {
        break;
      }
      step(rent, heat * (double) (end - search.work()) / (double) work);
    }
    if (best > before) {
      search.offer(problem.plan(problem.order(table.best)));
    } else {
      setting++;
    }
    return best > before;
  }

  private void step(double[] rent, double temperature) {
    search.spend(MOVE_COST + problem.periods / 4);
    if (moves.propose()) {
      long trial = table.evaluate();
      double change = (double) (trial - value) - table.addedRent(rent);
      if (change >= -temperature * LUCK[random.nextInt(LUCK.length)] || trial > best) {
        table.accept();
        value = trial;
        return;
      }
    }
    table.reject();
  }

  /** Goes to the plan, and counts its items. */
  private int restart(Plan from) {
    int[] schedule = problem.schedule(from);
    int held = 0;
    for (int item : problem.useful) {
      table.move(item, schedule[item]);
      held += schedule[item] < problem.periods ? 1 : 0;
    }
    search.spend(3L * problem.size);
    value = table.evaluate();
    table.accept();
    return held;
  }
}
