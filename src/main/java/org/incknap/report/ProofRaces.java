package org.incknap.report;

import java.util.ArrayList;
import java.util.Collections;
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
import org.incknap.report.page.Numbers;
import org.incknap.report.stats.Estimate;

/** A solver's proofs against the fastest MIP solver's, which may be within that one's tolerance. */
final class ProofRaces {
  private static final int MOST_FINDINGS = 3;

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
  static List<Finding> findings(List<Section> sections, BestKnown known) {
    Map<String, Race> distinct = new LinkedHashMap<>();
    for (Section section : sections) {
      for (Race race : of(section, known).races) {
        distinct.putIfAbsent(race.own.cell().method() + "\n" + race.own.cell().instance(), race);
      }
    }
    ProofRaces all = new ProofRaces(known, List.copyOf(distinct.values()));
    return all.by(Cell::method).stream()
        .filter(method -> 2 * method.settled().size() >= method.size())
        .sorted(Comparator.comparingInt(method -> -method.settled().size()))
        .limit(MOST_FINDINGS)
        .map(ProofRaces::finding)
        .toList();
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

  Estimate speedUp() {
    List<Race> both = settled().races;
    return known
        .proofTimes(both.stream().map(Race::mip).toList())
        .ratioTo(known.proofTimes(both.stream().map(Race::own).toList()));
  }

  double leastSpeedUp() {
    return settled().by(Cell::instance).stream()
        .mapToDouble(one -> one.speedUp().value())
        .min()
        .orElse(Double.NaN);
  }

  private Finding finding() {
    List<ProofRaces> families = settled().by(Cell::family);
    ProofRaces worst =
        Collections.min(families, Comparator.comparingDouble(family -> family.speedUp().value()));
    boolean proved = settled().races.stream().allMatch(race -> race.own.status() == Status.OPTIMAL);
    boolean busy = races.stream().anyMatch(race -> race.own.wasBusy() || race.mip.wasBusy());
    String text =
        "%s %s %s instances that a MIP solver closed, %s times as fast as the fastest"
            .formatted(
                cell().method(),
                proved ? "proves" : "closes",
                Phrases.share(settled().size(), size()),
                Phrases.number(speedUp()));
    if (families.size() > 1) {
      text +=
          ", "
              + Numbers.shown(worst.speedUp().value())
              + " times in the worst family ("
              + worst.cell().family()
              + ")";
    }
    if (settled().size() > 1) {
      text += " and " + Numbers.shown(leastSpeedUp()) + " times at worst";
    }
    return new Finding(Finding.Topic.PROOFS, busy ? "all proofs (busy)" : "all proofs", text + ".");
  }
}
