package org.incknap.report.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.RunManifest;
import org.incknap.report.page.Numbers;

/**
 * Several runs as one. Experiments of one name are joined. Where two runs use one name for
 * different things, those get different names, and a note says so.
 */
public final class Merge {
  private final List<NamedRun> runs;
  private final Set<String> notes = new LinkedHashSet<>();
  private final Map<String, RunManifest.Experiment> experiments = new LinkedHashMap<>();
  private final Map<String, String> fileHashes = new HashMap<>();
  private final Map<String, Row> rows = new LinkedHashMap<>();
  private final Results results;

  /**
   * Merges the runs in this order.
   *
   * @param experimentNames each {@code OLD=NEW}, applied before experiments are joined
   */
  public Merge(List<NamedRun> runs, List<String> experimentNames) {
    this.runs = List.copyOf(runs);
    List<String> known =
        runs.stream()
            .flatMap(run -> run.results().run().experiments().stream())
            .map(RunManifest.Experiment::name)
            .distinct()
            .toList();
    Map<String, String> renamed = LabelOptions.renamings(experimentNames, known, "experiment");
    List<Part> parts = new ArrayList<>();
    for (NamedRun run : runs) {
      for (RunManifest.Experiment own : run.results().run().experiments()) {
        parts.add(new Part(run, own, renamed.getOrDefault(own.name(), own.name())));
      }
    }
    parts.forEach(part -> add(part, parts));
    Results first = runs.get(0).results();
    String suites =
        runs.stream()
            .map(run -> run.results().run().suite())
            .distinct()
            .collect(Collectors.joining(" + "));
    results =
        new Results(
            first.run().withExperiments(suites, List.copyOf(experiments.values())),
            first.suiteText(),
            List.copyOf(rows.values()),
            runs.stream().flatMap(run -> run.results().environments().stream()).toList());
  }

  /** One run by itself. */
  public static Merge of(Results results) {
    return new Merge(List.of(new NamedRun(results.run().suite(), results)), List.of());
  }

  public List<NamedRun> runs() {
    return runs;
  }

  public Results results() {
    return results;
  }

  /** What was renamed or left out, in sentences. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  /** One run's share of the experiment {@code name}. */
  private record Part(NamedRun run, RunManifest.Experiment experiment, String name) {
    List<Row> rows() {
      return run.results().rows(experiment);
    }

    Set<Maker> makers(String variant) {
      return rows().stream()
          .filter(row -> Maker.isKnown(row) && row.cell().variant().equals(variant))
          .map(Maker::of)
          .collect(Collectors.toSet());
    }

    Set<String> builds() {
      return rows().stream().map(row -> row.origin().build()).collect(Collectors.toSet());
    }
  }

  private void add(Part part, List<Part> parts) {
    String name = experimentName(part, parts);
    Map<String, String> labels = new HashMap<>();
    int repeated = 0;
    for (Row row : part.rows()) {
      String label = labels.computeIfAbsent(row.cell().variant(), old -> label(part, old, parts));
      Cell cell = withOwnFile(row, part.run).renamed(name, label);
      Row earlier = rows.get(cell.key());
      repeated += earlier == null ? 0 : 1;
      if (earlier == null || !earlier.status().isMeasured()) {
        rows.put(cell.key(), row.withCell(cell));
      }
    }
    if (repeated > 0) {
      notes.add(
          "%s repeats %s of %s. The first run that measured a cell counts."
              .formatted(part.run.name(), Numbers.counted(repeated, "cell"), name));
    }
    RunManifest.Experiment own = part.experiment;
    String title =
        name.equals(part.name) ? own.title() : own.title() + " (" + part.run.name() + ")";
    RunManifest.Experiment joined =
        experiments.getOrDefault(name, new RunManifest.Experiment(name, title, own.kind(), 0));
    int cells = joined.cells() + own.cells() - repeated;
    experiments.put(name, new RunManifest.Experiment(name, joined.title(), own.kind(), cells));
  }

  /**
   * Reductions and reads have no labels, so those of another build get an experiment of their own.
   */
  private String experimentName(Part part, List<Part> parts) {
    List<Part> namesakes = parts.stream().filter(other -> other.name.equals(part.name)).toList();
    int place = 0;
    while (namesakes.get(place).experiment.kind() != part.experiment.kind()
        || (part.experiment.kind() != Kind.SOLVE
            && !namesakes.get(place).builds().equals(part.builds()))) {
      place++;
    }
    if (place == 0) {
      return part.name;
    }
    String name = part.name + "-" + (place + 1);
    while (parts.stream().map(Part::name).anyMatch(name::equals)) {
      name += "-" + (place + 1);
    }
    notes.add(
        "The experiment %s of %s is of another build or kind, and is shown as %s."
            .formatted(part.name, part.run.name(), name));
    return name;
  }

  /**
   * With the name of the first run that has the same solver, if another run has a different one.
   */
  private String label(Part part, String variant, List<Part> parts) {
    if (part.experiment.kind() != Kind.SOLVE || runs.size() == 1) {
      return variant;
    }
    List<Part> users = parts.stream().filter(other -> !other.makers(variant).isEmpty()).toList();
    Set<String> found = new TreeSet<>();
    List<List<String>> alike = new ArrayList<>();
    for (String run : users.stream().map(user -> user.run.name()).distinct().toList()) {
      alike.stream()
          .flatMap(List::stream)
          .forEach(other -> found.addAll(differences(users, run, other, variant)));
      alike.stream()
          .filter(
              group ->
                  group.stream()
                      .allMatch(other -> differences(users, run, other, variant).isEmpty()))
          .findFirst()
          .ifPresentOrElse(group -> group.add(run), () -> alike.add(new ArrayList<>(List.of(run))));
    }
    if (found.isEmpty()) {
      return variant;
    }
    notes.add(
        "%s differs between the runs in its %s, so each has its run's name in brackets."
            .formatted(variant, String.join(" and ", found)));
    String own = part.run.name();
    return variant
        + " ("
        + alike.stream()
            .filter(group -> group.contains(own))
            .map(group -> group.get(0))
            .findAny()
            .orElse(own)
        + ")";
  }

  /** Settings belong to an experiment, but a label must mean the same code in all. */
  private static Set<String> differences(
      List<Part> users, String one, String other, String variant) {
    Set<String> found = new TreeSet<>();
    for (Part mine : users) {
      for (Part theirs : users) {
        if (mine.run.name().equals(one) && theirs.run.name().equals(other)) {
          found.addAll(
              Maker.differences(
                  mine.makers(variant), theirs.makers(variant), mine.name.equals(theirs.name)));
        }
      }
    }
    return found;
  }

  /** A file that changed between the runs is another instance. */
  private Cell withOwnFile(Row row, NamedRun run) {
    Cell cell = row.cell();
    String hash = row.origin().data();
    if (hash.isEmpty() || hash.equals(fileHashes.computeIfAbsent(cell.source(), any -> hash))) {
      return cell;
    }
    String mark = "file=" + hash;
    notes.add(
        "%s is not the same file in %s as before, and is shown there with %s."
            .formatted(cell.source(), run.name(), mark));
    return Cells.on(cell, (cell.parameters() + " " + mark).strip(), cell.seed());
  }
}
