package org.incknap.cli;

import java.io.PrintWriter;
import org.incknap.model.Instance;
import org.incknap.model.Solution;
import org.incknap.util.Text;

/** The output of {@code solve --json}. */
final class ResultJson {
  private ResultJson() {}

  static void print(Result result, PrintWriter out) {
    Instance instance = result.instance;
    Solution solution = result.solution;
    JsonObject json =
        new JsonObject(out)
            .number("value", result.value())
            .number("bound", result.bound())
            .number("gap", Result.gap(solution.value(), solution.bound(), 9))
            .text("status", solution.isOptimal() ? "optimal" : "feasible")
            .text("stopReason", solution.stopReason().label())
            .raw("allOrNothing", solution.allOrNothing())
            .text("solver", result.options.solver().name())
            .raw(
                "reduction",
                solution.allOrNothing()
                    ? Text.json(result.options.reduction(instance).label())
                    : "null")
            .raw("seed", result.options.seed())
            .raw("items", instance.size())
            .raw("itemsKept", solution.effort().itemsKept())
            .raw("oracleCalls", solution.effort().oracleCalls())
            .raw("itemsPassed", solution.effort().itemsPassed())
            .raw("work", solution.effort().work())
            .raw("seconds", result.seconds(6))
            .raw("notes", JsonObject.texts(solution.notes()));
    int[] inserted = solution.plan().items();
    json.array("periods", instance.periods(), t -> period(result, t));
    json.array("plan", inserted.length, k -> step(result, inserted[k]));
    json.end();
  }

  private static String period(Result result, int period) {
    return "{\"period\": "
        + (period + 1)
        + ", \"label\": "
        + Text.json(result.instance.label(period))
        + ", \"capacity\": "
        + result.capacity(period).toPlainString()
        + ", \"delta\": "
        + result.instance.units().delta(result.instance.delta(period)).toPlainString()
        + ", \"used\": "
        + result.used(period).toPlainString()
        + ", \"profit\": "
        + result.profitHeld(period).toPlainString()
        + "}";
  }

  private static String step(Result result, int item) {
    return "{\"id\": "
        + Text.json(result.instance.id(item))
        + ", \"period\": "
        + (result.solution.plan().period(item) + 1)
        + "}";
  }
}
