package org.incknap.engine.problem;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class IncumbentTest {
  private static int[] randomSchedule(ModularProblem problem, Random random) {
    long[] rank = random.longs(problem.size, 0, 3).toArray();
    return problem.scheduleByRank(item -> item + rank[item]);
  }

  @Test
  void absorbingIsFeasibleAndAtLeastAsGoodAsEitherSchedule() {
    int betterThanBoth = 0;
    for (long seed = 0; seed < 2000; seed++) {
      Instance instance = SmallInstances.modular(seed, 30, 10);
      ModularProblem problem = ModularProblem.of(instance);
      Random random = new Random(seed);
      int[] first = randomSchedule(problem, random);
      int[] second = randomSchedule(problem, random);
      long better = Math.max(problem.value(first), problem.value(second));

      Incumbent incumbent = new Incumbent(problem, first);
      incumbent.absorb(second);

      assertThat(incumbent.value()).isEqualTo(problem.value(incumbent.schedule()));
      assertThat(incumbent.value()).isGreaterThanOrEqualTo(better);
      assertThat(Evaluation.of(instance, problem.plan(incumbent.schedule())).value())
          .isGreaterThanOrEqualTo(incumbent.value());
      betterThanBoth += incumbent.value() > better ? 1 : 0;
    }
    assertThat(betterThanBoth).isGreaterThan(20);
  }
}
