package org.incknap.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Row;
import org.incknap.report.stats.Mean;

/** The leading solver's plans and gaps against those of the MIP solvers, as a finding. */
final class MipContest {
  private final BestKnown known;
  private final List<Section> sections;
  private final List<Bout> bouts;

  /**
   * One instance, with the MIP solvers that finished it.
   *
   * @param behind the best of them, in percent; NaN if the solver has no plan
   */
  private record Bout(Row own, Rows peers, String family, double behind, boolean lacksPeer) {}

  private MipContest(BestKnown known, List<Section> sections) {
    this.known = known;
    this.sections = sections;
    Map<String, Bout> byInstance = new LinkedHashMap<>();
    for (Section section : sections) {
      bouts(section, known)
          .forEach(bout -> byInstance.putIfAbsent(bout.own.cell().instance(), bout));
    }
    bouts = List.copyOf(byInstance.values());
  }

  private static List<Bout> bouts(Section section, BestKnown known) {
    Rows peers = section.measured().where(Row::isMip);
    if (peers.isEmpty()) {
      return List.of();
    }
    BestKnown byMip = new BestKnown(peers.list());
    int entered = section.all().where(Row::isMip).methods().size();
    Map<String, Rows> byInstance = peers.by(Cell::instance);
    List<Bout> bouts = new ArrayList<>();
    for (Row own : SolverFindings.lead(section, known).list()) {
      Rows theirs = byInstance.get(own.cell().instance());
      if (theirs != null && !own.isMip()) {
        String family = section.family(own.cell());
        bouts.add(new Bout(own, theirs, family, byMip.loss(own), theirs.size() < entered));
      }
    }
    return bouts;
  }

  static void addTo(Section section, BestKnown known) {
    MipContest contest = new MipContest(known, List.of(section));
    if (!contest.bouts.isEmpty()) {
      section.find(Finding.Topic.MIP, contest.text());
    }
  }

  /**
   * The sections' findings, after one for each group of experiments with the same solver and
   * limits. That is the headline, and takes the place of its parts on the first screen.
   */
  static List<Finding> withPooled(List<Section> sections, BestKnown known) {
    Map<String, List<Section>> alike = new LinkedHashMap<>();
    for (Section section : sections) {
      MipContest contest = new MipContest(known, List.of(section));
      if (!contest.bouts.isEmpty()) {
        alike.computeIfAbsent(contest.claim(), claim -> new ArrayList<>()).add(section);
      }
    }
    alike.values().removeIf(group -> group.size() == 1);
    List<Finding> findings = new ArrayList<>();
    alike.values().forEach(group -> findings.add(new MipContest(known, group).finding()));
    for (Section section : sections) {
      boolean pooled = alike.values().stream().anyMatch(group -> group.contains(section));
      for (Finding finding : section.findings()) {
        findings.add(
            pooled && finding.topic() == Finding.Topic.MIP
                ? new Finding(Finding.Topic.MIP_BY_EXPERIMENT, finding.subject(), finding.text())
                : finding);
      }
    }
    return findings;
  }

  private Finding finding() {
    boolean busy = sections.stream().anyMatch(Section::wasBusy);
    String names =
        sections.stream()
            .map(section -> section.experiment().name())
            .collect(Collectors.joining(", "));
    return new Finding(
        Finding.Topic.MIP, busy ? "pooled (busy)" : "pooled", "Over " + names + ": " + text());
  }

  private Rows own() {
    return new Rows(bouts.stream().map(Bout::own).toList());
  }

  private String claim() {
    Rows peers = new Rows(bouts.stream().flatMap(bout -> bout.peers.list().stream()).toList());
    return Phrases.solver(own())
        + " is at least as good as every MIP solver"
        + Phrases.limit(peers);
  }

  private String text() {
    Rows own = own();
    int matches = (int) bouts.stream().filter(bout -> bout.behind() <= 0).count();
    double behind =
        bouts.stream().mapToDouble(Bout::behind).filter(loss -> loss > 0).max().orElse(0);
    long lacking = bouts.stream().filter(Bout::lacksPeer).count();
    long closed =
        bouts.stream().filter(bout -> !bout.peers.where(known::isSettled).isEmpty()).count();
    double[] leastGaps =
        bouts.stream()
            .mapToDouble(bout -> -bout.peers.max(row -> -known.ownGap(row)))
            .filter(Double::isFinite)
            .toArray();
    String text = claim() + " on " + Phrases.share(matches, bouts.size()) + " instances";
    if (behind > 0) {
      text += " (at worst " + Phrases.percent(behind) + " behind)";
    }
    if (lacking > 0) {
      text += ", but on " + lacking + " a MIP solver has no result";
    }
    text += ". It proves " + own.proved().size() + ", and they close " + closed + ".";
    Map<Cell, String> families =
        bouts.stream().collect(Collectors.toMap(bout -> bout.own.cell(), Bout::family));
    text += Phrases.certifiedGap(families::get, own);
    if (closed < bouts.size() && leastGaps.length > 0) {
      text +=
          " The least of their own gaps averages "
              + Phrases.percent(Mean.ofNonnegative(leastGaps))
              + ".";
    }
    return text;
  }
}
