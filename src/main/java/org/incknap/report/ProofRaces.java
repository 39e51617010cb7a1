package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Table;
import org.incknap.report.stats.Estimate;

/** A solver's proofs against the fastest MIP solver's, which may be within that one's tolerance. */
final class ProofRaces {
  static final String NOTE =
      "On each instance that both proved, the speed-up is the time of the fastest MIP proof"
          + " over the solver's. Closing the gap within its own tolerance counts as a MIP solver's proof."
          + " The geometric mean has a 95% confidence interval.";

  private final BestKnown known;
  private final List<Race> races;

  /** One instance that some MIP solver settled. */
  private record Race(Row own, Row mip) {}

  private ProofRaces(BestKnown known, List<Race> races) {
    this.known = known;
    this.races = races;
  }

  /** The races of all solvers but the MIP ones, within one experiment. */
  static ProofRaces of(Section section, BestKnown known) {
    Map<String, Row> fastest = new HashMap<>();
    for (Row row :
        section
            .measured()
            .where(row -> row.isMip() && Rows.isTimed(row) && known.isSettled(row))
            .list()) {
      fastest.merge(
          row.cell().instance(),
          row,
          BinaryOperator.minBy(Comparator.comparingDouble(known::meanProofSeconds)));
    }
    List<Race> races = new ArrayList<>();
    for (Row own :
        section.all().where(row -> !row.isMip() && row.status() != Status.SKIPPED).list()) {
      Row mip = fastest.get(own.cell().instance());
      if (mip != null) {
        races.add(new Race(own, mip));
      }
    }
    return new ProofRaces(known, races);
  }

  /** Over all experiments, so that no figure comes from a chosen few of the instances. */
  static Table pooled(List<Section> sections, BestKnown known) {
    Map<String, Race> distinct = new LinkedHashMap<>();
    for (Section section : sections) {
      for (Race race : of(section, known).races) {
        distinct.putIfAbsent(race.own.cell().method() + "\n" + race.own.cell().instance(), race);
      }
    }
    ProofRaces all = new ProofRaces(known, List.copyOf(distinct.values()));
    Table table =
        new Table(
            "against-mip-proofs",
            "Time to a proof against the fastest MIP solver, over all experiments",
            NOTE);
    for (ProofRaces method : all.by(Cell::method)) {
      method.settled().by(Cell::family).stream()
          .min(Comparator.comparingDouble(family -> family.speedUp().value()))
          .ifPresent(
              worst ->
                  method
                      .putSpeedUps(
                          table.addLine().put("solver", Entry.text(method.cell().method())))
                      .put("worst family", "name", Entry.text(worst.cell().family()))
                      .put("worst family", "speed-up", Entry.number(worst.speedUp().value())));
    }
    return table;
  }

  Table.Line putSpeedUps(Table.Line line) {
    return line.put("proved by", "a MIP", Entry.exact(size()))
        .put("proved by", "both", Entry.exact(settled().size()))
        .put("speed-up", "geometric mean", Entry.number(speedUp()))
        .put("speed-up", "least", Entry.number(leastSpeedUp()));
  }

  List<ProofRaces> by(Function<Cell, ?> key) {
    Map<Object, List<Race>> groups = new LinkedHashMap<>();
    races.forEach(
        race ->
            groups.computeIfAbsent(key.apply(race.own.cell()), k -> new ArrayList<>()).add(race));
    return groups.values().stream().map(group -> new ProofRaces(known, group)).toList();
  }

  int size() {
    return races.size();
  }

  Cell cell() {
    return races.get(0).own.cell();
  }

  /** The instances that the solver settled too. */
  ProofRaces settled() {
    return new ProofRaces(
        known,
        races.stream()
            .filter(race -> Rows.isTimed(race.own) && known.isSettled(race.own))
            .toList());
  }

  private Estimate speedUp() {
    List<Race> both = settled().races;
    return known
        .proofTimes(both.stream().map(Race::mip).toList())
        .ratioTo(known.proofTimes(both.stream().map(Race::own).toList()));
  }

  private double leastSpeedUp() {
    return settled().by(Cell::instance).stream()
        .mapToDouble(one -> one.speedUp().value())
        .min()
        .orElse(Double.NaN);
  }
}
