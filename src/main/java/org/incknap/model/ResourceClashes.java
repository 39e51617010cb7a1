package org.incknap.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.incknap.model.Resource.Use;
import org.incknap.util.Text;

/**
 * Looks for a plain proof that the required items cannot fit a resource: an item that fits in no
 * period, or a stretch of periods in which the items must use more than there is. Deciding it in
 * general contains bin packing, so the rest is left to the solver.
 */
final class ResourceClashes {
  // Building an instance must stay quick.
  private static final long MOST_STEPS = 20_000_000;

  /** A required item, its charges, and the periods in which it may be inserted. */
  private record Demand(int item, List<Use> uses, int first, int last) {}

  private final Instance instance;
  private final Plan latest;
  private long steps;

  /** {@code latest} inserts what is required, as late as it may be. */
  ResourceClashes(Instance instance, Plan latest) {
    this.instance = instance;
    this.latest = latest;
  }

  void refuseAny() {
    for (Resource resource : instance.conditions().resources()) {
      List<Demand> demands = demands(resource);
      long pass = 0;
      for (Demand demand : demands) {
        pass += (demand.last - demand.first + 1L) * instance.periods() * demand.uses.size();
      }
      int starts = demands.isEmpty() ? 0 : resource.carriesOver() ? 1 : instance.periods();
      for (int from = 0; from < starts && steps + pass <= MOST_STEPS; from++) {
        steps += pass;
        if (from == 0) {
          demands.forEach(demand -> refuseMisfit(resource, demand));
        }
        refuseOverload(resource, demands, from);
      }
    }
  }

  private List<Demand> demands(Resource resource) {
    List<Demand> demands = new ArrayList<>();
    for (Use use : resource.uses()) {
      int item = use.item();
      if (latest.period(item) != Plan.NEVER) {
        if (demands.isEmpty() || demands.get(demands.size() - 1).item != item) {
          int first = instance.conditions().earliest(item);
          demands.add(new Demand(item, new ArrayList<>(), first, latest.period(item)));
        }
        demands.get(demands.size() - 1).uses.add(use);
      }
    }
    return demands;
  }

  private void refuseMisfit(Resource resource, Demand demand) {
    for (int start = demand.first; start <= demand.last; start++) {
      if (resource.admits(used(demand, start))) {
        return;
      }
    }
    throw new ImpossibleConditionsException(
        Text.quoted(instance.id(demand.item))
            + " must be inserted in "
            + stretch(demand.first, demand.last)
            + ", but alone needs more of "
            + Text.quoted(resource.name())
            + " than there is",
        demand.last,
        demand.item);
  }

  /**
   * Every plan has: sum over items of their least use in [from, t] &le; sum of the limits in [from,
   * t], if the limits lapse or the stretch begins with the first period.
   */
  private void refuseOverload(Resource resource, List<Demand> demands, int from) {
    long[] needed = new long[instance.periods()];
    for (Demand demand : demands) {
      long[] least = leastUse(demand, from);
      Arrays.setAll(needed, t -> needed[t] + least[t]);
    }
    long supply = 0;
    for (int t = from; t < needed.length; t++) {
      supply += Math.min(resource.limit(t), Long.MAX_VALUE - supply);
      if (needed[t] > supply) {
        throw overload(resource, demands, from, t, supply);
      }
    }
  }

  /** Names the fewest items that need too much together. */
  private ImpossibleConditionsException overload(
      Resource resource, List<Demand> demands, int from, int to, long supply) {
    long[] need = new long[instance.size()];
    demands.forEach(demand -> need[demand.item] = leastUse(demand, from)[to]);
    List<Integer> greatest =
        demands.stream().map(Demand::item).sorted(Comparator.comparingLong(i -> -need[i])).toList();
    long sum = 0;
    int count = 0;
    while (sum <= supply) {
      sum += need[greatest.get(count++)];
    }
    String names = Text.firstFew(count, index -> Text.quoted(instance.id(greatest.get(index))));
    String clash =
        resource.isChoice()
            ? "but both are of the choice " + Text.quoted(resource.name())
            : "which takes at least %s of %s in %s, where there is %s"
                .formatted(
                    resource.amount(sum).toPlainString(),
                    Text.quoted(resource.name()),
                    stretch(from, to),
                    resource.amount(supply).toPlainString());
    int[] items = greatest.stream().limit(count).mapToInt(item -> item).sorted().toArray();
    return new ImpossibleConditionsException(names + " must be inserted, " + clash, to, items);
  }

  /** For each t, the least that the item uses from {@code from} to t, whenever it is inserted. */
  private long[] leastUse(Demand demand, int from) {
    long[] least = new long[instance.periods()];
    Arrays.fill(least, from, least.length, Long.MAX_VALUE);
    for (int start = demand.first; start <= demand.last; start++) {
      long[] used = used(demand, start);
      long sum = 0;
      for (int t = from; t < least.length; t++) {
        sum += used[t];
        least[t] = Math.min(least[t], sum);
      }
    }
    return least;
  }

  private long[] used(Demand demand, int start) {
    long[] used = new long[instance.periods()];
    for (Use use : demand.uses) {
      for (int t = use.from(start, used.length); t < use.until(start, used.length); t++) {
        used[t] += use.amount();
      }
    }
    return used;
  }

  private String stretch(int from, int to) {
    return from == to
        ? "period " + instance.label(to)
        : "periods " + instance.label(from) + " to " + instance.label(to);
  }
}
