package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.BiFunction;
import org.incknap.model.ForcedDecisions;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.NoPlanFoundException;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.solve.Options;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * The output of {@code explain}.
 *
 * @param obstacle why there is no alternative, if there is none
 * @param isUndecided whether a limit ended the search before it found an alternative or a clash
 */
record Explanation(
    Result original,
    Question question,
    @Nullable Alternative alternative,
    @Nullable String obstacle,
    boolean isUndecided) {
  private static final int MOST_CHANGES_NAMED = 50;

  static Explanation of(
      Result original, Question question, BiFunction<Instance, Options, Solution> solver) {
    try {
      return new Explanation(
          original, question, Alternative.find(original, question, solver), null, false);
    } catch (ImpossibleConditionsException e) {
      return new Explanation(original, question, null, e.getMessage(), false);
    } catch (NoPlanFoundException e) {
      return new Explanation(
          original,
          question,
          null,
          "no plan was found before the run ended ("
              + e.stopReason().label()
              + "); one may exist, so allow more",
          true);
    }
  }

  void printJson(PrintWriter out) {
    JsonObject json = ResultJson.putAll(original, new JsonObject(out));
    json.put("item", id(question.item()))
        .put("condition", condition())
        .put("obstacle", isUndecided ? null : obstacle);
    if (isUndecided) {
      json.put("undecided", obstacle);
    }
    if (alternative == null) {
      json.put("alternative", null);
    } else {
      put(alternative, json.object("alternative")).end();
    }
    json.end();
  }

  private JsonObject put(Alternative other, JsonObject json) {
    ResultJson.putOutcome(other.result(), json)
        .put("cost", amount(other.cost()))
        .put("costAtLeast", amount(other.leastCost()))
        .put("costAtMost", amount(other.greatestCost()))
        .put("notes", other.result().solution().notes());
    List<Integer> changed = other.changedItems();
    json.array("changes", changed.size(), (line, k) -> change(other, changed.get(k), line));
    return ResultJson.putPlan(other.result().plan(), json);
  }

  private void change(Alternative other, int item, JsonLine line) {
    line.put("id", id(item))
        .put("change", other.change(item).label())
        .put("from", number(other.before(item)))
        .put("to", number(other.after(item)));
  }

  private static @Nullable Integer number(int period) {
    return period == Plan.NEVER ? null : period + 1;
  }

  void printText(PrintWriter out) {
    out.println(Text.printable(fate()));
    String asked = question.describe(original.instance());
    TextTable values = new TextTable("", 1, 2);
    values.add("", "Value", "Bound", "");
    addValues("Plan", original, values);
    if (alternative == null) {
      out.println(asked + (isUndecided ? " is undecided." : " is impossible."));
      out.println("Once that is demanded, " + Text.printable(String.valueOf(obstacle)) + ".");
    } else if (alternative.changedItems().isEmpty()) {
      out.println(asked + " is what the plan does, so it costs nothing.");
    } else {
      printCost(asked, alternative, out);
      out.println();
      printChanges(alternative, out);
      addValues("Alternative", alternative.result(), values);
    }
    out.println();
    values.print(out);
  }

  private String fate() {
    int period = original.solution().plan().period(question.item());
    String name = "'" + id(question.item()) + "'";
    String done =
        period == Plan.NEVER
            ? "leaves out " + name
            : "inserts " + name + " in period " + label(period);
    String condition = condition();
    return "The plan " + done + (condition == null ? "." : ": " + condition + ".");
  }

  private void printCost(String asked, Alternative other, PrintWriter out) {
    if (other.cost() < 0) {
      String gain = amount(-other.cost()).toPlainString();
      out.println(
          asked + " gains " + gain + ": the plan was not optimal, so prefer the alternative.");
    } else {
      String cost = other.cost() == 0 ? "nothing" : amount(other.cost()).toPlainString();
      out.println(asked + " costs " + cost + ".");
    }
    if (other.leastCost() != other.greatestCost()) {
      out.println(
          "A gap remains, so the true cost is proved only to be from %s to %s."
              .formatted(
                  amount(other.leastCost()).toPlainString(),
                  amount(other.greatestCost()).toPlainString()));
    }
  }

  private void printChanges(Alternative other, PrintWriter out) {
    List<Integer> changed = other.changedItems();
    TextTable table = new TextTable("");
    table.add("Change", "Plan", "Alternative", "Item");
    for (int item : changed.subList(0, Math.min(changed.size(), MOST_CHANGES_NAMED))) {
      table.add(
          other.change(item).label(),
          label(other.before(item)),
          label(other.after(item)),
          id(item));
    }
    table.print(out);
    if (changed.size() > MOST_CHANGES_NAMED) {
      out.println("and " + (changed.size() - MOST_CHANGES_NAMED) + " more, which --json lists");
    }
  }

  private static void addValues(String name, Result result, TextTable table) {
    Solution solution = result.solution();
    String gap = "gap " + Result.percent(solution.value(), solution.bound());
    table.add(
        name,
        result.plan().value().toPlainString(),
        result.bound().toPlainString(),
        solution.isOptimal() ? "optimal" : gap + " (" + solution.stopReason().label() + ")");
  }

  private @Nullable String condition() {
    return ForcedDecisions.of(original.instance(), original.solution().plan())
        .reason(question.item())
        .orElse(null);
  }

  private BigDecimal amount(long stored) {
    return original.instance().units().value(stored);
  }

  private String id(int item) {
    return original.instance().id(item);
  }

  private String label(int period) {
    return period == Plan.NEVER ? "-" : original.instance().label(period);
  }
}
