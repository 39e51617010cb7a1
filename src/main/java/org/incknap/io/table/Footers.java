package org.incknap.io.table;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.number.Terms.Statistic;

/** Finds runs of rows that are the mean, median or extremes of the same items, under any labels. */
final class Footers {
  static final int LONGEST = 6;

  /** How much rarer than a mean below its rows is one above them, or a median or an extreme. */
  static final double RARE = 10;

  private static final int TWINS_SOUGHT = 100;

  private final RowVerdicts verdicts;
  private final RowWalk walk;
  private final Odds odds;

  private Footers(RowVerdicts verdicts, boolean down) {
    this.verdicts = verdicts;
    walk = new RowWalk(verdicts, down);
    odds = new Odds(verdicts, walk);
  }

  static void find(RowVerdicts verdicts) {
    if (verdicts.rows.hasProfits) {
      new Footers(verdicts, true).run();
      new Footers(verdicts, false).run();
    }
  }

  private void run() {
    while (walk.next()) {
      for (int from : walk.starts()) {
        if (odds.isOpen(walk.row) && walk.startsSection(from) && walk.terms - from > 1) {
          judge(from);
        }
      }
    }
  }

  /** The rows from the current one on, as far as each is another statistic of the same terms. */
  private void judge(int from) {
    boolean afterSummary = verdicts.isSummary(walk.ahead(-1));
    boolean sorting =
        walk.down && walk.terms - from > 2 && (afterSummary || !walk.isRow(walk.ahead(LONGEST)));
    Map<Statistic, Integer> footer = new EnumMap<>(Statistic.class);
    double together = walk.down ? 1 : 1 / RARE;
    int length = 0;
    for (; length < LONGEST && walk.isRow(walk.ahead(length)); length++) {
      int row = walk.ahead(length);
      if (verdicts.rows.isComplete(row) && !verdicts.isSummary(row)) {
        double own = verdicts.isCounted(row) ? 0 : match(row, from, sorting, footer);
        if (own == 0) {
          break;
        }
        together *= own;
      }
    }
    boolean atEnd = !walk.isRow(walk.ahead(length));
    boolean usual = atEnd || (afterSummary && footer.containsKey(Statistic.MEAN));
    boolean sure = atEnd && afterSummary && sorting;
    if (footer.keySet().stream().anyMatch(statistic -> statistic != Statistic.SUM)
        && (sure || together >= (usual ? odds.needed(walk.row) : odds.neededAnywhere(walk.row)))) {
      footer.forEach(
          (statistic, row) ->
              verdicts.pass(
                  row,
                  verdicts.unlessStored(),
                  "is the "
                      + statistic.name().toLowerCase(Locale.ROOT)
                      + " of "
                      + walk.rowsFrom(from)));
      walk.countFrom(from);
    }
  }

  /** Adds the row under the first statistic that it is and the footer lacks. Returns its odds. */
  private double match(int row, int from, boolean sorting, Map<Statistic, Integer> footer) {
    for (Statistic statistic : Statistic.values()) {
      boolean inOrder = statistic.compareTo(Statistic.MEAN) > 0;
      double own =
          (inOrder && !sorting) || footer.containsKey(statistic)
              ? 0
              : odds.of(statistic, row, from);
      if (own > 0) {
        footer.put(statistic, row);
        return hasTwin(row, from) ? 1 : inOrder ? own / RARE : own;
      }
    }
    return 0;
  }

  private boolean hasTwin(int row, int from) {
    for (int term = Math.max(from, walk.terms - TWINS_SOUGHT); term < walk.terms; term++) {
      int other = walk.rowOf(term);
      if (verdicts.weights.value(other) == verdicts.weights.value(row)
          && verdicts.profits.value(other) == verdicts.profits.value(row)) {
        return true;
      }
    }
    return false;
  }
}
