package org.incknap.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import org.incknap.model.Solution;
import org.incknap.util.Text;

/** A solution for a person at a terminal. */
final class ResultText {
  private static final int MOST_ITEMS_NAMED = 1000;
  private static final int NAMED_IN_A_LARGE_PLAN = 3;

  private ResultText() {}

  static void print(Result result, PrintWriter out) {
    boolean complete = result.insertedCount() <= MOST_ITEMS_NAMED;
    TextTable table = new TextTable("", 1, 2, 3);
    table.add("Period", "Budget", "Used", "Profit", "Add");
    for (int t = 0; t < result.instance.periods(); t++) {
      table.add(
          List.of(
              result.instance.label(t),
              result.capacity(t).toPlainString(),
              result.used(t).toPlainString(),
              result.profitHeld(t).toPlainString()),
          names(result.added(t, result.instance::id), complete));
    }
    table.print(out);
    Solution solution = result.solution;
    out.println();
    out.println("Items  " + result.insertedCount() + " of " + result.instance.size());
    out.println("Value  " + result.value().toPlainString());
    out.println("Bound  " + result.bound().toPlainString());
    String status = solution.isOptimal() ? " (optimal)" : "";
    out.println("Gap    " + Result.percent(solution.value(), solution.bound()) + status);
    out.println();
    solution.notes().forEach(note -> out.println(Text.printable(note)));
    if (!complete) {
      out.println("--plan FILE.csv or --json lists every item.");
    }
    out.println(result.ending());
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
