package org.incknap.io.write;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Resource;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.util.Text;

/** An instance's totals and conditions, for its owner to hold against what was meant. */
public record InstanceInWords(Instance instance, boolean hasPeriods) {
  private static final int LIMITS_SHOWN = 30;

  public Stream<String> totals() {
    BigDecimal weight = BigDecimal.ZERO;
    BigDecimal profit = BigDecimal.ZERO;
    for (int item = 0; item < instance.size(); item++) {
      weight = weight.add(BigDecimal.valueOf(instance.weight(item)));
      profit = profit.add(BigDecimal.valueOf(instance.profit(item)));
    }
    // Resources may stand in for weights and capacities.
    boolean weighed = weight.signum() > 0 || !instance.hasResources();
    String items =
        counted(instance.size(), "item")
            + ", with "
            + (weighed
                ? "a weight of " + plain(weight.multiply(instance.units().weight(1))) + " and "
                : "")
            + "a profit of "
            + plain(profit.multiply(instance.units().profit(1)));
    return Stream.concat(
        Stream.of(
            items,
            structure(),
            hasPeriods ? periods(weighed) : "no periods; --capacities gives them"),
        resources().map(this::limits));
  }

  private String structure() {
    return switch (FunctionKind.of(instance.function())) {
      case MODULAR -> "the profits add up";
      case LAMINAR -> "only so many items of a group earn anything";
      case GRAPHIC -> "the items are edges, and one that closes a cycle earns nothing";
      case LINEAR -> "the items are vectors, and one in the span of others earns nothing";
      case TRANSVERSAL -> "an item earns only if a slot can be found for it";
      case COVERAGE -> "the items cover elements, each of which counts once";
      case BLACK_BOX -> "a function of your own says what the items are worth together";
    };
  }

  private String periods(boolean weighed) {
    int last = instance.periods() - 1;
    if (!weighed) {
      return counted(last + 1, "period");
    }
    return counted(last + 1, "period")
        + ", with a capacity of "
        + (last > 0 ? capacity(0) + " and " : "")
        + capacity(last);
  }

  private String capacity(int period) {
    return plain(instance.units().weight(instance.capacity(period))) + " in " + period(period);
  }

  /** The choices, each item's own, and the uses of resources. */
  public Stream<String> conditions() {
    Conditions stated = instance.conditions();
    int size = stated.isEmpty() ? 0 : instance.size();
    Map<Integer, List<String>> choices = new TreeMap<>();
    for (int item = 0; item < size; item++) {
      if (stated.choice(item) != Conditions.NO_CHOICE) {
        choices.computeIfAbsent(stated.choice(item), choice -> new ArrayList<>()).add(id(item));
      }
    }
    return Stream.of(
            choices.entrySet().stream()
                .map(choice -> choice(stated.choices().get(choice.getKey()), choice.getValue())),
            stated.resources().stream()
                .filter(Resource::isChoice)
                .map(
                    choice ->
                        choice(
                            choice.name(),
                            choice.uses().stream().map(use -> id(use.item())).toList())),
            IntStream.range(0, size).boxed().flatMap(item -> conditionsOf(item).stream()),
            resources()
                .flatMap(resource -> resource.uses().stream().map(use -> use(resource, use))))
        .flatMap(sentences -> sentences);
  }

  private Stream<Resource> resources() {
    return instance.conditions().resources().stream().filter(resource -> !resource.isChoice());
  }

  private String limits(Resource resource) {
    int periods = instance.periods();
    boolean even =
        IntStream.range(0, periods).allMatch(t -> resource.limit(t) == resource.limit(0));
    String limits =
        IntStream.range(0, even ? 1 : Math.min(periods, LIMITS_SHOWN))
            .mapToObj(
                t ->
                    plain(resource.amount(resource.limit(t)))
                        + " in "
                        + (even ? "each period" : period(t)))
            .collect(Collectors.joining(", "));
    return Text.quoted(resource.name())
        + " has "
        + limits
        + (!even && periods > LIMITS_SHOWN ? " and so on" : "")
        + (resource.carriesOver() ? "; what is unused is carried over" : "; what is unused lapses");
  }

  private String use(Resource resource, Resource.Use use) {
    return id(use.item())
        + " uses "
        + plain(resource.amount(use.amount()))
        + " of "
        + Text.quoted(resource.name())
        + (use.duration() == Resource.Use.ALL_PERIODS
            ? " in every period that remains"
            : use.duration() > 1 ? " in each of " + use.duration() + " periods" : "")
        + (use.offset() > 0
            ? (use.duration() > 1 ? ", from " : ", ")
                + counted(use.offset(), "period")
                + " after its insertion"
            : "")
        + (use.start() != Resource.Use.ANY_START ? ", if inserted in " + period(use.start()) : "");
  }

  private static String choice(String name, List<String> items) {
    return items.size() == 1
        ? items.get(0) + " is alone in the choice " + Text.quoted(name)
        : "At most one of " + String.join(", ", items) + " (the choice " + Text.quoted(name) + ")";
  }

  private List<String> conditionsOf(int item) {
    Conditions stated = instance.conditions();
    List<String> said = new ArrayList<>();
    if (stated.isRequired(item) || stated.isExcluded(item)) {
      said.add(stated.isRequired(item) ? "is required" : "is excluded");
    }
    if (stated.earliest(item) > 0) {
      said.add("is not allowed before " + period(stated.earliest(item)));
    }
    if (stated.latest(item) < instance.periods()) {
      said.add("is not allowed after " + period(stated.latest(item)));
    }
    for (int needed : stated.prerequisites(item)) {
      said.add("needs " + id(needed));
    }
    if (stated.earningPeriods(item).length > 0) {
      said.add(
          "earns "
              + Arrays.stream(stated.earningPeriods(item))
                  .mapToObj(
                      t ->
                          plain(instance.units().value(instance.earning(item, t)))
                              + " if inserted in "
                              + period(t))
                  .collect(Collectors.joining(", ")));
    }
    return said.stream().map(predicate -> id(item) + " " + predicate).toList();
  }

  private String id(int item) {
    return Text.printable(instance.id(item));
  }

  private String period(int period) {
    if (period >= instance.periods()) {
      return "the last period has ended";
    }
    String label = Text.printable(instance.label(period));
    return label.equals(Integer.toString(period + 1)) ? "period " + label : label;
  }

  private static String counted(int count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
