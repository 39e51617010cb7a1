package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.Int2ObjectArrayMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import java.util.Locale;
import org.incknap.io.number.Terms;
import org.incknap.io.number.Terms.Statistic;
import org.incknap.io.table.RowSurvey.Trait;
import org.incknap.io.table.RowVerdicts.Doubt;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rows whose numbers are the sum, mean, median or an extreme of other rows, under any
 * label. Items can be that by chance, as 3 = 1 + 2, so each such row is given the odds against
 * chance, and is suspect if they are long. CoincidencesTest measures both kinds of error.
 */
final class Coincidences {
  /** The odds that make a row suspect in a place where summaries stand. */
  private static final double SUSPICIOUS = 50;

  // The odds must be so many times longer if its name continues a series, as P7 after P6 does; if
  // it stands anywhere else, for each row of the table; and if it is of a rare kind.
  private static final double IN_SERIES = 40;
  private static final double ANYWHERE = 20;
  private static final double RARE = 10;

  /** Equal items are common, whatever their numbers. */
  private static final double ODDS_OF_TWINS = 3;

  private static final int LONGEST_FOOTER = 6;

  private record Match(Statistic statistic, double odds) {}

  private final RowVerdicts verdicts;
  private final RowSurvey rows;
  private final Terms weights;
  private final Terms profits;
  private final RowWalk walk;

  // Sections that follow one another, each ending in its sum, and their odds taken together.
  private final Int2ObjectMap<String> chain = new Int2ObjectArrayMap<>();
  private int chainEnd = -1;
  private double chainOdds;
  private boolean chainIsOfTwins;

  private boolean found;

  private Coincidences(RowVerdicts verdicts, boolean down) {
    this.verdicts = verdicts;
    rows = verdicts.rows;
    weights = verdicts.weights;
    profits = verdicts.profits;
    walk = new RowWalk(verdicts, down);
  }

  /** A total that lacks the profit of its items, as of coverage, is worth nothing and harmless. */
  static void judge(RowVerdicts verdicts) {
    // A grand total may show only once its subtotals are known.
    for (int round = 0; round < 2 && verdicts.rows.hasProfits; round++) {
      boolean above = new Coincidences(verdicts, true).run();
      if (!new Coincidences(verdicts, false).run() && !above) {
        return;
      }
    }
  }

  private boolean run() {
    while (walk.next()) {
      if (isOpen(walk.row) && walk.terms > 0 && !judgeSum()) {
        for (int from : walk.starts()) {
          if (walk.startsSection(from) && walk.terms - from > 1) {
            judgeFooter(from);
          }
        }
      }
    }
    return found;
  }

  private boolean isOpen(int row) {
    return rows.isComplete(row) && !verdicts.isSummary(row) && !verdicts.isCounted(row);
  }

  /** Says whether the current row has become suspect as a sum. */
  private boolean judgeSum() {
    int row = walk.row;
    for (int from : walk.starts()) {
      int size = walk.terms - from;
      double odds = size == 0 ? 0 : oddsOfSum(row, from);
      String reason = odds == 0 ? "" : "is the sum of " + walk.rowsFrom(from);
      if (odds > 0 && walk.startsSection(from)) {
        extendChain(from, odds, reason);
        if (verdicts.isSummary(row) || profits.isSum(row, from, true)) {
          return verdicts.isSummary(row);
        }
      } else if (size > 1
          && !isInSeries(row)
          && odds(Statistic.SUM, row, from, true) / size / size
              >= SUSPICIOUS * ANYWHERE * rows.size()) {
        suspect(row, reason);
        return true;
      }
    }
    return false;
  }

  /** Beside a total weight may stand a mean profit, or a ratio. */
  private double oddsOfSum(int row, int from) {
    int size = walk.terms - from;
    if (!weights.isSum(row, from, size > 1)) {
      return 0;
    } else if (size == 1) {
      return profits.isSum(row, from, false) ? ODDS_OF_TWINS : 0;
    }
    double odds = odds(Statistic.SUM, row, from, isInSeries(row));
    if (odds == 0 && size > 2) {
      double mean = profits.odds(Statistic.MEAN, row, from, true);
      odds = weights.odds(Statistic.SUM, row, from, true) * Math.max(mean, 1 / ANYWHERE / RARE);
    }
    return odds * (size - 1) * (size - 1);
  }

