package org.incknap.cli;

import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Solution;

/** The fields of {@code solve --json}, which other commands share in part. */
final class ResultJson {
  private ResultJson() {}

  static JsonObject putAll(Result result, JsonObject json) {
    Instance instance = result.instance();
    Solution solution = result.solution();
    putOutcome(result, json)
        .put("allOrNothing", solution.allOrNothing())
        .put("solver", result.options().solver().name())
        .put(
            "reduction",
            solution.allOrNothing() ? result.options().reduction(instance).label() : null)
        .put("seed", result.options().seed())
        .put("threads", result.options().threads())
        .put("items", instance.size())
        .put("itemsKept", solution.effort().itemsKept())
        .put("oracleCalls", solution.effort().oracleCalls())
        .put("itemsPassed", solution.effort().itemsPassed())
        .put("work", solution.effort().work())
        .put("seconds", result.seconds(6))
        .put("notes", solution.notes());
    return putPlan(result.plan(), json);
  }

  static JsonObject putOutcome(Result result, JsonObject json) {
    Solution solution = result.solution();
    return json.put("value", result.plan().value())
        .put("bound", result.bound())
        .put("gap", Result.gap(solution.value(), solution.bound(), 9))
        .put("status", result.status())
        .put("stopReason", solution.stopReason().label());
  }

  static JsonObject putPlan(EvaluatedPlan plan, JsonObject json) {
    json.array("periods", plan.instance.periods(), (line, t) -> period(plan, t, line));
    if (!plan.resources.isEmpty()) {
      json.array(
          "resources",
          plan.resources.size(),
          (line, k) -> resource(plan.resources.get(k), plan.instance.periods(), line));
    }
    json.array("plan", plan.insertedCount(), (line, rank) -> step(plan, plan.inserted(rank), line));
    return json;
  }

  private static void period(EvaluatedPlan plan, int t, JsonLine line) {
    Instance instance = plan.instance;
    line.put("period", t + 1L)
        .put("label", instance.label(t))
        .put("capacity", plan.capacity(t))
        .put("delta", instance.units().delta(instance.delta(t)))
        .put("used", plan.used(t))
        .put("profit", plan.profitHeld(t));
    if (instance.conditions().hasEarnings()) {
      line.put("earnings", plan.earnings(t));
    }
  }

  private static void resource(ResourceUse use, int periods, JsonLine line) {
    line.put("name", use.resource.name())
        .put("carry", use.resource.carriesOver())
        .put("limit", IntStream.range(0, periods).mapToObj(use::limit).toList())
        .put("available", IntStream.range(0, periods).mapToObj(use::available).toList())
        .put("used", IntStream.range(0, periods).mapToObj(use::used).toList())
        .put("binds", IntStream.range(0, periods).mapToObj(use::binds).toList());
  }

  private static void step(EvaluatedPlan plan, int item, JsonLine line) {
    line.put("id", plan.instance.id(item)).put("period", plan.plan.period(item) + 1L);
  }
}
