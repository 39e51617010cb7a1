package org.incknap.solve;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.Text;

/** Says what clashes, once a search has proved that no plan keeps to the resources. */
final class ProvedClash {
  private static final int MOST_NAMED = 8;

  private ProvedClash() {}

  static ImpossibleConditionsException of(Instance instance) {
    Plan latest = Plan.minimal(instance);
    int[] items = latest.items();
    int period = latest.period(items[items.length - 1]);
    String names =
        Arrays.stream(items)
                .limit(MOST_NAMED)
                .mapToObj(item -> Text.quoted(instance.id(item)))
                .collect(Collectors.joining(", "))
            + (items.length > MOST_NAMED ? " and " + (items.length - MOST_NAMED) + " more" : "");
    String resources =
        instance.conditions().resources().stream()
            .map(resource -> Text.quoted(resource.name()))
            .collect(Collectors.joining(", "));
    return new ImpossibleConditionsException(
        "%s must be inserted by period %s, but no order fits them into %s"
            .formatted(names, instance.label(period), resources),
        period,
        Arrays.stream(items).sorted().toArray());
  }
}
