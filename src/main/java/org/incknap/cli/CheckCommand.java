package org.incknap.cli;

import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.incknap.oracle.Witness;
import org.incknap.reduce.AllOrNothing;
import org.incknap.reduce.Verdict;
import org.incknap.util.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "check",
    description = {
      "Tests whether the function is all-or-nothing, so that Theorem 1 applies.",
      "If not, prints a set and an item whose gain is neither 0 nor its profit, and exits with 1.",
      "Periods play no part: their options are accepted and ignored."
    })
final class CheckCommand implements Callable<Integer> {
  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec spec;

  @Option(names = "--json", description = "Print one JSON object, with the whole witness.")
  private boolean json;

  @Mixin private InputOptions input = new InputOptions();

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    ReadOptions options = input.toReadOptions(spec.commandLine().getErr()).withoutPeriods();
    Instance instance = InstanceFiles.read(input.path, options);
    Verdict verdict = AllOrNothing.check(instance);
    if (json) {
      new JsonObject(out)
          .raw("allOrNothing", verdict.isAllOrNothing())
          .text("method", verdict.method().label())
          .text("explanation", verdict.explanation())
          .raw("witness", verdict.witness().map(found -> json(found, instance)).orElse("null"))
          .end();
    } else {
      out.println("All-or-nothing: " + (verdict.isAllOrNothing() ? "yes" : "no"));
      out.println(Text.printable(verdict.explanation()));
      if (!verdict.isAllOrNothing()) {
        out.println(
            "Theorem 1 does not apply. 'incknap solve' still gives a plan and a proven bound.");
      }
    }
    return verdict.isAllOrNothing() ? 0 : Failures.FAILED;
  }

  private static String json(Witness witness, Instance instance) {
    return "{\"set\": %s, \"item\": %s, \"gain\": %s, \"profit\": %s}"
        .formatted(
            JsonObject.texts(witness.set().stream().map(instance::id).toList()),
            Text.json(instance.id(witness.item())),
            instance.units().profit(witness.gain()).toPlainString(),
            instance.units().profit(witness.profit()).toPlainString());
  }
}
