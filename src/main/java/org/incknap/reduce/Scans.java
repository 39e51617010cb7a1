package org.incknap.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.incknap.model.Instance;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.Witness;
import org.incknap.util.Prefetcher;

/** The reductions that ask about one item at a time. */
final class Scans {
  // So many items' data fit into the first cache together.
  private static final int BUILT_IN_BATCH = 128;

  private Scans() {}

  /** Algorithm 1 as printed: each class's whole basis is found, also where it cannot fit. */
  static void paper(
      Instance instance, ProfitClasses classes, SetFunction oracle, BooleanSupplier stop) {
    for (int group = 0; group < classes.count(); group++) {
      long profit = classes.profit(group);
      IntArrayList basis = new IntArrayList();
      for (int k = classes.next(group); k < classes.end(group); k++) {
        if (stop.getAsBoolean()) {
          return;
        }
        int item = classes.item[k];
        int[] asked = Arrays.copyOf(basis.elements(), basis.size() + 1);
        asked[basis.size()] = item;
        long gain = oracle.value(asked) - profit * basis.size();
        if (gain == profit) {
          basis.add(item);
        } else if (gain != 0) {
          throw Wording.contradiction(instance, new Witness(basis, item, gain, profit));
        }
        if (classes.isOpen(group)) {
          classes.decide(group, gain != 0);
        }
      }
    }
  }

  /** One growing set for all classes: they are independent of each other (the slices lemma). */
  static void incremental(
      Instance instance, ProfitClasses classes, IncrementalForm form, BooleanSupplier stop) {
    int batch = instance.function() instanceof BuiltInFunction ? BUILT_IN_BATCH : 1;
    int batchEnd = 0;
    for (int group = 0; group < classes.count(); group++) {
      long profit = classes.profit(group);
      while (classes.isOpen(group)) {
        int position = classes.next(group);
        if (position >= batchEnd) {
          if (stop.getAsBoolean()) {
            return;
          }
          batchEnd = Math.min(position + batch, classes.item.length);
          if (form instanceof Prefetcher builtIn) {
            classes.prefetched += builtIn.prefetch(classes.item, position, batchEnd);
          }
        }
        int item = classes.item[position];
        long gain = form.add(item);
        if (gain != 0 && gain != profit) {
          throw Wording.contradiction(
              instance, new Witness(IntArrayList.wrap(classes.allKept()), item, gain, profit));
        }
        classes.decide(group, gain != 0);
      }
    }
  }

  /** Algorithm 1's test of independence, class by class, on a function of any kind. */
  static void regardless(ProfitClasses classes, IncrementalForm form) {
    for (int group = 0; group < classes.count(); group++) {
      form.clear();
      while (classes.isOpen(group)) {
        int item = classes.item[classes.next(group)];
        boolean independent = form.gain(item) == classes.profit(group);
        if (independent) {
          form.add(item);
        }
        classes.decide(group, independent);
      }
    }
  }
}
