package org.incknap.cli;

import java.util.function.BiFunction;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.incknap.model.Solution;
import org.incknap.solve.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "explain",
    description = {
      "Says what it would cost to do otherwise with an item, and what would be displaced.",
      "That is to insert it if the plan leaves it out, or else to leave it out.",
      "It solves twice, and the limits hold for each solve."
    },
    footer = {
      "%nExamples:",
      "  incknap explain my-folder \"Library glazing\"",
      "  incknap explain my-folder \"Pool cover\" --period 2027"
    })
final class ExplainCommand extends Subcommand {
  @Parameters(index = "1", paramLabel = "ID", description = "The item.")
  private String id = "";

  @Option(
      names = "--period",
      paramLabel = "P",
      description = "Ask about inserting it in this period: a number from 1, or a label.")
  private @Nullable String period;

  @Option(names = "--json", description = "Print solve's JSON object, with the alternative.")
  private boolean json;

  @Mixin private SolverOptions solver = new SolverOptions();
  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() {
    Options given = solver.toOptions();
    ReadOptions reading = input.toReadOptions(err());
    Instance instance = input.read(reading);
    Options options = solver.withStart(given, instance, reading);
    try (CtrlC ctrlC = new CtrlC()) {
      Explanation explanation = ctrlC.interrupts(() -> explain(instance, options, given));
      if (json) {
        explanation.printJson(out());
      } else {
        explanation.printText(out());
      }
      if (!out().checkError() && !explanation.isUndecided()) {
        ctrlC.succeeded();
      }
      return explanation.isUndecided() ? Failures.FAILED : 0;
    }
  }

  private Explanation explain(Instance instance, Options options, Options withoutStart) {
    int item = InstanceFiles.itemNamed(instance, id);
    Question stated =
        period == null ? null : new Question(item, InstanceFiles.periodNamed(instance, period));
    BiFunction<Instance, Options, Solution> solving =
        (each, how) -> ProgressLines.solve(each, how, err(), input.quiet);
    Solution solution = solving.apply(instance, options);
    Question question = stated != null ? stated : Question.opposing(solution.plan(), item);
    return Explanation.of(new Result(instance, solution, withoutStart), question, solving);
  }
}
