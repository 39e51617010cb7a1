package org.incknap.io.table;

import java.util.BitSet;
import org.incknap.io.table.RowSurvey.Trait;

/**
 * A walk down or up a table that adds up the items it passes, its terms. A section starts after a
 * summary, a gap or a row without a weight.
 */
final class RowWalk {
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
  private int sections = 1;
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
      sections++;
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

  /** How many sections have started. */
  int sections() {
    return sections;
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

  /** As in "the 3 rows above it". */
  String rowsFrom(int term) {
    int count = terms - term;
    return (count == 1 ? "the row " : "the " + count + " rows ") + (down ? "above it" : "below it");
  }
}
