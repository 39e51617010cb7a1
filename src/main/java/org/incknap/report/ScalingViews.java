package org.incknap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** Where only n or only T is swept: the time to a proof, and the gap at the limit, by size. */
final class ScalingViews {
  private ScalingViews() {}

  static void addTo(Section section, BestKnown known) {
    Factor along = section.varies(Factor.N) ? Factor.N : Factor.PERIODS;
    boolean swept = section.cases().size() > section.measured().groups(Cell::source).size();
    if (!swept || (section.varies(Factor.N) && section.varies(Factor.PERIODS))) {
      return;
    }
    ProofColumns columns = new ProofColumns(section, known);
    Table table =
        section.table(
            "scaling",
            "Proofs and gaps against " + along.heading,
            "The time to a proof is given where every run ended in one. "
                + Rows.TIME_NOTE
                + " The certified gap is the mean at the end of the runs, with its interval."
                + columns.note());
    for (Rows curve : section.measured().groups(cell -> List.of(cell.source(), cell.method()))) {
      table.startBlock();
      for (Rows size : curve.groups(along::of)) {
        Table.Line line =
            section
                .line(table, size.cell(), Factor.SOURCE)
                .put("solver", Entry.text(size.cell().method()));
        line.put(along.heading, Entry.exact(along.number(size.cell())))
            .put("finished", Entry.exact(size.size()));
        columns
            .putProofs(line, size)
            .put("time to a proof (ms)", Entry.number(proofSeconds(size, known).times(Rows.MILLIS)))
            .put("certified gap (%)", Entry.number(gap(size)));
      }
    }
    GrowthViews.plot(section, along, Measure.CERTIFIED_GAP, "gap");
    Rows lead = SolverFindings.lead(section, known);
    if (lead.distinct(along::of).size() > 1 && section.findings().isEmpty()) {
      find(section, along, lead.sorted(Section.BY_SIZE), known);
    }
  }

  private static void find(Section section, Factor along, Rows lead, BestKnown known) {
    List<Rows> sizes = lead.groups(along::of);
    List<Rows> proved =
        sizes.stream().takeWhile(size -> proofSeconds(size, known).isKnown()).toList();
    List<String> parts = new ArrayList<>();
    if (!proved.isEmpty()) {
      Rows last = proved.get(proved.size() - 1);
      parts.add(
          "proves every instance up to "
              + section.describe(last.cell(), along)
              + ", there in "
              + Phrases.time(proofSeconds(last, known)));
    }
    List<Rows> open =
        sizes.subList(proved.size(), sizes.size()).stream()
            .filter(size -> gap(size).isKnown())
            .toList();
    if (!open.isEmpty()) {
      Rows widest = Collections.max(open, Comparator.comparingDouble(size -> gap(size).value()));
      parts.add(
          Stream.of(widest, open.get(open.size() - 1))
              .distinct()
              .map(
                  size ->
                      Phrases.percent(gap(size)) + " at " + section.describe(size.cell(), along))
              .collect(Collectors.joining(" and ", "certifies a mean gap of ", "")));
    }
    if (!parts.isEmpty()) {
      section.find(
          Finding.Topic.SCALING, Phrases.solver(lead) + " " + String.join("; it ", parts) + ".");
    }
  }

  private static Estimate proofSeconds(Rows rows, BestKnown known) {
    return rows.list().stream().allMatch(row -> Rows.isTimed(row) && known.isSettled(row))
        ? known.proofTimes(rows.list()).geometricMean(0)
        : Estimate.NONE;
  }

  private static Estimate gap(Rows rows) {
    return Mean.ofNonnegative(rows.numbers(Rows::certifiedGap));
  }
}
