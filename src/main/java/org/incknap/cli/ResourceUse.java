package org.incknap.cli;

import java.math.BigDecimal;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.model.Resource.Use;
import org.incknap.util.Text;

/**
 * What a feasible plan uses of one resource, period by period. The resource binds in a period that
 * uses it, if it is used up, or if what is left is too little for an item that still waits.
 */
final class ResourceUse {
  private static final int PERIODS_NAMED = 12;

  final Resource resource;
  private final Instance instance;
  private final long[] used;
  private final long[] available;
  private final BitSet binding = new BitSet();

  private ResourceUse(Resource resource, Instance instance, Plan plan) {
    this.resource = resource;
    this.instance = instance;
    used = resource.used(plan, instance.periods());
    available = resource.available(used);
    long[] wanted = largestWaiting(plan);
    for (int t = 0; t < used.length; t++) {
      long left = available[t] - used[t];
      binding.set(t, used[t] > 0 && (left == 0 || left < wanted[t]));
    }
  }

  /** Without the resources that stand for choices. */
  static List<ResourceUse> of(Instance instance, Plan plan) {
    return instance.conditions().resources().stream()
        .filter(resource -> !resource.isChoice())
        .map(resource -> new ResourceUse(resource, instance, plan))
        .toList();
  }

  /**
   * For each period, the largest charge that inserting an item sooner would add; 0 if none would.
   */
  private long[] largestWaiting(Plan plan) {
    int periods = used.length;
    long[] largest = new long[periods];
    BitSet known = new BitSet();
    for (Use use :
        resource.uses().stream()
            .sorted(Comparator.comparingLong(Use::amount).reversed())
            .toList()) {
      int item = use.item();
      int inserted = plan.period(item) == Plan.NEVER ? periods : plan.period(item);
      int first = Math.max(use.start(), instance.conditions().earliest(item));
      int last = Math.min(inserted - 1, instance.conditions().latest(item));
      last = use.start() == Use.ANY_START ? last : Math.min(last, use.start());
      if (first <= last && use.amount() > 0 && !instance.conditions().isExcluded(item)) {
        int end =
            Math.min(
                use.until(last, periods),
                use.start() == Use.ANY_START ? use.from(plan.period(item), periods) : periods);
        for (int t = known.nextClearBit(use.from(first, periods));
            t < end;
            t = known.nextClearBit(t)) {
          largest[t] = use.amount();
          known.set(t);
        }
      }
    }
    return largest;
  }

  BigDecimal limit(int period) {
    return resource.amount(resource.limit(period));
  }

  /** The limit and what is carried over. */
  BigDecimal available(int period) {
    return resource.amount(available[period]);
  }

  BigDecimal used(int period) {
    return resource.amount(used[period]);
  }

  boolean binds(int period) {
    return binding.get(period);
  }

  /** As in "'crew' binds in 2027, 2029." */
  String verdict() {
    String name = Text.quoted(resource.name());
    if (binding.isEmpty() || binding.cardinality() == used.length) {
      return name + (binding.isEmpty() ? " does not bind." : " binds in every period.");
    }
    String labels =
        binding.stream()
            .limit(PERIODS_NAMED)
            .mapToObj(t -> Text.printable(instance.label(t)))
            .collect(Collectors.joining(", "));
    int more = binding.cardinality() - PERIODS_NAMED;
    return name
        + " binds in "
        + (binding.cardinality() == 1 ? "period " : "periods ")
        + labels
        + (more > 0 ? " and " + more + " more." : ".");
  }
}
