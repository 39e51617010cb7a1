package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.model.Solution;
import org.incknap.util.Text;

/** A solution for a person at a terminal. */
final class ResultText {
  private static final int MOST_ITEMS_NAMED = 1000;
  private static final int MOST_RESOURCE_ROWS = 200;
  private static final int NAMED_IN_A_LARGE_PLAN = 3;

  private ResultText() {}

  static void print(Result result, PrintWriter out) {
    printPlan(result.plan(), out);
    Solution solution = result.solution();
    out.println("Bound  " + result.bound().toPlainString());
    String status = solution.isOptimal() ? " (optimal)" : "";
    out.println("Gap    " + Result.percent(solution.value(), solution.bound()) + status);
    out.println();
    for (String note : solution.notes()) {
      out.println(Text.printable(note));
    }
    if (!namesAll(result.plan())) {
      out.println("--plan FILE.csv or --json lists every item.");
    }
    out.println(result.ending());
  }

  /** The table of periods, the number of items and the value. */
  static void printPlan(EvaluatedPlan plan, PrintWriter out) {
    Instance instance = plan.instance;
    int columns = instance.conditions().hasEarnings() ? 4 : 3;
    int first = plan.hasBudget() ? 0 : 2;
    TextTable table = new TextTable("", 1, 2, 3, 4);
    table.add(
        row("Period", List.of("Budget", "Used", "Profit", "Earnings").subList(first, columns)),
        List.of("Add"));
    for (int t = 0; t < instance.periods(); t++) {
      List<String> cells =
          List.of(
              plan.capacity(t).toPlainString(),
              plan.used(t).toPlainString(),
              plan.profitHeld(t).toPlainString(),
              plan.earnings(t).toPlainString());
      table.add(
          row(instance.label(t), cells.subList(first, columns)),
          names(plan.added(t, instance::id), namesAll(plan)));
    }
    table.print(out);
    out.println();
    if (!plan.resources.isEmpty()) {
      printResources(plan, out);
    }
    out.println("Items  " + plan.insertedCount() + " of " + instance.size());
    out.println("Value  " + plan.value().toPlainString());
  }

  private static List<String> row(String first, List<String> rest) {
    List<String> cells = new ArrayList<>(List.of(first));
    cells.addAll(rest);
    return cells;
  }

  private static void printResources(EvaluatedPlan plan, PrintWriter out) {
    TextTable table = new TextTable("", 2, 3);
    table.add("Resource", "Period", "Limit", "Used", "");
    int rows = 0;
    for (ResourceUse use : plan.resources) {
      for (int t = 0; t < plan.instance.periods() && rows++ < MOST_RESOURCE_ROWS; t++) {
        BigDecimal carried = use.available(t).subtract(use.limit(t));
        String remark =
            carried.signum() == 0
                ? ""
                : " (the limit includes "
                    + carried.stripTrailingZeros().toPlainString()
                    + " carried over)";
        table.add(
            use.resource.name(),
            plan.instance.label(t),
            use.available(t).toPlainString(),
            use.used(t).toPlainString(),
            ((use.binds(t) ? "binds" : "") + remark).strip());
      }
    }
    table.print(out);
    out.println();
    plan.resources.stream().limit(MOST_RESOURCE_ROWS).forEach(use -> out.println(use.verdict()));
    if (rows > MOST_RESOURCE_ROWS) {
      out.println("--json lists every resource and period.");
    }
    out.println();
  }

  private static boolean namesAll(EvaluatedPlan plan) {
    return plan.insertedCount() <= MOST_ITEMS_NAMED;
  }

  /** The ids with commas between them, in pieces that are not to be broken across lines. */
  private static List<String> names(List<String> ids, boolean complete) {
    int named = complete ? ids.size() : Math.min(ids.size(), NAMED_IN_A_LARGE_PLAN);
    List<String> pieces = new ArrayList<>();
    for (int k = 0; k < named; k++) {
      String id = ids.get(k).contains(",") ? '"' + ids.get(k) + '"' : ids.get(k);
      pieces.add(k + 1 < named ? id + "," : id);
    }
    if (named < ids.size()) {
      pieces.add("and " + (ids.size() - named) + " more");
    }
    return ids.isEmpty() ? List.of("-") : pieces;
  }
}
