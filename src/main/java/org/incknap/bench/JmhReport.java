package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.results.format.ResultFormatFactory;
import org.openjdk.jmh.results.format.ResultFormatType;
import org.openjdk.jmh.runner.WorkloadParams;

/** A fork's JSON, with one result per cell: left alone, JMH would average unrelated cells. */
final class JmhReport {
  private final List<RunResult> results = new ArrayList<>();

  void add(Cell cell, List<IterationResult> iterations) {
    BenchmarkParams params =
        narrowed(iterations.get(0).getBenchmarkParams(), cell, iterations.size());
    results.add(new RunResult(params, List.of(new BenchmarkResult(params, iterations))));
  }

  String json() {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    ResultFormatFactory.getInstance(ResultFormatType.JSON, new PrintStream(bytes, true, UTF_8))
        .writeOut(results);
    // Indentation is half of the file.
    return bytes.toString(UTF_8).replaceAll("(?m)^\\s+", "");
  }

  /** One for each field. All cells of a fork have the same ones, as JMH's viewers expect. */
  private static WorkloadParams parameters(Cell cell) {
    Map<String, Object> fields = new HashMap<>();
    fields.putAll(
        Map.of("key", cell.key(), "experiment", cell.experiment(), "method", cell.method()));
    fields.putAll(
        Map.of(
            "family",
            cell.family(),
            "n",
            cell.n(),
            "periods",
            cell.periods(),
            "seed",
            cell.seed()));
    fields.put("parameters", cell.parameters().isEmpty() ? "default" : cell.parameters());
    if (cell.kind() == Kind.SOLVE) {
      fields.put("solverSeed", cell.solverSeed());
    }
    if (cell.variant().isEmpty()) {
      fields.put("oracleCostNs", cell.oracleCostNanos());
    }
    WorkloadParams workload = new WorkloadParams();
    // JMH's JSON writer does not escape every character.
    fields.forEach(
        (name, value) -> workload.put(name, value.toString().replaceAll("[^\\w .:=/-]", "?"), 0));
    return workload;
  }

  private static BenchmarkParams narrowed(BenchmarkParams fork, Cell cell, int repeats) {

    IterationParams all = fork.getMeasurement();
    return new BenchmarkParams(
        fork.getBenchmark(),
        fork.generatedBenchmark(),
        fork.shouldSynchIterations(),
        fork.getThreads(),
        fork.getThreadGroups(),
        fork.getThreadGroupLabels(),
        fork.getForks(),
        fork.getWarmupForks(),
        fork.getWarmup(),
        new IterationParams(all.getType(), repeats, all.getTime(), all.getBatchSize()),
        fork.getMode(),
        parameters(cell),
        fork.getTimeUnit(),
        fork.getOpsPerInvocation(),
        fork.getJvm(),
        fork.getJvmArgs(),
        fork.getJdkVersion(),
        fork.getVmName(),
        fork.getVmVersion(),
        fork.getJmhVersion(),
        fork.getTimeout());
  }
}
