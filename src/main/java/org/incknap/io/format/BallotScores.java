package org.incknap.io.format;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Numeral;

/** Adds up the points that ballots give to projects, or the Borda scores of their rankings. */
final class BallotScores {
  private final BigDecimal[] sums;
  private final int[] namedBy;

  /** What a ballot gives to a project that it does not name. */
  private final BigDecimal unnamed;

  /** The score of a first place: the most projects that a ballot may rank. */
  private final int top;

  BallotScores(int projects, Map<String, String> meta, boolean ranked, SourceLocation file) {
    sums = new BigDecimal[projects];
    Arrays.fill(sums, BigDecimal.ZERO);
    namedBy = new int[projects];
    String stated = ranked ? "" : meta.getOrDefault("default_score", "");
    unnamed = stated.isEmpty() ? BigDecimal.ZERO : number(stated, file.under("default_score"));
    long longest = Numeral.wholeNumber(meta.getOrDefault("max_length", ""));
    top = longest > 0 && longest < projects ? (int) longest : projects;
  }

  /** The first place scores {@link #top}, and each later one 1 less. */
  void addRanking(int[] projects) {
    int[] ranked = IntStream.of(projects).distinct().limit(top).toArray();
    for (int place = 0; place < ranked.length; place++) {
      sums[ranked[place]] = sums[ranked[place]].add(BigDecimal.valueOf((long) top - place));
    }
  }

  void addPoints(int[] projects, List<String> points, SourceLocation place) {
    if (points.size() != projects.length) {
      throw place.error(
          "the ballot names "
              + projects.length
              + " projects but gives "
              + points.size()
              + " scores",
          "give one for each");
    }
    for (int k = 0; k < projects.length; k++) {
      sums[projects[k]] = sums[projects[k]].add(number(points.get(k), place));
    }
    IntStream.of(projects).distinct().forEach(project -> namedBy[project]++);
  }

  /** Fills the column with each project's total. */
  NumberColumn totals(NumberColumn column, int ballots) {
    column.allowNegative();
    for (int project = 0; project < sums.length; project++) {
      BigDecimal silent = unnamed.multiply(BigDecimal.valueOf((long) ballots - namedBy[project]));
      column.add(sums[project].add(silent), 0, 0);
    }
    return column;
  }

  private static BigDecimal number(String text, SourceLocation place) {
    try {
      return Numeral.parse(text).value();
    } catch (Numeral.Malformed e) {
      throw e.at(place, text);
    }
  }
}
