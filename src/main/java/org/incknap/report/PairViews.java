package org.incknap.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Mean;

/** Every solver against every other, and the finding on which of them has the best plans. */
final class PairViews {
  private static final double SIGNIFICANCE = 0.05;
  private static final int MOST_NAMED = 3;
  private static final String NOTE =
      "A solver wins an instance if its value is greater, as a mean over its seeds. The difference is"
          + " in percent of the greater value, and its mean has a 95% confidence interval. Failing or"
          + " reporting no plan forfeits an instance: that is a loss of the highest rank, and no part of"
          + " the mean. p is from Wilcoxon's two-sided signed-rank test on the differences that are not"
          + " 0; Holm's correction is over this table. The time ratio is a geometric mean, of the"
          + " solver's time over the other's.";

  private final Section section;
  private final BestKnown known;
  private final List<Duel> duels = new ArrayList<>();
  private final double[] corrected;

  private PairViews(Section section, BestKnown known) {
    this.section = section;
    this.known = known;
    List<String> methods =
        section.byMethod(section.all().where(row -> row.status() != Status.SKIPPED)).stream()
            .map(own -> own.cell().method())
            .toList();
    // Variants that lack a method are not measured against each other.
    Set<String> ablated = Ablation.variants(section);
    for (int k = 0; k < methods.size(); k++) {
      for (String against : methods.subList(k + 1, methods.size())) {
        if (!ablated.contains(methods.get(k)) || !ablated.contains(against)) {
          duels.add(Duel.of(section, methods.get(k), against));
        }
      }
    }
    duels.removeIf(duel -> duel.differences().isEmpty());
    corrected = Mean.holm(duels.stream().mapToDouble(Duel::pValue).toArray());
  }

  static void addTo(Section section, BestKnown known) {
    PairViews views = new PairViews(section, known);
    views.tabulate();
    Set<String> ablated = Ablation.variants(section);
    List<Rows> ranking =
        SolverRanking.of(section, known).stream()
            .filter(own -> !ablated.contains(own.cell().method()))
            .toList();
    if (ranking.size() > 1) {
      section.find(
          Finding.Topic.SOLVERS,
          section.all().common().isEmpty()
              ? "No instance has a plan from every solver, so they are not ranked. Choose some with report --solver."
              : views.plans(ranking) + views.proofs(ranking));
    }
  }

  private void tabulate() {
    Table table = section.table("pairs", "Solver against solver", NOTE);
    if (duels.size() > section.methods().size() * 2) {
      table.asDetail();
    }
    for (int k = 0; k < duels.size(); k++) {
      Duel duel = duels.get(k);
      if (k > 0 && !duel.solver().equals(duels.get(k - 1).solver())) {
        table.startBlock();
      }
      table
          .addLine()
          .put("solver", Entry.text(duel.solver()))
          .put("against", Entry.text(duel.against()))
          .put("wins", Entry.exact(duel.wins()))
          .put("ties", Entry.exact(duel.ties()))
          .put("losses", Entry.exact(duel.losses()))
          .put("forfeits", Entry.unlessZero(duel.forfeits()))
          .put("p", Entry.number(duel.pValue()))
          .put("p (Holm)", Entry.number(corrected[k]))
          .put("difference (%)", Entry.number(duel.meanDifference()))
          .put("time ratio", Entry.number(duel.timeRatio()));
    }
  }

  /** The best solver with those that always equal it, its duel with the next, and whom it beats. */
  private String plans(List<Rows> ranking) {
    String best = ranking.get(0).cell().method();
    List<Rows> behind =
        ranking.stream()
            .skip(1)
            .filter(
                rows -> duel(best, rows).filter(duel -> duel.wins() + duel.losses() == 0).isEmpty())
            .toList();
    List<Rows> ahead = ranking.stream().filter(rows -> !behind.contains(rows)).toList();
    if (behind.isEmpty()) {
      return names(ahead) + " find the same values.";
    }
    Rows next = behind.get(0);
    String text =
        "Best plans: %s%s. Next: %s%s"
            .formatted(names(ahead), loss(ahead.get(0)), name(next), loss(next));
    text +=
        duel(best, next).map(duel -> ", which " + score(duel, next.cell().method())).orElse("")
            + ".";
    long beaten =
        behind.stream()
            .filter(rows -> duel(best, rows).filter(duel -> isClearWin(duel, best)).isPresent())
            .count();
    if (behind.size() == 1 || beaten == 0) {
      return text + " The lead is " + (beaten == 0 ? "not " : "") + "significant.";
    }
    return text
        + " The lead is significant over "
        + Phrases.share((int) beaten, behind.size())
        + " others.";
  }

  private String score(Duel duel, String side) {
    return "loses %s, ties %s and wins %s (%sp = %s)"
        .formatted(
            duel.lossesOf(side),
            duel.ties(),
            duel.winsOf(side),
            duels.size() > 1 ? "Holm's " : "",
            Numbers.shown(corrected[duels.indexOf(duel)]));
  }

  private boolean isClearWin(Duel duel, String side) {
    return corrected[duels.indexOf(duel)] < SIGNIFICANCE && duel.winsOf(side) > duel.lossesOf(side);
  }

  private String proofs(List<Rows> ranking) {
    int most =
        ranking.stream().mapToInt(rows -> rows.where(known::isSettled).size()).max().orElse(0);
    List<Rows> provers =
        ranking.stream().filter(rows -> rows.where(known::isSettled).size() == most).toList();
    int instances = section.all().distinct(Section::task).size();
    return most == 0
        ? ""
        : " Most proofs: %s (%s).".formatted(names(provers), Phrases.share(most, instances));
  }

  private Optional<Duel> duel(String solver, Rows other) {
    Set<String> pair = Set.of(solver, other.cell().method());
    return duels.stream()
        .filter(duel -> pair.contains(duel.solver()) && pair.contains(duel.against()))
        .findAny();
  }

  private String loss(Rows rows) {
    String method = rows.cell().method();
    double loss = section.all().common().of(method).mean(known::loss);
    int lacking = SolverRanking.unanswered(section, method);
    List<String> facts = new ArrayList<>();
    if (Double.isFinite(loss)) {
      facts.add("mean loss " + Phrases.percent(loss));
    }
    if (lacking > 0) {
      facts.add("no plan on " + lacking);
    }
    return facts.isEmpty() ? "" : " (" + String.join(", ", facts) + ")";
  }

  private String names(List<Rows> solvers) {
    return Phrases.list(solvers.stream().map(this::name).toList(), MOST_NAMED);
  }

  /** With its limit, unless all have the same. */
  private String name(Rows rows) {
    boolean alike =
        section.measured().groups(Cell::method).stream().map(Phrases::limit).distinct().count()
            == 1;
    return alike ? rows.cell().method() : Phrases.solver(rows);
  }
}
