package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.TracePoint;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.oracle.CountingFunction;
import org.incknap.reduce.Reduced;
import org.incknap.reduce.Reduction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MeasurementTest {
  @TempDir Path folder;

  @Test
  void countsFromJmhEqualThoseOfAPlainRun() throws IOException {
    BenchRun bench =
        new BenchRun(
            folder,
            """
            [[experiment]]
            name = "calls"
            kind = "calls"
            families = ["graphic"]
            n = [50, 400]
            oracle-cost-ns = [0, 20000]
            repeats = 3
            iteration = 0.01
            warmup = 0.02
            """);
    assertThat(bench.run()).as(bench.err).isZero();

    List<Row> rows = bench.read().rows();
    assertThat(rows).hasSize(2 * 2 * Reduction.values().length);
    for (Row row : rows) {
      Instance instance = instance(row.cell());
      CountingFunction counted = new CountingFunction(instance.function());
      long[] profits = new long[instance.size()];
      Arrays.setAll(profits, instance::profit);
      Reduced plain =
          Reduction.named(row.cell().reduction())
              .apply(instance.toBuilder().allOrNothing(profits, counted).build());
      assertThat(row.number(Metric.ORACLE_CALLS)).isEqualTo((double) counted.calls());
      assertThat(row.number(Metric.ITEMS_PASSED)).isEqualTo((double) counted.itemsPassed());
      assertThat(row.number(Metric.ITEMS_KEPT)).isEqualTo((double) plain.items().length);
      assertThat(row.number(Metric.SAMPLES)).isEqualTo(3);
      assertThat(row.number(Metric.ORACLE_SECONDS))
          .isGreaterThan(counted.calls() * row.cell().oracleCostNanos() / 1e9);
      assertJmhScoresTheCellAlone(row, bench.results().resolve(row.jmhFile()));
    }
  }

  private static void assertJmhScoresTheCellAlone(Row row, Path file) throws IOException {
    assertThat(new ObjectMapper().readTree(Files.readString(file)))
        .filteredOn(result -> result.at("/params/key").asText().equals(row.cell().key()))
        .singleElement()
        .satisfies(
            result -> {
              assertThat(result.at("/params/n").asInt()).isEqualTo(row.cell().n());
              assertThat(result.at("/params/method").asText()).isEqualTo(row.cell().reduction());
              assertThat(result.get("measurementIterations").asInt()).isEqualTo(3);
              assertThat(result.at("/primaryMetric/score").asDouble() / 1e6)
                  .isCloseTo(row.number(Metric.SECONDS), withinPercentage(0.01));
            });
  }

  @Test
  void aWorkLimitedRowIsWhatTheLibraryReturns() throws IOException {
    BenchRun bench =
        new BenchRun(
            folder,
            """
            [[experiment]]
            name = "solve"
            families = ["strong"]
            n = [8, 300]
            periods = 3
            seeds = [4, 5]
            solvers = ["auto"]
            work-limit = 200_000
            """);
    assertThat(bench.run()).as(bench.err).isZero();

    assertThat(bench.read().rows()).hasSize(4);
    for (Row row : bench.read().rows()) {
      Instance instance = instance(row.cell());
      Limits limits = Limits.DEFAULT.withWork(200_000);
      Solution direct =
          IncKnap.solve(instance, Options.DEFAULT.withLimits(limits).withSeed(row.cell().seed()));
      assertThat(row.exact(Metric.VALUE).longValueExact()).isEqualTo(direct.value());
      assertThat(row.exact(Metric.BOUND).longValueExact()).isEqualTo(direct.bound());
      assertThat(row.exact(Metric.WORK).longValueExact()).isEqualTo(direct.effort().work());
      assertThat(row.status()).isEqualTo(direct.isOptimal() ? Status.OPTIMAL : Status.FEASIBLE);
      assertThat(row.has(Metric.TIME_LIMIT_SECONDS)).isFalse();
      assertThat(row.number(Metric.ALLOCATED_BYTES)).isGreaterThan(4.0 * instance.size());
      TracePoint last = row.trace().get(row.trace().size() - 1);
      assertThat(last.value()).isEqualTo(row.exact(Metric.VALUE));
      assertThat(last.bound()).isEqualTo(row.exact(Metric.BOUND));
    }
  }

  @Test
  void aMisappliedReductionIsValuedByTheTrueFunctionAndClaimsNoBound() throws IOException {
    Path instance = Files.createDirectory(folder.resolve("overlap"));
    // Taken as modular, a and b are worth 3 + 2; in truth b adds nothing, and a with c is worth 4.
    Files.writeString(
        instance.resolve("items.csv"), "id,weight,covers\na,1,x y z\nb,1,x y\nc,1,w\n");
    BenchRun bench =
        new BenchRun(
            folder,
            """
            [[experiment]]
            name = "boundary"
            files = [{ path = "overlap", weight-fractions = [0.7], deltas = [1.5] }]
            solvers = ["greedy", { name = "greedy", misapply = true }]
            """);
    assertThat(bench.run()).as(bench.err).isZero();

    List<Row> rows = bench.read().rows();
    assertThat(rows.get(0).exact(Metric.VALUE)).isEqualByComparingTo("6");
    assertThat(rows.get(1).exact(Metric.VALUE)).isEqualByComparingTo("4.5");
    assertThat(rows.get(1).has(Metric.BOUND)).isFalse();
    assertThat(rows.get(1).stopReason()).isEqualTo("finished");
  }

  @Test
  void kruskalRunsOnGraphsAndIsSkippedElsewhere() throws IOException {
    BenchRun bench =
        new BenchRun(
            folder,
            """
            [[experiment]]
            name = "yardsticks"
            kind = "reduction"
            families = ["graphic", "weak"]
            n = 100
            reductions = ["jgrapht-kruskal"]
            iteration = 0.01
            """);
    assertThat(bench.run()).as(bench.err).isZero();
    assertThat(bench.read().rows())
        .extracting(Row::status)
        .containsExactly(Status.MEASURED, Status.SKIPPED);
  }

  @Test
  void readingIsTimedOnAFamilysFolderAndOnAFile() throws IOException {
    Path sheet = Files.writeString(folder.resolve("sheet.csv"), "name,Outlay,Gain\na,1,2\nb,3,4\n");
    BenchRun bench =
        new BenchRun(
            folder,
            """
            [[experiment]]
            name = "reading"
            kind = "read"
            families = ["graphic"]
            n = 50
            files = [{ path = "sheet.csv", capacities = 3, column = ["weight=Outlay", "profit=Gain"] }]
            iteration = 0.01
            """);
    assertThat(bench.run()).as(bench.err).isZero();
    List<Row> rows = bench.read().rows();
    assertThat(rows).extracting(Row::status).containsExactly(Status.MEASURED, Status.MEASURED);
    assertThat(rows.get(1).exact(Metric.INPUT_BYTES).longValueExact()).isEqualTo(Files.size(sheet));
    assertThat(bench.out).contains("The longest read");
  }

  private static Instance instance(Cell cell) {
    return Families.generate(Recipe.of(cell.family(), cell.n(), cell.periods(), cell.seed()));
  }
}
