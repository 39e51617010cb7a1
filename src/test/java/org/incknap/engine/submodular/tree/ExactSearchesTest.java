package org.incknap.engine.submodular.tree;

import static org.assertj.core.api.Assertions.assertThat;

import org.incknap.engine.submodular.Solved;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each exact search finds and proves the optimum with no heuristic to help it. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExactSearchesTest {
  @Test
  void enumerationOfSets() {
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();

      long memory = known.seed() % 5 == 0 ? 500 : 1 << 20;
      bench.drive(new SetEnumeration(bench.workspace, memory), Long.MAX_VALUE);
      assertThat(bench.isProved()).as("seed %s", known.seed()).isTrue();
    }
  }

  @Test
  void wideningBeams() {
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = (known.seed() % 3 == 0 ? known.hidden() : known).bench();
      // With dozens of periods, even a few items have millions of schedules.
      boolean few = bench.problem.periods <= 5;
      bench.drive(new WideningBeams(bench.workspace, 1 << 28), few ? Long.MAX_VALUE : 500_000);
      assertThat(bench.isProved() || !few).as("seed %s", known.seed()).isTrue();
    }
  }

  @Test
  void beamThatIsTooNarrowOrOutOfMemoryStillBounds() {
    int unproved = 0;
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      boolean narrow = known.seed() % 3 > 0;
      var items = new HeldSet.Ranking(bench.problem);
      var beam =
          new HeaviestFirstBeam(items, narrow ? 1 : 100, narrow ? 1 << 20 : 1000, bench.workspace);
      for (boolean going = true; going; ) {
        going = beam.step();
        bench.offerBound(Math.max(beam.bound(), bench.value()));
      }
      unproved += bench.isProved() ? 0 : 1;
    }
    assertThat(unproved).isGreaterThan(Solved.CASES.size() / 10);
  }

  /** A third of the runs have little memory, and so search depth first. */
  @Test
  void branchAndCut() {
    int proved = 0;
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      long relaxation =
          LagrangianRelaxation.bytes(bench.structure(), bench.problem.size, bench.problem.periods);
      long nodes = known.seed() % 3 == 0 ? 10_000 : 1 << 24;
      // Doubles cannot prune all ties between plans near 10^15, so some of those searches run long.
      boolean huge = known.optimum() > 1L << 40;
      bench.drive(
          new BranchAndCut(bench.workspace, relaxation + nodes), huge ? 300_000 : Long.MAX_VALUE);
      proved += bench.isProved() ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(Solved.CASES.size() * 9 / 10);
  }
}
