package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;

/** The other solvers against the best that any MIP solver did on each instance. */
final class MipViews {
  private final Section section;
  private final BestKnown known;
  private final Rows peers;
  private final BestKnown byMip;

  private MipViews(Section section, BestKnown known) {
    this.section = section;
    this.known = known;
    peers = section.measured().where(Row::isMip);
    byMip = new BestKnown(peers.list());
  }

  static void addTo(Section section, BestKnown known) {
    MipViews views = new MipViews(section, known);
    if (!views.peers.isEmpty() && views.peers.size() < section.measured().size()) {
      views.bySize();
      views.proofs();
    }
  }

  private void bySize() {
    ProofColumns columns = new ProofColumns(section, known);
    Table table =
        section.table(
            "mip",
            "Against the MIP solvers, by size",
            "A solver matches MIP on an instance if it has a plan worth at least that of every MIP"
                + " solver that finished there. A solver that reported no plan may have had one when"
                + " it was stopped, so it has no gap. Gaps and times are over the instances of a size on"
                + " which every solver that reported any plan has one; gaps are means unless marked,"
                + " times geometric means. "
                + BestKnown.GAP_NOTE
                + columns.note());
    for (Rows size : section.sizes()) {
      table.startBlock();
      Rows common = size.common();
      for (Rows own : section.byMethod(size.measured())) {
        String method = own.cell().method();
        Rows shared = common.of(method);
        Table.Line line =
            section
                .line(table, size.cell(), Factor.N, Factor.PERIODS)
                .put("solver", Entry.text(method))
                .put("finished", Entry.exact(own.size()));
        columns
            .putProofs(line, own)
            .put("no plan reported", Entry.exact(own.where(row -> !Rows.hasPlan(row)).size()))
            .put(
                "matches MIP",
                own.sharedWith(peers).isEmpty() ? Entry.MISSING : Entry.exact(matches(own)))
            .put("gap to best bound (%)", Entry.number(shared.mean(known::gap)));
        columns.putGaps(line, shared).put("time (ms)", Entry.number(shared.millis().value()));
      }
      if (size.measured().isRepeated(false)) {
        table.boldDown(Table.Best.GREATEST, columns.proofs(), "matches MIP");
      }
      if (common.isRepeated(false)) {
        table.boldDown(Table.Best.LEAST, "gap to best bound (%)", columns.gaps());
      }
    }
  }

  private int matches(Rows rows) {
    return rows.where(row -> byMip.loss(row) <= 0).size();
  }

  private void proofs() {
    Table table =
        section.table("proofs", "Time to a proof against the fastest MIP", ProofRaces.NOTE);
    for (ProofRaces method : ProofRaces.of(section, known).by(Cell::method)) {
      if (method.settled().size() > 0) {
        table.startBlock();
        List<ProofRaces> sizes = new ArrayList<>(method.by(Section.keys(Factor.N, Factor.PERIODS)));
        sizes.sort(Comparator.comparing(ProofRaces::cell, Section.BY_SIZE));
        sizes.forEach(
            size ->
                proofLine(table, section.describe(size.cell(), Factor.N, Factor.PERIODS), size));
        if (sizes.size() > 1) {
          proofLine(table, "all", method);
        }
      }
    }
  }

  private static void proofLine(Table table, String size, ProofRaces races) {
    races.putSpeedUps(
        table
            .addLine()
            .put("solver", Entry.text(races.cell().method()))
            .put("size", Entry.textIfAny(size)));
  }
}
