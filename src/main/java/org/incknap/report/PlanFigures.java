package org.incknap.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.incknap.report.page.Html;
import org.incknap.report.page.Painter;
import org.incknap.report.page.Plot;

/** The charts of a {@link PlanPage}, each with one step for a period. */
record PlanFigures(List<PlanPage.Period> periods) {
  private static final int MOST_STEPS = 200;

  static void draw(Html page, List<Plot> plots) {
    Painter painter = new Painter();
    page.open("div", "class", "figures");
    plots.forEach(plot -> painter.svg(plot).ifPresent(svg -> page.figure(plot, svg)));
    page.close("div");
    painter.failure().ifPresent(reason -> page.element("p", reason, "class", "warning"));
  }

  Plot plot(PlanResource resource) {
    List<PlanResource.Load> loads = resource.loads();
    return plot(
        resource.name(),
        resource.carriesOver()
            ? "What a period leaves unused is added to the next."
            : "What a period leaves unused is lost.",
        resource.name(),
        stepsAt("used", 0, Plot.Shape.FILLED_STEPS, t -> loads.get(t).used()),
        stepsAt(
            resource.carriesOver() ? "available" : "limit",
            1,
            Plot.Shape.STEPS,
            t -> loads.get(t).available()));
  }

  /** That of the budget comes first. */
  List<Plot> plots() {
    List<Plot> plots = new ArrayList<>();
    plots.add(
        plot(
            "Budget and use",
            "Both are cumulative.",
            "weight",
            steps("used", 0, Plot.Shape.FILLED_STEPS, PlanPage.Period::used),
            steps("budget", 1, Plot.Shape.STEPS, PlanPage.Period::capacity)));
    boolean earns = isShown(PlanPage.Period::earnings);
    if (!earns || isShown(PlanPage.Period::profitHeld)) {
      plots.add(
          plot(
              "Profit held",
              "The plan's value is the sum over the periods of this profit times the period's delta"
                  + (earns ? ", plus the stated earnings." : "."),
              "profit",
              steps("profit", 0, Plot.Shape.FILLED_STEPS, PlanPage.Period::profitHeld)));
    }
    if (earns) {
      plots.add(
          plot(
              "Stated earnings",
              "All that the items added in a period earn, where the instance states it.",
              "earnings",
              steps("earnings", 0, Plot.Shape.FILLED_STEPS, PlanPage.Period::earnings)));
    }
    return plots;
  }

  private boolean isShown(Function<PlanPage.Period, BigDecimal> height) {
    return periods.stream().map(height).anyMatch(number -> number.signum() != 0);
  }

  private Plot plot(String title, String note, String quantity, Plot.Series... series) {
    Plot.Axis time =
        Plot.Axis.named("period", periods.stream().map(PlanPage.Period::label).toList());
    return new Plot(quantity, title, note, time, Plot.Axis.linear(quantity), List.of(series));
  }

  private Plot.Series steps(
      String label, int style, Plot.Shape shape, Function<PlanPage.Period, BigDecimal> height) {
    return stepsAt(label, style, shape, t -> height.apply(periods.get(t)));
  }

  private Plot.Series stepsAt(
      String label, int style, Plot.Shape shape, IntFunction<BigDecimal> height) {
    List<Plot.Point> points = new ArrayList<>();
    int count = periods.size();
    for (int t = 0; t < count; t += (count + MOST_STEPS - 1) / MOST_STEPS) {
      points.add(new Plot.Point(t, height.apply(t).doubleValue()));
    }
    points.add(new Plot.Point(count, height.apply(count - 1).doubleValue()));
    return new Plot.Series(label, style, shape, points);
  }
}
