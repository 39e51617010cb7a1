package org.incknap.io.table.summaries;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.number.Terms.Statistic;

/** Finds runs of rows that are the mean, median or extremes of the same items, under any labels. */
final class StatisticRows {
  static final int LONGEST = 6;

  /** How much rarer than a mean below its rows is one above them, or a median or an extreme. */
  static final double RARE = 10;

  private final RowVerdicts verdicts;
  private final RowWalk walk;

  private StatisticRows(RowVerdicts verdicts, boolean down) {
    this.verdicts = verdicts;
    walk = new RowWalk(verdicts, down);
  }

  static void find(RowVerdicts verdicts) {
    if (verdicts.rows.hasProfits) {
      new StatisticRows(verdicts, true).run();
      new StatisticRows(verdicts, false).run();
    }
  }

  private void run() {
    while (walk.next()) {
      for (int from : walk.starts()) {
        if (walk.isOpen() && walk.startsSection(from) && walk.terms - from > 1) {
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
      if (verdicts.isItem(row)) {
        double own = verdicts.isCounted(row) ? 0 : match(row, from, sorting, footer);
        if (own == 0) {
          break;
        }
        together *= own;
      }
    }
    boolean atEnd = !walk.isRow(walk.ahead(length));
    // Below a mean of the whole table may stand something that is not known, such as a spread.
    boolean beforeLast =
        walk.down && from == 0 && walk.terms > 3 && !walk.isRow(walk.ahead(length + 1));
    boolean usual = atEnd || ((afterSummary || beforeLast) && footer.containsKey(Statistic.MEAN));
    boolean sure = atEnd && afterSummary && sorting;
    if (footer.keySet().stream().anyMatch(statistic -> statistic != Statistic.SUM)
        && (sure || together >= (usual ? walk.oddsNeeded() : walk.oddsNeededAnywhere()))) {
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
      if (walk.down && from == 0) {
        verdicts.lastStatistic = walk.ahead(length - 1);
      }
    }
  }

  /** Adds the row under the first statistic that it is and the footer lacks. Returns its odds. */
  private double match(int row, int from, boolean sorting, Map<Statistic, Integer> footer) {
    for (Statistic statistic : Statistic.values()) {
      boolean inOrder = statistic.compareTo(Statistic.MEAN) > 0;
      double own =
          (inOrder && !sorting) || footer.containsKey(statistic)
              ? 0
              : walk.odds(statistic, row, from);
      if (own > 0) {
        footer.put(statistic, row);
        return inOrder ? own / RARE : own;
      }
    }
    return 0;
  }
}
