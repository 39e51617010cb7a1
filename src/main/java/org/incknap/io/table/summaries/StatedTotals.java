package org.incknap.io.table.summaries;

import java.util.stream.IntStream;
import org.incknap.io.table.summaries.RowSurvey.Trait;
import org.incknap.io.table.summaries.RowVerdicts.Doubt;

/**
 * Judges the rows that say they are totals, by a word, a formula or the lack of a name. One whose
 * numbers agree is left out. One whose numbers do not is suspect.
 */
final class StatedTotals {
  /** By how much a total may be off after a few changes to its items. */
  private static final double OUTDATED = 0.15;

  private StatedTotals() {}

  static void findAgreeing(RowVerdicts verdicts) {
    for (boolean down : new boolean[] {true, false}) {
      for (RowWalk walk = new RowWalk(verdicts, down); walk.next(); ) {
        if (!verdicts.isSummary(walk.row) && claimsToBeOne(verdicts.rows, walk.row)) {
          judge(verdicts, walk);
        }
      }
    }
  }

  static void judgeTheRest(RowVerdicts verdicts) {
    RowSurvey rows = verdicts.rows;
    for (int row = 0; row < rows.size(); row++) {
      if (rows.is(row, Trait.WEIGHT_FROM_OTHER_ROWS)
          || rows.is(row, Trait.PROFIT_FROM_OTHER_ROWS)) {
        verdicts.pass(row, Doubt.SUSPECT, "is worked out from other rows by a formula");
      } else if (rows.is(row, Trait.NAMED_TOTAL)) {
        verdicts.pass(
            row,
            standsLikeOne(verdicts, row) ? verdicts.unlessStored() : Doubt.SLIGHT,
            "is not the sum of the rows above or below it");
      }
    }
  }

  /** Rows that are nearly a sum: under a label that says total, or as the last of several. */
  static void findOutdated(RowVerdicts verdicts) {
    RowSurvey rows = verdicts.rows;
    for (RowWalk walk = new RowWalk(verdicts, true); rows.hasProfits && walk.next(); ) {
      int row = walk.row;
      boolean mentioned = rows.is(row, Trait.MENTIONS_TOTAL);
      if (!walk.isOpen() || !(mentioned || row == rows.size() - 1)) {
        continue;
      }
      for (int from : walk.starts()) {
        if (walk.startsSection(from)
            && (mentioned
                ? walk.terms - from > 1
                : from == 0 && walk.terms > 3 && !walk.isInSeries())
            && verdicts.weights.isNearSum(row, from, OUTDATED)
            && verdicts.profits.isNearSum(row, from, OUTDATED)) {
          verdicts.pass(
              row, verdicts.unlessStored(), "is nearly the sum of " + walk.rowsFrom(from));
        }
      }
    }
  }

  private static boolean claimsToBeOne(RowSurvey rows, int row) {
    return rows.is(row, Trait.MENTIONS_TOTAL)
        || rows.is(row, Trait.SUM_FORMULA)
        || rows.is(row, Trait.NAMELESS);
  }

  private static void judge(RowVerdicts verdicts, RowWalk walk) {
    RowSurvey rows = verdicts.rows;
    int row = walk.row;
    boolean named = rows.is(row, Trait.NAMED_TOTAL);
    boolean mentioned = rows.is(row, Trait.MENTIONS_TOTAL);
    boolean formula = rows.is(row, Trait.SUM_FORMULA);
    boolean weighed = !rows.is(row, Trait.NO_WEIGHT);
    for (int from : walk.starts()) {
      boolean exact = rows.hasProfits && verdicts.profits.isSum(row, from, false);
      // "Total station" may well be an item, and one equal weight may be chance.
      boolean enough =
          (named && walk.terms > 1)
              || rows.is(row, Trait.NO_PROFIT)
              || (formula && rows.is(row, Trait.PROFIT_FROM_OTHER_ROWS));
      boolean section = walk.startsSection(from);
      boolean unchecked = named && walk.lacksWeights && exact && walk.terms - from > 1;
      if (weighed
          && (unchecked || verdicts.weights.isSum(row, from, named))
          && (exact || (enough && section))
          && (mentioned || formula || walk.terms > 1)) {
        walk.countFrom(from);
        accept(verdicts, row, section || formula ? Doubt.TOTAL : verdicts.unlessStored());
        return;
      }
    }
    if (formula ? mentioned || (!weighed && rows.is(row, Trait.NO_PROFIT)) : named && !weighed) {
      accept(verdicts, row, Doubt.TOTAL);
    }
  }

  private static void accept(RowVerdicts verdicts, int row, Doubt doubt) {
    if (verdicts.rows.is(row, Trait.RELATED) && !verdicts.rows.is(row, Trait.NAMED_TOTAL)) {
      verdicts.pass(row, Doubt.SUSPECT, "adds up other rows, but has conditions like an item");
    } else {
      verdicts.pass(row, doubt, "adds up other rows");
    }
  }

  /** Out of date, or of chosen rows: set apart, or unlike the items beside it. */
  private static boolean standsLikeOne(RowVerdicts verdicts, int row) {
    RowSurvey rows = verdicts.rows;
    if (rows.size() < 3 || verdicts.isCounted(row)) {
      return false;
    } else if (rows.gapAbove(row) + rows.gapAbove(row + 1) > 0) {
      return true;
    } else if (row == 0 || row == rows.size() - 1) {
      ItemProfile others = new ItemProfile(verdicts);
      IntStream.range(0, rows.size())
          .filter(other -> other != row && verdicts.isItem(other))
          .forEach(others::add);
      return others.lacksCell(row) || !others.isOrdinary(row);
    }
    double weight = verdicts.weights.value(row);
    return !verdicts.isItem(row + 1)
        || (weight > verdicts.weights.value(row - 1) && weight > verdicts.weights.value(row + 1));
  }
}
