package org.incknap.cli;

import java.io.PrintWriter;
import org.incknap.model.Instance;
import org.incknap.model.Solution;

/** The output of {@code solve --json}. */
final class ResultJson {
  private ResultJson() {}

  static void print(Result result, PrintWriter out) {
    Instance instance = result.instance;
    Solution solution = result.solution;
    JsonObject json =
        new JsonObject(out)
            .put("value", result.value())
            .put("bound", result.bound())
            .put("gap", Result.gap(solution.value(), solution.bound(), 9))
            .put("status", solution.isOptimal() ? "optimal" : "feasible")
            .put("stopReason", solution.stopReason().label())
            .put("allOrNothing", solution.allOrNothing())
            .put("solver", result.options.solver().name())
            .put(
                "reduction",
                solution.allOrNothing() ? result.options.reduction(instance).label() : null)
            .put("seed", result.options.seed())
            .put("items", instance.size())
            .put("itemsKept", solution.effort().itemsKept())
            .put("oracleCalls", solution.effort().oracleCalls())
            .put("itemsPassed", solution.effort().itemsPassed())
            .put("work", solution.effort().work())
            .put("seconds", result.seconds(6))
            .put("notes", solution.notes());
    int[] inserted = solution.plan().items();
    json.array("periods", instance.periods(), t -> period(result, t));
    json.array("plan", inserted.length, k -> step(result, inserted[k]));
    json.end();
  }

  private static Object period(Result result, int t) {
    Instance instance = result.instance;
    return new JsonObject.Inline()
        .put("period", t + 1)
        .put("label", instance.label(t))
        .put("capacity", result.capacity(t))
        .put("delta", instance.units().delta(instance.delta(t)))
        .put("used", result.used(t))
        .put("profit", result.profitHeld(t));
  }

  private static Object step(Result result, int item) {
    int period = result.solution.plan().period(item) + 1;
    return new JsonObject.Inline().put("id", result.instance.id(item)).put("period", period);
  }
}
