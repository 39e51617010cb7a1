package org.incknap.io.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.incknap.io.context.Account;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.format.InputFormat;
import org.incknap.io.format.MineLibFormat;
import org.incknap.io.format.Recogniser;
import org.incknap.io.format.TableFormat;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.PeriodsTable;
import org.incknap.io.table.PlanTable;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.conditions.ConditionTables;
import org.incknap.io.table.conditions.ResourceTables;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.header.Transposed;
import org.incknap.io.table.items.ItemsTable;
import org.incknap.io.table.source.Folder;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.TableSource;
import org.incknap.io.text.TextFile;
import org.incknap.io.workbook.WorkbookFile;
import org.incknap.io.workbook.Workbooks;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.LaminarMatroid;

/** What a path given by the user stands for: a folder, a workbook, a table or a public format. */
public record ParsedInput(ItemData items, InstanceAssembler assembler, Account account) {
  /** {@code formats} are asked for only if the input is no table. */
  public static ParsedInput read(
      Path path, ReadSettings settings, Supplier<List<InputFormat>> formats) {
    OptionChecks.refuseUnknownColumns(settings);
    if (Workbooks.isWorkbook(path)) {
      return fromWorkbook(path, settings);
    } else if (settings.has(ReadOption.SHEET) && Files.exists(path)) {
      throw SourceLocation.of(path).error("it is no workbook", "leave out --sheet");
    }
    ReadContext input = new ReadContext(settings, new Folder(Folder.tablesOf(path), settings));
    if (Files.isDirectory(path)) {
      if (!input.tables.has(TableSet.ITEMS)) {
        throw SourceLocation.of(path)
            .error("the folder has no items.csv", "add one, or name a file");
      }
      return fromTable(path, upright(input.tables.open(TableSet.ITEMS), settings), input);
    }
    TextFile file = new TextFile(path, settings);
    String stated = settings.text(ReadOption.FORMAT);
    Header header =
        stated == null || stated.equals("csv")
            ? Header.find(file, TableSchema.ITEMS, settings)
            : null;
    TableSource upright = header == null ? file : Transposed.ifSideways(file, header, settings);
    boolean table =
        header != null
            && (header.opensFile()
                || settings.has(ReadOption.RESOURCE)
                || !(upright instanceof TextFile));
    Optional<Recogniser.Reading> reading =
        table ? Optional.empty() : Recogniser.of(file, formats.get(), input);
    if (reading.isEmpty() || reading.get().format() instanceof TableFormat) {
      ParsedInput parsed = fromTable(path, upright, input);
      noteUnreadSiblings(path, parsed.items, input);
      return parsed;
    }
    InputFormat format = reading.get().format();
    OptionChecks.refuseIdleOptions(file.place(), format, settings);
    readPeriods(input);
    return completed(path, reading.get().read(file, input), input);
  }

  /** Tables that a program holds; {@code name} stands for them in messages. */
  public static ParsedInput of(String name, TableSet tables, ReadSettings settings) {
    OptionChecks.refuseUnknownColumns(settings);
    return fromTable(Path.of(name), tables.open(TableSet.ITEMS), new ReadContext(settings, tables));
  }

  /** The files that a path stands for. */
  public static List<Path> filesOf(Path path) {
    List<Path> tables = Folder.tablesOf(path);
    return tables.isEmpty()
        ? Stream.concat(Stream.of(path), MineLibFormat.precedencesOf(path).stream()).toList()
        : tables;
  }

  /** Reads a plan for the instance; of the settings only the encoding and the listener apply. */
  public static Plan readPlan(Instance instance, Path path, ReadSettings given) {
    ReadSettings settings = given.only(ReadOption.ENCODING);
    if (!Workbooks.isWorkbook(path)) {
      return PlanTable.read(new TextFile(path, settings), instance, settings);
    }
    try (WorkbookFile book = Workbooks.open(path, settings)) {
      return PlanTable.read(
          book.sheetOf("plan", TableSchema.PLAN, "name its sheet 'plan'"), instance, settings);
    }
  }

