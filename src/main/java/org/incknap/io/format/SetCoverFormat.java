package org.incknap.io.format;

import org.incknap.io.number.NumberColumn;
import org.incknap.oracle.CoverageFunction;

/** OR-Library set cover by rows: all the columns' costs, then a count and columns for each row. */
public final class SetCoverFormat extends CoverStreamFormat {
  public SetCoverFormat() {
    super("set-cover", "an OR-Library set-cover file");
  }

  @Override
  Fit fitIfRewrapped() {
    return Fit.GOOD;
  }

  @Override
  CoverageFunction readLists(
      LineTokenizer words, int rows, int columns, NumberColumn costs, Runnable listRead) {
    while (costs.size() < columns) {
      words.advance(costs.size(), columns, "column costs");
      words.number(costs, "a cost");
    }
    CoverageBuilder covers = new CoverageBuilder(columns);
    for (int row = 0; row < rows; row++) {
      words.advance(row, rows, "rows");
      covers.startElement();
      boolean startsLine = words.atLineStart();
      int count = words.count("columns");
      for (int k = 0; k < count; k++) {
        words.advance(row, rows, "rows");
        covers.add(words.index("a column", columns) - 1);
      }
      if (count > 0 && startsLine && !words.hasWord()) {
        listRead.run();
      }
    }
    return covers.coverage();
  }
}
