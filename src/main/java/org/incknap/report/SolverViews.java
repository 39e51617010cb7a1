package org.incknap.report;

import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;

/** What every experiment on solvers shows, and the special tables that its rows call for. */
final class SolverViews {
  private static final int SHIFT_MILLIS = 10;
  private static final int MOST_METHODS_SIDE_BY_SIDE = 3;

  private static final int MOST_ABLATIONS_IN_DETAIL = 8;

  private SolverViews() {}

  static void addTo(Section section, BestKnown known, double target) {
    summary(section, known);
    RecordViews.addTo(section);
    MipViews.addTo(section, known);
    ThreadViews.addTo(section);
    EpsilonViews.addTo(section, known);
    HardnessViews.addTo(section, known);
    GuaranteeViews.addTo(section, known);
    AblationViews.addTo(section, known);
    ScalingViews.addTo(section, known);
    boolean plain = section.tables().stream().filter(table -> !table.isDetail()).count() == 1;
    PairViews.addTo(section, known);
    MethodViews.addTo(section);
    if (section.findings().isEmpty()) {
      section.find(
          Finding.Topic.SOLVERS, finding(section, SolverRanking.of(section, known).get(0)));
    }
    // A column or a curve for each of dozens of variants would bury the ablation's one table.
    if (Ablation.variants(section).size() <= MOST_ABLATIONS_IN_DETAIL) {
      details(section, known, target, plain);
    }
  }

  private static String finding(Section section, Rows own) {
    Estimate seconds = own.times().geometricMean(0);
    return Phrases.solver(own)
        + " proves "
        + Phrases.share(own.proved().size(), own.size())
        + " instances"
        + (seconds.isKnown() ? " and takes " + Phrases.time(seconds) : "")
        + "."
        + Phrases.certifiedGap(section::family, own);
  }

  private static void details(Section section, BestKnown known, double target, boolean plain) {
    ParameterViews.addTo(section, known);
    SeedViews.addTo(section, known);
    Profiles.addTo(section, known);
    AnytimeViews.addTo(section, known, target);
    // Beside a special table, those by case only add detail.
    byCase(section, known, plain);
    for (Factor along : new Factor[] {Factor.N, Factor.PERIODS}) {
      GrowthViews.add(section, along, Measure.TIME, "time");
      GrowthViews.plot(section, along, Measure.ALLOCATION, "allocation");
    }
  }

  private static void summary(Section section, BestKnown known) {
    Rows common = section.all().common();
    ProofColumns columns = new ProofColumns(section, known);
    String note =
        "Counts are over all instances. Losses, times and gaps are over the %s that every solver finished with a plan; the time is a geometric mean shifted by %s ms, with its 95%% confidence interval, whether or not a run ended in a proof. "
            .formatted(
                Numbers.counted(common.distinct(Cell::instance).size(), "instance"), SHIFT_MILLIS);
    Table table =
        section.table(
            "summary",
            "Summary",
            note + BestKnown.LOSS_NOTE + " " + BestKnown.GAP_NOTE + columns.note());
    for (Rows all : section.byMethod(section.all())) {
      String method = all.cell().method();
      Rows shared = common.of(method);
      Estimate millis = shared.times().geometricMean(SHIFT_MILLIS / Rows.MILLIS).times(Rows.MILLIS);
      Table.Line line =
          table
              .addLine()
              .put("solver", Entry.text(method))
              .put("limit (s)", Entry.number(all.max(row -> row.number(Metric.TIME_LIMIT_SECONDS))))
              .put("finished", Entry.exact(all.measured().size()))
              .put("failed", unlessZero(all.where(row -> row.status().isFailure())))
              .put("skipped", unlessZero(all.where(row -> row.status() == Status.SKIPPED)))
              .put(
                  "no plan reported",
                  unlessZero(all.where(row -> Rows.lacksPlan(row) && !row.status().isFailure())))
              .put(
                  "proved impossible",
                  unlessZero(all.where(row -> row.status() == Status.IMPOSSIBLE)))
              .put("late", unlessZero(all.where(Row::wasLate)));
      columns
          .putProofs(line, all)
          .put("best value", Entry.exact(all.where(row -> known.loss(row) == 0).size()))
          .put("mean loss (%)", Entry.number(shared.mean(known::loss)))
          .put("time (ms)", Entry.number(millis));
      ProofColumns.putMeanAndWorst(line, "gap to best bound (%)", shared, known::gap);
      columns.putGaps(line, shared);
    }
    if (section.measured().isRepeated(false)) {
      table.boldDown(Table.Best.GREATEST, columns.proofs(), "best value");
    }
    if (common.isRepeated(false)) {
      table.boldDown(Table.Best.LEAST, "mean loss (%)", "gap to best bound (%)", columns.gaps());
    }
    if (common.isRepeated(true)) {
      table.boldDown(Table.Best.LEAST, "time (ms)");
    }
  }

  private static Entry unlessZero(Rows rows) {
    return Entry.unlessZero(rows.size());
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
