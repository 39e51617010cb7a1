package org.incknap.io.table.summaries;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.BitSet;
import org.incknap.io.number.Terms;
import org.jspecify.annotations.Nullable;

/**
 * The rows of a table that are no items, or may be none. They are judged whatever the user keeps or
 * skips, so that one answer settles them all.
 */
final class RowVerdicts {
  /** How sure it is that a row is no item. */
  enum Doubt {
    /** It is left out. */
    TOTAL,
    /** The user must say. */
    SUSPECT,
    /** Probably chance: it is read, with a note. */
    SLIGHT
  }

  /** {@code reason} follows the words "the row", and may concern the rows up to a later line. */
  record Verdict(Doubt doubt, String reason, int lastLine) {}

  final RowSurvey rows;
  final Terms weights;
  final Terms profits;

  /** The last row that is a mean, or the like, of all items above it. */
  int lastStatistic = -1;

  // The rows that a summary counts, and those that it counts together with the row before.
  private final BitSet counted = new BitSet();
  private final BitSet joined = new BitSet();

  /** A stored instance must open, whatever its names and numbers. */
  private final boolean stored;

  private final BitSet summaries = new BitSet();
  private final Int2ObjectMap<Verdict> byLine = new Int2ObjectOpenHashMap<>();
  private int totals;

  private RowVerdicts(RowSurvey rows, char mark, boolean stored) {
    this.rows = rows;
    this.stored = stored;
    weights = new Terms(rows.weights, mark);
    profits = new Terms(rows.profits, mark);
    // A grand total shows only once its subtotals are known, be either of them labelled or not.
    for (int round = 0, known = -1; round < 3 && known < summaries.cardinality(); round++) {
      known = summaries.cardinality();
      StatedTotals.findAgreeing(this);
      SumRows.find(this);
    }
    StatisticRows.find(this);
    StatedTotals.judgeTheRest(this);
    StatedTotals.findOutdated(this);
    new TableEnd(this).judge();
  }

  /** Where 1,234 is in doubt, the decimal mark under which more adds up is taken. */
  static RowVerdicts of(RowSurvey rows, boolean stored) {
    RowVerdicts point = new RowVerdicts(rows, '.', stored);
    if (!rows.weights.hasDoubts() && !rows.profits.hasDoubts()) {
      return point;
    }
    RowVerdicts comma = new RowVerdicts(rows, ',', stored);
    int lead =
        comma.totals != point.totals
            ? comma.totals - point.totals
            : comma.summaries.cardinality() - point.summaries.cardinality();
    return lead > 0 ? comma : point;
  }

  @Nullable Verdict ofLine(int line) {
    return byLine.get(line);
  }

  /** Whether the row is a total or suspect. */
  boolean isSummary(int row) {
    return summaries.get(row);
  }

  boolean isItem(int row) {
    return rows.isComplete(row) && !isSummary(row);
  }

  /** Whether the summary follows another, or is a statistic of the whole table. */
  boolean endsFooter(int row) {
    return row == lastStatistic || (row > 0 && isSummary(row - 1));
  }

  /** Whether a summary shows the row to be an item, by counting it. */
  boolean isCounted(int row) {
    return counted.get(row);
  }

  boolean isCountedWithRowAbove(int row) {
    return joined.get(row);
  }

  /** A summary counts the rows from one to the other. */
  void count(int one, int other) {
    counted.set(Math.min(one, other), Math.max(one, other) + 1);
    joined.set(Math.min(one, other) + 1, Math.max(one, other) + 1);
  }

  /** The first verdict that is more than slight stands. */
  void pass(int row, Doubt doubt, String reason) {
    pass(row, row, doubt, reason);
  }

  void pass(int row, int last, Doubt doubt, String reason) {
    if (!summaries.get(row)) {
      byLine.put(rows.line(row), new Verdict(doubt, reason, rows.line(last)));
      summaries.set(row, doubt != Doubt.SLIGHT);
      totals += doubt == Doubt.TOTAL ? 1 : 0;
    }
  }

  /** For evidence from names and numbers alone, which any instance may happen to have. */
  Doubt unlessStored() {
    return stored ? Doubt.SLIGHT : Doubt.SUSPECT;
  }
}
