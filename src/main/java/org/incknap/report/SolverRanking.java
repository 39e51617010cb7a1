package org.incknap.report;

import java.util.Comparator;
import java.util.List;

/** The order in which findings speak of an experiment's solvers. It favours none by name. */
final class SolverRanking {
  private SolverRanking() {}

  /**
   * The measured rows of each solver: first by the instances that it left without a plan, then by
   * the summary's mean loss, certified gap and time.
   */
  static List<Rows> of(Section section, BestKnown known) {
    Rows common = section.all().common();
    Comparator<String> order =
        Comparator.<String>comparingInt(method -> unanswered(section, method))
            .thenComparingDouble(method -> common.of(method).mean(known::loss))
            // A solver that skips the large instances must not hide how the others differ there.
            .thenComparingDouble(method -> section.measured().of(method).mean(known::loss))
            .thenComparingDouble(method -> common.of(method).mean(Rows::certifiedGap))
            .thenComparingDouble(method -> Measure.TIME.value(common.of(method)));
    return section.methods().stream().sorted(order).map(section.measured()::of).toList();
  }

  static int unanswered(Section section, String method) {
    return section.all().of(method).where(Rows::lacksPlan).size();
  }
}
