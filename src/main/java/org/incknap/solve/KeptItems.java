package org.incknap.solve;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.CountingFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.reduce.Reduced;
import org.incknap.util.RadixOrder;

/** The modular instance on the items that a reduction kept, with the maps of plans to and fro. */
final class KeptItems {
  // A prime, so that round profits spread.
  private static final int BUCKETS = 4093;

  private final Instance original;
  // In index order, so that solvers break ties as they would on the original.
  private final int[] kept;
  private final Instance modular;

  KeptItems(Instance original, Reduced reduced) {
    this.original = original;
    BitSet isKept = new BitSet(original.size());
    for (int item : reduced.items()) {
      isKept.set(item);
    }
    kept = isKept.stream().toArray();
    modular = original.modularization(kept);
  }

  /**
   * Whether Algorithm 1 is sure to keep every item, so that its sort can be saved. For a modular
   * function it drops only items of no profit, and those of a class that does not fit as a whole.
   * Classes that share a bucket only make the test stricter.
   */
  static boolean areSurelyAll(Instance instance) {
    if (!instance.isModular()) {
      return false;
    }
    long capacity = instance.capacity(instance.periods() - 1);
    long[] load = new long[BUCKETS];
    for (int item = 0; item < instance.size(); item++) {
      int bucket = Math.floorMod(instance.profit(item), BUCKETS);
      load[bucket] += instance.weight(item);
      if (instance.profit(item) <= 0 || load[bucket] > capacity) {
        return false;
      }
    }
    return true;
  }

  Instance modular() {
    return modular;
  }

  Plan onOriginal(Plan plan) {
    int[] periods = never(original.size());
    for (int k = 0; k < kept.length; k++) {
      periods[kept[k]] = plan.period(k);
    }
    return Plan.of(periods);
  }

  /**
   * A plan on the kept items that is worth as much, if the reduction was complete. The j-th item to
   * gain its profit gives way to the j-th lightest kept item of that profit. The kept ones are a
   * lightest basis of their class, so their first j weigh no more than any j independent items.
   */
  Plan onKept(Plan plan) {
    Long2ObjectMap<IntArrayFIFOQueue> lightest = new Long2ObjectOpenHashMap<>();
    for (int k : RadixOrder.sorted(IntStream.range(0, kept.length).toArray(), modular::weight)) {
      lightest.computeIfAbsent(modular.profit(k), profit -> new IntArrayFIFOQueue()).enqueue(k);
    }
    IncrementalForm form = IncrementalForm.of(new CountingFunction(original.function()));
    int[] periods = never(kept.length);
    for (int item : plan.items()) {
      IntArrayFIFOQueue sameProfit = lightest.get(form.add(item));
      if (sameProfit != null && !sameProfit.isEmpty()) {
        periods[sameProfit.dequeueInt()] = plan.period(item);
      }
    }
    return Plan.of(periods);
  }

  private static int[] never(int size) {
    int[] periods = new int[size];
    Arrays.fill(periods, Plan.NEVER);
    return periods;
  }
}
