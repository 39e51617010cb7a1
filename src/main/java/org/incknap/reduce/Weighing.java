package org.incknap.reduce;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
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
  private static final int MOST_OUTCOMES = 1024;
  private static final int LOST = -1;

  private final ProfitClasses classes;
  private final SetFunction oracle;
  private final BooleanSupplier stop;
  private final Random random = new Random(0);
  private double oddLimit = 16;
  private int group;
  private int calls;
  private int allowance;

  Weighing(ProfitClasses classes, SetFunction oracle, BooleanSupplier stop) {
    this.classes = classes;
    this.oracle = oracle;
    this.stop = stop;
  }

  /** Whether to bet on a window. A lost bet costs at most its length, which must be saved up. */
  boolean suits(int group, int length, int count, long saved) {
    int odd = Math.min(count, length - count);
    if (odd == 1) {
      // After many lost bets none is placed; this lets them resume, rarely.
      oddLimit += oddLimit < 2 * FEWEST_ODD ? 0.002 : 0;
    }
    // As with shared birthdays, two of the items are likely to clash from about this many on.
    double clash = Math.sqrt(classes.keptCount(group)) / 4;
    return odd >= FEWEST_ODD && odd <= Math.min(oddLimit, clash) && length <= saved;
  }

  /** Tries to decide the class's next items, of which {@code count} are kept; the calls saved. */
  int settle(int group, int length, int count) {
    this.group = group;
    calls = 0;
    allowance = length;
    int first = classes.next(group);
    boolean[] useful = new boolean[length];
    if (!guess(first, count, useful) || !confirmed(first, useful)) {
      oddLimit = Math.min(oddLimit, 1.5 * Math.min(count, length - count)) * 0.7;
      return -calls;
    }
    oddLimit = Math.min(MOST_ODD, oddLimit * 1.03);
    for (int k = 0; k < length && classes.isOpen(group); k++) {
      classes.decide(group, useful[k]);
    }
    return length - 1 - calls;
  }

  private boolean guess(int first, int count, boolean[] useful) {
    Deque<Range> mixed = new ArrayDeque<>(List.of(new Range(first, first + useful.length, count)));
    while (!mixed.isEmpty()) {
      List<Range> batch = nextBatch(mixed);
      Outcomes outcomes = new Outcomes(batch);
      while (outcomes.remaining() > 1) {
        int[] question = outcomes.bestQuestion(random);
        outcomes.keep(question, count(halves(batch, question)));
      }
      if (outcomes.remaining() == 0) {
        return false;
      }
      for (int r = 0; r < batch.size(); r++) {
        Range range = batch.get(r);
        Range left = new Range(range.from(), range.middle(), outcomes.left(r));
        for (Range half :
            List.of(left, new Range(left.to(), range.to(), range.count() - left.count()))) {
          if (half.isMixed()) {
            mixed.add(half);
          } else {
            Arrays.fill(useful, half.from() - first, half.to() - first, half.count() > 0);
          }
        }
      }
    }
    return true;
  }

  private static List<Range> nextBatch(Deque<Range> mixed) {
    List<Range> batch = new ArrayList<>();
    for (int outcomes = 1; !mixed.isEmpty(); batch.add(mixed.remove())) {
      outcomes *= mixed.element().most() - mixed.element().least() + 1;
      if (outcomes > MOST_OUTCOMES && !batch.isEmpty()) {
        break;
      }
    }
    return batch;
  }

  private IntArrayList halves(List<Range> ranges, int[] question) {
    IntArrayList items = new IntArrayList();
    for (int r = 0; r < question.length; r++) {
      Range range = ranges.get(r);
      int from = question[r] > 0 ? range.from() : range.middle();
      int to = question[r] < 0 ? range.to() : range.middle();
      items.addElements(items.size(), classes.item, from, to - from);
    }
    return items;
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
    if (calls == allowance || stop.getAsBoolean()) {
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
}
