package org.incknap.io.table.summaries;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.List;
import org.incknap.io.number.Terms;
import org.incknap.io.number.Terms.Statistic;
import org.incknap.io.table.summaries.RowSurvey.Trait;
import org.incknap.io.table.summaries.RowVerdicts.Doubt;

/** Finds the rows that are the sum of those next to them, under any label. */
final class SumRows {
  /** Equal items are common, whatever their numbers. */
  private static final double ODDS_OF_TWINS = 3;

  /** Few totals have a ratio, or anything else, in the place of their profit. */
  private static final double ODDS_OF_WEIGHT_ALONE = 1 / 200.0;

  /** Estimates are round, but so are their totals: roundness is only partly held against a sum. */
  private static final double ROUND_NUMBERS = 3;

  /** A row that is the sum of the terms in the rows from first to last. */
  private record Link(int row, int first, int last, String reason) {}

  private final RowVerdicts verdicts;
  private final Terms weights;
  private final Terms profits;
  private final RowWalk walk;

  private final IntSet suspectLabels;

  // Sections that follow one another, each ending in its sum, and their odds taken together.
  private final List<Link> chain = new ArrayList<>();
  private int chainEnd = -1;
  private double chainOdds;
  private boolean chainIsOfTwins;

  private SumRows(RowVerdicts verdicts, boolean down, IntSet suspectLabels) {
    this.verdicts = verdicts;
    this.suspectLabels = suspectLabels;
    weights = verdicts.weights;
    profits = verdicts.profits;
    walk = new RowWalk(verdicts, down);
  }

  /** Where items have no profits of their own, as under coverage, a total is worth nothing. */
  static void find(RowVerdicts verdicts) {
    RowSurvey rows = verdicts.rows;
    IntSet labels = new IntOpenHashSet();
    if (rows.hasProfits) {
      new SumRows(verdicts, true, labels).run();
      new SumRows(verdicts, false, labels).run();
    }
    labels.remove(0);
    for (int row = 0; row < rows.size() && !labels.isEmpty(); row++) {
      if (labels.contains(rows.label(row))) {
        verdicts.pass(row, Doubt.SUSPECT, "has the label of a row that is a sum");
      }
    }
  }

  private void run() {
    while (walk.next()) {
      if (walk.terms > 0 && walk.isOpen() && weights.value(walk.row) > 0) {
        judge(walk.row);
      }
    }
  }

  private void judge(int row) {
    for (int from : walk.starts()) {
      int size = walk.terms - from;
      if (!weights.isSum(row, from, size > 1)) {
        continue;
      }
      boolean whole = profits.isSum(row, from, size > 1);
      String reason =
          (whole ? "is" : "has a weight that is") + " the sum of " + walk.rowsFrom(from);
      Link link = new Link(row, walk.rowOf(from), walk.rowOf(walk.terms - 1), reason);
      if (!walk.startsSection(from)) {
        if (size > 1
            && walk.odds(Statistic.SUM, Statistic.SUM, row, from) / size / size
                >= walk.oddsNeededAnywhere()) {
          suspect(link);
        }
      } else if (whole) {
        extendChain(link, from);
        return;
      } else if (size > 2
          && oddsOfWeight(row, from) * (size - 1) * (size - 1) >= walk.oddsNeeded()) {
        suspect(link);
        return;
      }
    }
  }

  /** Beside a total weight may stand a mean profit. */
  private double oddsOfWeight(int row, int from) {
    return weights.odds(Statistic.SUM, row, from)
        * Math.max(
            profits.odds(Statistic.MEAN, row, from) / StatisticRows.RARE, ODDS_OF_WEIGHT_ALONE);
  }

  private void extendChain(Link link, int from) {
    int row = link.row;
    int size = walk.terms - from;
    int next = walk.ahead(1);
    boolean last = !walk.isRow(next) || verdicts.rows.is(next, Trait.NAMED_TOTAL);
    if (from != chainEnd || (chainIsOfTwins && chain.size() > StatisticRows.LONGEST)) {
      chain.clear();
      chainOdds = 1;
      chainIsOfTwins = true;
    }
    chain.add(link);
    chainIsOfTwins &= size == 1;

    double round = weights.step() * profits.step() > 1 && !walk.isInSeries() ? ROUND_NUMBERS : 1;
    double own =
        size == 1
            ? ODDS_OF_TWINS
            : round * walk.odds(Statistic.SUM, Statistic.SUM, row, from) * (size - 1) * (size - 1);
    chainOdds = chainIsOfTwins ? own : chainOdds * own;

    if (chainOdds >= walk.oddsNeeded() && (size > 1 || last)) {
      chain.forEach(this::suspect);
      chain.clear();
    } else if (size > 1 && (!walk.isInSeries() || (last && size > 2))) {
      verdicts.pass(row, Doubt.SLIGHT, link.reason);
    }
    chainEnd = verdicts.isSummary(row) ? walk.terms : walk.terms + 1;
    walk.startSection(chainEnd);
  }

  private void suspect(Link link) {
    verdicts.pass(link.row, verdicts.unlessStored(), link.reason);
    if (verdicts.isSummary(link.row)) {
      verdicts.count(link.first, link.last);
      suspectLabels.add(verdicts.rows.label(link.row));
    }
  }
}
