package org.incknap.bench.records;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.incknap.io.InputException;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.AtomicFile;
import org.incknap.util.CsvWriter;

/**
 * A benchmark set on disk: records.csv, and each record's plan in plans/NAME.csv. A value only
 * rises and a bound only falls, whatever is submitted and however many processes do so at once.
 */
public final class BenchmarkFolder {
  private final Path folder;
  private final Path table;

  public BenchmarkFolder(Path folder) {
    this.folder = folder;
    table = folder.resolve("records.csv");
  }

  /** The rows as they stand now, also those without a record. */
  public List<RecordEntry> entries() throws IOException {
    if (!Files.isRegularFile(table)) {
      throw new IllegalArgumentException(folder + " is no benchmark set: it has no records.csv");
    }
    return RecordBook.parseAll(Files.readString(table), table.toString());
  }

  /** What is wrong with the record, if its plan is not feasible and worth just its value. */
  public Optional<String> fault(RecordEntry entry, Instance instance) {
    if (!entry.hasRecord()) {
      return Optional.of("it has no record yet");
    }
    try {
      long value =
          Evaluation.of(instance, InstanceFiles.readPlan(instance, planFile(entry))).value();
      return value == entry.value()
          ? Optional.empty()
          : Optional.of("its plan is worth " + value + ", not " + entry.value());
    } catch (InputException | IllegalArgumentException e) {
      return Optional.of("its plan cannot be used: " + e.getMessage());
    }
  }

  /** The stored plan, unless it is missing, unreadable or infeasible. */
  public Optional<Plan> plan(RecordEntry entry, Instance instance) {
    try {
      Plan plan = InstanceFiles.readPlan(instance, planFile(entry));
      Evaluation.of(instance, plan);
      return Optional.of(plan);
    } catch (InputException | IllegalArgumentException unusable) {
      return Optional.empty();
    }
  }

  /**
   * Keeps the plan if it is better, and the proven bound if it is lower. A stored bound that the
   * plan refutes is given up. Returns the row as it then stands.
   *
   * @throws IllegalArgumentException if the plan is infeasible
   */
  public RecordEntry submit(
      RecordEntry entry, Instance instance, Plan plan, long bound, String solver)
      throws IOException {
    long value = Evaluation.of(instance, plan).value();
    synchronized (BenchmarkFolder.class) {
      try (FileChannel channel = FileChannel.open(folder.resolve(".lock"), CREATE, WRITE)) {
        lock(channel);
        List<RecordEntry> entries = new ArrayList<>(entries());
        int row = rowOf(entry, entries);
        RecordEntry old = entries.get(row);
        // The plan is written before the table, so after a crash it can be ahead of its row.
        long stored =
            plan(old, instance)
                .map(known -> Evaluation.of(instance, known).value())
                .orElse(RecordEntry.NO_VALUE);
        boolean better = value > stored && value >= old.value();
        if (better) {
          write(instance, plan, planFile(old));
        }
        long best = Math.max(old.value(), Math.max(stored, value));
        long least =
            Math.min(standing(old.bound(), best, instance), standing(bound, best, instance));
        RecordEntry updated =
            new RecordEntry(old.name(), old.recipe(), best, least, better ? solver : old.solver());
        if (!updated.equals(old)) {
          entries.set(row, updated);
          AtomicFile.write(table, RecordBook.format(entries));
        }
        return updated;
      }
    }
  }

  private static long standing(long bound, long value, Instance instance) {
    return bound >= value ? bound : instance.trivialBound();
  }

  /** The lock ends with the channel. */
  private void lock(FileChannel channel) throws IOException {
    try {
      channel.lock();
    } catch (IOException e) {
      throw new IOException(
          "cannot lock " + folder + "; copy it to a file system that has locks", e);
    }
  }

  private int rowOf(RecordEntry entry, List<RecordEntry> entries) {
    for (int row = 0; row < entries.size(); row++) {
      if (entries.get(row).name().equals(entry.name())
          && entries.get(row).recipe().equals(entry.recipe())) {
        return row;
      }
    }
    throw new IllegalArgumentException(
        "the recipe of " + entry.name() + " has changed in " + table);
  }

  private Path planFile(RecordEntry entry) {
    return folder.resolve("plans").resolve(entry.name() + ".csv");
  }

  /** Ids and periods alone, to keep the set small. */
  private static void write(Instance instance, Plan plan, Path file) throws IOException {
    CsvWriter csv = new CsvWriter().row(List.of("id", "period"));
    for (int item = 0; item < plan.size(); item++) {
      if (plan.period(item) != Plan.NEVER) {
        csv.row(List.of(instance.id(item), plan.period(item) + 1));
      }
    }
    AtomicFile.write(file, csv.toString());
  }
}
