package org.incknap.engine.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The planner finds most small optima by itself, which would hide a proof that cuts too much. So
 * here the programs must find the optimum unaided.
 */
class ProgramTest {
  private static ModularProblem problem(long seed) {
    return ModularProblem.of(SmallInstances.modular(seed, 12, 6));
  }

  private static long optimum(ModularProblem problem, int first, int end) {
    return BruteForce.optimum(
        Instance.builder()
            .profits(problem.profit)
            .weights(problem.weight)
            .capacities(Arrays.copyOfRange(problem.capacity, first, end))
            .deltas(Arrays.copyOfRange(problem.delta, first, end))
            .build());
  }

  /** Blocks in which a random choice of the smaller ones have their true optimum as bound. */
  private static Blocks informed(ModularProblem problem, Random random) {
    Blocks blocks = new Blocks(problem);
    for (int end = 1; end <= problem.periods; end++) {
      for (int first = end - 1; first >= 0; first--) {
        if (end - first < problem.periods && random.nextInt(3) == 0) {
          blocks.get(first, end).tighten(optimum(problem, first, end));
        }
      }
    }
    return blocks;
  }

  private static Program run(
      boolean bySets, ModularProblem problem, long toBeat, int width, long seed, Run search) {
    Blocks blocks = informed(problem, new Random(seed));
    Ration ration = new Ration(search, Long.MAX_VALUE / 2);
    Core core = new Core(problem, blocks, blocks.get(0, problem.periods), toBeat, ration);
    Program program =
        bySets ? new SetProgram(core, width, ration) : new ItemProgram(core, blocks, width, ration);
    program.run();
    return program;
  }

  @ParameterizedTest
  @CsvSource({"true, 1000000", "false, 1000000", "false, 3000"})
  void findsTheOptimumFromJustBelowAndFromFarBelow(boolean bySets, long memory) {
    int checked = 0;
    for (long seed = 0; seed < 2500; seed++) {
      ModularProblem problem = problem(seed);
      if (problem.periods < 2) {
        continue;
      }
      long optimum = optimum(problem, 0, problem.periods);
      long toBeat = seed % 3 == 0 ? optimum / 2 : optimum - 1;
      long at = seed;
      Scripted.withSearch(
          Scripted.AMPLE.withMemoryBytes(memory),
          search -> {
            Program program = run(bySets, problem, toBeat, 1 << 20, at, search);
            assertThat(program.best()).as("seed %d", at).isEqualTo(optimum);
            assertThat(program.bound()).as("seed %d", at).isEqualTo(optimum);
            assertThat(problem.value(program.schedule()) - problem.offset).isEqualTo(optimum);
            return problem.plan(program.schedule());
          });
      checked++;
    }
    assertThat(checked).isGreaterThan(1000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void aNarrowRunStillBoundsTheOptimum(boolean bySets) {
    int missed = 0;
    for (long seed = 0; seed < 2500; seed++) {
      ModularProblem problem = problem(seed);
      if (problem.periods < 2) {
        continue;
      }
      long optimum = optimum(problem, 0, problem.periods);
      long at = seed;
      Program program =
          Scripted.withSearch(
              Scripted.AMPLE,
              search -> run(bySets, problem, optimum / 2, 1 + (int) (at % 2), at, search));
      assertThat(program.best()).as("seed %d", seed).isLessThanOrEqualTo(optimum);
      assertThat(program.bound()).as("seed %d", seed).isGreaterThanOrEqualTo(optimum);
      missed += program.best() < optimum ? 1 : 0;
    }
    assertThat(missed).as("runs that the width kept from the optimum").isGreaterThan(10);
  }

  @Test
  void theTwoProgramsAgreeBeyondBruteForce() {
    for (long seed = 0; seed < 150; seed++) {
      ModularProblem problem = ModularProblem.of(SmallInstances.modular(seed, 20, 5));
      if (problem.periods < 2) {
        continue;
      }
      long toBeat = problem.value(DensityGreedy.schedule(problem)) - problem.offset - 1;
      long[] bounds = new long[2];
      for (int kind = 0; kind < 2; kind++) {
        boolean bySets = kind == 0;
        bounds[kind] =
            Scripted.withSearch(
                Scripted.AMPLE,
                search -> {
                  Blocks blocks = new Blocks(problem);
                  Ration ration = new Ration(search, Long.MAX_VALUE / 2);
                  Core core =
                      new Core(problem, blocks, blocks.get(0, problem.periods), toBeat, ration);
                  Program program =
                      bySets
                          ? new SetProgram(core, 1 << 22, ration)
                          : new ItemProgram(core, blocks, 1 << 22, ration);
                  program.run();
                  assertThat(program.best()).isEqualTo(program.bound());
                  return program.bound();
                });
      }
      assertThat(bounds[0]).as("seed %d", seed).isEqualTo(bounds[1]);
    }
  }

  @Test
  void countingBoundsPairsOfPeriods() {
    int tightened = 0;
    for (long seed = 0; seed < 4000; seed++) {
      ModularProblem problem = problem(seed);
      Blocks blocks = new Blocks(problem);
      for (int t = 0; t + 1 < problem.periods; t++) {
        int period = t;
        Scripted.withSearch(
            Scripted.AMPLE,
            search -> {
              new CountBound(problem, blocks, search).tighten(period);
              return null;
            });
        Block pair = blocks.get(t, t + 2);
        if (pair.informative) {
          assertThat(pair.bound)
              .as("seed %d", seed)
              .isGreaterThanOrEqualTo(optimum(problem, t, t + 2));
          tightened++;
        }
      }
    }
    assertThat(tightened).isGreaterThan(100);
  }
}
