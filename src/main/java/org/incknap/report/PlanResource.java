package org.incknap.report;

import java.math.BigDecimal;
import java.util.List;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Html;
import org.incknap.report.page.Table;

/**
 * One resource on a {@link PlanPage}.
 *
 * @param verdict a sentence on where it binds
 */
public record PlanResource(String name, boolean carriesOver, String verdict, List<Load> loads) {
  private static final int MOST_RESOURCES = 20;
  private static final int MOST_PERIODS = 60;

  /** One period's. {@code available} is the limit and what is carried over. */
  public record Load(String label, BigDecimal available, BigDecimal used, boolean binds) {}

  static void addTo(Html page, List<PlanResource> all, PlanFigures figures) {
    List<PlanResource> shown = all.subList(0, Math.min(all.size(), MOST_RESOURCES));
    page.element("h2", "Resources");
    shown.forEach(resource -> page.element("p", resource.verdict));
    page.element(
        "p",
        "A resource binds where it is used up, or what is left is too little for an item that waits.",
        "class",
        "note");
    PlanFigures.draw(page, shown.stream().map(figures::plot).toList());
    boolean cut = shown.size() < all.size() || shown.get(0).loads.size() > MOST_PERIODS;
    Table table =
        new Table(
            "resources",
            "Use against limit",
            cut ? "solve --json has all resources and periods." : "");
    for (int t = 0; t < Math.min(MOST_PERIODS, shown.get(0).loads.size()); t++) {
      Table.Line line = table.addLine().put("period", Entry.text(shown.get(0).loads.get(t).label));
      for (PlanResource resource : shown) {
        Load load = resource.loads.get(t);
        line.put(
                resource.name,
                resource.carriesOver ? "available" : "limit",
                Entry.exact(load.available))
            .put(resource.name, "used", Entry.exact(load.used))
            .put(resource.name, "binds", Entry.text(load.binds ? "yes" : "no"));
      }
    }
    page.table(table);
  }
}
