package org.incknap.bench.jmh;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.incknap.bench.external.Deadline;
import org.incknap.bench.store.Credits;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.TracePoint;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Variant;
import org.incknap.io.InstanceFiles;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.model.Units;
import org.incknap.oracle.BuiltInFunction;

/**
 * One {@code solve} command as a user waits for it: a new JVM with its default options starts,
 * reads the instance folder, solves and prints.
 */
final class WholeCommandTrial implements Trial {
  private static final String MAIN_CLASS = "org.incknap.cli.Main";
  private static final int REFUSED = 2;

  private final CellJob job;
  private final Instance instance;
  private final Path output;
  private final Path errors;
  private final ProcessBuilder command;
  private int status;
  private double seconds;

  private WholeCommandTrial(CellJob job, Instance instance, Path folder) {
    this.job = job;
    this.instance = instance;
    output = folder.resolveSibling("solve.json");
    errors = folder.resolveSibling("solve.err");
    command =
        new ProcessBuilder(words(job, folder))
            .redirectOutput(output.toFile())
            .redirectError(errors.toFile());
  }

  static Trial of(CellJob job, Path scratch) throws IOException {
    Instance instance = job.instance();
    if (!(instance.function() instanceof BuiltInFunction)) {
      return new Trial.Decided(
          Outcome.of(Status.SKIPPED, "a user's function cannot be written to a folder"));
    }
    InstanceFiles.write(instance, scratch);
    return new WholeCommandTrial(job, instance, scratch);
  }

  private static List<String> words(CellJob job, Path folder) {
    Variant variant = job.variant();
    List<String> words = new ArrayList<>();
    words.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    words.addAll(List.of("-cp", System.getProperty("java.class.path"), MAIN_CLASS));
    words.addAll(
        List.of("solve", folder.toString(), "--json", "--quiet", "--solver=" + variant.solver()));
    words.addAll(List.of("--seed=" + job.cell().solverSeed(), "--threads=" + variant.threads()));
    if (variant.limits().containsKey(Variant.MEMORY)) {
      words.add("--memory-limit=" + variant.toLimits().memoryBytes() / 1024 + "k");
    }
    for (String key : List.of(Variant.TIME, Variant.WORK, Variant.EPSILON)) {
      BigDecimal limit = variant.limits().get(key);
      if (limit != null) {
        words.add("--" + key + "=" + limit.toPlainString());
      }
    }
    variant.parameters().forEach((name, value) -> words.add("--param=" + name + "=" + value));
    if (!job.cell().reduction().isEmpty()) {
      words.add("--reduction=" + job.cell().reduction());
    }
    return words;
  }

  @Override
  public Object run() {
    long start = System.nanoTime();
    try {
      status = command.start().waitFor();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("the command was interrupted", e);
    }
    seconds = (System.nanoTime() - start) / 1e9;
    return status;
  }

  @Override
  public Outcome outcome() {
    try {
      if (status != 0) {
        return unsolved(Files.readString(errors));
      }
      JsonNode json =
          new ObjectMapper()
              .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
              .readTree(output.toFile());
      Solution solution = solution(json);
      Units units = instance.units();
      // Nobody sees the plan before the command ends.
      TracePoint end =
          new TracePoint(seconds, units.value(solution.value()), units.value(solution.bound()));
      Outcome outcome = Solutions.outcome(job, instance, solution, List.of(end), Credits.NONE);
      double deadline = job.variant().seconds() + Deadline.moment(instance.size());
      return json.path("seconds").asDouble() > deadline
          ? outcome.with(Metric.LATE, BigDecimal.ONE)
          : outcome;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** These outcomes share their exit statuses with others, so their messages tell them apart. */
  private Outcome unsolved(String said) {
    for (StopReason reason : StopReason.values()) {
      if (said.contains(new NoPlanFoundException(reason).getMessage())) {
        return Outcome.noPlan(reason);
      }
    }
    if (status != REFUSED) {
      return Outcome.of(Status.ERROR, said);
    }
    boolean impossible = said.contains(new ImpossibleConditionsException("", 0).getMessage());
    return Outcome.of(impossible ? Status.IMPOSSIBLE : Status.SKIPPED, said);
  }

  private Solution solution(JsonNode json) {
    Map<String, Integer> inserted = new HashMap<>();
    json.path("plan")
        .forEach(item -> inserted.put(item.path("id").asText(), item.path("period").asInt() - 1));
    int[] periods = new int[instance.size()];
    Arrays.setAll(periods, item -> inserted.getOrDefault(instance.id(item), Plan.NEVER));
    List<String> notes = new ArrayList<>();
    json.path("notes").forEach(note -> notes.add(note.asText()));
    return new Solution(
        Plan.of(periods),
        whole(json.path("value")),
        whole(json.path("bound")),
        StopReason.valueOf(
            json.path("stopReason").asText().toUpperCase(Locale.ROOT).replace('-', '_')),
        json.path("allOrNothing").asBoolean(),
        new Solution.Effort(
            seconds,
            json.path("work").asLong(),
            json.path("oracleCalls").asLong(),
            json.path("itemsPassed").asLong(),
            json.path("itemsKept").asInt()),
        notes);
  }

  private long whole(JsonNode value) {
    Units units = instance.units();
    return value
        .decimalValue()
        .movePointRight(units.profitPlaces() + units.deltaPlaces())
        .longValueExact();
  }
}
