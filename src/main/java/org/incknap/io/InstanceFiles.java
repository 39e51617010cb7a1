package org.incknap.io;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.format.PisingerMultiFormat;
import org.incknap.io.format.Recogniser;
import org.incknap.io.read.InstanceAssembler;
import org.incknap.io.read.ParsedInput;
import org.incknap.io.table.Folder;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.io.write.FolderWriter;
import org.incknap.io.write.OutputTable;
import org.incknap.io.write.OverwriteGuard;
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
    return translated(
        () -> {
          InstanceAssembler assembler =
              ParsedInput.read(path, options.settings, Format.readers()).assembler();
          return options.settings.periodsIgnored ? assembler.unconstrained() : assembler.instance();
        });
  }

  /** The instances in a Pisinger multi-instance file, in order; empty for any other input. */
  public static List<String> instanceNames(Path path) {
    if (Files.isDirectory(path)) {
      return List.of();
    }
    ReadContext input = new ReadContext(new ReadSettings(), List.of());
    return translated(
        () -> {
          TextFile file = input.open(path);
          return Recogniser.formatOf(file, Format.readers(), input) instanceof PisingerMultiFormat
              ? List.copyOf(PisingerMultiFormat.instanceNames(file))
              : List.of();
        });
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
    try {
      new FolderWriter(instance, List.of()).withPeriods().save(folder, options);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Reads an input and writes it as a folder, keeping the names of its groups, nodes, slots and
   * elements. If neither it nor the options give capacities, the folder gets no periods.
   *
   * @param copyOptions as for {@link #write}; the input itself is never replaced
   */
  public static void convert(Path path, ReadOptions options, Path folder, CopyOption... copyOptions)
      throws IOException {
    try {
      refuseToOverwrite(folder.resolve(Folder.ITEMS + ".csv"), path, options);
      for (Path table : Folder.tablesIn(folder)) {
        refuseToOverwrite(table, path, options);
      }
      ParsedInput source = ParsedInput.read(path, options.settings, Format.readers());
      InstanceAssembler assembler = source.assembler();
      List<String> names = source.items().names();
      if (!options.settings.periodsIgnored
          && (assembler.hasCapacities() || options.settings.deltas != null)) {
        new FolderWriter(assembler.instance(), names).withPeriods().save(folder, copyOptions);
      } else {
        new FolderWriter(assembler.unconstrained(), names).save(folder, copyOptions);
        options.settings.note(
            SourceLocation.of(folder),
            "no periods.csv was written; add one, or solve with --capacities");
      }
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Raises an {@link InputException} if writing {@code output} would change what {@code path} reads
   * as.
   */
  public static void refuseToOverwrite(Path output, Path path, ReadOptions options) {
    try {
      OverwriteGuard.check(output, path, options.settings);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * Writes a plan for a spreadsheet: one row per inserted item, by period, with its id, period
   * (from 1), the period's label, and its weight and full profit in the user's units.
   */
  public static void writePlan(Instance instance, Plan plan, Path file) throws IOException {
    int[] items = plan.items();
    OutputTable sheet =
        new OutputTable(items.length)
            .add("id", row -> instance.id(items[row]))
            .add("period", row -> Integer.toString(plan.period(items[row]) + 1))
            .add("label", row -> instance.label(plan.period(items[row])))
            .add("weight", row -> instance.units().weight(instance.weight(items[row])))
            .add("profit", row -> instance.units().profit(instance.profit(items[row])));
    AtomicFile.write(file, sheet::writeForSpreadsheet);
  }

  private static <T> T translated(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }
}
