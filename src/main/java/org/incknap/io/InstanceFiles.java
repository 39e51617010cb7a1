package org.incknap.io;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.AtomicFile;

/**
 * Reads and writes instances and plans. Numbers are read exactly, and each file is written whole or
 * not at all. Input that cannot be used raises an {@link InputException}.
 */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads with {@link ReadOptions#DEFAULT}. */
  public static Instance read(Path path) {
    return read(path, ReadOptions.DEFAULT);
  }

  /**
   * Reads an instance folder, or a file in any {@link Format}, gzipped or not. The format is
   * recognised from the content. A file named {@code items.csv} stands for its folder.
   */
  public static Instance read(Path path, ReadOptions options) {
    Schedule schedule = Source.read(path, options).schedule();
    return options.settings.periodsIgnored ? schedule.unconstrained() : schedule.instance();
  }

  /** The instances in a Pisinger multi-instance file, in order; empty for any other input. */
  public static List<String> instanceNames(Path path) {
    if (Files.isDirectory(path)) {
      return List.of();
    }
    Input input = new Input(ReadOptions.DEFAULT);
    TextFile file = input.open(path);
    return Source.formatOf(file, input) == Format.PISINGER_MULTI
        ? List.copyOf(KnapsackFormats.instanceNames(file))
        : List.of();
  }

  /**
   * Writes an instance folder, with the same bytes on every platform.
   *
   * @param options {@code REPLACE_EXISTING} to replace a different instance in the folder, which is
   *     otherwise refused
   * @throws IllegalArgumentException if the function is not a built-in one
   */
  public static void write(Instance instance, Path folder, CopyOption... options)
      throws IOException {
    new FolderWriter(instance, List.of()).withPeriods().save(folder, options);
  }

  /**
   * Reads an input and writes it as a folder, keeping the names of its groups, nodes, slots and
   * elements. If neither it nor the options give capacities, the folder gets no periods.
   *
   * @param copyOptions as for {@link #write}; the input itself is never replaced
   */
  public static void convert(Path path, ReadOptions options, Path folder, CopyOption... copyOptions)
      throws IOException {
    refuseToOverwrite(folder.resolve(Folder.ITEMS + ".csv"), path, options);
    for (Path table : Folder.tablesIn(folder)) {
      refuseToOverwrite(table, path, options);
    }
    Source source = Source.read(path, options);
    Schedule schedule = source.schedule();
    List<String> names = source.items().names();
    if (!options.settings.periodsIgnored
        && (schedule.hasCapacities() || options.settings.deltas != null)) {
      new FolderWriter(schedule.instance(), names).withPeriods().save(folder, copyOptions);
    } else {
      new FolderWriter(schedule.unconstrained(), names).save(folder, copyOptions);
      new Input(options)
          .note(
              Place.of(folder), "no periods.csv was written; add one, or solve with --capacities");
    }
  }

  /**
   * Raises an {@link InputException} if writing {@code output} would change what {@code path} reads
   * as.
   */
  public static void refuseToOverwrite(Path output, Path path, ReadOptions options) {
    OverwriteGuard.check(output, path, options);
  }

  /**
   * Writes a plan for a spreadsheet: one row per inserted item, by period, with its id, period
   * (from 1), the period's label, and its weight and full profit in the user's units.
   */
  public static void writePlan(Instance instance, Plan plan, Path file) throws IOException {
    int[] items = plan.items();
    Sheet sheet =
        new Sheet(items.length)
            .text("id", row -> instance.id(items[row]))
            .text("period", row -> Integer.toString(plan.period(items[row]) + 1))
            .text("label", row -> instance.label(plan.period(items[row])))
            .number("weight", row -> instance.units().weight(instance.weight(items[row])))
            .number("profit", row -> instance.units().profit(instance.profit(items[row])));
    AtomicFile.write(file, sheet::writeForSpreadsheet);
  }
}
