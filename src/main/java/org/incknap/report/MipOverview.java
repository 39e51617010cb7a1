package org.incknap.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Mean;

/** Each other solver against the best that any MIP solver did, over all experiments. */
final class MipOverview {
  private static final String NOTE =
      "A solver is no worse on an instance if its plan is worth at least that of every MIP solver that finished there."
          + " The MIP solvers closed it if one of them did, within its own tolerance, and their gap is the least to a bound"
          + " that they prove or claim. Gaps are means with 95% confidence intervals. Experiments with the same limits are pooled, and an instance counts once.";

  private final BestKnown known;
  private final Table table = new Table("against-mip", "Against the best MIP solver", NOTE);

  /** One instance, with the MIP solvers that finished it and the number that entered. */
  private record Match(Row own, Rows peers, int entered) {}

  private MipOverview(BestKnown known) {
    this.known = known;
  }

  static Table table(List<Section> sections, BestKnown known) {
    Map<String, List<Match>> alike = new LinkedHashMap<>();
    for (Section section : sections) {
      Rows peers = section.measured().where(Row::isMip);
      int entered = section.all().where(Row::isMip).methods().size();
      Map<String, Rows> byInstance = peers.by(Cell::instance);
      for (Rows own : section.byMethod(section.measured().where(row -> !row.isMip()))) {
        for (Row row : own.sharedWith(peers).list()) {
          alike
              .computeIfAbsent(
                  Phrases.solver(own) + "\n" + Phrases.limit(peers), key -> new ArrayList<>())
              .add(new Match(row, byInstance.getOrDefault(row.cell().instance(), peers), entered));
        }
      }
    }
    MipOverview overview = new MipOverview(known);
    alike.values().forEach(overview::block);
    return overview.table;
  }

  private void block(List<Match> matches) {
    Map<String, List<Match>> byExperiment = new LinkedHashMap<>();
    Map<String, Match> byInstance = new LinkedHashMap<>();
    for (Match match : matches) {
      byExperiment
          .computeIfAbsent(match.own.cell().experiment(), name -> new ArrayList<>())
          .add(match);
      byInstance.putIfAbsent(match.own.cell().instance(), match);
    }
    table.startBlock();
    byExperiment.forEach(this::line);
    if (byExperiment.size() > 1) {
      line("(pooled)", List.copyOf(byInstance.values()));
    }
  }

  private void line(String experiment, List<Match> matches) {
    Rows own = new Rows(matches.stream().map(Match::own).toList());
    Rows peers = new Rows(matches.stream().flatMap(match -> match.peers.list().stream()).toList());
    BestKnown byMip = new BestKnown(peers.list());
    double[] leastGaps =
        matches.stream()
            .mapToDouble(match -> match.peers.min(known::ownGap))
            .filter(Double::isFinite)
            .toArray();
    double worstFamily =
        own.groups(Cell::source).stream()
            .mapToDouble(family -> family.mean(Rows::certifiedGap))
            .max()
            .orElseThrow();
    table
        .addLine()
        .put("solver", Entry.text(Phrases.solver(own)))
        .put("experiment", Entry.text(experiment))
        .put("instances", Entry.exact(own.size()))
        .put("no worse", Entry.exact(own.where(row -> byMip.loss(row) <= 0).size()))
        .put("most behind (%)", Entry.number(own.max(row -> StrictMath.max(0, byMip.loss(row)))))
        .put("proved", Entry.exact(own.proved().size()))
        .put(
            "certified gap (%)",
            "mean", Entry.number(Mean.ofNonnegative(own.numbers(Rows::certifiedGap))))
        .put("certified gap (%)", "worst family", Entry.number(worstFamily))
        .put("certified gap (%)", "worst", Entry.number(own.max(Rows::certifiedGap)))
        .put(
            "MIP solvers",
            "limit (s)",
            Entry.number(peers.max(row -> row.number(Metric.TIME_LIMIT_SECONDS))))
        .put(
            "MIP solvers",
            "one has no result",
            Entry.unlessZero(
                matches.stream().filter(match -> match.peers.size() < match.entered).count()))
        .put(
            "MIP solvers",
            "closed",
            Entry.exact(peers.where(known::isSettled).distinct(Cell::instance).size()))
        .put("MIP solvers", "gap (%)", Entry.number(Mean.ofNonnegative(leastGaps)));
  }
}
