package org.incknap.cli;

import java.io.PrintWriter;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.incknap.oracle.Witness;
import org.incknap.reduce.AllOrNothing;
import org.incknap.reduce.Verdict;
import org.incknap.util.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "check",
    description = {
      "Tests whether the function is all-or-nothing, so that Theorem 1 applies.",
      "If not, prints a set and an item whose gain is neither 0 nor its profit, and exits with 1.",
      "Periods play no part: their options are accepted and ignored."
    })
final class CheckCommand extends Subcommand {
  @Option(names = "--json", description = "Print one JSON object, with the whole witness.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();
  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() {
    ReadOptions options = input.toReadOptions(err()).withoutPeriods();
    Instance instance = input.read(options);
    Verdict verdict = AllOrNothing.check(instance);
    if (json) {
      new JsonObject(out())
          .put("allOrNothing", verdict.isAllOrNothing())
          .put("method", verdict.method().label())
          .put("explanation", verdict.explanation())
          .put("conditions", instance.hasConditions())
          .put("witness", verdict.witness().map(found -> json(found, instance)).orElse(null))
          .end();
    } else {
      printText(verdict, instance, out());
    }
    return verdict.isAllOrNothing() ? 0 : Failures.FAILED;
  }

  private static void printText(Verdict verdict, Instance instance, PrintWriter out) {
    out.println("All-or-nothing: " + (verdict.isAllOrNothing() ? "yes" : "no"));
    out.println(Text.printable(verdict.explanation()));
    String solvable = " 'incknap solve' still gives a plan and a proven bound.";
    if (!verdict.isAllOrNothing()) {
      out.println("Theorem 1 does not apply." + solvable);
    } else if (instance.hasConditions()) {
      out.println("But Theorem 1 covers no earnings, and no conditions other than exclusions.");
      out.println(solvable.strip());
    }
  }

  private static StringBuilder json(Witness witness, Instance instance) {
    return new JsonLine(new StringBuilder())
        .put("set", witness.set().stream().map(instance::id).toList())
        .put("item", instance.id(witness.item()))
        .put("gain", instance.units().profit(witness.gain()))
        .put("profit", instance.units().profit(witness.profit()))
        .end();
  }
}
