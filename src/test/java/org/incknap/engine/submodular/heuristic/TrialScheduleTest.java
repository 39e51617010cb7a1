package org.incknap.engine.submodular.heuristic;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.function.Valuation;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.SmallFunctions;
import org.incknap.oracle.SmallFunctions.Kind;
import org.incknap.solve.IncKnap;
import org.incknap.testing.Scripted;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class TrialScheduleTest {
  private int trials;

  @ParameterizedTest
  @EnumSource(Kind.class)
  void randomTrialsFitAndAreValuedByTheTrueFunction(Kind kind) {
    for (int seed = 0; seed < 12; seed++) {
      Random random = SmallFunctions.random(seed);
      BuiltInFunction function = SmallFunctions.mixed(kind, random, 40);
      Instance instance = SmallFunctions.instance(random, function);
      if (seed % 2 == 0 && function.profit(0) < 100) {
        instance = SmallFunctions.withManyPeriods(instance, random);
      }
      if (function.violation().isPresent()) {
        IncKnap.solve(instance, new Scripted(this::walk).within(Limits.DEFAULT.withWork(1L << 40)));
      }
    }
    assertTrue(trials > 200, trials + " trials");
  }

  private void walk(Instance instance, Run run) {
    SubmodularProblem problem = SubmodularProblem.of(instance);
    FunctionStructure structure = FunctionStructure.of(instance.function(), problem.useful, run);
    MeteredOracle oracle = new MeteredOracle(instance, run.oracle(), run);
    TrialSchedule table =
        new TrialSchedule(
            problem,
            structure instanceof CoverageRows rows && trials % 2 == 0
                ? new MarginalValuation(rows, problem.delta, run)
                : Valuation.of(structure, problem.payout, oracle, run));
    table.reset(problem.horizon.emptySchedule(problem.size));
    FastRandom draws = new FastRandom(1);
    RandomMoves moves = new RandomMoves(problem, table, structure, draws);
    for (int step = 0; step < 200 && problem.useful.length > 0; step++) {
      long before = trueValue(problem, table.period);
      if (moves.propose()) {
        trials++;
        long gain = trueValue(problem, table.period) - before;
        boolean kept = draws.nextInt(3) > 0;
        assertEquals(
            kept ? gain : 0,
            table.keepIfGaining(
                kept
                    ? (double) gain - 1e-9 * (double) (before + Math.abs(gain))
                    : Double.MAX_VALUE));
        assertEquals(kept ? before + gain : before, trueValue(problem, table.period));
      } else {
        table.withdraw();
      }
    }
    table.saveAsBest();
    assertArrayEquals(table.period, table.best);
  }

  private static long trueValue(SubmodularProblem problem, int[] schedule) {
    long value = 0;
    for (int t = 0; t < problem.periods; t++) {
      int period = t;
      int[] held = Arrays.stream(problem.useful).filter(i -> schedule[i] <= period).toArray();
      assertTrue(
          Arrays.stream(held).mapToLong(i -> problem.weight[i]).sum() <= problem.capacity[t]);
      value += problem.delta[t] * problem.instance.function().value(held);
    }
    return value;
  }
}
