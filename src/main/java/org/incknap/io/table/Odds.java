package org.incknap.io.table;

import org.incknap.io.number.Terms;
import org.incknap.io.number.Terms.Statistic;
import org.incknap.io.table.RowSurvey.Trait;

/**
 * The odds against an item's numbers being a statistic of the terms of a walk by chance, as in 3 =
 * 1 + 2, and how long they must be for a row to be suspect. CoincidencesTest measures both kinds of
 * error.
 */
record Odds(RowVerdicts verdicts, RowWalk walk) {
  /** Enough in a place where summaries stand. */
  static final double SUSPICIOUS = 50;

  // So many times more is needed of a row whose name continues a series, as P7 after P6 does; and
  // of one that stands anywhere else, for each row of the table.
  private static final double IN_SERIES = 40;
  private static final double ANYWHERE = 20;

  /** Whether the row is still to be judged. */
  boolean isOpen(int row) {
    return verdicts.rows.isComplete(row) && !verdicts.isSummary(row) && !verdicts.isCounted(row);
  }

  /** For weight and profit together; 0 if either is not that statistic of the terms from there. */
  double of(Statistic statistic, int row, int from) {
    Terms weights = verdicts.weights;
    Terms profits = verdicts.profits;
    double weight = weights.odds(statistic, row, from);
    double profit = weight == 0 ? 0 : profits.odds(statistic, row, from);
    int term = walk.rowOf(walk.terms - 1);
    double skew =
        profits.value(row) * weights.value(term) / (profits.value(term) * weights.value(row));
    // If profits are in proportion to weights, one coincidence brings the other.
    return profit > 0 && Math.abs(skew - 1) < 1e-9 ? weight : weight * profit;
  }

  boolean isInSeries(int row) {
    return verdicts.rows.inSeries(row, walk.rowOf(walk.terms - 1))
        && !verdicts.rows.is(row, Trait.MENTIONS_TOTAL);
  }

  double needed(int row) {
    return isInSeries(row) ? SUSPICIOUS * IN_SERIES : SUSPICIOUS;
  }

  double neededAnywhere(int row) {
    return needed(row) * ANYWHERE * verdicts.rows.size();
  }
}
