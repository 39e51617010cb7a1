package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "evaluate",
    description = {
      "Values anyone's plan.",
      "If the plan is infeasible, names what it breaks and exits with 1."
    },
    footer = {"%nExample:", "  incknap evaluate my-folder last-year.csv"})
final class EvaluateCommand extends Subcommand {
  private static final int MOST_NAMED = 20;

  @Parameters(
      index = "1",
      paramLabel = "PLAN",
      description = "A CSV file or workbook with the columns id and period.")
  private Path planFile = Path.of("");

  @Option(names = "--json", description = "Print one JSON object instead of a table.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() {
    ReadOptions reading = input.toReadOptions(err());
    Instance instance = input.read(reading);
    Plan plan = InstanceFiles.readPlan(instance, planFile, reading);
    List<String> violations = Evaluation.violations(instance, plan);
    if (violations.isEmpty()) {
      printFeasible(new EvaluatedPlan(instance, plan));
      return 0;
    }
    if (json) {
      verdict(null, violations).end();
    }
    printViolations(violations, json ? err() : out());
    return Failures.FAILED;
  }

  private void printFeasible(EvaluatedPlan plan) {
    if (json) {
      ResultJson.putPlan(plan, verdict(plan.value(), List.of())).end();
    } else {
      ResultText.printPlan(plan, out());
      out().println();
      out().println("The plan is feasible.");
    }
  }

  private JsonObject verdict(@Nullable BigDecimal value, List<String> violations) {
    return new JsonObject(out())
        .put("feasible", violations.isEmpty())
        .put("value", value)
        .put("violations", violations);
  }

  private static void printViolations(List<String> violations, PrintWriter to) {
    to.println("The plan is infeasible:");
    violations.stream().limit(MOST_NAMED).forEach(each -> to.println("  " + Text.printable(each)));
    if (violations.size() > MOST_NAMED) {
      to.println("  and " + (violations.size() - MOST_NAMED) + " more, which --json lists");
    }
  }
}
