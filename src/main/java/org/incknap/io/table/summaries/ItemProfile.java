package org.incknap.io.table.summaries;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import org.incknap.io.number.Terms;

/** What some items have in common, against which another row is held. */
final class ItemProfile {
  private static final int MOST_SEARCHED = 20;

  private final RowSurvey rows;
  private final Terms weights;
  private final Terms profits;
  private final IntList items = new IntArrayList();
  private final Int2IntMap byLabel = new Int2IntOpenHashMap();
  private int indexed;
  private int alwaysNumeric = -1;
  private int alwaysFilled = -1;
  private boolean falling = true;
  private double heaviest;
  private double richest;
  private double lightest = Double.POSITIVE_INFINITY;
  private double poorest = Double.POSITIVE_INFINITY;

  ItemProfile(RowVerdicts verdicts) {
    rows = verdicts.rows;
    weights = verdicts.weights;
    profits = verdicts.profits;
  }

  void add(int row) {
    falling &= weights.value(row) <= lightest;
    items.add(row);
    alwaysNumeric &= rows.numericCells(row);
    alwaysFilled &= rows.filledCells(row);
    heaviest = Math.max(heaviest, weights.value(row));
    richest = Math.max(richest, profits.value(row));
    lightest = Math.min(lightest, weights.value(row));
    poorest = Math.min(poorest, profits.value(row));
  }

  int size() {
    return items.size();
  }

  boolean continuesSeries(int row) {
    return rows.inSeries(row, items.getInt(size() - 1));
  }

  /** Whether they all have more than a name, a weight and a profit. */
  boolean areDescribed() {
    return Integer.bitCount(alwaysFilled) > 3;
  }

  /** Whether the row lacks a number or a text that they all have. A few have any by chance. */
  boolean lacksCell(int row) {
    return (size() > 1 && (alwaysNumeric & ~rows.numericCells(row)) != 0)
        || (size() > 3 && (alwaysFilled & ~rows.filledCells(row)) != 0);
  }

  /** The last item with the row's label, or -1. */
  int namesake(int row) {
    for (; indexed < size(); indexed++) {
      byLabel.put(rows.label(items.getInt(indexed)), items.getInt(indexed));
    }
    return rows.label(row) == 0 ? -1 : byLabel.getOrDefault(rows.label(row), -1);
  }

  boolean isCopy(int row) {
    int other = namesake(row);
    return other >= 0
        && weights.value(other) == weights.value(row)
        && profits.value(other) == profits.value(row);
  }

  boolean isFarAbove(int row) {
    return weights.value(row) > 2 * heaviest || profits.value(row) > 2 * richest;
  }

  /** Never in a list that is sorted from the heaviest down. */
  boolean isFarBelow(int row) {
    return !falling && 5 * weights.value(row) < lightest && 5 * profits.value(row) < poorest;
  }

  /** Whether the row is within the items' weights, and could not be the sum of several. */
  boolean isOrdinary(int row) {
    return size() <= MOST_SEARCHED
        && lightest <= weights.value(row)
        && weights.value(row) <= heaviest
        && !isSumOfSome(row);
  }

  /**
   * Whether the row is the sum of some items, and that is unlikely to be chance. One that stands
   * {@code apart} from them needs less evidence.
   */
  boolean isSelection(int row, boolean apart) {
    double weight = weights.value(row);
    double profit = profits.value(row);
    if (size() > MOST_SEARCHED) {
      return apart && profit > richest && weight > heaviest;
    }
    double odds = weight / weights.step() * profit / profits.step() / (1 << size());
    boolean richer = profit > richest;
    boolean unlikely = odds > RowWalk.SUSPICIOUS;
    return (apart ? richer || unlikely : richer && unlikely) && isSumOfSome(row);
  }

  private boolean isSumOfSome(int row) {
    return addsUp(0, 0, weights.value(row), profits.value(row));
  }

  private boolean addsUp(int next, int taken, double weight, double profit) {
    double slack = 1e-9 * (heaviest + richest);
    if (next == size() || weight < -slack) {
      return taken > 1 && Math.abs(weight) <= slack && Math.abs(profit) <= slack;
    }
    int item = items.getInt(next);
    return addsUp(next + 1, taken + 1, weight - weights.value(item), profit - profits.value(item))
        || addsUp(next + 1, taken, weight, profit);
  }
}
