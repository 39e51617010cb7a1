package org.incknap.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.incknap.model.Resource.Use;

/** What a changing plan uses of each resource, for {@link OrderedInsertion}. */
final class ResourceLoads {
  private record Charge(int resource, Use use) {}

  private final List<Resource> resources;
  private final int periods;
  private final long[][] used;
  private final List<List<Charge>> charges = new ArrayList<>();

  /** Starts from the empty plan. */
  ResourceLoads(Instance instance) {
    resources = instance.conditions().resources();
    periods = instance.periods();
    used = new long[resources.size()][periods];
    for (int resource = 0; resource < used.length; resource++) {
      for (Use use : resources.get(resource).uses()) {
        while (charges.size() <= use.item()) {
          charges.add(new ArrayList<>());
        }
        charges.get(use.item()).add(new Charge(resource, use));
      }
    }
  }

  void move(int item, int from, int to) {
    for (Charge charge : chargesOf(item)) {
      add(charge, from, -charge.use.amount());
      add(charge, to, charge.use.amount());
    }
  }

  /** Whether what the items use stays within its limits if none comes later than the period. */
  boolean admit(IntArrayList items, int[] plan, int period) {
    BitSet touched = new BitSet();
    int[] moved =
        items.intStream().filter(i -> plan[i] == Plan.NEVER || plan[i] > period).toArray();
    for (int item : moved) {
      move(item, plan[item], period);
      chargesOf(item).forEach(charge -> touched.set(charge.resource));
    }
    boolean fits =
        touched.stream().allMatch(resource -> resources.get(resource).admits(used[resource]));
    for (int item : moved) {
      move(item, period, plan[item]);
    }
    return fits;
  }

  private List<Charge> chargesOf(int item) {
    return item < charges.size() ? charges.get(item) : List.of();
  }

  private void add(Charge charge, int inserted, long amount) {
    for (int t = charge.use.from(inserted, periods); t < charge.use.until(inserted, periods); t++) {
      used[charge.resource][t] += amount;
    }
  }
}
