package org.incknap.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Html;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Painter;
import org.incknap.report.page.Plot;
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
    String title, BigDecimal value, BigDecimal bound, List<Period> periods, List<String> notes) {
  private static final int MOST_STAGES = 60;
  private static final int MOST_STEPS = 200;
  private static final int MOST_NAMES = 600;

  /**
   * One period of the plan.
   *
   * @param used the weight held, counting earlier periods
   * @param added the items inserted in this period; only the first few are read
   */
  public record Period(
      String label,
      BigDecimal capacity,
      BigDecimal used,
      BigDecimal profitHeld,
      List<Item> added) {}

  public record Item(String id, BigDecimal weight) {}

  /** Neighbouring periods shown as one, with the first of their items. */
  private record Stage(
      String label, BigDecimal heldBefore, Period last, long count, List<Item> named) {}

  public String html() {
    Html page = new Html("Plan for " + title);
    List<Stage> stages = stages();
    headline(page);
    figures(page);
    timeline(page, stages);
    return page.table(table(stages)).finish();
  }

  private void headline(Html page) {
    boolean optimal = value.compareTo(bound) == 0;
    String gap = Numbers.shown(percent(bound.subtract(value), bound)) + " %";
    page.open("div", "class", "facts")
        .fact(Numbers.grouped(value), "value of this plan")
        .fact(Numbers.grouped(bound), "proven bound on every plan")
        .fact(optimal ? "optimal" : gap, optimal ? "proved" : "gap to the bound")
        .fact(
            Numbers.counted(itemsAdded(), "item"),
            "added in " + Numbers.counted(periods.size(), "period"))
        .close("div");
    page.open("div", "class", "meter")
        .element("div", "", "style", width(optimal ? 100 : percent(value, bound)))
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

  private void figures(Html page) {
    Plot.Axis time = Plot.Axis.linear("periods elapsed");
    Plot budget =
        new Plot(
            "budget",
            "Budget and use",
            "Both are cumulative.",
            time,
            Plot.Axis.linear("weight"),
            List.of(
                steps("used", 0, Plot.Shape.FILLED_STEPS, Period::used),
                steps("budget", 1, Plot.Shape.STEPS, Period::capacity)));
    Plot profit =
        new Plot(
            "profit",
            "Profit held",
            "The plan's value is the sum over the periods of this profit times the period's delta.",
            time,
            Plot.Axis.linear("profit"),
            List.of(steps("profit", 0, Plot.Shape.FILLED_STEPS, Period::profitHeld)));
    Painter painter = new Painter();
    page.element("h2", "Period by period").open("div", "class", "figures");
    List.of(budget, profit)
        .forEach(plot -> painter.svg(plot).ifPresent(svg -> page.figure(plot, svg)));
    page.close("div");
    painter.failure().ifPresent(reason -> page.element("p", reason, "class", "warning"));
  }

  private Plot.Series steps(
      String label, int style, Plot.Shape shape, Function<Period, BigDecimal> height) {
    List<Plot.Point> points = new ArrayList<>();
    int stride = (periods.size() + MOST_STEPS - 1) / MOST_STEPS;
    for (int t = 0; t < periods.size(); t += stride) {
      points.add(new Plot.Point(t, height.apply(periods.get(t)).doubleValue()));
    }
    points.add(new Plot.Point(periods.size(), height.apply(lastPeriod()).doubleValue()));
    return new Plot.Series(label, style, shape, points);
  }

  private void timeline(Html page, List<Stage> stages) {
    page.element("h2", "What is added when");
    page.element(
        "p",
        "Each bar is the budget so far: light blue was spent earlier, dark blue is added now, and"
            + " grey is unused.",
        "class",
        "note");
    page.open("div", "class", "timeline");
    for (Stage stage : stages) {
      page.element("b", stage.label()).open("div");
      bar(page, stage);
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
        page.element(
            "span", label, "title", item.id(), "style", width(percent(item.weight(), budget)));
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
    return String.join(" · ", stage.named().stream().map(Item::id).toList())
        + (more > 0 ? " and " + Numbers.grouped(more) + " more" : "");
  }

  private Table table(List<Stage> stages) {
    String note =
        stages.size() < periods.size() ? "A range of periods is shown as at its end. " : "";
    boolean cut = stages.stream().anyMatch(stage -> stage.count() > stage.named().size());
    Table table =
        new Table(
            "plan", "The numbers", note + (cut ? "solve --plan FILE.csv lists every item." : ""));
    for (Stage stage : stages) {
      Period period = stage.last();
      table
          .addLine()
          .put("period", Entry.text(stage.label()))
          .put("items added", Entry.exact(stage.count()))
          .put("budget", Entry.exact(period.capacity()))
          .put("used", Entry.exact(period.used()))
          .put("unused", Entry.exact(period.capacity().subtract(period.used())))
          .put("profit held", Entry.exact(period.profitHeld()));
    }
    return table;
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
    for (Period period : span) {
      List<Item> added = period.added();
      named.addAll(added.subList(0, Math.min(added.size(), mostNames - named.size())));
      count += added.size();
    }
    Period last = span.get(span.size() - 1);
    String label = span.size() == 1 ? last.label() : span.get(0).label() + " to " + last.label();
    return new Stage(label, heldBefore, last, count, named);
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
