package org.incknap.engine.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.oracle.SetFunction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;

class SubmodularThreadsTest {
  private static final Options OPTIONS =
      Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(6_000_000));

  @Test
  void sameThreadsGiveTheSameResult() {
    for (Instance instance : List.of(spread("coverage", 80, 6), spread("graphic", 60, 8))) {
      Solution first = IncKnap.solve(instance, OPTIONS.withThreads(3));
      Solution second = IncKnap.solve(instance, OPTIONS.withThreads(3));
      assertThat(second.plan()).isEqualTo(first.plan());
      assertThat(second.bound()).isEqualTo(first.bound());
      assertThat(second.effort().work()).isEqualTo(first.effort().work());
    }
  }

  /** Too many items for the DP over subsets, so the threads share a tree. */
  @Test
  void threadsProveWhatOneThreadProves() {
    Options ample =
        Options.DEFAULT.withSolver("exact").withLimits(Limits.DEFAULT.withWork(1L << 28));
    for (int seed = 0; seed < 6; seed++) {
      Instance instance =
          Families.generate(Recipe.of("coverage", 70, 3, seed).with("overlap", "1"));
      Solution alone = IncKnap.solve(instance, ample);
      Solution shared = IncKnap.solve(instance, ample.withThreads(2 + seed % 3));
      assertThat(alone.isOptimal() && shared.isOptimal()).as("seed %s", seed).isTrue();
      assertThat(shared.value()).isEqualTo(alone.value());
    }
  }

  @Test
  void ownFunctionIsCalledFromSeveralThreadsOnlyIfDeclaredSafe() {
    Instance builtIn = spread("coverage", 80, 4);
    for (boolean safe : new boolean[] {false, true}) {
      Set<String> callers = ConcurrentHashMap.newKeySet();
      SetFunction function =
          new SetFunction() {
            @Override
            public long value(int[] items) {
              callers.add(Thread.currentThread().getName());
              return builtIn.function().value(items);
            }

            @Override
            public boolean isThreadSafe() {
              return safe;
            }
          };
      IncKnap.solve(builtIn.toBuilder().function(function).build(), OPTIONS.withThreads(2));
      assertThat(callers).hasSize(safe ? 2 : 1);
    }
  }

  static Instance spread(String family, int n, int periods) {
    Recipe recipe =
        Recipe.of(family, n, periods, 1)
            .with("weights", "lognormal")
            .with("range", "1000000")
            .with("correlated", "true")
            .with("fill", "0.4");
    return Families.generate(
        family.equals("coverage")
            ? recipe.with("overlap", "0.5")
            : recipe.with("mixed", "true").with("classes", "12"));
  }
}
