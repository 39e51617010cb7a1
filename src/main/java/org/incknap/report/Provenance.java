package org.incknap.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.report.merge.Maker;
import org.incknap.report.merge.NamedRun;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Table;

/** Where the rows come from, and whatever differs between them in machine or build. */
final class Provenance {
  private static final int SHORT_HASH = 12;

  private Provenance() {}

  /** The versions with their commits, such as "1.2.0 (commit 0e4ee91)". */
  static String versions(List<NamedRun> runs) {
    Set<String> versions = new LinkedHashSet<>();
    for (NamedRun run : runs) {
      RunManifest manifest = run.results().run();
      versions.add(version(manifest.version(), manifest.commit()));
      run.results().rows().stream()
          .map(Row::origin)
          .filter(origin -> !origin.version().isEmpty())
          .forEach(origin -> versions.add(version(origin.version(), origin.commit())));
    }
    return String.join(", ", versions);
  }

  static String version(String version, String commit) {
    return commit.isEmpty() ? version : version + " (commit " + shortened(commit) + ")";
  }

  static List<String> warnings(Rows rows, List<Environment> environments) {
    List<String> warnings = new ArrayList<>();
    List<Environment> used = used(rows, environments);
    if (used.size() > 1) {
      List<String> differing =
          used.stream()
              .flatMap(machine -> machine.properties().keySet().stream())
              .distinct()
              .filter(
                  name ->
                      used.stream()
                              .map(machine -> machine.properties().get(name))
                              .distinct()
                              .count()
                          > 1)
              .toList();
      warnings.add(
          "The cells ran in %s environments, which differ in %s. Compare times and time-limited results only if the hardware is alike; the table 'origins' says what ran where."
              .formatted(used.size(), Phrases.list(differing, differing.size())));
    }
    long builds = rows.list().stream().map(row -> row.origin().build()).distinct().count();
    if (builds > 1) {
      warnings.add(
          "The cells come from %s builds of incknap; the table 'origins' says which."
              .formatted(builds));
    }
    for (Rows label : rows.measured().groups(cell -> List.of(cell.experiment(), cell.method()))) {
      List<String> differing =
          Maker.differences(label.list().stream().map(Maker::of).distinct().toList(), true);
      if (!differing.isEmpty()) {
        warnings.add(
            "In %s, the rows of %s differ in their %s, and are averaged all the same."
                .formatted(
                    label.cell().experiment(),
                    label.cell().method(),
                    Phrases.list(differing, differing.size())));
      }
    }
    return warnings;
  }

  /** Empty if one build made all rows on one machine, and no program of the user's ran. */
  static Table origins(Rows rows) {
    Table table =
        new Table("origins", "What made the rows", "Build, program and environment are hashes.")
            .asDetail();
    Function<Row, List<String>> origin =
        row ->
            List.of(
                row.origin().version(),
                row.origin().commit(),
                row.origin().build(),
                row.origin().program(),
                row.environment());
    if (rows.list().stream().map(origin).distinct().count() < 2
        && rows.where(row -> !row.origin().program().isEmpty()).isEmpty()) {
      return table;
    }
    for (Rows label : rows.groups(cell -> List.of(cell.experiment(), cell.method()))) {
      Map<List<String>, Long> counts =
          label.list().stream()
              .collect(Collectors.groupingBy(origin, LinkedHashMap::new, Collectors.counting()));
      counts.forEach(
          (parts, count) -> {
            Table.Line line =
                table
                    .addLine()
                    .put("experiment", Entry.text(label.cell().experiment()))
                    .put("method", Entry.text(label.cell().method()))
                    .put("cells", Entry.exact(count));
            List<String> headings = List.of("version", "commit", "build", "program", "environment");
            for (int k = 0; k < headings.size(); k++) {
              line.put(headings.get(k), Entry.textIfAny(parts.get(k)));
            }
          });
    }
    return table;
  }

  static Table environments(Rows rows, List<Environment> environments) {
    Table table = new Table("environment", "Environment", "").asDetail();
    List<Environment> used = used(rows, environments);
    for (Environment environment : used) {
      String id = environment.id();
      Entry name = used.size() > 1 ? Entry.text(id) : Entry.MISSING;
      table.startBlock();
      property(
          table,
          name,
          "cells run",
          Numbers.grouped(rows.where(row -> row.environment().equals(id)).size()));
      environment.properties().forEach((key, value) -> property(table, name, key, value));
    }
    return table;
  }

  private static void property(Table table, Entry environment, String name, String value) {
    table
        .addLine()
        .put("environment", environment)
        .put("property", Entry.text(name))
        .put("value", Entry.text(value));
  }

  private static List<Environment> used(Rows rows, List<Environment> environments) {
    Set<String> ids = rows.list().stream().map(Row::environment).collect(Collectors.toSet());
    return environments.stream().filter(machine -> ids.contains(machine.id())).toList();
  }

  private static String shortened(String commit) {
    return commit.replaceFirst("^([0-9a-f]{" + SHORT_HASH + "})[0-9a-f]+", "$1");
  }
}