  private void extendChain(int from, double odds, String reason) {
    int row = walk.row;
    boolean twins = walk.terms - from == 1;
    boolean last = !walk.isRow(walk.ahead(1));
    boolean whole = profits.isSum(row, from, true);
    if (!whole && odds < needed(row)) {
      return;
    } else if (from != chainEnd) {
      chain.clear();
      chainOdds = 1;
      chainIsOfTwins = true;
    }
    chain.put(row, whole ? reason : "has a weight that " + reason);
    chainIsOfTwins &= twins;
    chainOdds = chainIsOfTwins ? odds : chainOdds * odds;
    if (chainOdds >= needed(row) && (!twins || last)) {
      chain.int2ObjectEntrySet().forEach(link -> suspect(link.getIntKey(), link.getValue()));
      chain.clear();
    } else if (!twins && (!isInSeries(row) || (last && walk.terms - from > 2))) {
      verdicts.pass(row, Doubt.SLIGHT, reason);
    } else if (twins && chain.size() > LONGEST_FOOTER) {
      chain.clear();
    }
    chainEnd = verdicts.isSummary(row) ? walk.terms : walk.terms + 1;
    walk.startSection(chainEnd);
  }

  /** The rows from the current one on, as far as each is some statistic of the same terms. */
  private void judgeFooter(int from) {
    boolean besideTotal = verdicts.isSummary(walk.ahead(-1));
    boolean nearEnd = besideTotal || !walk.isRow(walk.ahead(LONGEST_FOOTER));
    Int2ObjectMap<Statistic> footer = new Int2ObjectArrayMap<>();
    double odds = 1;
    int length = 0;
    for (; length < LONGEST_FOOTER && walk.isRow(walk.ahead(length)); length++) {
      int row = walk.ahead(length);
      Match match = isOpen(row) ? match(row, from, nearEnd || length > 0) : null;
      if (match != null && !footer.containsValue(match.statistic)) {
        footer.put(row, match.statistic);
        odds *= match.odds;
      } else if (length == 0 || (rows.isComplete(row) && !verdicts.isSummary(row))) {
        break;
      }
      besideTotal |= verdicts.isSummary(row);
    }
    boolean atEnd = !walk.isRow(walk.ahead(length));
    double allowance =
        atEnd && besideTotal && walk.terms - from > 2
            ? 0
            : atEnd || besideTotal ? 1 : ANYWHERE * rows.size();
    if (!footer.isEmpty()
        && !(footer.size() == 1 && footer.containsValue(Statistic.SUM))
        && odds >= needed(walk.row) * allowance * (walk.down ? 1 : RARE)) {
      for (Int2ObjectMap.Entry<Statistic> entry : footer.int2ObjectEntrySet()) {
        String what = entry.getValue().name().toLowerCase(Locale.ROOT);
        suspect(entry.getIntKey(), "is the " + what + " of " + walk.rowsFrom(from));
      }
    }
  }

  private @Nullable Match match(int row, int from, boolean inOrderToo) {
    for (Statistic statistic : Statistic.values()) {
      boolean inOrder = statistic.compareTo(Statistic.MEAN) > 0;
      if (inOrder && (!inOrderToo || walk.terms - from < 3)) {
        break;
      }
      double odds = odds(statistic, row, from, isInSeries(row));
      if (odds > 0) {
        return new Match(statistic, hasTwin(row, from) ? 1 : inOrder ? odds / RARE : odds);
      }
    }
    return null;
  }

  /** If profits are in proportion to weights, one coincidence brings the other. */
  private double odds(Statistic statistic, int row, int from, boolean coarse) {
    double weight = weights.odds(statistic, row, from, coarse);
    double profit = weight == 0 ? 0 : profits.odds(statistic, row, from, coarse);
    int term = walk.rowOf(walk.terms - 1);
    double skew =
        profits.value(row) * weights.value(term) / (profits.value(term) * weights.value(row));
    return profit > 0 && Math.abs(skew - 1) < 1e-9
        ? weights.odds(statistic, row, from, true)
        : weight * profit;
  }

  /** Among the latest terms only, to keep the time linear. */
  private boolean hasTwin(int row, int from) {
    for (int term = Math.max(from, walk.terms - 100); term < walk.terms; term++) {
      int other = walk.rowOf(term);
      if (weights.value(other) == weights.value(row)
          && profits.value(other) == profits.value(row)) {
        return true;
      }
    }
    return false;
  }

  private boolean isInSeries(int row) {
    return rows.inSeries(row, walk.rowOf(walk.terms - 1)) && !rows.is(row, Trait.MENTIONS_TOTAL);
  }

  private double needed(int row) {
    return isInSeries(row) ? SUSPICIOUS * IN_SERIES : SUSPICIOUS;
  }

  private void suspect(int row, String reason) {
    verdicts.pass(row, verdicts.unlessStored(), reason);
    found |= verdicts.isSummary(row);
  }
}
