package org.incknap.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Mean;

/** The other solvers against the best that any MIP solver did on each instance. */
final class MipViews {
  private static final Set<String> PEERS = Set.of("scip", "cp-sat", "highs");

  private final Section section;
  private final BestKnown known;
  private final BestKnown byMip;
  private final Map<String, Double> fastestProof = new HashMap<>();

  private MipViews(Section section, BestKnown known, Rows peers) {
    this.section = section;
    this.known = known;
    byMip = new BestKnown(peers.list());
    for (Row row : peers.proved().where(Rows::isTimed).list()) {
      fastestProof.merge(row.cell().instance(), row.number(Metric.SECONDS), StrictMath::min);
    }
  }

  static void addTo(Section section, BestKnown known) {
    Rows peers = section.measured().where(MipViews::isPeer);
    if (!peers.isEmpty() && peers.size() < section.measured().size()) {
      MipViews views = new MipViews(section, known, peers);
      views.bySize();
      views.proofs();
    }
  }

  private static boolean isPeer(Row row) {
    return PEERS.contains(row.cell().solver());
  }

  private void bySize() {
    Table table =
        section.table(
            "mip",
            "Against the MIP solvers, by size",
            "A solver matches MIP on an instance if it has a plan worth at least that of every MIP"
                + " solver that finished there. A run with no plan has the value 0, so a gap of"
                + " 100%. Gaps and times are over the instances of a size that every solver"
                + " finished; gaps are means unless marked, times geometric means. "
                + BestKnown.GAP_NOTE);
    for (Rows size : section.sizes()) {
      table.startBlock();
      Rows common = size.common();
      for (String method : size.measured().methods()) {
        Rows own = size.of(method).measured();
        Rows shared = common.of(method);
        int matched = own.where(row -> byMip.loss(row) <= 0 && !lacksPlan(row)).size();
        boolean contested = own.numbers(byMip::loss).length > 0;
        section
            .line(table, size.cell(), Factor.N, Factor.PERIODS)
            .put("solver", Entry.text(method))
            .put("finished", Entry.exact(own.size()))
            .put("proved", Entry.exact(own.proved().size()))
            .put("no plan", Entry.exact(own.where(this::lacksPlan).size()))
            .put("matches MIP", contested ? Entry.exact(matched) : Entry.MISSING)
            .put("gap to best bound (%)", Entry.number(shared.mean(known::gap)))
            .put("certified gap (%)", "mean", Entry.number(shared.mean(Rows::certifiedGap)))
            .put("certified gap (%)", "worst", Entry.number(shared.max(Rows::certifiedGap)))
            .put("time (ms)", Entry.number(shared.millis().value()));
      }
      table.boldDown(Table.Best.GREATEST, "proved", "matches MIP");
      table.boldDown(Table.Best.LEAST, "gap to best bound (%)", "certified gap (%)");
    }
  }

  private boolean lacksPlan(Row row) {
    return row.number(Metric.VALUE) == 0 && known.loss(row) > 0;
  }

  private void proofs() {
    Table table =
        section.table(
            "proofs",
            "Time to a proof against the fastest MIP",
            "On each instance that both proved, the speed-up is the time of the fastest MIP proof"
                + " over the solver's. The geometric mean has a 95% confidence interval.");
    Rows provable = section.all().where(row -> fastestProof.containsKey(row.cell().instance()));
    for (String method : provable.where(row -> !isPeer(row)).proved().methods()) {
      table.startBlock();
      List<Rows> sizes = new ArrayList<>(section.sizes());
      sizes.removeIf(
          size -> size.where(row -> fastestProof.containsKey(row.cell().instance())).isEmpty());
      for (Rows size : sizes) {
        proofLine(table, method, section.describe(size.cell(), Factor.N, Factor.PERIODS), size);
      }
      if (sizes.size() > 1) {
        proofLine(table, method, "all", provable);
      }
    }
  }

  private void proofLine(Table table, String method, String size, Rows rows) {
    double[] speedUps = rows.of(method).proved().numbers(this::speedUp);
    long byMip = rows.distinct(Cell::instance).stream().filter(fastestProof::containsKey).count();
    table
        .addLine()
        .put("solver", Entry.text(method))
        .put("size", Entry.textIfAny(size))
        .put("proved by", "a MIP", Entry.exact(byMip))
        .put("proved by", "both", Entry.exact(speedUps.length))
        .put("speed-up", "geometric mean", Entry.number(Mean.geometric(0, speedUps)))
        .put("speed-up", "least", Entry.number(Arrays.stream(speedUps).min().orElse(Double.NaN)));
  }

  private double speedUp(Row row) {
    return fastestProof.getOrDefault(row.cell().instance(), Double.NaN)
        / row.number(Metric.SECONDS);
  }
}
