package org.incknap.io.table.summaries;

import java.util.BitSet;
import org.incknap.io.number.Terms;
import org.incknap.io.number.Terms.Statistic;
import org.incknap.io.table.summaries.RowSurvey.Trait;

/**
 * A walk down or up a table that adds up the items it passes, its terms. A section starts after a
 * summary, a gap or a row without a weight.
 *
 * <p>A row may be a statistic of the terms by chance, as in 3 = 1 + 2, so the odds against that are
 * weighed. CoincidencesTest measures both kinds of error.
 */
final class RowWalk {
  /** Odds against chance that make a row suspect, in a place where summaries stand. */
  static final double SUSPICIOUS = 50;

  // So many times more is needed of a row whose name continues a series, as P7 after P6 does; and
  // of one that stands anywhere else, for each row of the table.
  private static final double IN_SERIES = 40;
  private static final double ANYWHERE = 20;

  final boolean down;

  /** The current row, which is not yet a term. */
  int row;

  int terms;

  /** Whether some term has no usable weight, so that no sum of weights can be checked. */
  boolean lacksWeights;

  private final RowVerdicts verdicts;
  private final RowSurvey rows;
  private final int[] rowOfTerm;
  private final BitSet sectionStarts = new BitSet();

  private int section;
  private int previousSection;

  RowWalk(RowVerdicts verdicts, boolean down) {
    this.verdicts = verdicts;
    this.down = down;
    rows = verdicts.rows;
    rowOfTerm = new int[rows.size()];
    row = down ? -1 : rows.size();
    sectionStarts.set(0);
    verdicts.weights.clear();
    verdicts.profits.clear();
  }

  boolean next() {
    if (isRow(row)) {
      if (!verdicts.isSummary(row)) {
        verdicts.weights.take(row);
        verdicts.profits.take(row);
        rowOfTerm[terms++] = row;
        lacksWeights |= rows.is(row, Trait.NO_WEIGHT);
      }
      if (verdicts.isSummary(row)
          || rows.is(row, Trait.NO_WEIGHT)
          || rows.is(row, Trait.MENTIONS_TOTAL)
          || rows.gapAbove(down ? row + 1 : row) > 0) {
        startSection(terms);
      }
    }
    row = ahead(1);
    return isRow(row);
  }

  void startSection(int term) {
    if (term > section) {
      previousSection = section;
      section = term;
      sectionStarts.set(term);
    }
  }

  /**
   * The terms from which the current row may sum up: sections, the table, or what its weight says.
   */
  int[] starts() {
    return new int[] {section, previousSection, 0, verdicts.weights.startOfSum(row)};
  }

  boolean startsSection(int term) {
    return sectionStarts.get(term);
  }

  /** The row so many steps on, which may lie outside the table. */
  int ahead(int steps) {
    return down ? row + steps : row - steps;
  }

  boolean isRow(int index) {
    return index >= 0 && index < rows.size();
  }

  int rowOf(int term) {
    return rowOfTerm[term];
  }

  /** Records that the current row counts the terms from this one on. */
  void countFrom(int term) {
    verdicts.count(rowOfTerm[term], rowOfTerm[terms - 1]);
  }

  /** Whether the current row is still to be judged. */
  boolean isOpen() {
    return verdicts.isItem(row) && !verdicts.isCounted(row);
  }

  /** For weight and profit together; 0 if either is not its statistic of the terms from there. */
  double odds(Statistic ofWeights, Statistic ofProfits, int summary, int from) {
    Terms weights = verdicts.weights;
    Terms profits = verdicts.profits;
    double weight = weights.odds(ofWeights, summary, from);
    double profit = weight == 0 ? 0 : profits.odds(ofProfits, summary, from);
    int term = rowOf(terms - 1);
    double skew =
        profits.value(summary)
            * weights.value(term)
            / (profits.value(term) * weights.value(summary));
    // If profits are in proportion to weights, one coincidence brings the other.
    return profit > 0 && Math.abs(skew - 1) < 1e-9 ? weight : weight * profit;
  }

  boolean isInSeries() {
    return rows.inSeries(row, rowOf(terms - 1)) && !rows.is(row, Trait.MENTIONS_TOTAL);
  }

  double oddsNeeded() {
    return isInSeries() ? SUSPICIOUS * IN_SERIES : SUSPICIOUS;
  }

  double oddsNeededAnywhere() {
    return oddsNeeded() * ANYWHERE * rows.size();
  }

  /** As in "the 3 rows above it". */
  String rowsFrom(int term) {
    int count = terms - term;
    return (count == 1 ? "the row " : "the " + count + " rows ") + (down ? "above it" : "below it");
  }
}
