package org.incknap.cli;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.incknap.bench.store.BoundCheck;
import org.incknap.bench.store.Results;
import org.incknap.report.Reports;
import org.incknap.report.merge.Lineup;
import org.incknap.report.merge.Merge;
import org.incknap.report.merge.NamedRun;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = {
      "Makes tables and plots from the stored results of one or more runs.",
      "Writes tables/ (Markdown, CSV, LaTeX), figures/ (SVG, PDF, CSV) and report.html, and prints"
          + " the main tables and the findings. Exits with 1 if a value lies above a bound."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand extends Subcommand {

  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description =
          "A folder written by bench, or one that holds the folders of its shards. Several are merged.")
  private List<Path> folders;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Write here instead of into DIR. Needed for several.")
  private @Nullable Path out;

  @Option(
      names = "--solver",
      paramLabel = "A,B",
      description =
          "Show only these solvers, in this order. Each is a label, or a solver with all its variants.")
  private List<String> solvers = new ArrayList<>();

  @Option(
      names = "--label",
      paramLabel = "OLD=NEW",
      description = "Show a solver under another label.")
  private List<String> labels = new ArrayList<>();

  @Option(
      names = "--rename-experiment",
      paramLabel = "OLD=NEW",
      description = "Rename an experiment. Those of one name are joined.")
  private List<String> experiments = new ArrayList<>();

  @Option(
      names = "--target",
      paramLabel = "PERCENT",
      description =
          "The loss against the best value that counts as reaching the target (default: ${DEFAULT-VALUE}).")
  private double target = Reports.DEFAULT_TARGET;

  @Option(
      names = "--tables-only",
      description = "Write only tables/, which is the same byte for byte on any machine.")
  private boolean tablesOnly;

  @Override
  public Integer call() throws IOException {
    if (target < 0 || !Double.isFinite(target)) {
      throw new IllegalArgumentException("--target must be a percentage of 0 or more");
    }
    if (out == null && folders.size() > 1) {
      throw new IllegalArgumentException("a report on several folders needs --out");
    }
    Merge merge = new Merge(runs(), experiments);
    Results results = merge.results();
    Lineup lineup = new Lineup(results, solvers, labels);
    Path destination = out != null ? out : folders.get(0);
    boolean oneRun = folders.size() == 1 && holdsRun(folders.get(0));
    if (holdsRun(destination) && !(oneRun && Files.isSameFile(destination, folders.get(0)))) {
      throw new IllegalArgumentException(destination + " holds another run; choose another --out");
    }
    if (!oneRun && !tablesOnly) {
      // The notebooks read one set of CSV files, not one per shard or run.
      results.writeCsv(destination);
    }
    Reports report = new Reports(merge, lineup, target);
    if (tablesOnly) {
      report.writeTables(destination);
    } else {
      report.write(destination).ifPresent(reason -> err().println("Warning: " + reason));
    }
    out().print(report.mainTables() + report.findings());
    out().flush();
    err().println("Wrote " + destination.resolve(tablesOnly ? "tables" : "report.html"));
    List<String> conflicts = new BoundCheck(lineup.labelled()).conflicts();
    conflicts.forEach(conflict -> err().println("incknap: " + Text.printable(conflict)));
    return conflicts.isEmpty() ? 0 : Failures.FAILED;
  }

  private List<NamedRun> runs() throws IOException {
    List<Path> paths = folders.stream().map(folder -> folder.toAbsolutePath().normalize()).toList();
    List<NamedRun> runs = new ArrayList<>();
    for (Path path : paths.stream().distinct().toList()) {
      runs.add(new NamedRun(name(path, paths), Results.read(folders.get(paths.indexOf(path)))));
    }
    return runs;
  }

  /** The shortest end of the path that no other has, and that is more than a number. */
  private static String name(Path path, List<Path> all) {
    for (int first = path.getNameCount() - 1; first >= 0; first--) {
      Path end = path.subpath(first, path.getNameCount());
      if (!end.toString().matches("\\d+")
          && all.stream().allMatch(other -> other.equals(path) || !other.endsWith(end))) {
        return end.toString().replace(File.separatorChar, '/');
      }
    }
    return path.toString();
  }

  private static boolean holdsRun(Path folder) {
    return Files.exists(folder.resolve("run.json"));
  }
}
