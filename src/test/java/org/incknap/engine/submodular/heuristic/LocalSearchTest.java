package org.incknap.engine.submodular.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.submodular.Solved;
import org.incknap.engine.submodular.problem.Advice;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.SmallFunctions;
import org.junit.jupiter.api.Test;

class LocalSearchTest {
  @Test
  void lazyGreedyMakesThePlainChoices() {
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      assertThat(new Greedy(bench.workspace).lazy(0).order())
          .isEqualTo(new Greedy(bench.workspace).plain().order());
    }
  }

  @Test
  void tabuSearchFindsMostOptimaAlone() {
    assertMostlyOptimal(
        Solved.CASES.stream()
            .filter(known -> known.instance().function() instanceof CoverageFunction)
            .toList(),
        TabuSearch::new);
  }

  @Test
  void heatBathFindsMostOptimaAlone() {
    assertMostlyOptimal(
        Solved.CASES.stream()
            .filter(known -> known.instance().function() instanceof CoverageFunction)
            .toList(),
        HeatBath::new);
  }

  @Test
  void ruinAndRecreateFindsMostOptimaAlone() {
    assertMostlyOptimal(Solved.CASES.subList(0, 200), RuinAndRecreate::new);
  }

  @Test
  void marginalsTellWhatEverySwapGains() {
    for (int seed = 0; seed < 20; seed++) {
      Random random = SmallFunctions.random(seed);
      Instance instance =
          Families.generate(
              Recipe.of("coverage", 12, 1, seed).with("overlap", "1").with("fill", "1"));
      Solved.Bench bench = new Solved(seed, instance, 1).bench();
      CoverageRows structure = (CoverageRows) bench.structure();
      CoverageMarginals marginals = new CoverageMarginals(structure.cover, structure.value, bench);
      IntArrayList held = new IntArrayList();
      for (int step = 0; step < 100; step++) {
        int item = bench.problem.useful[random.nextInt(bench.problem.useful.length)];
        long expected = marginals.value();
        if (held.rem(item)) {
          expected -= (long) marginals.rescued(item)[item];
          marginals.remove(item);
        } else if (held.isEmpty() || random.nextBoolean()) {
          expected += (long) marginals.gain[item];
          marginals.add(item);
          held.add(item);
        } else {
          int out = held.set(random.nextInt(held.size()), item);
          double[] rescued = marginals.rescued(out);
          expected += (long) (marginals.gain[item] + rescued[item] - rescued[out]);
          marginals.remove(out);
          marginals.add(item);
        }
        assertThat(marginals.value())
            .isEqualTo(expected)
            .isEqualTo(instance.function().value(held.toIntArray()));
      }
    }
  }

  /** Its best schedule is worth at least what it says, and is optimal nine times in ten. */
  private static void assertMostlyOptimal(
      List<Solved> cases, Function<SubmodularWorkspace, RoundSearch> maker) {
    int optimal = 0;
    for (Solved known : cases) {
      Solved.Bench bench = known.bench();
      SubmodularWorkspace workspace = bench.workspace;
      workspace.advice = new Advice(bench.problem.useful, new Greedy(workspace).lazy(0).duals());
      RoundSearch search = maker.apply(workspace);
      search.restart(0);
      for (int left = 200; left > 0; left--) {
        search.move(left / 200.0);
      }
      long claimed = workspace.value();
      workspace.exchange();
      assertThat(bench.value()).as("seed %s", known.seed()).isGreaterThanOrEqualTo(claimed);
      optimal += bench.value() == known.optimum() ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(cases.size() * 9 / 10);
  }
}
