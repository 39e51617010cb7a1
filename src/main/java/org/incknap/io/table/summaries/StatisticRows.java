package org.incknap.io.table.summaries;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.number.Terms.Statistic;
import org.incknap.io.table.summaries.RowVerdicts.Doubt;

/**
 * Finds runs of rows that are the mean, median, extremes or count of the same items, under any
 * labels.
 */
final class StatisticRows {
  static final int LONGEST = 6;

  /**
   * How much rarer than a mean below its rows is one above them, or a section's median or extreme.
   */
  static final double RARE = 10;

  /** The same for the table's median, extreme or count, or its sum in only one column. */
  private static final double UNCOMMON = 2;

  /** The same for any other two statistics, of which there are many pairs to hit by chance. */
  private static final double MIXED = 100;

  /** Odds that are too low for a question, but earn the last rows a note. */
  private static final double NOTEWORTHY = 3;

  private static final Statistic[] STATISTICS = Statistic.values();
  private static final Kind SUMS = new Kind(Statistic.SUM, Statistic.SUM);
  private static final Kind MEANS = new Kind(Statistic.MEAN, Statistic.MEAN);

  /** What a row says of the weights, and of the profits. */
  private record Kind(Statistic weight, Statistic profit) {
    boolean isCommon() {
      return equals(SUMS) || equals(MEANS);
    }

    /** What is left of the odds against chance. {@code whole}: the terms are the whole table. */
    double weigh(double odds, boolean whole) {
      if (isCommon()) {
        return odds;
      } else if (weight == profit || weight == Statistic.SUM || profit == Statistic.SUM) {
        return odds / (whole ? UNCOMMON : RARE);
      }
      return odds < MIXED * RARE ? 0 : odds / MIXED;
    }

    String inWords() {
      return (weight == profit
              ? "the " + weight
              : "the " + weight + " in weight and the " + profit + " in profit")
          .toLowerCase(Locale.ROOT);
    }
  }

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
    Map<Kind, Integer> footer = new HashMap<>();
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
    boolean usual = atEnd || ((afterSummary || beforeLast) && footer.containsKey(MEANS));
    boolean sure = atEnd && afterSummary && sorting;
    if (footer.keySet().stream().allMatch(SUMS::equals)) {
      return;
    }
    boolean likely = sure || together >= (usual ? walk.oddsNeeded() : walk.oddsNeededAnywhere());
    if (likely || (atEnd && sorting && !walk.isInSeries() && together >= NOTEWORTHY)) {
      Doubt doubt = likely ? verdicts.unlessStored() : Doubt.SLIGHT;
      footer.forEach(
          (kind, row) ->
              verdicts.pass(row, doubt, "is " + kind.inWords() + " of " + walk.rowsFrom(from)));
    }
    if (likely) {
      walk.countFrom(from);
      if (walk.down && from == 0) {
        verdicts.lastStatistic = walk.ahead(length - 1);
      }
    }
  }

  /** Adds the row under the likeliest kind that it is and the footer lacks. Returns its odds. */
  private double match(int row, int from, boolean sorting, Map<Kind, Integer> footer) {
    Kind best = SUMS;
    double bestOdds = 0;
    for (Statistic weight : STATISTICS) {
      if ((!sorting && weight.compareTo(Statistic.MEAN) > 0)
          || verdicts.weights.odds(weight, row, from) == 0) {
        continue;
      }
      for (Statistic profit : STATISTICS) {
        Kind kind = new Kind(weight, profit);
        boolean possible = (sorting || kind.isCommon()) && !footer.containsKey(kind);
        double odds = possible ? kind.weigh(walk.odds(weight, profit, row, from), from == 0) : 0;
        if (odds > bestOdds) {
          best = kind;
          bestOdds = odds;
        }
      }
    }
    if (bestOdds > 0) {
      footer.put(best, row);
    }
    return bestOdds;
  }
}