  private static ParsedInput fromWorkbook(Path path, ReadSettings settings) {
    if (settings.has(ReadOption.FORMAT) && !"csv".equals(settings.text(ReadOption.FORMAT))) {
      throw SourceLocation.of(path)
          .error("it is a workbook or a zip archive", "leave out --format");
    }
    try (WorkbookFile book = Workbooks.open(path, settings)) {
      return fromTable(path, upright(book.items(), settings), new ReadContext(settings, book));
    }
  }

  private static TableSource upright(TableSource items, ReadSettings settings) {
    return Transposed.ifSideways(items, Header.find(items, TableSchema.ITEMS, settings), settings);
  }

  private static ParsedInput fromTable(Path path, TableSource items, ReadContext input) {
    OptionChecks.refuseIdleOptions(items.place(), null, input.settings);
    readPeriods(input);
    return completed(path, ItemsTable.read(items, input), input);
  }

  /** First, since conditions name periods, and the way they write numbers may settle the items'. */
  private static void readPeriods(ReadContext input) {
    Path file = input.settings.periodsFile();
    if (input.settings.periodsIgnored) {
      return;
    } else if (file != null && Workbooks.isWorkbook(file)) {
      try (WorkbookFile book = Workbooks.open(file, input.settings)) {
        input.setPeriods(
            PeriodsTable.read(
                book.sheetOf(TableSet.PERIODS, TableSchema.PERIODS, "name their sheet 'periods'"),
                input));
      }
    } else if (file != null) {
      input.setPeriods(PeriodsTable.read(new TextFile(file, input.settings), input));
    } else if (input.tables.has(TableSet.PERIODS)) {
      input.setPeriods(PeriodsTable.read(input.tables.open(TableSet.PERIODS), input));
    } else if (input.tables.has(TableSet.RESOURCE_LIMITS) && input.periodCount() == 0) {
      input.setPeriods(ResourceTables.periodsNamed(input));
    }
  }

  private static ParsedInput completed(Path path, ItemData items, ReadContext input) {
    ConditionTables.read(items, input);
    noteMisnamedTables(path, input);
    OptionChecks.refuseIdleColumns(input);
    return new ParsedInput(
        items, new InstanceAssembler(SourceLocation.of(path), items, input), input.account);
  }

  /** Conditions in a table that is one letter off would otherwise be dropped without a word. */
  private static void noteMisnamedTables(Path path, ReadContext input) {
    for (String table : TableSet.OF_CONDITIONS) {
      for (String name : misnomers(table)) {
        Path file = path.resolve(name + ".csv");
        if (input.tables.has(name)) {
          input.note(input.tables.place(name), "not used; name it '" + table + "' to have it read");
          break;
        } else if (Files.isDirectory(path) && Files.exists(file)) {
          input.note(
              SourceLocation.of(file), "not used; name it " + table + ".csv to have it read");
        }
      }
    }
  }

  private static List<String> misnomers(String table) {
    List<String> names = new ArrayList<>(List.of(table.substring(0, table.length() - 1)));
    if (table.startsWith("resource-")) {
      names.addAll(
          List.of(
              table.replace('-', '_'),
              table.replace("-", ""),
              table.replace('-', ' '),
              table.replace("resource-", "resources-"),
              table.replace("resource-", "")));
    }
    if (table.equals(TableSet.RESOURCE_LIMITS)) {
      names.add("resources");
    }
    return names;
  }

  private static void noteUnreadSiblings(Path path, ItemData items, ReadContext input) {
    for (String table : input.tables.has(TableSet.ITEMS) ? List.<String>of() : TableSet.NAMES) {
      boolean wanted =
          switch (table) {
            case TableSet.GROUPS -> items.function() instanceof LaminarMatroid;
            case TableSet.ELEMENTS -> items.function() instanceof CoverageFunction;
            case TableSet.ITEMS, TableSet.PERIODS -> false;
            default -> true;
          };
      Path sibling = path.resolveSibling(table + ".csv");
      if (wanted && Files.exists(sibling)) {
        input.note(
            SourceLocation.of(sibling),
            "not used, as it is read only beside a file named items.csv");
      }
    }
  }
}
