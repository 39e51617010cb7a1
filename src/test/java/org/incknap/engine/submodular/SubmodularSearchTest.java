package org.incknap.engine.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.engine.search.MethodRow;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.oracle.SmallFunctions;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.BruteForce;
import org.junit.jupiter.api.Test;

/** The solvers as a whole against brute force, on functions that are not all-or-nothing. */
class SubmodularSearchTest {
  @Test
  void builtInFunctionsAndBlackBoxesAreSolvedAndProved() {
    for (Solved known : Solved.CASES) {
      for (Solution solution :
          List.of(
              known.run((given, run) -> SubmodularSearch.solve(given, run, true), 1L << 30),
              known
                  .hidden()
                  .run((given, run) -> SubmodularSearch.solve(given, run, false), 1L << 30))) {
        assertThat(List.of(solution.value(), solution.bound()))
            .as("seed %s", known.seed())
            .containsOnly(known.optimum());
      }
    }
  }

  /** With too little memory for the DP, the other methods run, on several threads too. */
  @Test
  void boundsHoldWhereverTheWorkOrMemoryRunsOut() {
    for (Solved known : Solved.CASES) {
      Random random = SmallFunctions.random(known.seed());
      Limits limits =
          Limits.DEFAULT
              .withWork(random.nextLong(1L << (4 + known.seed() % 15)))
              .withMemoryBytes(1L << random.nextInt(9, 17));
      for (Solved form : List.of(known, known.hidden())) {
        for (String solver : List.of("auto", "greedy")) {
          Options options = Options.DEFAULT.withSolver(solver).withLimits(limits);
          Solution solution =
              IncKnap.solve(form.instance(), options.withThreads(1 + random.nextInt(3)));
          known.assertBetween(solution.value(), solution.bound());
        }
      }
    }
  }

  /** Each method alone, each one missing, and random sets of them. */
  @Test
  void anyMethodsMayBeSwitchedOff() {
    List<String> names = SubmodularMethods.TABLE.rows().stream().map(MethodRow::name).toList();
    for (int k = 0; k < Solved.CASES.size(); k++) {
      Solved known = k % 5 == 0 ? Solved.CASES.get(k).hidden() : Solved.CASES.get(k);
      Random random = SmallFunctions.random(k);
      String chosen = names.get(random.nextInt(names.size()));
      int kind = k % 3;
      String without =
          names.stream()
              .filter(name -> kind == 2 ? random.nextBoolean() : name.equals(chosen) == (kind == 0))
              .collect(Collectors.joining(","));
      Options options =
          Options.DEFAULT
              .withParameter("without", without)
              .withLimits(Limits.DEFAULT.withWork(100_000));
      Solution solution = IncKnap.solve(known.instance(), options);
      known.assertBetween(solution.value(), solution.bound());
    }
  }

  @Test
  void autoIsAtLeastGreedyInTheWorkThatGreedyNeeds() {
    for (int seed = 0; seed < 150; seed++) {
      Instance instance =
          Families.generate(
              Recipe.of("coverage", 5 + seed, 1 + seed % 9, seed)
                  .with("overlap", "1")
                  .with("set-size", Integer.toString(2 + seed % 5))
                  .with("fill", seed % 2 == 0 ? "0.03" : "0.4"));
      Solution greedy = IncKnap.solve(instance, Options.DEFAULT.withSolver("greedy"));
      Limits same = Limits.DEFAULT.withWork(greedy.effort().work());
      assertThat(IncKnap.solve(instance, Options.DEFAULT.withLimits(same)).value())
          .as("seed %s", seed)
          .isGreaterThanOrEqualTo(greedy.value());
    }
  }

  @Test
  void eachHeuristicImprovesOnTheOneBefore() {
    List<Solved> some = Solved.CASES.subList(0, 200);
    int optimal = 0;
    for (Solved known : some) {
      Options options = Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(200_000));
      List<Long> values =
          Stream.of("greedy", "lazy-greedy", "local-search")
              .map(name -> IncKnap.solve(known.instance(), options.withSolver(name)).value())
              .toList();
      assertThat(values).as("seed %s", known.seed()).isSorted();
      optimal += values.get(2) == known.optimum() ? 1 : 0;
    }
    assertThat(optimal).isGreaterThan(some.size() * 97 / 100);
  }

  @Test
  void lazyGreedyKeepsItsRatioWithOnePeriod() {
    for (Solved known : Solved.CASES) {
      Instance instance =
          known.instance().toBuilder().capacities(known.instance().capacity(0)).deltas(1).build();
      long value = IncKnap.solve(instance, Options.DEFAULT.withSolver("lazy-greedy")).value();
      assertThat((double) value)
          .as("seed %s", known.seed())
          .isGreaterThanOrEqualTo(0.427 * (double) BruteForce.optimum(instance));
    }
  }
}
