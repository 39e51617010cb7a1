package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.bench.store.Results;
import org.incknap.report.Reports;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "report",
    description = {
      "Makes tables and plots from stored results.",
      "Writes tables/ (Markdown, CSV, LaTeX), figures/ (SVG) and report.html, and prints the main"
          + " tables and the findings. Exits with 1 if a value lies above a bound."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class ReportCommand extends Subcommand {

  @Parameters(
      paramLabel = "DIR",
      description = "A folder written by bench, or one that holds the folders of its shards.")
  private Path folder;

  @Option(names = "--out", paramLabel = "DIR", description = "Write here instead of into DIR.")
  private @Nullable Path out;

  @Option(
      names = "--tables-only",
      description = "Write only tables/, which is the same byte for byte on any machine.")
  private boolean tablesOnly;

  @Override
  public Integer call() throws IOException {
    Results results = Results.read(folder);
    Path target = out != null ? out : folder;
    if (holdsRun(target) && !Files.isSameFile(target, folder)) {
      throw new IllegalArgumentException(target + " holds another run; choose another --out");
    }
    if (!holdsRun(folder) && !tablesOnly) {
      // The notebooks read one set of CSV files, not one per shard.
      results.writeCsv(target);
    }
    Reports report = new Reports(results);
    if (tablesOnly) {
      report.writeTables(target);
    } else {
      report.write(target).ifPresent(reason -> err().println("Warning: " + reason));
    }
    out().print(report.mainTables() + report.findings());
    out().flush();
    err().println("Wrote " + target.resolve(tablesOnly ? "tables" : "report.html"));
    List<String> conflicts = results.conflicts();
    conflicts.forEach(conflict -> err().println("incknap: " + Text.printable(conflict)));
    return conflicts.isEmpty() ? 0 : Failures.FAILED;
  }

  private static boolean holdsRun(Path folder) {
    return Files.exists(folder.resolve("run.json"));
  }
}
