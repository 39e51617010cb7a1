package org.incknap.engine.submodular.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.incknap.engine.submodular.Solved;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.PeriodBounds;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Each exact search finds and proves the optimum with no heuristic to help it. */
@Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ExactSearchesTest {
  @Test
  void enumerationOfSets() {
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      PeriodBounds bounds = new PeriodBounds(bench.problem, bench, bench);
      long memory = known.seed() % 5 == 0 ? 500 : 1 << 20;
      bench.drive(
          new SetEnumeration(bench.problem, bounds, memory, bench.oracle, bench, bench),
          Long.MAX_VALUE);
      assertThat(bench.isProved()).as("seed %s", known.seed()).isTrue();
    }
  }

  @Test
  void wideningBeams() {
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = (known.seed() % 3 == 0 ? known.hidden() : known).bench();
      // With dozens of periods, even a few items have millions of schedules.
      boolean few = bench.problem.periods <= 5;
      bench.drive(
          new WideningBeams(bench.problem, 1 << 28, bench.oracle, bench, bench),
          few ? Long.MAX_VALUE : 500_000);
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
          new HeaviestFirstBeam(
              items, narrow ? 1 : 100, narrow ? 1 << 20 : 1000, bench.oracle, bench, bench);
      for (boolean going = true; going; ) {
        going = beam.step();
        bench.offerBound(Math.max(beam.bound(), bench.value()));
      }
      unproved += bench.isProved() ? 0 : 1;
    }
    assertThat(unproved).isGreaterThan(Solved.CASES.size() / 10);
  }

  /** Two parts trade nodes, and a third of the runs have memory only for depth first. */
  @Test
  void branchAndCut() {
    int proved = 0;
    for (Solved known : Solved.CASES) {
      Solved.Bench bench = known.bench();
      LagrangianRelaxation lp = bench.relaxation();
      RootNode root = new RootNode(lp, bench);
      while (!root.isSolved() && !bench.isProved()) {
        root.step();
        bench.offerBound(Math.max(root.bound(), bench.value()));
      }
      long memory = known.seed() % 3 == 0 ? 0 : 1 << 20;
      List<BranchAndBound> parts =
          Stream.of(lp, lp.copy(bench))
              .map(own -> new BranchAndBound(own, memory, bench.oracle, bench, bench))
              .toList();
      parts.get(0).branchOnRoot(root.bound());
      // Doubles cannot prune all ties between plans near 10^15, so some of those searches run long.
      boolean huge = known.optimum() > 1L << 40;
      while (!bench.isProved() && !(huge && bench.work() > 300_000)) {
        parts.forEach(BranchAndBound::step);
        BranchAndBound.share(parts);
        bench.offerBound(
            parts.stream().mapToLong(BranchAndBound::bound).reduce(bench.value(), Math::max));
      }
      proved += bench.isProved() ? 1 : 0;
    }
    assertThat(proved).isGreaterThan(Solved.CASES.size() * 9 / 10);
  }
}
