package org.incknap.cli;

import java.util.ArrayList;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.report.PlanPage;

/** The output of {@code solve --report}. */
final class ResultPage {
  private ResultPage() {}

  static String html(Result result, String title) {
    Instance instance = result.instance;
    List<PlanPage.Period> periods = new ArrayList<>();
    for (int t = 0; t < instance.periods(); t++) {
      periods.add(
          new PlanPage.Period(
              instance.label(t),
              result.capacity(t),
              result.used(t),
              result.profitHeld(t),
              result.added(t, item -> item(instance, item))));
    }
    List<String> notes = new ArrayList<>(result.solution.notes());
    notes.add(result.ending());
    return new PlanPage(title, result.value(), result.bound(), periods, notes).html();
  }

  private static PlanPage.Item item(Instance instance, int item) {
    return new PlanPage.Item(instance.id(item), instance.units().weight(instance.weight(item)));
  }
}
