package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.incknap.bench.store.Results;
import org.incknap.report.Comparison;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "compare",
    description = {
      "Shows what changed between two sets of results.",
      "Values, bounds and call counts are compared exactly; times by ratios and paired tests."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class CompareCommand extends Subcommand {

  @Parameters(index = "0", paramLabel = "A", description = "The folder of the baseline run.")
  private Path first;

  @Parameters(index = "1", paramLabel = "B", description = "The folder of the new run.")
  private Path second;

  @Option(
      names = "--fail-on-regression",
      description = "Exit with 1 if B is clearly slower, has a worse result, or newly fails.")
  private boolean failOnRegression;

  @Option(
      names = "--threshold",
      paramLabel = "PERCENT",
      defaultValue = "10",
      description = "The least change of time that counts (default: ${DEFAULT-VALUE}).")
  private double threshold;

  @Option(
      names = "--value-tolerance",
      paramLabel = "PERCENT",
      defaultValue = "1",
      description =
          "How far a value or bound may move as noise when a time limit stopped the solver"
              + " (default: ${DEFAULT-VALUE}).")
  private double valueTolerance;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Also write compare.html, and the tables as Markdown, CSV and LaTeX.")
  private @Nullable Path out;

  @Override
  public Integer call() throws IOException {
    checkPercent("--threshold", threshold);
    checkPercent("--value-tolerance", valueTolerance);
    var comparison =
        new Comparison(Results.read(first), Results.read(second), threshold, valueTolerance);
    out().print(comparison.text());
    if (out != null) {
      comparison.write(out);
    }
    return failOnRegression && comparison.hasRegression() ? Failures.FAILED : 0;
  }

  private static void checkPercent(String option, double value) {
    if (value < 0 || !Double.isFinite(value)) {
      throw new IllegalArgumentException(option + " must be a percentage of 0 or more");
    }
  }
}
