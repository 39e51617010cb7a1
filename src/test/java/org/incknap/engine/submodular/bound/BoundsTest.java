package org.incknap.engine.submodular.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.Solved;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.oracle.SmallFunctions;
import org.incknap.testing.BruteForce;
import org.junit.jupiter.api.Test;

/** Each bound holds at every step with no heuristic to hide a fault, and is of some use. */
class BoundsTest {
  private static final long WORK = 30_000;

  @Test
  void relaxationHoldsAtEverySweepWithAndWithoutCuts() {
    int tightened = 0;
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      LagrangianRelaxation lp = bench.relaxation();
      long withoutCuts = 0;
      for (int sweep = 1; sweep <= 60; sweep++) {
        bench.offerBound(lp.sweep(bench.value()));
        withoutCuts = sweep <= 30 ? bench.bound() : withoutCuts;
        if (sweep >= 30 && sweep % 10 == 0) {
          lp.renewCuts(bench.value());
        }
      }
      tightened += bench.bound() < 0.99 * (double) withoutCuts ? 1 : 0;
    }
    assertThat(tightened).isGreaterThan(Solved.CASES.size() / 10);
  }

  @Test
  void cutsHoldForEverySetThatFits() {
    int cuts = 0;
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      SubmodularProblem problem = bench.problem;
      ProximalPlan plan =
          new ProximalPlan(problem, new InsertionWindows(problem), problem.schedule(bench.plan()));
      plan.restrict();
      Random random = SmallFunctions.random(known.seed());
      Arrays.setAll(
          plan.slope, at -> plan.step[at] > 0 ? 1.4 * random.nextDouble() / plan.step[at] : 0);
      plan.project(true);
      int t = random.nextInt(problem.periods);
      Optional<KnapsackCut> cut = new MirSeparator(plan, t, bench).find(0);
      for (int set = 0; cut.isPresent() && set < 1 << problem.size; set++) {
        int[] items = BruteForce.members(set);
        if (Arrays.stream(items).mapToLong(i -> problem.weight[i]).sum() <= problem.capacity[t]) {
          long used = Arrays.stream(items).mapToLong(i -> (long) cut.get().coefficient()[i]).sum();
          assertThat((double) used)
              .as("seed %s", known.seed())
              .isLessThanOrEqualTo(cut.get().limit());
        }
      }
      cuts += cut.isPresent() ? 1 : 0;
    }
    assertThat(cuts).isGreaterThan(Solved.CASES.size() / 3);
  }

  @Test
  void singlePeriodRelaxations() {
    assertTighterThanDantzig(SinglePeriodRelaxations::new);
  }

  @Test
  void averagedGains() {
    assertTighterThanDantzig(workspace -> new AveragedGainBound(workspace, 1 << 20));
  }

  @Test
  void modularRelaxation() {
    assertTighterThanDantzig(workspace -> new ModularRelaxation(workspace, 1 << 22));
  }

  private static void assertTighterThanDantzig(Function<SubmodularWorkspace, Method> method) {
    int tightened = 0;
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      bench.workspace.periodBounds.offer(
          0, Arrays.stream(bench.problem.profit).asDoubleStream().toArray());
      long before = bench.bound();
      bench.drive(method.apply(bench.workspace), WORK);
      tightened += bench.bound() < before ? 1 : 0;
    }
    assertThat(tightened).isGreaterThan(Solved.CASES.size() / 4);
  }
}
