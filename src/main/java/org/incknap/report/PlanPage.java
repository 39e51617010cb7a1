package org.incknap.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Html;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/**
 * One plan as a self-contained page, of bounded size however large the plan. All numbers are in the
 * user's units.
 *
 * @param title names the instance
 * @param periods at least one
 * @param notes sentences for the reader, such as why the solver stopped
 */
public record PlanPage(
    String title,
    BigDecimal value,
    BigDecimal bound,
    List<Period> periods,
    LeftOut leftOut,
    List<String> notes) {
  private static final int MOST_STAGES = 60;
  private static final int MOST_NAMES = 600;

  /**
   * One period of the plan.
   *
   * @param used the weight held, counting earlier periods
   * @param earnings what the items inserted in this period earn, where that is stated
   * @param added the items inserted in this period; only the first few are read
   */
  public record Period(
      String label,
      BigDecimal capacity,
      BigDecimal used,
      BigDecimal profitHeld,
      BigDecimal earnings,
      List<Item> added) {}

  /**
   * An item, inserted or not.
   *
   * @param condition the condition that decided its fate, or empty
   */
  public record Item(String id, BigDecimal weight, BigDecimal profit, String condition) {
    boolean isForced() {
      return !condition.isEmpty();
    }

    String withCondition() {
      return isForced() ? id + " [" + condition + "]" : id;
    }
  }

  /**
   * The items that the plan does not insert.
   *
   * @param named the most profitable of them, in that order
   */
  public record LeftOut(long count, List<Item> named) {}

  /** Neighbouring periods shown as one, with the first of their items. */
  private record Stage(
      String label,
      BigDecimal heldBefore,
      Period last,
      BigDecimal earnings,
      long count,
      List<Item> named) {}

  /** {@code understood} are sentences on how the input was read, by topic. */
  public String html(List<PlanResource> resources, Map<String, List<String>> understood) {
    Html page = new Html("Plan for " + title);
    List<Stage> stages = stages();
    headline(page);
    // Resources may stand in for weights and capacities.
    boolean budgeted = resources.isEmpty() || lastPeriod().capacity().signum() > 0;
    PlanFigures figures = new PlanFigures(periods);
    page.element("h2", "Period by period");
    PlanFigures.draw(page, figures.plots().stream().skip(budgeted ? 0 : 1).toList());
    timeline(page, stages, budgeted);
    page.table(table(stages, budgeted));
    if (!resources.isEmpty()) {
      PlanResource.addTo(page, resources, figures);
    }
    listLeftOut(page);
    page.element("h2", "What was understood");
    page.element("p", "The plan is only as right as this reading of the input.", "class", "note");
    understood.forEach(
        (topic, sentences) -> {
          page.element("h3", topic).open("ul");
          sentences.forEach(sentence -> page.element("li", sentence));
          page.close("ul");
        });
    return page.finish();
  }

  private void headline(Html page) {
    boolean optimal = value.compareTo(bound) == 0;
    String gap = Numbers.shown(percent(bound.subtract(value), bound.abs().max(value.abs()))) + " %";
    page.open("div", "class", "facts")
        .fact(Numbers.grouped(value), "value of this plan")
        .fact(Numbers.grouped(bound), "proven bound on every plan")
        .fact(optimal ? "optimal" : gap, optimal ? "proved" : "gap to the bound")
        .fact(
            Numbers.counted(itemsAdded(), "item"),
            "added in " + Numbers.counted(periods.size(), "period"))
        .fact(Numbers.counted(leftOut.count(), "item"), "left out")
        .close("div");
    page.open("div", "class", "meter")
        .element(
            "div", "", "style", width(optimal ? 100 : percent(value.max(BigDecimal.ZERO), bound)))
        .close("div");
    String reading =
        optimal
            ? "No plan is worth more."
            : "A better plan could gain at most "
                + Numbers.grouped(bound.subtract(value).stripTrailingZeros())
                + ".";
    page.element("p", "Value against bound. " + reading, "class", "note");
    notes.forEach(note -> page.element("p", note));
  }

  private void timeline(Html page, List<Stage> stages, boolean budgeted) {
    page.element("h2", "What is added when");
    String key =
        "Each bar is the budget so far: light blue was spent earlier, dark blue is added now, and"
            + " grey is unused.";
    if (stages.stream().flatMap(stage -> stage.named().stream()).anyMatch(Item::isForced)) {
      key +=
          " Striped brown marks what a condition forced; the condition stands in square brackets.";
    }
    if (budgeted) {
      page.element("p", key, "class", "note");
    }
    page.open("div", "class", "timeline");
    for (Stage stage : stages) {
      page.element("b", stage.label()).open("div");
      if (budgeted) {
        bar(page, stage);
      }
      page.element("p", names(stage), "class", "note").close("div");
    }
    page.close("div");
  }

  private void bar(Html page, Stage stage) {
    BigDecimal budget = stage.last().capacity();
    page.open("div", "class", "track", "style", width(percent(budget, lastPeriod().capacity())));
    page.element("span", "", "class", "held", "style", width(percent(stage.heldBefore(), budget)));
    BigDecimal unlabelled = stage.last().used().subtract(stage.heldBefore());
    for (Item item : stage.named()) {
      double ofPage = percent(item.weight(), lastPeriod().capacity());
      if (ofPage >= 0.3) {
        String label = ofPage >= 3 ? item.id() : "";
        String kind = item.isForced() ? "forced" : "";
        String width = width(percent(item.weight(), budget));
        page.element("span", label, "class", kind, "title", item.withCondition(), "style", width);
        unlabelled = unlabelled.subtract(item.weight());
      }
    }
    page.element("span", "", "style", width(percent(unlabelled, budget))).close("div");
  }

  private static String names(Stage stage) {
    if (stage.count() == 0) {
      return "Nothing is added.";
    }
    long more = stage.count() - stage.named().size();
    return String.join(" · ", stage.named().stream().map(Item::withCondition).toList())
        + (more > 0 ? " and " + Numbers.grouped(more) + " more" : "");
  }

  private Table table(List<Stage> stages, boolean budgeted) {
    String note =
        stages.size() < periods.size() ? "A range of periods is shown as at its end. " : "";
    boolean cut = stages.stream().anyMatch(stage -> stage.count() > stage.named().size());
    Table table =
        new Table(
            "plan", "The numbers", note + (cut ? "solve --plan FILE.csv lists every item." : ""));
    boolean earns = periods.stream().anyMatch(period -> period.earnings().signum() != 0);
    for (Stage stage : stages) {
      Period period = stage.last();
      Table.Line line =
          table
              .addLine()
              .put("period", Entry.text(stage.label()))
              .put("items added", Entry.exact(stage.count()));
      if (budgeted) {
        line.put("budget", Entry.exact(period.capacity()))
            .put("used", Entry.exact(period.used()))
            .put("unused", Entry.exact(period.capacity().subtract(period.used())));
      }
      line.put("profit held", Entry.exact(period.profitHeld()));
      if (earns) {
        line.put("stated earnings", Entry.exact(stage.earnings()));
      }
    }
    return table;
  }

  private void listLeftOut(Html page) {
    page.element("h2", "What is left out");
    if (leftOut.count() == 0) {
      page.element("p", "Nothing is left out.");
      return;
    }
    String title = Numbers.counted(leftOut.count(), "item") + ", the most profitable first";
    long more = leftOut.count() - leftOut.named().size();
    String note =
        (more > 0 ? Numbers.grouped(more) + " more are not shown. " : "")
            + "incknap explain PATH ID says what it would cost to insert one.";
    Table table = new Table("left-out", title, note);
    boolean anyForced = leftOut.named().stream().anyMatch(Item::isForced);
    for (Item item : leftOut.named()) {
      Table.Line line =
          table
              .addLine()
              .put("item", Entry.text(item.id()))
              .put("weight", Entry.exact(item.weight()))
              .put("profit", Entry.exact(item.profit()));
      if (anyForced) {
        line.put("condition", Entry.text(item.condition()));
      }
    }
    page.table(table);
  }

  private List<Stage> stages() {
    int stride = (periods.size() + MOST_STAGES - 1) / MOST_STAGES;
    int sharing = itemsAdded() <= MOST_NAMES ? 1 : (periods.size() + stride - 1) / stride;
    int namesEach = MOST_NAMES / sharing;
    List<Stage> stages = new ArrayList<>();
    BigDecimal held = BigDecimal.ZERO;
    for (int first = 0; first < periods.size(); first += stride) {
      Stage stage =
          stage(periods.subList(first, Math.min(periods.size(), first + stride)), held, namesEach);
      stages.add(stage);
      held = stage.last().used();
    }
    return stages;
  }

  private static Stage stage(List<Period> span, BigDecimal heldBefore, int mostNames) {
    List<Item> named = new ArrayList<>();
    long count = 0;
    BigDecimal earnings = BigDecimal.ZERO;
    for (Period period : span) {
      List<Item> added = period.added();
      named.addAll(added.subList(0, Math.min(added.size(), mostNames - named.size())));
      count += added.size();
      earnings = earnings.add(period.earnings());
    }
    Period last = span.get(span.size() - 1);
    String label = span.size() == 1 ? last.label() : span.get(0).label() + " to " + last.label();
    return new Stage(label, heldBefore, last, earnings, count, named);
  }

  private long itemsAdded() {
    return periods.stream().mapToLong(period -> period.added().size()).sum();
  }

  private Period lastPeriod() {
    return periods.get(periods.size() - 1);
  }

  private static double percent(BigDecimal part, BigDecimal whole) {
    return whole.signum() == 0 ? 0 : 100 * part.divide(whole, MathContext.DECIMAL64).doubleValue();
  }

  private static String width(double percent) {
    return "width:" + Numbers.fixed(percent) + "%";
  }
}
