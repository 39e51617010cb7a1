package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Status;
import org.incknap.report.page.CsvTable;
import org.incknap.report.page.Latex;
import org.incknap.report.page.Painter;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.report.page.Terminal;
import org.junit.jupiter.api.Test;

/** Unfinished and degenerate runs: no items, zero times, missing numbers, failures. */
class OddRunsTest {
  private static final double[] NUMBERS = {0, 1e-9, 0.5, 0.5, 3, 1e15};

  @Test
  void anyRunHasAReportAndEqualsItself() {
    Painter painter = new Painter();
    int tables = 0;
    int plots = 0;
    for (int seed = 0; seed < 40; seed++) {
      Results results = odd(new Random(seed));
      Reports report = new Reports(results);
      for (Section section : report.sections()) {
        for (Table table : section.tables()) {
          assertThat(Terminal.of(table) + CsvTable.of(table) + Latex.of(table, "t"))
              .doesNotContain("NaN", "Infinity");
          tables++;
        }
        for (Plot plot : section.plots()) {
          // A figure's text is drawn as outlines, so its words are checked before they are drawn.
          assertThat(plot.toString()).doesNotContain("NaN", "Infinity");
          if (seed == 1) {
            painter.svg(plot).ifPresent(svg -> assertThat(svg).contains("<path"));
          }
          plots++;
        }
      }
      assertThat(report.findings()).doesNotContain("NaN", "Infinity");
      assertThat(new Comparison(results, results, 0, 0).hasRegression()).isFalse();
    }
    assertThat(tables).isGreaterThan(500);
    assertThat(plots).isGreaterThan(100);
  }

  private static Results odd(Random random) {
    Runs runs = new Runs();
    boolean ofFile = random.nextBoolean();
    double kept = 0.05 + 0.5 * random.nextDouble();
    for (int n : new int[] {0, 1, 10, 1000}) {
      for (int k = 0; k < 12; k++) {
        long bound = 1 + random.nextLong(1L << random.nextInt(1, 62));
        String solver = List.of("auto", "scip", "ptas epsilon=0.1").get(k % 3);
        String reduction = List.of("split", "paper", "arrays-sort").get(k % 3);
        if (random.nextDouble() < kept) {
          List<Runs.Draft> drafts =
              List.of(
                  runs.solve(solver, 1, number(random), bound - random.nextInt(2), bound),
                  runs.add(Kind.CALLS, reduction, n, number(random)).cost(k / 6 * 100L),
                  runs.add(Kind.REDUCTION, reduction, n, number(random)),
                  runs.add(Kind.READ, reduction, n, number(random)));
          for (Runs.Draft draft : drafts) {
            draft.n(n).seed(k / 3 % 2).parameters("overlap=" + k / 6);
            damage(draft.family(ofFile ? "a.csv" : "weak"), random);
          }
          if (k % 3 == 1 && ofFile) {
            drafts.get(0).solver("auto").setting("without", "beam");
          }
        }
      }
    }
    return runs.results();
  }

  private static void damage(Runs.Draft draft, Random random) {
    for (Metric metric :
        List.of(
            Metric.SECONDS_ERROR,
            Metric.ORACLE_CALLS,
            Metric.ORACLE_SECONDS,
            Metric.ALLOCATED_BYTES,
            Metric.INPUT_BYTES,
            Metric.RECORD_VALUE,
            Metric.CLAIMED_BOUND,
            Metric.CLOSED_SECONDS,
            Metric.EPSILON,
            Metric.RATIO,
            Metric.REDUCED_VALUE,
            Metric.REDUCED_BOUND,
            Metric.LATE,
            Metric.LEAST_CALLS,
            Metric.WORK)) {
      if (random.nextInt(4) > 0) {
        draft.set(metric, number(random));
      }
    }
    draft.set(Metric.SAMPLES, random.nextInt(5));
    switch (random.nextInt(10)) {
      case 0 -> draft.ended(Status.ERROR, "");
      case 1 -> draft.ended(Status.SKIPPED, "");
      case 3 -> draft.ended(random.nextBoolean() ? Status.NO_PLAN : Status.IMPOSSIBLE, "");
      case 2 -> draft.without(Metric.BOUND, Metric.GAP);
      default -> draft.stop(random.nextInt(5) == 0 ? "time-limit" : "finished");
    }
  }

  private static double number(Random random) {
    return NUMBERS[random.nextInt(NUMBERS.length)];
  }
}
