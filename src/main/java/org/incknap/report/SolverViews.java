package org.incknap.report;

import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Mean;

/** What every experiment on solvers shows, and the special tables that its rows call for. */
final class SolverViews {
  private static final int SHIFT_MILLIS = 10;
  private static final int MOST_METHODS_SIDE_BY_SIDE = 3;

  private SolverViews() {}

  static void addTo(Section section, BestKnown known) {
    summary(section, known);
    MipViews.addTo(section, known);
    EpsilonViews.addTo(section, known);
    HardnessViews.addTo(section, known);
    Profiles.addTo(section, known);
    // Beside a special table, those by case only add detail.
    byCase(section, known, section.tables().size() == 1);
    for (Factor along : new Factor[] {Factor.N, Factor.PERIODS}) {
      GrowthViews.add(section, along, Measure.TIME, "time");
      GrowthViews.plot(section, along, Measure.ALLOCATION, "allocation");
    }
  }

  private static void summary(Section section, BestKnown known) {
    Rows common = section.all().common();
    String note =
        "Counts are over all instances. Times and gaps are over the %s that every solver finished; the time is a geometric mean shifted by %s ms, with its 95%% confidence interval, whether or not a run ended in a proof. "
            .formatted(
                Numbers.counted(common.distinct(Cell::instance).size(), "instance"), SHIFT_MILLIS);
    Table table = section.table("summary", "Summary", note + BestKnown.GAP_NOTE);
    for (String method : section.all().methods()) {
      Rows all = section.all().of(method);
      Rows shared = common.of(method);
      double[] millis = shared.numbers(row -> Rows.MILLIS * row.number(Metric.SECONDS));
      table
          .addLine()
          .put("solver", Entry.text(method))
          .put("limit (s)", Entry.number(all.max(row -> row.number(Metric.TIME_LIMIT_SECONDS))))
          .put("finished", Entry.exact(all.measured().size()))
          .put("failed", unlessZero(all.where(row -> row.status().isFailure())))
          .put("skipped", unlessZero(all.where(row -> row.status() == Status.SKIPPED)))
          .put("proved", Entry.exact(all.proved().size()))
          .put("best value", Entry.exact(all.where(row -> known.loss(row) == 0).size()))
          .put("time (ms)", Entry.number(Mean.geometric(SHIFT_MILLIS, millis)))
          .put("gap to best bound (%)", "mean", Entry.number(shared.mean(known::gap)))
          .put("gap to best bound (%)", "worst", Entry.number(shared.max(known::gap)))
          .put("certified gap (%)", "mean", Entry.number(shared.mean(Rows::certifiedGap)))
          .put("certified gap (%)", "worst", Entry.number(shared.max(Rows::certifiedGap)));
    }
    table.boldDown(Table.Best.GREATEST, "proved", "best value");
    table.boldDown(Table.Best.LEAST, "time (ms)", "gap to best bound (%)", "certified gap (%)");
  }

  private static Entry unlessZero(Rows rows) {
    return rows.isEmpty() ? Entry.MISSING : Entry.exact(rows.size());
  }

  private static void byCase(Section section, BestKnown known, boolean headline) {
    Measure gap = Measure.mean("gap to best bound (%)", known::gap);
    String gapNote = "Means over seeds. " + BestKnown.GAP_NOTE;
    Table gaps = section.table("gaps", "Gaps", gapNote);
    Table times =
        section.table("times", "Time", Rows.TIME_NOTE + " Runs that a limit stopped are included.");
    if (!headline) {
      gaps.asDetail();
      times.asDetail();
    }
    if (section.methods().size() <= MOST_METHODS_SIDE_BY_SIDE) {
      Measure.tabulate(section, gaps, gap, Measure.CERTIFIED_GAP);
      Measure.tabulate(section, times, Measure.TIME, Measure.ALLOCATION);
    } else {
      Measure.tabulate(section, gaps.asDetail(), gap);
      Measure.tabulate(section, times.asDetail(), Measure.TIME);
      Measure.tabulate(
          section,
          section.table("certified", "Certified gaps", gapNote).asDetail(),
          Measure.CERTIFIED_GAP);
      String note = "Java heap only, not native memory. Means over seeds.";
      Measure.tabulate(
          section, section.table("allocation", "Allocation", note).asDetail(), Measure.ALLOCATION);
    }
    if (section.measured().max(row -> row.number(Metric.ORACLE_CALLS)) > 1) {
      String note = "Means over seeds. A run that a limit stopped counts its calls until then.";
      Table calls = section.table("calls", "Oracle calls", note);
      // Up to one call per item is the reduction's; more are the solver's own.
      if (!headline
          || section.measured().max(row -> row.number(Metric.ORACLE_CALLS) / row.cell().n()) <= 1) {
        calls.asDetail();
      }
      Measure.tabulate(section, calls, Measure.CALLS);
    }
  }
}
