package org.incknap.io.table;

import java.util.Locale;
import java.util.regex.Pattern;
import org.incknap.io.table.RowSurvey.Trait;
import org.incknap.io.table.RowVerdicts.Doubt;

/**
 * Judges the rows that say they are totals, by a word, a formula or the lack of a name. One whose
 * numbers agree is left out. One whose numbers do not is suspect.
 */
public final class Totals {
  private static final int LONGEST_LABEL = 100;

  /** Compiled only if a label comes near. */
  private static final class Words {
    static final String WORD =
        "(grand |sub[- ]?)?(totals?|sum|summe|gesamt(summe)?|zwischensumme|somme|suma|totaal|total[et])";
    static final Pattern LABEL = Pattern.compile(WORD + " ?:?", Pattern.CASE_INSENSITIVE);
    static final Pattern PHRASE =
        Pattern.compile(
            WORD + "\\b.*|.* " + WORD + ":?|.*\\b(sub)?totals?\\b.*", Pattern.CASE_INSENSITIVE);
  }

  private Totals() {}

  /** Whether the label says "total" and nothing else. */
  static boolean isLabel(String label) {
    return comesNear(label) && Words.LABEL.matcher(label).matches();
  }

  /** Whether the label says "total", perhaps among other words. */
  public static boolean isPhrase(String label) {
    return comesNear(label) && Words.PHRASE.matcher(label).matches();
  }

  /** The row's id, with or replaced by its first text if that is where it says "total". */
  static String labelOf(InputTable table) {
    String id = table.text(Column.ID);
    if (!id.isEmpty() && (table.header.index(Column.ID) == 0 || isPhrase(id))) {
      return id;
    }
    String first = table.firstText();
    return id.isEmpty() ? first : isPhrase(first) ? first + ", " + id : id;
  }

  private static boolean comesNear(String label) {
    if (label.length() < 3 || label.length() > LONGEST_LABEL) {
      return false;
    }
    String lower = label.toLowerCase(Locale.ROOT);
    return lower.contains("tota")
        || lower.contains("sum")
        || lower.contains("somme")
        || lower.contains("gesamt");
  }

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
    if (weighed ? formula && mentioned : named || formula) {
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

  /** At an end of several rows, or heavier than its neighbours: out of date, or of chosen rows. */
  private static boolean standsLikeOne(RowVerdicts verdicts, int row) {
    RowSurvey rows = verdicts.rows;
    if (rows.size() < 3 || verdicts.isCounted(row)) {
      return false;
    }
    double weight = verdicts.weights.value(row);
    return row == 0
        || row == rows.size() - 1
        || rows.gapAbove(row) + rows.gapAbove(row + 1) > 0
        || verdicts.isSummary(row + 1)
        || !rows.isComplete(row + 1)
        || (weight > verdicts.weights.value(row - 1) && weight > verdicts.weights.value(row + 1));
  }
}
