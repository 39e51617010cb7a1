package org.incknap.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.io.Interpretation;
import org.incknap.model.ForcedDecisions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.report.PlanPage;
import org.incknap.report.PlanResource;
import org.incknap.util.RadixOrder;

/** The output of {@code solve --report}. */
final class ResultPage {
  private static final int MOST_LEFT_OUT = 200;
  private static final int MOST_SENTENCES = 200;

  private final Result result;
  private final EvaluatedPlan plan;
  private final Instance instance;
  private final ForcedDecisions forced;

  ResultPage(Result result) {
    this.result = result;
    plan = result.plan();
    instance = result.instance();
    forced = ForcedDecisions.of(instance, plan.plan);
  }

  String html(String title, Interpretation input) {
    List<PlanPage.Period> periods = new ArrayList<>();
    for (int t = 0; t < instance.periods(); t++) {
      periods.add(
          new PlanPage.Period(
              instance.label(t),
              plan.capacity(t),
              plan.used(t),
              plan.profitHeld(t),
              plan.earnings(t),
              plan.added(t, this::item)));
    }
    List<String> notes = new ArrayList<>(result.solution().notes());
    notes.add(result.ending());
    return new PlanPage(title, plan.value(), result.bound(), periods, leftOut(), notes)
        .html(plan.resources.stream().map(this::resource).toList(), input.describe(MOST_SENTENCES));
  }

  private PlanResource resource(ResourceUse use) {
    return new PlanResource(
        use.resource.name(),
        use.resource.carriesOver(),
        use.verdict(),
        IntStream.range(0, instance.periods())
            .mapToObj(
                t ->
                    new PlanResource.Load(
                        instance.label(t), use.available(t), use.used(t), use.binds(t)))
            .toList());
  }

  private PlanPage.LeftOut leftOut() {
    int[] items =
        IntStream.range(0, instance.size())
            .filter(i -> plan.plan.period(i) == Plan.NEVER)
            .toArray();
    int[] byProfit = RadixOrder.sorted(items, item -> -instance.profit(item));
    return new PlanPage.LeftOut(
        items.length, Arrays.stream(byProfit).limit(MOST_LEFT_OUT).mapToObj(this::item).toList());
  }

  private PlanPage.Item item(int item) {
    return new PlanPage.Item(
        instance.id(item),
        instance.units().weight(instance.weight(item)),
        instance.units().profit(instance.profit(item)),
        forced.reason(item).orElse(""));
  }
}
