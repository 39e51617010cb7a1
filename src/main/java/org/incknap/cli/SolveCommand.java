package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.incknap.io.InstanceFiles;
import org.incknap.io.Interpretation;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.incknap.model.Solution;
import org.incknap.solve.Options;
import org.incknap.util.AtomicFile;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "solve",
    description = {
      "Plans what to add in each period, with a proven bound on the best possible value.",
      "Ctrl-C prints the best plan so far."
    },
    footer = {
      "%nExamples:",
      "  incknap solve my-folder --plan plan.csv",
      "  incknap solve projects.csv --capacities 100,250,400 --deltas 1,0.95,0.9",
      "  incknap solve roads.gr --weight-fractions 0.1,0.2,0.3 --json"
    })
final class SolveCommand extends Subcommand {
  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  private boolean json;

  @Option(
      names = "--plan",
      paramLabel = "FILE",
      description = "Also write the plan, as FILE.csv or FILE.xlsx.")
  private @Nullable Path planFile;

  @Option(
      names = "--report",
      paramLabel = "FILE.html",
      description = "Also write the plan as a page with charts.")
  private @Nullable Path reportFile;

  @Option(
      names = "--stats",
      description = "Also show each method's work, and which gave the plan and the bound.")
  private boolean stats;

  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() throws IOException {
    Options given = solver.toOptions();
    ReadOptions reading = input.toReadOptions(err());
    checkOutputs(reading);
    Interpretation read = input.interpret(reading);
    Instance instance = read.instance();
    Options options = solver.withStart(given, instance, reading);
    MethodLines methods = stats ? new MethodLines() : null;
    try (CtrlC ctrlC = new CtrlC()) {
      Solution solution =
          ctrlC.interrupts(
              () -> ProgressLines.solve(instance, options, err(), input.quiet, methods));
      Result result = new Result(instance, solution, options);
      print(result, methods);
      boolean printed = !out().checkError();
      save(result, read);
      if (printed) {
        ctrlC.succeeded();
      }
    }
    return 0;
  }

  private void print(Result result, @Nullable MethodLines methods) {
    if (json) {
      JsonObject fields = ResultJson.putAll(result, new JsonObject(out()));
      if (methods != null) {
        methods.put(fields);
      }
      fields.end();
    } else {
      ResultText.print(result, out());
      if (methods != null) {
        methods.print(out());
      }
    }
  }

  /** Before solving, so that a long run is not wasted. */
  private void checkOutputs(ReadOptions reading) {
    for (Path file : new @Nullable Path[] {planFile, reportFile}) {
      if (file != null) {
        InstanceFiles.refuseToOverwrite(file, input.path, reading);
        if (solver.startFile != null) {
          InstanceFiles.refuseToOverwrite(file, solver.startFile, reading);
        }
        requireWritable(file);
      }
    }
    if (planFile != null && reportFile != null && absolute(planFile).equals(absolute(reportFile))) {
      throw new IllegalArgumentException("--plan and --report name the same file; change one");
    }
  }

  private static void requireWritable(Path file) {
    if (Files.isDirectory(file)) {
      throw new IllegalArgumentException(file + ": it is a folder; name a file to write");
    }
    Path existing = file.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isWritable(existing) || !(Files.exists(file) || Files.isDirectory(existing))) {
      throw new IllegalArgumentException(
          file + ": cannot write to " + existing + "; choose another place");
    }
  }

  private static Path absolute(Path file) {
    return file.toAbsolutePath().normalize();
  }

  private void save(Result result, Interpretation read) throws IOException {
    if (planFile != null) {
      InstanceFiles.writePlan(result.instance(), result.solution().plan(), planFile);
    }
    if (reportFile != null) {
      String title = String.valueOf(absolute(input.path).getFileName());
      AtomicFile.write(reportFile, new ResultPage(result).html(title, read));
    }
  }
}
