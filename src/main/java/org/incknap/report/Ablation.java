package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.report.merge.Maker;

/**
 * A solver with and without one of its methods, on one instance.
 *
 * @param method the value of the variant's parameter {@code without}
 * @param with the plain solver's runs
 * @param without the variant's runs
 */
record Ablation(String method, String family, Rows with, Rows without) {
  private static final String PARAMETER = "without";

  /** For each variant that stands beside its plain solver, and each instance that both entered. */
  static List<Ablation> of(Section section) {
    List<Ablation> ablations = new ArrayList<>();
    for (Rows instance :
        section.all().where(row -> row.status() != Status.SKIPPED).groups(Section::task)) {
      for (Row variant : instance.where(row -> !switchedOff(row).isEmpty()).list()) {
        String method = switchedOff(variant);
        // Rows do not tell a whole command from its solver, but labels do.
        String plainLabel =
            section.storedMethod(variant.cell()).replace(" " + PARAMETER + "=" + method, "");
        instance.list().stream()
            .filter(row -> isPlainSolverOf(row, variant))
            .min(Comparator.comparing(row -> !section.storedMethod(row.cell()).equals(plainLabel)))
            .ifPresent(
                plain ->
                    ablations.add(
                        new Ablation(
                            method,
                            section.family(plain.cell()),
                            section.runs(plain),
                            section.runs(variant))));
      }
    }
    return ablations;
  }

  /** The labels of those variants. */
  static Set<String> variants(Section section) {
    return of(section).stream().map(one -> one.without.cell().method()).collect(Collectors.toSet());
  }

  String solver() {
    return with.cell().method();
  }

  /** The mean of a number without the method, less that with it. */
  double change(ToDoubleFunction<Row> number) {
    return without.mean(number) - with.mean(number);
  }

  boolean failed() {
    return !without.where(run -> !Rows.isAnswered(run)).isEmpty();
  }

  /** False if the plain solver is known not to have used the method, so that nothing was taken. */
  boolean applies() {
    return failed()
        || with.list().stream()
            .anyMatch(
                run ->
                    run.credits().methods().isEmpty()
                        || Stream.of(method.split(",", -1))
                            .anyMatch(name -> MethodViews.ran(run, name.strip())))
        || (with.list().get(0).has(Metric.WORK_LIMIT)
            && (change(Rows::certifiedGap) != 0 || change(run -> run.number(Metric.WORK)) != 0));
  }

  private static boolean isPlainSolverOf(Row plain, Row variant) {

    return plain.cell().solver().equals(variant.cell().solver())
        && plain.cell().reduction().equals(variant.cell().reduction())
        && switchedOff(plain).isEmpty()
        && otherParameters(plain).equals(otherParameters(variant))
        && plain.origin().build().equals(variant.origin().build())
        && Rows.isAnswered(plain)
        && (!variant.status().isMeasured() || ranAlike(plain, variant));
  }

  /** Under the same limits, and both or neither with a misapplied reduction. */
  private static boolean ranAlike(Row plain, Row variant) {
    return plain.has(Metric.BOUND) == variant.has(Metric.BOUND)
        && Maker.LIMITS.stream()
            .allMatch(limit -> Double.compare(plain.number(limit), variant.number(limit)) == 0);
  }

  private static String switchedOff(Row row) {
    return row.solverParameters().getOrDefault(PARAMETER, "");
  }

  private static Map<String, String> otherParameters(Row row) {
    Map<String, String> others = new TreeMap<>(row.solverParameters());
    others.remove(PARAMETER);
    return others;
  }
}
