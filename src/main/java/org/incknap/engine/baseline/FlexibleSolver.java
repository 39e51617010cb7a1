package org.incknap.engine.baseline;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.util.Ratios;

/**
 * In each period solves one knapsack over all items, in which a held item scores c times what it
 * earns. A held item that is not chosen is erased from the earlier periods too. Modelled on the
 * c-flexible rule in Zhang's thesis (Columbia, 2022). T knapsacks.
 *
 * <p>The plan's value never falls, and c times it is at least each knapsack's optimum, which is at
 * least payout(t) z(t). That gives the ratio 1 / (c theta).
 */
public final class FlexibleSolver extends Baseline {
  private static final long GREATEST_C = 1000;
  private static final int C_PLACES = 6;
  private static final double GREATEST_TOTAL_SCORE = 0x1p62;

  /** The parameter c, as the weights of a held and of a new item. */
  private record Preference(long held, long fresh) {}

  public FlexibleSolver() {
    super("flexible", "1/(c theta); repacks in each period, favouring held items by the factor c");
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("c", "2");
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    Preference c = preference(settings);
    return (double) c.fresh() / c.held() / theta(ModularProblem.of(instance));
  }

  @Override
  void solve(ModularProblem problem, Run run) {
    Preference c = preference(run.settings());
    KnapsackSeries knapsacks = new KnapsackSeries(problem, run);
    int[] schedule = problem.emptySchedule();
    int t = 0;
    for (; t < problem.periods && !knapsacks.cutShort(); t++) {
      IntToLongFunction score = scores(problem, schedule, t, c);
      int[] chosen = knapsacks.pack(score, problem.capacity[t]).items();
      int[] next = problem.emptySchedule();
      for (int k : chosen) {
        next[k] = Math.min(schedule[k], t);
      }
      // Only a knapsack that a limit left open can make the plan worse.
      schedule = problem.value(next) >= problem.value(schedule) ? next : schedule;
    }
    knapsacks.finishByDensity(schedule, t, run);
  }

  /** Exact unless the scores' total would overflow; then they are cut to its leading 62 bits. */
  private static IntToLongFunction scores(
      ModularProblem problem, int[] schedule, int period, Preference c) {
    long[] earns = new long[problem.size];
    Arrays.setAll(
        earns,
        k ->
            problem.weight[k] <= problem.capacity[period]
                ? problem.profit[k] * problem.payout[Math.min(schedule[k], period)]
                : 0);
    double total = (double) Arrays.stream(earns).sum() * c.held();
    long divisor = 1 + (long) (total / GREATEST_TOTAL_SCORE);
    return k -> Ratios.scale(earns[k], schedule[k] < period ? c.held() : c.fresh(), divisor);
  }

  private static Preference preference(Settings settings) {
    String text = settings.parameter("c");
    String complaint =
        "the parameter c must be a number from 1 to 1000 with at most 6 decimals, not '%s'"
            .formatted(text);
    BigDecimal c;
    try {
      c = new BigDecimal(text.strip()).stripTrailingZeros();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(complaint, e);
    }
    if (c.compareTo(BigDecimal.ONE) < 0
        || c.compareTo(BigDecimal.valueOf(GREATEST_C)) > 0
        || c.scale() > C_PLACES) {
      throw new IllegalArgumentException(complaint);
    }
    int places = Math.max(0, c.scale());
    return new Preference(
        c.movePointRight(places).longValueExact(), BigDecimal.TEN.pow(places).longValueExact());
  }
}
