package org.incknap.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.stats.Estimate;
import org.incknap.report.stats.Mean;
import org.incknap.report.stats.SignedRanks;

/**
 * One solver against another, on the instances for which neither was skipped.
 *
 * @param differences for each instance, how far the solver's value lies above the other's in
 *     percent; infinite if one of them has a plan in more of its runs
 */
record Duel(String solver, String against, List<Double> differences, Estimate timeRatio) {
  static Duel of(Section section, String solver, String against) {
    Rows entered = section.all().where(row -> row.status() != Status.SKIPPED);
    Rows own = entered.of(solver);
    Rows theirs = entered.of(against);
    Map<String, Rows> rivals = theirs.by(Section::task);
    List<Double> differences = new ArrayList<>();
    for (Row row : own.list()) {
      Rows rival = rivals.get(Section.task(row.cell()));
      if (rival != null) {
        differences.add(difference(section.runs(row), section.runs(rival)));
      }
    }
    return new Duel(solver, against, differences, own.timeOver(theirs));
  }

  long wins() {
    return count(difference -> difference > 0);
  }

  long ties() {
    return count(difference -> difference == 0);
  }

  long losses() {
    return count(difference -> difference < 0);
  }

  long winsOf(String side) {
    return side.equals(solver) ? wins() : losses();
  }

  long lossesOf(String side) {
    return side.equals(solver) ? losses() : wins();
  }

  /** The instances that were decided by the lack of a plan. */
  long forfeits() {
    return count(Double::isInfinite);
  }

  Estimate meanDifference() {
    return Mean.withInterval(numbers().filter(Double::isFinite).toArray());
  }

  double pValue() {
    return SignedRanks.pValue(numbers().toArray());
  }

  private long count(DoublePredicate test) {
    return numbers().filter(test).count();
  }

  private DoubleStream numbers() {
    return differences.stream().mapToDouble(Double::doubleValue);
  }

  private static double difference(Rows own, Rows theirs) {
    List<BigDecimal> ours = values(own);
    List<BigDecimal> others = values(theirs);
    int byPlans = Integer.compare(ours.size() * theirs.size(), others.size() * own.size());
    if (byPlans != 0) {
      return byPlans * Double.POSITIVE_INFINITY;
    }
    return ours.isEmpty() ? 0 : BestKnown.shortfall(SeedMeans.mean(others), SeedMeans.mean(ours));
  }

  private static List<BigDecimal> values(Rows runs) {
    return runs.where(Rows::isAnswered).list().stream()
        .map(run -> run.exact(Metric.VALUE))
        .toList();
  }
}
