package org.incknap.bench.external;

import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.incknap.bench.store.Status;
import org.incknap.engine.mip.model.ModelFile;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Resource;
import org.incknap.model.Units;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.util.Text;

/**
 * A solver that is a program: it is handed files, and prints plans and bounds. Solving throws an
 * {@link ExternalFailure} if the program gives no result.
 *
 * @param placeholders the names of its parameters, which the options must set
 * @param log takes the program's other lines, on the solving thread
 */
public record ExternalSolver(
    String name, ExternalProgram program, Set<String> placeholders, Consumer<String> log)
    implements Solver {
  private static final Duration NO_LIMIT = Duration.ofDays(10_000);
  // A program's own clock starts after ours. One that works for {seconds} should end before
  // SIGTERM.
  private static final long MILLIS_TO_START = 200;

  @Override
  public String guarantee() {
    return "none; the plans of this program are verified, and its bounds are claims";
  }

  @Override
  public Map<String, String> parameters() {
    return placeholders.stream().collect(Collectors.toMap(key -> key, key -> ""));
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return program.uses("model")
        ? FunctionKind.of(instance.function()).hasMipModel()
        : instance.function() instanceof BuiltInFunction;
  }

  /** Only the program can tell, and it declines by its exit status. */
  @Override
  public boolean acceptsConditions(Instance instance) {
    return true;
  }

  /** A program that overlooks their tables is found out when its plan is checked. */
  @Override
  public boolean acceptsResources(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Search search) {
    if (search.timeLeft().compareTo(NO_LIMIT) > 0) {
      throw new ExternalFailure(
          Status.SKIPPED, "a program's work cannot be counted, so it needs a time limit");
    }
    try {
      Path scratch = Files.createTempDirectory("incknap-program").toAbsolutePath();
      try {
        Map<String, String> values = writeFiles(inWholeNumbers(instance), scratch);
        addSettings(values, search);
        ProcessBuilder command =
            new ProcessBuilder(program.words(values)).directory(Path.of(program.folder()).toFile());
        new ProgramRun(instance, search, log).run(command, scratch);
      } finally {
        FileUtils.deleteQuietly(scratch.toFile());
      }
    } catch (IOException e) {
      throw new ExternalFailure(Status.ERROR, "the program could not be run: " + Text.reason(e));
    }
  }

  /** Without labels too, so that a number in any table can only be a period's position. */
  private static Instance inWholeNumbers(Instance instance) {
    Conditions.Builder conditions = instance.conditions().toBuilder();
    for (Resource resource : instance.conditions().resources()) {
      if (resource.places() > 0) {
        conditions.replace(inWholeNumbers(resource, instance.periods()));
      }
    }
    return instance.toBuilder()
        .conditions(conditions.build())
        .units(Units.WHOLE)
        .labels(IntStream.rangeClosed(1, instance.periods()).mapToObj(Integer::toString).toList())
        .build();
  }

  private static Resource inWholeNumbers(Resource resource, int periods) {
    Resource.Builder whole =
        Resource.named(resource.name())
            .limits(IntStream.range(0, periods).mapToLong(resource::limit).toArray());
    resource.uses().forEach(whole::use);
    return (resource.carriesOver() ? whole.carryOver() : whole).build();
  }

  private Map<String, String> writeFiles(Instance instance, Path scratch) throws IOException {
    Path folder = scratch.resolve("instance");
    Path model = scratch.resolve("model.mps");
    if (program.uses("instance")) {
      InstanceFiles.write(instance, folder);
    }
    if (program.uses("model")) {
      try (Writer out = Files.newBufferedWriter(model)) {
        ModelFile.of(instance).write(out, ModelFile.Syntax.MPS);
      } catch (IllegalArgumentException tooLarge) {
        throw new ExternalFailure(Status.SKIPPED, String.valueOf(tooLarge.getMessage()));
      }
    }
    return new HashMap<>(Map.of("instance", folder.toString(), "model", model.toString()));
  }

  private void addSettings(Map<String, String> values, Search search) {
    Options options = search.options();
    placeholders.forEach(key -> values.put(key, options.parameter(key)));
    values.put("seed", Long.toString(options.seed()));
    values.put("threads", Integer.toString(options.threads()));
    values.put("epsilon", plain(BigDecimal.valueOf(options.limits().epsilon())));
    long left = search.timeLeft().toMillis();
    long millis = left - Math.min(left / 5, MILLIS_TO_START);
    // Never 0, which many solvers read as no limit.
    values.put("seconds", plain(BigDecimal.valueOf(Math.max(1, millis), 3)));
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
