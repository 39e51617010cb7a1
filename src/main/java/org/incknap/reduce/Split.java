package org.incknap.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.Witness;

/**
 * Decides whole ranges of the order at once. What a range gains on top of the items before it is
 * the profit of its kept items, so a gain of nothing or of everything settles it; any other range
 * is halved. A call passes only the range and the kept items of its class.
 *
 * <p>Each such call ends at a position of its own, so there are at most n. {@link Weighing} spends
 * only calls that were already saved.
 */
final class Split {
  private final Instance instance;
  private final ProfitClasses classes;
  private final SetFunction oracle;
  private final BooleanSupplier stop;
  // The end of each class's head: the items that fit together if all of them are kept.
  private final int[] headEnd;
  private final Weighing weighing;
  private boolean stopped;
  // Positions decided without a call that ends at them, less the calls spent on weighing.
  private long saved;

  Split(Instance instance, ProfitClasses classes, SetFunction oracle, BooleanSupplier stop) {
    this.instance = instance;
    this.classes = classes;
    this.oracle = oracle;
    this.stop = stop;
    weighing = new Weighing(classes, oracle, this::mustStop);
    headEnd = new int[classes.count()];
    for (int group = 0; group < headEnd.length; group++) {
      int end = classes.next(group);
      long room = classes.room(group);
      while (end < classes.end(group) && classes.weight[end] <= room) {
        room -= classes.weight[end++];
      }
      headEnd[group] = end;
    }
  }

  void run() {
    int[] groups = IntStream.range(0, classes.count()).filter(classes::isOpen).toArray();
    if (groups.length > 0 && !mustStop()) {
      settleClasses(groups, 0, groups.length, oracle.value(heads(groups, 0, groups.length)));
    }
  }

  /** Settles classes whose heads are together worth {@code value}. */
  private void settleClasses(int[] groups, int from, int to, long value) {
    if (to - from == 1) {
      settleClass(groups[from], value);
      return;
    }
    long full = Arrays.stream(groups, from, to).mapToLong(this::headProfit).sum();
    if (value == 0 || value == full) {
      for (int k = from; k < to; k++) {
        settleClass(groups[k], value == 0 ? 0 : headProfit(groups[k]));
      }
    } else if (!mustStop()) {
      int middle = (from + to) >>> 1;
      long left = oracle.value(heads(groups, from, middle));
      settleClasses(groups, from, middle, left);
      settleClasses(groups, middle, to, value - left);
    }
  }

  private void settleClass(int group, long headValue) {
    settle(group, headEnd[group], headValue);
    if (classes.isOpen(group) && !mustStop()) {
      int end = classes.next(group);
      while (end < classes.end(group) && classes.weight[end] <= classes.room(group)) {
        end++;
      }
      settle(group, end, gainUpTo(group, end));
    }
  }

  /** Decides the class's items up to {@code end}, which gain {@code gain} on top of the kept. */
  private void settle(int group, int end, long gain) {
    if (stopped || !classes.isOpen(group)) {
      return;
    }
    int length = end - classes.next(group);
    if (!isPossible(group, length, gain)) {
      throw contradiction(group, end);
    }
    int count = (int) (gain / classes.profit(group));
    if (count == 0 || count == length) {
      saved += length - 1;
      while (classes.next(group) < end && classes.isOpen(group)) {
        classes.decide(group, count > 0);
      }
      return;
    }
    if (weighing.suits(group, length, count, saved)) {
      saved += weighing.settle(group, length, count);
      if (classes.next(group) == end || !classes.isOpen(group)) {
        return;
      }
    }
    if (!mustStop()) {
      int middle = end - length / 2;
      long left = gainUpTo(group, middle);
      settle(group, middle, left);
      settle(group, end, gain - left);
    }
  }

  private boolean isPossible(int group, int length, long gain) {
    long profit = classes.profit(group);
    return gain >= 0 && gain <= profit * length && gain % profit == 0;
  }

  private long gainUpTo(int group, int end) {
    return oracle.value(keptAndUpTo(group, end)) - classes.profit(group) * classes.keptCount(group);
  }

  private int[] keptAndUpTo(int group, int end) {
    int length = end - classes.next(group);
    int[] items = classes.kept(group, length);
    System.arraycopy(classes.item, classes.next(group), items, items.length - length, length);
    return items;
  }

  private long headProfit(int group) {
    return classes.profit(group) * (headEnd[group] - classes.next(group));
  }

  private int[] heads(int[] groups, int from, int to) {
    IntArrayList items = new IntArrayList();
    for (int k = from; k < to; k++) {
      int first = classes.next(groups[k]);
      items.addElements(items.size(), classes.item, first, headEnd[groups[k]] - first);
    }
    return items.toIntArray();
  }

  private boolean mustStop() {
    stopped = stopped || stop.getAsBoolean();
    return stopped;
  }

  /** Narrows an impossible gain down to one item, with fresh calls so that the witness is true. */
  private OracleException contradiction(int group, int end) {
    int low = classes.next(group);
    int high = end;
    long atLow = oracle.value(keptAndUpTo(group, low));
    long atHigh = oracle.value(keptAndUpTo(group, high));
    if (isPossible(group, high - low, atHigh - atLow)) {
      return new OracleException(
          "the function is not all-or-nothing: what "
              + Wording.set(instance, IntArrayList.wrap(keptAndUpTo(group, end)))
              + " is worth does not add up with the values of larger sets; AllOrNothing.check"
              + " looks for a witness");
    }
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      long atMiddle = oracle.value(keptAndUpTo(group, middle));
      if (isPossible(group, middle - low, atMiddle - atLow)) {
        low = middle;
        atLow = atMiddle;
      } else {
        high = middle;
        atHigh = atMiddle;
      }
    }
    IntArrayList set = IntArrayList.wrap(keptAndUpTo(group, low));
    return Wording.contradiction(
        instance, new Witness(set, classes.item[low], atHigh - atLow, classes.profit(group)));
  }
}
