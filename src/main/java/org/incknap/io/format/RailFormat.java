package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.io.number.NumberColumn;
import org.incknap.oracle.CoverageFunction;

/** OR-Library set cover by columns, as in its rail files: a cost, a count and rows for each. */
public final class RailFormat extends CoverStreamFormat {
  private static final int UNCOVERED_ROWS = 10_000;

  public RailFormat() {
    super("rail", "an OR-Library rail file");
  }

  /** Rail files have a line for each column, so otherwise a set cover that fits too is meant. */
  @Override
  Fit fitIfRewrapped() {
    return Fit.WEAK;
  }

  @Override
  CoverageFunction readLists(
      LineTokenizer words, int rows, int columns, NumberColumn costs, Runnable listRead) {
    List<int[]> covers = new ArrayList<>();
    long entries = 0;
    for (int column = 0; column < columns; column++) {
      words.advance(column, columns, "columns");
      int line = words.atLineStart() ? words.line() : 0;
      words.number(costs, "a cost");
      words.advance(column, columns, "columns");
      IntArrayList covered = new IntArrayList();
      for (int left = words.count("rows"); left > 0; left--, entries++) {
        words.advance(column, columns, "columns");
        covered.add(words.index("a row", rows) - 1);
      }
      covers.add(covered.intStream().sorted().distinct().toArray());

      if (words.line() == line && !words.hasWord()) {
        listRead.run();
      }
    }
    // Nothing is allocated on the file's word alone.
    if (rows > entries + UNCOVERED_ROWS) {
      throw words
          .lastLine()
          .error(
              "its columns cover few of the " + rows + " rows announced",
              "correct the count at the top");
    }
    long[] values = new long[rows];
    Arrays.fill(values, 1);
    return new CoverageFunction(covers.toArray(new int[0][]), values);
  }
}
