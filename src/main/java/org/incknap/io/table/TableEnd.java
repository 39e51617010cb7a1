package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import org.incknap.io.number.Terms;
import org.incknap.io.table.RowSurvey.Trait;
import org.incknap.io.table.RowVerdicts.Doubt;

/**
 * Finds where a table may end before its sheet does: at a gap or a summary, unless what follows
 * goes on like the items above. All rows from there on are suspect.
 */
final class TableEnd {
  // A block of results has so many rows at most, and so many that could pass for items.
  private static final int LONGEST_END = 15;
  private static final int MOST_RESULTS = 4;

  private static final int MOST_SEARCHED = 20;

  private final RowVerdicts verdicts;
  private final RowSurvey rows;
  private final Terms weights;
  private final Terms profits;

  // Of the items above the current row.
  private final IntList items = new IntArrayList();
  private final LongSet contents = new LongOpenHashSet();
  private int hashed;
  private long alwaysNumeric = -1;
  private double heaviest;
  private double richest;
  private int widestGap = 1;

  TableEnd(RowVerdicts verdicts) {
    this.verdicts = verdicts;
    rows = verdicts.rows;
    weights = verdicts.weights;
    profits = verdicts.profits;
  }

  void judge() {
    for (int row = 0; row < rows.size(); row++) {
      String sign = items.isEmpty() || verdicts.isCountedWithRowAbove(row) ? "" : signOfEnd(row);
      if (!sign.isEmpty()) {
        String place = rows.gapAbove(row) > 0 ? "lies below a gap, " : "lies at the end, ";
        for (int rest = row; rest < rows.size(); rest++) {
          verdicts.pass(rest, Doubt.SUSPECT, place + sign);
        }
        return;
      }
      widestGap = Math.max(widestGap, rows.gapAbove(row));
      if (isItem(row)) {
        items.add(row);
        alwaysNumeric &= rows.numericCells(row);
        heaviest = Math.max(heaviest, weights.value(row));
        richest = Math.max(richest, profits.value(row));
      }
    }
  }

  private boolean isItem(int row) {
    return rows.isComplete(row) && !verdicts.isSummary(row);
  }

  /** Why the items seem to end before this row, or nothing. */
  private String signOfEnd(int start) {
    boolean gap = rows.gapAbove(start) > 0;
    if (gap && (rows.is(start, Trait.HEADED) || isTitledHeader(start))) {
      return "under headings of its own";
    } else if (gap && repeatsItems(start)) {
      return "among copies of the rows above";
    }
    if (rows.size() - start > LONGEST_END) {
      return "";
    }
    IntList block = new IntArrayList();
    int remaining = 0;
    for (int row = start, gaps = 0; row < rows.size(); row++) {
      gaps += row > start ? rows.gapAbove(row) : 0;
      remaining += isItem(row) ? 1 : 0;
      if (isItem(row) && gaps == 0) {
        block.add(row);
      }
    }
    return block.isEmpty()
            || remaining > MOST_RESULTS
            || verdicts.isCounted(block.getInt(0))
            || rows.inSeries(block.getInt(0), items.getInt(items.size() - 1))
        ? ""
        : signOfResults(start, block, remaining);
  }

  private boolean isTitledHeader(int start) {
    return !rows.isComplete(start) && start + 1 < rows.size() && rows.is(start + 1, Trait.HEADED);
  }

  private String signOfResults(int start, IntList block, int remaining) {
    boolean gap = rows.gapAbove(start) > 0;
    boolean afterSummary = verdicts.isSummary(start - 1);
    boolean unlike =
        items.size() > 1
            && block.intStream().allMatch(row -> (alwaysNumeric & ~rows.numericCells(row)) != 0);

    if ((gap || afterSummary || unlike) && block.intStream().anyMatch(this::isSelection)) {
      return "where a row adds up some of the items";
    } else if ((gap || afterSummary) && unlike) {
      return "without a number that all items have";
    } else if (afterSummary && start > 1 && verdicts.isSummary(start - 2)) {
      return "after rows that sum up the table";
    } else if (gap && items.size() > 2 && block.intStream().allMatch(this::isOutsize)) {
      return "with numbers far above those of all items";
    }
    return rows.gapAbove(start) > widestGap
            && items.size() > 2
            && remaining <= 2
            && remaining == block.size()
        ? "apart from the table"
        : "";
  }

  /** Whether all rows as far as the next gap have the name and numbers of a row above. */
  private boolean repeatsItems(int start) {
    for (; hashed < items.size(); hashed++) {
      contents.add(content(items.getInt(hashed)));
    }
    int copies = 0;
    for (int row = start; row < rows.size() && (row == start || rows.gapAbove(row) == 0); row++) {
      if (isItem(row) && (rows.label(row) == 0 || !contents.contains(content(row)))) {
        return false;
      }
      copies += isItem(row) ? 1 : 0;
    }
    return copies > 0;
  }

  private long content(int row) {
    int numbers = 31 * Double.hashCode(weights.value(row)) + Double.hashCode(profits.value(row));
    return ((long) rows.label(row) << 32) ^ numbers;
  }

  private boolean isOutsize(int row) {
    return weights.value(row) > 2 * heaviest || profits.value(row) > 2 * richest;
  }

  /** Whether the row is the sum of some items: worth more than any, or too large for chance. */
  private boolean isSelection(int row) {
    double weight = weights.value(row);
    double profit = profits.value(row);
    if (items.size() > MOST_SEARCHED) {
      return profit > richest && weight > heaviest;
    }
    double odds = weight / weights.step() * profit / profits.step() / (1 << items.size());
    return (profit > richest || odds > Odds.SUSPICIOUS) && addsUp(0, 0, weight, profit);
  }

  private boolean addsUp(int next, int taken, double weight, double profit) {
    double slack = 1e-9 * (heaviest + richest);
    if (next == items.size() || weight < -slack) {
      return taken > 1 && Math.abs(weight) <= slack && Math.abs(profit) <= slack;
    }
    int item = items.getInt(next);
    return addsUp(next + 1, taken + 1, weight - weights.value(item), profit - profits.value(item))
        || addsUp(next + 1, taken, weight, profit);
  }
}
