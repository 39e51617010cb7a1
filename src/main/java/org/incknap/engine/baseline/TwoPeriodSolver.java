package org.incknap.engine.baseline;

import java.util.Optional;
import org.incknap.engine.knapsack.Packing;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;

/**
 * For two periods, the better of the first period's optimum topped up, and the second period's
 * optimum with its best part brought forward. Modelled on H2 of Della Croce, Pferschy and
 * Scatamacchia (arXiv 1801.04801). Four knapsacks.
 */
public final class TwoPeriodSolver extends Baseline {
  public TwoPeriodSolver() {
    super(
        "h2", "two periods only; at least 0.853 if every item fits the first period, else 1/theta");
  }

  @Override
  public Optional<String> refusal(Instance instance) {
    return instance.periods() <= 2
        ? Optional.empty()
        : Optional.of("needs at most two periods, and this instance has " + instance.periods());
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    ModularProblem problem = ModularProblem.of(instance);
    if (instance.periods() > 2) {
      return 0;
    }
    if (problem.periods < 2 || !everyItemFitsFirst(problem)) {
      return 1 / theta(problem);
    }
    double r = (double) problem.delta[1] / problem.delta[0];
    return (1 + 3 * r + 2 * r * r) / (1 + 4 * r + 2 * r * r);
  }

  @Override
  void solve(ModularProblem problem, Run run) {
    if (!everyItemFitsFirst(problem)) {
      run.note("An item does not fit the first period, so h2 guarantees only 1/theta.");
    }
    run.offer(problem.plan(problem.emptySchedule()));
    KnapsackSeries knapsacks = new KnapsackSeries(problem, run);
    long bound = problem.offset;
    for (int t = 0; t < problem.periods; t++) {
      Packing optimum = knapsacks.pack(k -> problem.profit[k], problem.capacity[t]);
      bound += problem.delta[t] * optimum.bound();
      int[] schedule = optimum.schedule(problem.size, t, problem.periods);
      if (t == 1) {
        Packing early =
            knapsacks.pack(k -> schedule[k] == 1 ? problem.profit[k] : 0, problem.capacity[0]);
        early.insertInto(schedule, 0);
      } else if (problem.periods == 2) {
        long room = problem.capacity[1] - knapsacks.weight(optimum);
        knapsacks.pack(k -> schedule[k] == 0 ? 0 : problem.profit[k], room).insertInto(schedule, 1);
      }
      run.offer(problem.plan(schedule));
    }
    run.offerBound(bound);
    knapsacks.finish(run);
  }
}
