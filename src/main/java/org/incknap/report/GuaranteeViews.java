package org.incknap.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/** Theorem 1: the ratio that a solver has on the reduced instance carries over to the original. */
final class GuaranteeViews {
  /** A stored ratio has six digits. */
  private static final double ROUNDING = 1e-6;

  private static final int MOST_NAMED = 3;
  private static final String NOTE =
      "Algorithm 1 hands each solver the reduced, modular instance. A ratio is the plan's value over the"
          + " least bound that any solver proved on that form of the instance, so it is exact where the optimum is known, and"
          + " too low elsewhere. The guarantee is the least over the instances, and binds the runs that no limit stopped: it is"
          + " met if the ratio on the original instance reaches it, and broken if a known plan shows that it cannot.";

  private final BestKnown known;
  private final Rows runs;
  private final Map<String, Rows> byInstance;

  private GuaranteeViews(Section section, BestKnown known) {
    this.known = known;
    // A misapplied reduction has no bound, and the theorem says nothing of it.
    runs =
        section
            .runs(section.measured())
            .where(
                run ->
                    run.has(Metric.REDUCED_VALUE) && run.has(Metric.BOUND) && Rows.isAnswered(run));
    byInstance = runs.by(Cell::instance);
  }

  static void addTo(Section section, BestKnown known) {
    GuaranteeViews views = new GuaranteeViews(section, known);
    Table table = section.table("theorem-1", "Theorem 1: guaranteed and achieved ratios", NOTE);
    section.byMethod(views.runs).forEach(own -> views.line(table, own));
    // The theorem has something to show only if items were dropped, and for an approximation.
    Rows telling =
        views.runs.where(
            run -> run.number(Metric.ITEMS_KEPT) < run.cell().n() && run.number(Metric.RATIO) < 1);
    if (telling.isEmpty()
        && views.runs.where(run -> views.isBroken(run) || changesValue(run)).isEmpty()) {
      table.asDetail();
    } else {
      section.find(Finding.Topic.THEOREM, views.finding());
    }
  }

  private void line(Table table, Rows own) {
    Rows binding = own.where(GuaranteeViews::isBinding);
    Function<Predicate<Row>, Entry> count =
        test ->
            own.max(run -> run.number(Metric.RATIO)) > 0
                ? Entry.exact(binding.where(test).size())
                : Entry.MISSING;
    table
        .addLine()
        .put("solver", Entry.text(own.cell().method()))
        .put("guaranteed ratio", ratio(own.min(run -> run.number(Metric.RATIO))))
        .put("on the reduced instance", "least", ratio(own.min(this::onReduced)))
        .put("on the reduced instance", "mean", ratio(own.mean(this::onReduced)))
        .put("on the original instance", "least", ratio(own.min(this::onOriginal)))
        .put("on the original instance", "mean", ratio(own.mean(this::onOriginal)))
        .put("runs", "all", Entry.exact(own.size()))
        .put("runs", "optimum known", Entry.exact(own.where(known::knowsOptimum).size()))
        .put("guarantee", "binds", count.apply(run -> true))
        .put("guarantee", "met", count.apply(this::isMet))
        .put("guarantee", "broken", count.apply(this::isBroken));
  }

  private String finding() {
    Rows binding = runs.where(GuaranteeViews::isBinding);
    Rows broken = binding.where(this::isBroken);
    int changed = runs.where(GuaranteeViews::changesValue).size();
    String text =
        changed == 0
            ? "In %s runs the plan is worth as much on the original instance as on the reduced one."
                .formatted(Phrases.share(runs.size(), runs.size()))
            : "In %s runs the plan is NOT worth the same on the original and the reduced instance."
                .formatted(Phrases.share(changed, runs.size()));
    if (!binding.isEmpty()) {
      text +=
          " The guaranteed ratio is met in %s to which it applies."
              .formatted(Phrases.share(binding.where(this::isMet).size(), binding.size()));
    }
    return broken.isEmpty()
        ? text
        : text
            + " It is BROKEN in %s, by %s."
                .formatted(broken.size(), Phrases.list(broken.methods(), MOST_NAMED));
  }

  private static boolean changesValue(Row run) {
    return run.exact(Metric.VALUE).compareTo(run.exact(Metric.REDUCED_VALUE)) != 0;
  }

  private double onReduced(Row run) {
    double bound =
        byInstance
            .getOrDefault(run.cell().instance(), runs)
            .min(peer -> peer.number(Metric.REDUCED_BOUND));
    return bound == 0 ? 1 : run.number(Metric.REDUCED_VALUE) / bound;
  }

  private double onOriginal(Row run) {
    return 1 - known.gap(run) / 100;
  }

  private boolean isMet(Row run) {
    return known.gap(run) <= allowedLoss(run);
  }

  private boolean isBroken(Row run) {
    return isBinding(run) && known.loss(run) > allowedLoss(run);
  }

  /** In percent. */
  private static double allowedLoss(Row run) {
    double ratio = run.number(Metric.RATIO);
    return ratio < 1 ? 100 * (1 - ratio + ROUNDING) : 0;
  }

  private static boolean isBinding(Row run) {
    return run.has(Metric.RATIO) && !Rows.hitLimit(run) && !run.stopReason().equals("interrupted");
  }

  /** Rounded down, so that only an optimal plan shows 1. */
  private static Entry ratio(double ratio) {
    return Double.isFinite(ratio)
        ? Entry.exact(new BigDecimal(Numbers.stored(ratio)).setScale(4, RoundingMode.FLOOR))
        : Entry.MISSING;
  }
}
