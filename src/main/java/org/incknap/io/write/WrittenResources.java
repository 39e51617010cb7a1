package org.incknap.io.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.incknap.io.table.source.TableSet;
import org.incknap.model.Instance;
import org.incknap.model.Resource;
import org.incknap.model.Resource.Use;

/** An instance's resources as two tables. A choice that overlaps others is written as one too. */
final class WrittenResources {
  private static final int EVERY_PERIOD = -1;

  private record Limit(String name, Resource resource, int period, long limit) {}

  private record Charge(String name, Resource resource, Use use) {}

  private final List<Limit> limits = new ArrayList<>();
  private final List<Charge> charges = new ArrayList<>();
  private final Instance instance;

  WrittenResources(Instance instance) {
    this.instance = instance;
    Set<String> names = new HashSet<>();
    // The choices come last, so it is they that give way in a clash of names.
    for (Resource resource : instance.conditions().resources()) {
      String name = resource.name();
      while (!names.add(name)) {
        name += " (choice)";
      }
      addLimits(name, resource);
      for (Use use : resource.uses()) {
        charges.add(new Charge(name, resource, use));
      }
    }
  }

  /** The last limit stands for all if half of the periods have it. A choice suits any periods. */
  private void addLimits(String name, Resource resource) {
    int periods = instance.periods();
    long usual = resource.isChoice() ? 0 : resource.limit(periods - 1);
    int[] others = IntStream.range(0, periods).filter(t -> resource.limit(t) != usual).toArray();
    boolean shared = resource.isChoice() || 2 * others.length < periods;
    if (shared) {
      limits.add(new Limit(name, resource, EVERY_PERIOD, usual));
    }
    for (int period : shared ? others : IntStream.range(0, periods).toArray()) {
      limits.add(new Limit(name, resource, period, resource.limit(period)));
    }
  }

  void addTo(Map<String, OutputTable> tables) {
    tables.put(
        TableSet.RESOURCE_LIMITS,
        new OutputTable(limits.size())
            .add("resource", row -> limits.get(row).name)
            .add("period", row -> unless(limits.get(row).period + 1, 0))
            .add("limit", row -> limits.get(row).resource.amount(limits.get(row).limit))
            .add("carry", row -> limits.get(row).resource.carriesOver() ? "yes" : ""));
    tables.put(
        TableSet.RESOURCE_USES,
        new OutputTable(charges.size())
            .add("id", row -> instance.id(use(row).item()))
            .add("resource", row -> charges.get(row).name)
            .add("amount", row -> charges.get(row).resource.amount(use(row).amount()))
            .add("offset", row -> unless(use(row).offset(), 0))
            .add(
                "duration",
                row ->
                    use(row).duration() == Use.ALL_PERIODS ? "all" : unless(use(row).duration(), 1))
            .add("start", row -> unless(use(row).start() + 1, 0)));
  }

  private Use use(int row) {
    return charges.get(row).use;
  }

  private static Object unless(int number, int usual) {
    return number == usual ? "" : Integer.valueOf(number);
  }
}
