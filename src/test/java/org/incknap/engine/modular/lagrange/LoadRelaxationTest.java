package org.incknap.engine.modular.lagrange;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.incknap.engine.modular.dp.BlockDecomposition;
import org.incknap.engine.modular.dp.Blocks;
import org.incknap.engine.modular.dp.ReducedCostFixing;
import org.incknap.engine.problem.Awkward;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.problem.WorkBudget;
import org.incknap.engine.run.WorkMeter;
import org.junit.jupiter.api.Test;

/** Without the heuristics, which would find the optimum first and hide a bound that is too low. */
class LoadRelaxationTest {
  /** On a grid from very coarse to exact, with some blocks solved or none. */
  private static LoadRelaxation relaxation(Awkward small, WorkMeter meter) {
    ModularProblem problem = small.problem();
    Random random = new Random(small.seed() * 7919);
    Blocks blocks = new Blocks(problem);
    Incumbent empty = new Incumbent(problem, problem.emptySchedule());
    BlockDecomposition decomposition = new BlockDecomposition(problem, empty, blocks, meter);
    for (int steps = random.nextInt(2) * random.nextInt(8); steps > 0; steps--) {
      decomposition.step();
    }
    ReducedCostFixing core =
        ReducedCostFixing.ofHorizon(
            problem, blocks, small.target(), WorkBudget.of(meter, Long.MAX_VALUE));
    LoadGrid grid = new LoadGrid(core, 2 << random.nextInt(8));
    assertThat(grid.isEmpty()).as("%s", small).isFalse();
    return new LoadRelaxation(core, grid, problem.fractionalBound() - small.target(), meter);
  }

  private static double[] lpMultipliers(LoadRelaxation relaxation) {
    double[] multipliers = new double[relaxation.weight.length];
    Arrays.setAll(multipliers, relaxation::lpMultiplier);
    return multipliers;
  }

  /** Solves for multipliers at or far from the LP's; false if it gave up. */
  private static boolean solveAtRandom(Awkward small, LoadRelaxation relaxation) {
    Random random = new Random(small.seed() * 104_729);
    double gap = small.problem().fractionalBound() - small.target();
    double spread = gap * new double[] {0, 0.05, 1, 100}[random.nextInt(4)];
    double[] multipliers = lpMultipliers(relaxation);
    Arrays.setAll(multipliers, k -> multipliers[k] + spread * random.nextGaussian());
    double bound = relaxation.solve(multipliers);
    assertThat((long) Math.floor(bound)).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
    return bound < Double.POSITIVE_INFINITY;
  }

  private static GuidedDp dp(Awkward small, LoadRelaxation relaxation, int width, WorkMeter meter) {
    return new GuidedDp(relaxation, DelayCosts.of(relaxation, meter), small.target(), width, meter);
  }

  @Test
  void betterMultipliersNarrowTheGapAndNeverPassTheOptimum() {
    AtomicInteger halved = new AtomicInteger();
    Awkward.forEach(
        600,
        (small, meter) -> {
          LoadRelaxation relaxation = relaxation(small, meter);
          BundleMethod bundle = new BundleMethod(relaxation, lpMultipliers(relaxation), meter);
          long first = (long) Math.floor(bundle.iterate(relaxation, small.target()));
          long least = first;
          for (int k = 0; k < 20 && !bundle.hasConverged(); k++) {
            least = Math.min(least, (long) Math.floor(bundle.iterate(relaxation, small.target())));
          }
          assertThat(least).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
          halved.addAndGet(least - small.optimum() < (first - small.optimum()) / 2 ? 1 : 0);
        });
    assertThat(halved).hasValueGreaterThan(50);
  }

  @Test
  void theGuidedDpFindsAndProvesTheOptimumUnderAnyMultipliers() {
    AtomicInteger solved = new AtomicInteger();
    Awkward.forEach(
        3000,
        (small, meter) -> {
          LoadRelaxation relaxation = relaxation(small, meter);
          if (solveAtRandom(small, relaxation)) {
            GuidedDp dp = dp(small, relaxation, 1 << 20, meter);
            assertThat(small.value(dp.run())).as("%s", small).isEqualTo(small.optimum());
            assertThat(dp.bound()).as("%s", small).isEqualTo(small.optimum());
            solved.incrementAndGet();
          }
        });
    assertThat(solved).hasValueGreaterThan(2000);
  }

  @Test
  void aNarrowGuidedDpStillBoundsTheOptimum() {
    AtomicInteger missed = new AtomicInteger();
    Awkward.forEach(
        3000,
        (small, meter) -> {
          LoadRelaxation relaxation = relaxation(small, meter);
          if (solveAtRandom(small, relaxation)) {
            GuidedDp dp = dp(small, relaxation, 1 + (int) (small.seed() % 7 / 4), meter);
            int[] found = dp.run();
            assertThat(dp.bound()).as("%s", small).isGreaterThanOrEqualTo(small.optimum());
            missed.addAndGet(found == null || small.value(found) < small.optimum() ? 1 : 0);
          }
        });
    assertThat(missed).as("runs that the width kept from the optimum").hasValueGreaterThan(50);
  }
}
