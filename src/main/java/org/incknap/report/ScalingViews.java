package org.incknap.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** Where only n or only T is swept: the time to a proof, and the gap at the limit, by size. */
final class ScalingViews {
  private static final int FEWEST_SIZES = 3;
  private static final int MOST_SOLVERS_NAMED = 2;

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
    BiConsumer<Rows, String> block =
        (curve, source) -> {
          table.startBlock();
          for (Rows size : curve.sorted(Section.BY_SIZE).groups(along::of)) {
            Table.Line line =
                table
                    .addLine()
                    .put(Factor.SOURCE.heading, Entry.textIfAny(source))
                    .put("solver", Entry.text(size.cell().method()))
                    .put(along.heading, Entry.exact(along.number(size.cell())))
                    .put("finished", Entry.exact(size.size()));
            columns
                .putProofs(line, size)
                .put(
                    "time to a proof (ms)",
                    Entry.number(proofSeconds(size, known).times(Rows.MILLIS)))
                .put(
                    "certified gap (%)",
                    Entry.number(Mean.ofNonnegative(size.numbers(Rows::certifiedGap))));
          }
        };
    for (Rows curve : section.measured().groups(cell -> List.of(cell.source(), cell.method()))) {
      block.accept(curve, section.describe(curve.cell(), Factor.SOURCE));
    }
    if (section.varies(Factor.SOURCE)) {
      section.byMethod(section.measured()).forEach(curve -> block.accept(curve, "(all)"));
    }
    GrowthViews.plot(section, along, Measure.CERTIFIED_GAP, "gap");
    SolverRanking.of(section, known).stream()
        .filter(own -> own.distinct(along::of).size() >= FEWEST_SIZES)
        .limit(MOST_SOLVERS_NAMED)
        .forEach(own -> find(section, along, own.sorted(Section.BY_SIZE), known));
  }

  private static void find(Section section, Factor along, Rows own, BestKnown known) {
    List<Rows> sizes = own.groups(along::of);
    List<Rows> proved =
        sizes.stream().takeWhile(size -> proofSeconds(size, known).isKnown()).toList();
    List<String> parts = new ArrayList<>();
    if (!proved.isEmpty()) {
      Rows last = proved.get(proved.size() - 1);
      parts.add(
          "proves every instance up to %s, there in %s"
              .formatted(
                  section.describe(last.cell(), along),
                  Phrases.time(proofSeconds(last, known).value())));
    }
    List<Rows> open =
        sizes.subList(proved.size(), sizes.size()).stream().filter(size -> gap(size) >= 0).toList();
    if (!open.isEmpty()) {
      Rows widest = Collections.max(open, Comparator.comparingDouble(ScalingViews::gap));
      List<String> gaps =
          Stream.of(open.get(0), widest, open.get(open.size() - 1))
              .distinct()
              .map(
                  size ->
                      Phrases.percent(gap(size)) + " at " + section.describe(size.cell(), along))
              .toList();
      parts.add("leaves a mean gap of " + Phrases.list(gaps, gaps.size()));
    }
    if (!parts.isEmpty()) {
      section.find(
          Finding.Topic.SCALING, Phrases.solver(own) + " " + String.join("; it ", parts) + ".");
    }
  }

  private static Estimate proofSeconds(Rows rows, BestKnown known) {
    return rows.list().stream().allMatch(row -> Rows.isTimed(row) && known.isSettled(row))
        ? known.proofTimes(rows.list()).geometricMean(0)
        : Estimate.NONE;
  }

  private static double gap(Rows rows) {
    return rows.mean(Rows::certifiedGap);
  }
}
