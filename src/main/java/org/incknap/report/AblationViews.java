package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;

/** What each method is worth: the paired change in loss, gap and proofs when it is switched off. */
final class AblationViews {
  /** In percent. Below it, the factor by which a gap grows says nothing. */
  private static final double NEGLIGIBLE_GAP = 1e-3;

  private static final double NOTABLE_FACTOR = 1.1;
  private static final int GAP_PLACES = 4;
  private static final int MOST_NAMED = 4;
  private static final String TITLE = "The worth of each method";
  private static final String CHANGE = "change";
  private static final String CHANGE_NOTE =
      "Changes are in percentage points and paired by instance, with 95% confidence intervals, over the instances on which the"
          + " method runs. Work is that without the method over that with it: a geometric mean, where both prove the optimum.";
  private static final String NOTE =
      CHANGE_NOTE
          + " A family is named if its gap grows by a tenth or significantly, or it loses proofs; of several, that whose"
          + " mean certified gap plus 0.001% grows by the greatest factor. That can be chance.";

  private final BestKnown known;
  private final List<Ablation> ablations;

  private AblationViews(BestKnown known, List<Ablation> ablations) {
    this.known = known;
    this.ablations = ablations;
  }

  static void addTo(Section section, BestKnown known) {
    AblationViews views = new AblationViews(known, Ablation.of(section));
    views.byMethod(section.table("ablation", TITLE, NOTE));
    views.byFamily(
        section.table("ablation-families", TITLE + ", by family", CHANGE_NOTE).asDetail());
    if (!views.ablations.isEmpty()) {
      section.find(Finding.Topic.METHODS, views.finding());
    }
  }

  /** One line for each method, over all experiments. Empty unless several have ablations. */
  static Table pooled(List<Section> sections, BestKnown known) {
    List<Section> parts =
        sections.stream().filter(section -> !Ablation.of(section).isEmpty()).toList();
    String names =
        parts.stream()
            .map(section -> section.experiment().name())
            .collect(Collectors.joining(", "));
    Table table =
        new Table(
            "ablation", TITLE, NOTE + " Experiments: " + names + "; an instance counts in each.");
    if (parts.size() > 1) {
      new AblationViews(
              known, parts.stream().flatMap(section -> Ablation.of(section).stream()).toList())
          .byMethod(table);
    }
    return table;
  }

  private void byMethod(Table table) {
    for (AblationViews method : methods()) {
      AblationViews applied = method.applied();
      Table.Line line = start(table, method);
      applied.putChanges(line);
      applied
          .neediestFamily()
          .ifPresent(
              family ->
                  line.put("most needed on", "family", Entry.text(family.first().family()))
                      .put(
                          "most needed on",
                          "gap with (%)",
                          Entry.number(family.gap(Ablation::with)))
                      .put(
                          "most needed on",
                          "gap without (%)",
                          Entry.number(family.gap(Ablation::without)))
                      .put("most needed on", "proofs lost", Entry.exact(family.proofsLost())));
    }
  }

  private void byFamily(Table table) {
    for (AblationViews method : methods()) {
      table.startBlock();
      for (AblationViews family : method.applied().by(Ablation::family)) {
        family.putChanges(start(table, method).put("family", Entry.text(family.first().family())));
      }
    }
  }

  private Table.Line start(Table table, AblationViews method) {
    return table
        .addLine()
        .put(
            "solver",
            by(Ablation::solver).size() > 1 ? Entry.text(method.first().solver()) : Entry.MISSING)
        .put("without", Entry.text(method.first().method()));
  }

  private void putChanges(Table.Line line) {
    double[] workLogs =
        ablations.stream()
            .filter(
                one ->
                    one.with().proved().equals(one.with())
                        && one.without().proved().equals(one.without()))
            .mapToDouble(one -> one.change(run -> StrictMath.log(run.number(Metric.WORK))))
            .filter(Double::isFinite)
            .toArray();
    line.put("instances", Entry.exact(ablations.size()))
        .put("failed", Entry.unlessZero(ablations.stream().filter(Ablation::failed).count()))
        .put(CHANGE, "loss", Entry.withMargin(change(known::loss), GAP_PLACES))
        .put(CHANGE, "certified gap", Entry.withMargin(change(Rows::certifiedGap), GAP_PLACES))
        .put(
            CHANGE,
            "proved",
            Entry.withMargin(change(run -> run.status() == Status.OPTIMAL ? 100 : 0), 0))
        .put("work", Entry.number(StrictMath.exp(Mean.of(workLogs).value())));
  }

  private String finding() {
    List<String> needed = names(method -> method.change(Rows::certifiedGap).low() > 0);
    List<String> harmful = names(method -> method.change(Rows::certifiedGap).high() < 0);
    List<String> idle = names(method -> method.ablations.isEmpty());
    return "Of "
        + Numbers.counted(methods().size(), "method")
        + " switched off, "
        + (needed.isEmpty()
            ? "none clearly widens the mean gap."
            : "the mean gap clearly widens without " + Phrases.list(needed, MOST_NAMED) + ".")
        + (harmful.isEmpty()
            ? ""
            : " It narrows without " + Phrases.list(harmful, MOST_NAMED) + ".")
        + (idle.isEmpty()
            ? ""
            : " These instances never use " + Phrases.list(idle, MOST_NAMED) + ".");
  }

  /** The methods that pass the test on the instances to which they apply. */
  private List<String> names(Predicate<AblationViews> test) {
    return methods().stream()
        .filter(method -> test.test(method.applied()))
        .map(method -> method.first().method())
        .toList();
  }

  private Optional<AblationViews> neediestFamily() {
    return by(Ablation::family).stream()
        .filter(
            family ->
                family.gapFactor() > NOTABLE_FACTOR
                    || family.proofsLost() > 0
                    || family.change(Rows::certifiedGap).low() > 0)
        .max(
            Comparator.comparingDouble(AblationViews::gapFactor)
                .thenComparingLong(AblationViews::proofsLost));
  }

  private double gapFactor() {
    return (gap(Ablation::without) + NEGLIGIBLE_GAP) / (gap(Ablation::with) + NEGLIGIBLE_GAP);
  }

  private double gap(Function<Ablation, Rows> side) {
    return Mean.of(
            ablations.stream()
                .filter(one -> !one.failed())
                .mapToDouble(one -> side.apply(one).mean(Rows::certifiedGap))
                .toArray())
        .value();
  }

  private long proofsLost() {
    return ablations.stream()
        .mapToLong(one -> one.with().proved().size() - one.without().proved().size())
        .sum();
  }

  private Estimate change(ToDoubleFunction<Row> number) {
    return Mean.withInterval(
        ablations.stream()
            .mapToDouble(one -> one.change(number))
            .filter(Double::isFinite)
            .toArray());
  }

  private List<AblationViews> methods() {
    return by(one -> one.solver() + "\n" + one.method());
  }

  private AblationViews applied() {
    return new AblationViews(known, ablations.stream().filter(Ablation::applies).toList());
  }

  private List<AblationViews> by(Function<Ablation, String> key) {
    Map<String, List<Ablation>> groups = new TreeMap<>(NaturalOrder::compare);
    ablations.forEach(
        one -> groups.computeIfAbsent(key.apply(one), any -> new ArrayList<>()).add(one));
    return groups.values().stream().map(group -> new AblationViews(known, group)).toList();
  }

  private Ablation first() {
    return ablations.get(0);
  }
}
