package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.incknap.bench.Build;
import org.incknap.bench.CellSelection;
import org.incknap.bench.Harness;
import org.incknap.bench.Retry;
import org.incknap.bench.Slurm;
import org.incknap.bench.Study;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Shard;
import org.incknap.bench.suite.Suites;
import org.incknap.report.Reports;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "bench",
    description = "Runs a suite of experiments under JMH, then prints the findings.",
    footer = {
      "",
      "Each cell is stored as it finishes, and the same command resumes a stopped run.",
      "After a change to the suite or a program, only what is new or changed is measured.",
      "Exit status 1 means that a cell failed, or that a plan refuted some solver's bound."
    })
final class BenchCommand extends Subcommand {
  private static final int DEFAULT_SHARDS = 16;

  @Parameters(
      arity = "0..1",
      paramLabel = "SUITE",
      description = "smoke, quick (the default), mip, standard, public, paper, or a TOML file.")
  private String suite = "quick";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The results folder. Default: one per suite and build, under bench-results.")
  private @Nullable Path out;

  @Option(
      names = "--dry-run",
      description = "Check the suite; list the cells to run and the expected time.")
  private boolean dryRun;

  @Option(names = "--retry-failed", description = "Run cells again that are stored as failed.")
  private boolean retryFailed;

  @Option(
      names = "--retry-busy",
      description = "Measure cells again during which the machine was busy.")
  private boolean retryBusy;

  @Option(
      names = "--keep-other-builds",
      description =
          "Keep the rows that another build of incknap made, instead of measuring them again.")
  private boolean keepOtherBuilds;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where the suite's instance files are. Default: its own folder.")
  private @Nullable Path data;

  @Option(
      names = "--use-solver",
      split = ",",
      paramLabel = "NAME",
      description = "Run these solvers in place of the suite's.")
  private List<String> replacements = new ArrayList<>();

  @Option(names = "--verbose", description = "Print a line for each cell, and the main tables.")
  private boolean verbose;

  @Mixin private CellFilters filters = new CellFilters();

  @Mixin private PluginOption plugins = new PluginOption();

  @Option(
      names = "--shard",
      paramLabel = "I/K",
      description = "Run part I of K, counted from 1; 'report' merges the parts.")
  private @Nullable String shard;

  @Option(names = "--slurm", description = "Submit the unfinished shards as a Slurm job array.")
  private boolean slurm;

  @Option(
      names = "--shards",
      paramLabel = "K",
      description = "With --slurm: the number of shards. Default: " + DEFAULT_SHARDS + ".")
  private @Nullable Integer shards;

  @Option(
      names = "--sbatch",
      paramLabel = "OPTION",
      description = "With --slurm: an option for sbatch, as in --sbatch=--time=60. Repeatable.")
  private List<String> sbatch = new ArrayList<>();

  @Option(
      names = "--no-exclusive",
      description = "With --slurm: share nodes with other jobs, at the cost of noisy timings.")
  private boolean sharedNodes;

  @Override
  public Integer call() throws Exception {
    if (slurm && shard != null) {
      throw new IllegalArgumentException("--slurm runs every shard; leave --shard out");
    }
    if (!slurm && (shards != null || sharedNodes || !sbatch.isEmpty())) {
      throw new IllegalArgumentException("--shards, --sbatch and --no-exclusive need --slurm");
    }
    return plugins.call(this::run);
  }

  private int run() throws IOException, InterruptedException {
    Shard part = shard == null ? Shard.WHOLE : Shard.parse(shard);
    CellSelection selection = filters.apply(Suites.load(suite, data, replacements));
    if (!selection.suite().leftOut().isEmpty()) {
      err()
          .println(
              "Left out, as their files are not there: "
                  + String.join(", ", selection.suite().leftOut()));
    }
    selection.suite().notes().forEach(note -> err().println("Note: " + note));
    Study study =
        new Study(
            selection.suite(),
            Build.current(plugins.paths()),
            commandToRepeat(),
            keepOtherBuilds,
            err());
    Harness harness = new Harness(study, new Retry(retryFailed, retryBusy), err());
    Path folder =
        out != null
            ? out
            : study.defaultFolder(
                fromHere(suite) + (data == null ? "" : " " + fromHere(data.toString())));
    if (dryRun) {
      harness.describe(selection.shard(part), folder, out());
      return 0;
    }
    if (slurm) {
      int count = shards != null ? shards : Math.min(DEFAULT_SHARDS, selection.instances());
      Optional<String> submitted =
          new Slurm(count, !sharedNodes, sbatch)
              .submit(harness, selection, folder, taskCommand(folder));
      if (submitted.isPresent()) {
        out().println(submitted.get());
        err().println("When it has ended, the same command submits what is missing, or reports.");
        return 0;
      }
    }
    Results results = harness.run(selection, part, folder, verbose);
    List<String> problems = harness.problems(selection.shard(part), results);
    problems.forEach(problem -> err().println("incknap: " + Text.printable(problem)));
    if (part.equals(Shard.WHOLE)) {
      Reports report = new Reports(results);
      report.write(folder).ifPresent(reason -> err().println("Warning: " + reason));
      err().println("Rows, tables and report.html are in " + folder);
      out().print((verbose ? report.mainTables() : "") + report.findings());
      out().flush();
    } else {
      err().println("When all shards have ended, run: report " + folder);
    }
    return problems.isEmpty() ? 0 : Failures.FAILED;
  }

  /** What measures the same cells anywhere, so without this run's folder and scheduling. */
  private Study.Command commandToRepeat() {
    return new Study.Command(
        Suites.isBuiltIn(suite) ? suite : "suite.toml",
        replacements.stream().map(name -> "--use-solver=" + name).toList(),
        filters.arguments());
  }

  /** One spelling of a path, which stays if the working folder is moved. */
  private static String fromHere(String path) {
    Path here = Path.of("").toAbsolutePath();
    Path there = here.resolve(path).normalize();
    return (there.startsWith(here) ? here.relativize(there) : there).toString();
  }

  private List<String> taskCommand(Path folder) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> words =
        new ArrayList<>(List.of(java, "-cp", Build.current(List.of()).classPathOption()));
    words.addAll(List.of(Main.class.getName(), "bench", "--out=" + folder.toAbsolutePath()));
    words.add(Suites.isBuiltIn(suite) ? suite : Path.of(suite).toAbsolutePath().toString());
    words.addAll(filters.arguments());
    if (retryFailed) {
      words.add("--retry-failed");
    }
    if (retryBusy) {
      words.add("--retry-busy");
    }
    if (data != null) {
      words.add("--data=" + data.toAbsolutePath());
    }
    replacements.forEach(name -> words.add("--use-solver=" + name));
    plugins.paths().forEach(path -> words.add("--plugin=" + path));
    if (keepOtherBuilds) {
      words.add("--keep-other-builds");
    }
    words.add("--verbose");
    return words;
  }
}
