package org.incknap.engine.subsets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SmallFunctions;
import org.incknap.solve.IncKnap;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;

class SubsetDpTest {
  private static final Scripted DP =
      new Scripted((instance, run) -> new SubsetDp(instance, run).step());

  @Test
  void agreesWithBruteForceOnEveryKindOfFunction() {
    for (long seed = 0; seed < 1200; seed++) {
      Instance instance =
          seed % 9 == 0 ? SmallInstances.modular(seed, 9, 6) : SmallFunctions.mixed(seed, 9);
      long optimum = BruteForce.optimum(instance);
      for (Instance form : List.of(instance, SmallFunctions.hidden(instance))) {
        Solution solution = IncKnap.solve(form, DP.within(Scripted.AMPLE));
        assertThat(solution.value()).as("seed " + seed).isEqualTo(optimum);
        assertThat(solution.bound()).as("seed " + seed).isEqualTo(optimum);
        Solution stopped = IncKnap.solve(form, DP.within(Limits.DEFAULT.withWork(seed)));
        assertThat(optimum).as("seed " + seed).isBetween(stopped.value(), stopped.bound());
      }
    }
  }

  @Test
  void takesNoMoreWorkOrMemoryThanItAnnounces() {
    Instance instance = Families.generate(Recipe.of("graphic", 14, 50, 1).with("mixed", "true"));
    Scripted measured =
        new Scripted(
            (same, run) -> {
              SubsetDp dp = new SubsetDp(same, run);
              long before = run.work();
              dp.step();
              assertThat((double) (run.work() - before)).isLessThanOrEqualTo(dp.nextWork());
            });
    assertThat(IncKnap.solve(instance, measured.within(Scripted.AMPLE)).isOptimal()).isTrue();
    assertThat(SubsetDp.suits(instance, 1 << 20)).isTrue();
    assertThat(SubsetDp.suits(instance, 1 << 14)).isFalse();
  }

  @Test
  void functionThatFallsIsReported() {
    Instance instance =
        Instance.builder()
            .weights(1, 1, 1)
            .capacities(3)
            .function(items -> items.length % 3)
            .build();
    assertThatThrownBy(() -> IncKnap.solve(instance, DP.within(Scripted.AMPLE)))
        .isInstanceOf(OracleException.class)
        .hasMessageContaining("gains -2");
  }
}
