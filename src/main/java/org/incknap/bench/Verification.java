package org.incknap.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.ForkSample;
import org.incknap.bench.store.InputIndex;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.StoredPlan;
import org.incknap.bench.suite.InstanceSource;
import org.incknap.bench.suite.StoredInstances;
import org.incknap.bench.suite.Suites;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Evaluates the plans in a results folder again. It runs no solver, and writes nothing. */
public final class Verification {
  private final List<String> failures = new ArrayList<>();
  private final Set<String> obstacles = new LinkedHashSet<>();
  private int confirmed;
  private int refuted;
  private int withoutPlans;
  private int withoutInstances;

  /**
   * Checks a folder, or the folders of shards inside it.
   *
   * @param data where the instance files are, if not in the folder
   */
  public Verification(Path folder, @Nullable Path data) throws IOException {
    for (Path part : Results.parts(folder)) {
      check(part, data);
    }
    failures.addAll(Results.read(folder).conflicts());
  }

  /** A sentence for each value that does not hold, and for each bound that a value refutes. */
  public List<String> failures() {
    return failures;
  }

  /** Why some instances cannot be had here. */
  public List<String> obstacles() {
    return withoutInstances == 0 ? List.of() : List.copyOf(obstacles);
  }

  /** What was checked and what could not be, in a line each. */
  public List<String> summary() {
    List<String> lines = new ArrayList<>();
    int all = confirmed + refuted + withoutPlans + withoutInstances;
    lines.add(
        "Verified from their stored plans: " + confirmed + " of " + rows(all) + " with a value.");
    if (refuted > 0) {
      lines.add("Failed: " + rows(refuted) + ".");
    }
    if (withoutPlans > 0) {
      lines.add(
          "Cannot be checked: "
              + rows(withoutPlans)
              + " of release 1.0.0 or 1.1.0, which stored no plans.");
    }
    if (withoutInstances > 0) {
      lines.add("Not checked: " + rows(withoutInstances) + " whose instance cannot be had here.");
    }
    return lines;
  }

  private void check(Path folder, @Nullable Path data) throws IOException {
    Map<String, List<Row>> byInstance = new LinkedHashMap<>();
    for (Row row : Results.read(folder).rows()) {
      boolean hasValue =
          row.has(Metric.VALUE)
              || row.status() == Status.OPTIMAL
              || row.status() == Status.FEASIBLE;
      if (hasValue && row.origin().settings().isEmpty()) {
        withoutPlans++;
      } else if (hasValue) {
        byInstance.computeIfAbsent(row.cell().instance(), name -> new ArrayList<>()).add(row);
      }
    }
    InputIndex index = InputIndex.of(folder).orElse(null);
    if (index == null) {
      obstacles.add(folder + " has no inputs.json; verify the folder that bench wrote");
      byInstance.values().forEach(rows -> withoutInstances += rows.size());
      return;
    }
    StoredInstances instances = Suites.instances(folder, index, data);
    for (List<Row> rows : byInstance.values()) {
      Cell cell = rows.get(0).cell();
      InstanceSource source = instances.sources().get(cell.source());
      if (source != null) {
        Instance instance = source.load(cell.n(), cell.periods(), cell.seed());
        String hash = instances.files().dataHash(source);
        rows.forEach(
            row ->
                record(
                    row,
                    row.origin().data().equals(hash)
                        ? faults(folder, row, instance)
                        : List.of("its instance file is not the one that was solved")));
      } else {
        recordMissing(rows, remedy(rows.get(0), folder, index), instances.problems());
      }
    }
  }

  /** What would supply the row's instance; empty if the folder should have done so. */
  private static Optional<String> remedy(Row row, Path folder, InputIndex index) {
    if (!row.origin().data().isEmpty()) {
      return index.needsData()
          ? Optional.of("some instance files were not copied into the folder; --data names theirs")
          : Optional.empty();
    }
    List<String> options =
        index.plugIns().stream().map(place -> "--plugin=" + folder.resolve(place)).toList();
    return options.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "no code in the folder is run unasked; if you trust it, add " + Shell.line(options));
  }

  private void recordMissing(List<Row> rows, Optional<String> remedy, List<String> causes) {
    if (remedy.isPresent()) {
      withoutInstances += rows.size();
      obstacles.addAll(causes);
      obstacles.add(remedy.get());
    } else {
      rows.forEach(row -> record(row, List.of("its instance is missing or unreadable")));
      causes.stream().filter(cause -> !failures.contains(cause)).forEach(failures::add);
    }
  }

  private void record(Row row, List<String> faults) {
    confirmed += faults.isEmpty() ? 1 : 0;
    refuted += faults.isEmpty() ? 0 : 1;
    faults.stream().distinct().forEach(fault -> failures.add(row.cell().describe() + ": " + fault));
  }

  /** The row's own value is that of its first fork. */
  private static List<String> faults(Path folder, Row row, Instance instance) {
    List<String> faults = new ArrayList<>();
    for (int k = 0; k < row.forks().size(); k++) {
      ForkSample fork = row.forks().get(k);
      try {
        if (fork.planFile().isEmpty()) {
          throw new IOException("forks.csv names none");
        }
        long whole =
            Evaluation.of(
                    instance, StoredPlan.read(folder.resolve(fork.planFile()), instance.size()))
                .value();
        BigDecimal worth = instance.units().value(whole);
        addFaults(fork.metrics(), worth, "forks.csv", faults);
        if (k == 0) {
          addFaults(row.metrics(), worth, "results.csv", faults);
        }
      } catch (IOException e) {
        faults.add(("its plan " + fork.planFile()).strip() + " cannot be read: " + Text.reason(e));
      } catch (IllegalArgumentException e) {
        faults.add("its plan " + fork.planFile() + " is not feasible: " + e.getMessage());
      }
    }
    if (row.forks().isEmpty()) {
      faults.add("it has a value, but no fork");
    } else if (row.status() == Status.OPTIMAL
        && !(row.has(Metric.VALUE)
            && row.has(Metric.BOUND)
            && row.exact(Metric.VALUE).compareTo(row.exact(Metric.BOUND)) == 0)) {
      faults.add("it is called optimal, but its value is not its bound");
    }
    return faults;
  }

  private static void addFaults(
      Map<Metric, BigDecimal> metrics, BigDecimal worth, String file, List<String> faults) {
    BigDecimal value = metrics.get(Metric.VALUE);
    BigDecimal bound = metrics.getOrDefault(Metric.BOUND, worth);
    String plan = "its plan is worth " + worth.toPlainString() + ", but " + file;
    if (value == null || value.compareTo(worth) != 0) {
      faults.add(plan + " says " + (value == null ? "nothing" : value.toPlainString()));
    } else if (bound.compareTo(worth) < 0) {
      faults.add(plan + " has the bound " + bound.toPlainString());
    }
  }

  private static String rows(int count) {
    return count + (count == 1 ? " row" : " rows");
  }
}
