package org.incknap.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.incknap.oracle.SetFunction;

/**
 * Halves many ranges with shared calls, as in coin weighing. It bets that the items of a short
 * window do not depend on each other, so that a call counts the useful items of any subset. One
 * last call checks the result: if the items judged useless gain nothing, the others are exactly the
 * kept ones. A lost bet decides nothing and makes later windows shorter.
 */
final class Weighing {
  // Windows are sized by their odd items: the kept or the dropped ones, whichever are fewer.
  private static final int FEWEST_ODD = 4;
  private static final int MOST_ODD = 64;
  private static final int LOST = -1;

  private final ProfitClasses classes;
  private final SetFunction oracle;
  private final BooleanSupplier stop;
  private double oddLimit = 16;
  private int group;
  private int calls;

  Weighing(ProfitClasses classes, SetFunction oracle, BooleanSupplier stop) {
    this.classes = classes;
    this.oracle = oracle;
    this.stop = stop;
  }

  /** Whether to bet on a window. A lost bet costs at most its length, which must be saved up. */
  boolean suits(int length, int count, long saved) {
    int odd = Math.min(count, length - count);
    if (odd == 1) {
      // After many lost bets none is placed; this lets them resume, rarely.
      oddLimit += oddLimit < 2 * FEWEST_ODD ? 0.002 : 0;
    }
    return odd >= FEWEST_ODD && odd <= oddLimit && length <= saved;
  }

  /** Tries to decide the class's next items, of which {@code count} are kept; the calls saved. */
  int settle(int group, int length, int count) {
    this.group = group;
    calls = 0;
    int first = classes.next(group);
    boolean[] useful = new boolean[length];
    if (!guess(first, count, useful) || !confirmed(first, useful)) {
      oddLimit = Math.min(0.75 * oddLimit, Math.min(count, length - count) - 1);
      return -calls;
    }
    oddLimit = Math.min(MOST_ODD, oddLimit * 1.03);
    for (int k = 0; k < length && classes.isOpen(group); k++) {
      classes.decide(group, useful[k]);
    }
    return length - 1 - calls;
  }

  private boolean guess(int first, int count, boolean[] useful) {
    List<Range> level = List.of(new Range(first, first + useful.length, count));
    while (!level.isEmpty()) {
      List<Range> halves = new ArrayList<>();
      // A range with one odd item has two outcomes, so a sum over such ranges often tells all.
      List<Range> binary = new ArrayList<>();
      for (Range range : level) {
        if (range.most() == range.least() + 1) {
          binary.add(range);
        } else if (range.isMixed()) {
          if (!halve(List.of(range), countLeftHalves(List.of(range)), halves)) {
            return false;
          }
        } else {
          for (int k = range.from(); k < range.to(); k++) {
            useful[k - first] = range.count() > 0;
          }
        }
      }
      if (!binary.isEmpty() && !halve(binary, countLeftHalves(binary), halves)) {
        return false;
      }
      level = halves;
    }
    return true;
  }

  /** Halves ranges whose left halves hold {@code total} useful items; false if none can. */
  private boolean halve(List<Range> ranges, int total, List<Range> halves) {
    int least = ranges.stream().mapToInt(Range::least).sum();
    int most = ranges.stream().mapToInt(Range::most).sum();
    if (total < least || total > most) {
      return false;
    }
    if (ranges.size() == 1 || total == least || total == most) {
      for (Range range : ranges) {
        int left = ranges.size() == 1 ? total : total == least ? range.least() : range.most();
        halves.add(new Range(range.from(), range.middle(), left));
        halves.add(new Range(range.middle(), range.to(), range.count() - left));
      }
      return true;
    }
    // An even split, so that the smallest groups are pairs.
    List<Range> some = ranges.subList(0, ranges.size() == 2 ? 1 : (ranges.size() + 2) / 4 * 2);
    int part = countLeftHalves(some);
    return halve(some, part, halves)
        && halve(ranges.subList(some.size(), ranges.size()), total - part, halves);
  }

  private int countLeftHalves(List<Range> ranges) {
    IntArrayList items = new IntArrayList();
    for (Range range : ranges) {
      items.addElements(items.size(), classes.item, range.from(), range.middle() - range.from());
    }
    return count(items);
  }

  private boolean confirmed(int first, boolean[] useful) {
    IntArrayList useless = new IntArrayList();
    for (int k = 0; k < useful.length; k++) {
      if (!useful[k]) {
        useless.add(classes.item[first + k]);
      }
    }
    return count(useless) == 0;
  }

  /** How many of the items count on top of the kept ones. */
  private int count(IntArrayList extra) {
    if (stop.getAsBoolean()) {
      return LOST;
    }
    calls++;
    int[] items = classes.kept(group, extra.size());
    extra.getElements(0, items, classes.keptCount(group), extra.size());
    long value = oracle.value(items);
    long count = value / classes.profit(group) - classes.keptCount(group);
    boolean possible = value % classes.profit(group) == 0 && count >= 0 && count <= extra.size();
    return possible ? (int) count : LOST;
  }

  /** Positions of which {@code count} are useful; its left half holds least to most of them. */
  private record Range(int from, int to, int count) {
    int length() {
      return to - from;
    }

    int middle() {
      return (from + to) >>> 1;
    }

    boolean isMixed() {
      return count > 0 && count < length();
    }

    int least() {
      return Math.max(0, count - (to - middle()));
    }

    int most() {
      return Math.min(count, middle() - from);
    }
  }
}
