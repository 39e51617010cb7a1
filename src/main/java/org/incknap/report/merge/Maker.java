package org.incknap.report.merge;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Origin;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;

/**
 * What stood behind a row's label.
 *
 * @param build empty for an external program, whose results do not depend on it
 * @param settings their hash; or the limits, for a release that stored none
 */
public record Maker(
    String solver, Map<String, String> parameters, String build, String program, String settings) {
  public static final List<Metric> LIMITS =
      List.of(Metric.TIME_LIMIT_SECONDS, Metric.WORK_LIMIT, Metric.EPSILON, Metric.THREADS);

  public static Maker of(Row row) {
    Origin origin = row.origin();
    boolean external = row.has(Metric.START_VALUE) && !origin.program().isEmpty();
    return new Maker(
        row.cell().solver(),
        row.solverParameters(),
        external ? "" : origin.build(),
        origin.program(),
        origin.settings().isEmpty()
            ? LIMITS.stream().map(row::number).toList().toString()
            : origin.settings());
  }

  /** Releases up to 1.1.0 stored no settings of a row that failed. */
  static boolean isKnown(Row row) {
    return row.status().isMeasured()
        || (row.status() != Status.SKIPPED && !row.origin().settings().isEmpty());
  }

  /** Words for that in which the makers are not all alike. */
  public static List<String> differences(Collection<Maker> makers, boolean withSettings) {
    Map<String, Function<Maker, ?>> aspects = new LinkedHashMap<>();
    aspects.put("solver", Maker::solver);
    // A program's row can lack the start value that marks it, and then has a build.
    boolean external =
        makers.stream().allMatch(maker -> !maker.program.isEmpty())
            && makers.stream().anyMatch(maker -> maker.build.isEmpty());
    aspects.put("build", maker -> external ? "" : maker.build);
    aspects.put("program", Maker::program);
    if (withSettings) {
      aspects.put("settings", maker -> List.of(maker.parameters, maker.settings));
    }
    return aspects.entrySet().stream()
        .filter(aspect -> makers.stream().map(aspect.getValue()).distinct().count() > 1)
        .map(Map.Entry::getKey)
        .toList();
  }

  static List<String> differences(Set<Maker> some, Set<Maker> others, boolean withSettings) {
    return some.equals(others)
        ? List.of()
        : differences(Stream.concat(some.stream(), others.stream()).toList(), withSettings);
  }
}
