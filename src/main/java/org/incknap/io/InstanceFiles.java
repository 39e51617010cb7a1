package org.incknap.io;

import java.io.IOException;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.format.PisingerMultiFormat;
import org.incknap.io.read.InstanceAssembler;
import org.incknap.io.read.ParsedInput;
import org.incknap.io.table.PeriodFinder;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.table.source.Folder;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.TextFile;
import org.incknap.io.workbook.Workbooks;
import org.incknap.io.write.FolderWriter;
import org.incknap.io.write.InstanceTables;
import org.incknap.io.write.OutputTable;
import org.incknap.io.write.OverwriteGuard;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.AtomicFile;

/**
 * Reads and writes instances and plans. Numbers are read exactly, and each file is written whole or
 * not at all. Input that cannot be used raises an {@link InputException}. Writing a workbook needs
 * the optional library org.dhatim:fastexcel.
 */
public final class InstanceFiles {
  private InstanceFiles() {}

  /** Reads with {@link ReadOptions#DEFAULT}. */
  public static Instance read(Path path) {
    return read(path, ReadOptions.DEFAULT);
  }

  /**
   * Reads an instance folder, an Excel workbook, or a file in any {@link Format}, gzipped or not.
   * The format is recognised from the content. A file named {@code items.csv} stands for its
   * folder.
   */
  public static Instance read(Path path, ReadOptions options) {
    return interpret(path, options).instance();
  }

  /** Reads as {@link #read(Path, ReadOptions)} does, and keeps how the input was understood. */
  public static Interpretation interpret(Path path, ReadOptions options) {
    try {
      return interpretation(parse(path, options), !options.settings.periodsIgnored);
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  /**
   * What {@link #convert} would write. If no capacities are known, the instance has one period that
   * holds all items.
   */
  public static Interpretation preview(Path path, ReadOptions options) {
    return translated(
        () -> {
          ParsedInput input = parse(path, options);
          return interpretation(input, input.assembler().keepsPeriods());
        });
  }

  /** The instances in a Pisinger multi-instance file, in order; empty for any other input. */
  public static List<String> instanceNames(Path path) {
    return translated(
        () ->
            Files.isDirectory(path) || Workbooks.isWorkbook(path)
                ? List.of()
                : new PisingerMultiFormat()
                    .instanceNamesIfAny(new TextFile(path, ReadSettings.NONE)));
  }

  /** Reads a plan with {@link ReadOptions#DEFAULT}. */
  public static Plan readPlan(Instance instance, Path file) {
    return readPlan(instance, file, ReadOptions.DEFAULT);
  }

  /**
   * Reads a plan from a CSV file or workbook with the columns {@code id} and {@code period}. A
   * period is a number from 1 or a label; an item without one is left out. The plan need not be
   * feasible. Of the options, only the encoding and the listener apply.
   */
  public static Plan readPlan(Instance instance, Path file, ReadOptions options) {
    return translated(() -> ParsedInput.readPlan(instance, file, options.settings));
  }

  /** The item with this id. The {@link InputException} for an unknown id names the nearest. */
  public static int itemNamed(Instance instance, String id) {
    return translated(
        () ->
            new ItemFinder(instance.size(), instance::id, Set.of())
                .find(id, SourceLocation.of("the items")));
  }

  /** The period, counted from 0, that a number from 1 or a label names. */
  public static int periodNamed(Instance instance, String name) {
    return translated(
        () ->
            PeriodFinder.of(instance, ReadSettings.NONE)
                .find(name, SourceLocation.of("the periods")));
  }

  /**
   * Writes an instance folder, with the same bytes on every platform; or a workbook, if the name
   * ends in .xlsx.
   *
   * @param options {@code REPLACE_EXISTING} to replace a different instance in the folder, or any
   *     workbook, which is otherwise refused
   * @throws IllegalArgumentException if the function is not a built-in one
   */
  public static void write(Instance instance, Path folder, CopyOption... options)
      throws IOException {
    save(InstanceTables.of(instance, List.of(), true), folder, options);
  }

  /**
   * Reads an input and writes it as by {@link #write}, keeping its conditions and the names of its
   * groups, nodes, slots and elements. If neither it nor the options give capacities, the result
   * has no periods, and a condition that names one is refused.
   *
   * @param copyOptions as for {@link #write}; the input itself is never replaced
   */
  public static void convert(Path path, ReadOptions options, Path folder, CopyOption... copyOptions)
      throws IOException {
    convert(path, options, UnaryOperator.identity(), folder, copyOptions);
  }

  /** The same, but writes what {@code change} makes of the instance of {@link #preview}. */
  public static void convert(
      Path path,
      ReadOptions options,
      UnaryOperator<Instance> change,
      Path folder,
      CopyOption... copyOptions)
      throws IOException {
    refuseToOverwrite(
        Workbooks.isNamedAsOne(folder) ? folder : folder.resolve(TableSet.ITEMS + ".csv"),
        path,
        options);
    translated(() -> Folder.tablesIn(folder))
        .forEach(table -> refuseToOverwrite(table, path, options));
    Map<String, OutputTable> tables = translated(() -> tablesOf(parse(path, options), change));
    save(tables, folder, copyOptions);
    if (!tables.containsKey(TableSet.PERIODS)) {
      String table = Workbooks.isNamedAsOne(folder) ? "sheet 'periods'" : "periods.csv";
      options.settings.note(
          SourceLocation.of(folder),
          "no " + table + " was written; add one, or solve with --capacities");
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
   * (from 1), the period's label, and its weight and full profit in the user's units. It is a
   * workbook if the name ends in .xlsx, and otherwise CSV.
   */
  public static void writePlan(Instance instance, Plan plan, Path file) throws IOException {
    OutputTable table = OutputTable.of(instance, plan);
    try {
      if (Workbooks.isNamedAsOne(file)) {
        Workbooks.write(file, Map.of("plan", table));
      } else {
        AtomicFile.write(file, table::writeForSpreadsheet);
      }
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  private static ParsedInput parse(Path path, ReadOptions options) {
    // A method reference would load every format, even for a table.
    return ParsedInput.read(path, options.settings, () -> Format.readers());
  }

  private static Interpretation interpretation(ParsedInput input, boolean withPeriods) {
    InstanceAssembler assembler = input.assembler();
    return new Interpretation(
        withPeriods ? assembler.instance() : assembler.unconstrained(),
        withPeriods,
        input.account());
  }

  private static Map<String, OutputTable> tablesOf(
      ParsedInput input, UnaryOperator<Instance> change) {
    boolean withPeriods = input.assembler().keepsPeriods();
    Instance read = interpretation(input, withPeriods).instance();
    Instance written = change.apply(read);
    boolean sameFunction = written.function().equals(read.function());
    return InstanceTables.of(
        written, sameFunction ? input.items().names() : List.of(), withPeriods);
  }

  private static void save(Map<String, OutputTable> tables, Path target, CopyOption... options)
      throws IOException {
    boolean replace = Arrays.asList(options).contains(StandardCopyOption.REPLACE_EXISTING);
    try {
      if (!Workbooks.isNamedAsOne(target)) {
        FolderWriter.write(target, tables, replace);
      } else if (replace || !Files.exists(target)) {
        Workbooks.write(target, tables);
      } else {
        throw SourceLocation.of(target)
            .error("it exists already", "choose another name, or replace it with --force");
      }
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }

  private static <T> T translated(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (BadInput e) {
      throw new InputException(e);
    }
  }
}
