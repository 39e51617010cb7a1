package org.incknap.io.read;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.format.InputFormat;
import org.incknap.io.format.PabulibFormat;
import org.incknap.io.format.PisingerFormat;
import org.incknap.io.format.PisingerMultiFormat;
import org.incknap.io.format.Recogniser;
import org.incknap.io.format.SetCoverFormat;
import org.incknap.io.format.TableFormat;
import org.incknap.io.table.Column;
import org.incknap.io.table.Folder;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.PeriodsTable;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.TableSchema;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** What a path given by the user stands for: a folder, a table of items or a public format. */
public record ParsedInput(ItemData items, InstanceAssembler assembler) {
  public static ParsedInput read(Path path, ReadSettings settings, List<InputFormat> formats) {
    List<Path> tables = Folder.tablesOf(path);
    ReadContext input = new ReadContext(settings, tables);
    refuseUnknownColumns(input);
    boolean folder = Files.isDirectory(path);
    Path itemsPath = folder ? Folder.find(tables, Folder.ITEMS) : path;
    if (itemsPath == null) {
      throw SourceLocation.of(path).error("the folder has no items.csv", "add one, or name a file");
    }
    TextFile file = input.open(itemsPath);
    InputFormat format = folder ? new TableFormat() : Recogniser.formatOf(file, formats, input);
    refuseOptionsOfOtherFormats(format, file, input);
    // First, since the way the periods write numbers may settle those of the items.
    PeriodsTable periods = periods(Folder.find(tables, Folder.PERIODS), input);
    ItemData items = readItems(format, file, input);
    refuseIdleColumns(input);
    if (format instanceof TableFormat && tables.isEmpty()) {
      noteUnreadSibling(path, items, input);
    }
    return new ParsedInput(
        items, new InstanceAssembler(SourceLocation.of(path), items, periods, input));
  }

  private static ItemData readItems(InputFormat format, TextFile file, ReadContext input) {
    try {
      return format.read(file, input);
    } catch (BadInput e) {
      boolean guessed =
          input.settings.format == null
              && (format instanceof PisingerFormat || format instanceof SetCoverFormat);
      if (!guessed) {
        throw e;
      }
      throw new BadInput(
          e.getMessage() + " (if it is not " + format.description + ", use --format)");
    }
  }

  private static PeriodsTable periods(@Nullable Path sibling, ReadContext input) {
    Path file = input.settings.periodsFile != null ? input.settings.periodsFile : sibling;
    return file == null || input.settings.periodsIgnored
        ? PeriodsTable.NONE
        : PeriodsTable.read(input.open(file), input);
  }

  private static void refuseOptionsOfOtherFormats(
      InputFormat format, TextFile file, ReadContext input) {
    boolean instance = input.settings.instance != null && !(format instanceof PisingerMultiFormat);
    if (instance || (input.settings.objective != null && !(format instanceof PabulibFormat))) {
      InputFormat meant = instance ? new PisingerMultiFormat() : new PabulibFormat();
      throw file.place()
          .error(
              "it is " + format.description + ", not " + meant.description,
              "leave out " + (instance ? "--instance" : "--objective"));
    }
  }

  private static void refuseUnknownColumns(ReadContext input) {
    List<String> known = Arrays.stream(Column.values()).map(Column::label).toList();
    for (String column : input.settings.columns.keySet()) {
      if (!known.contains(column)) {
        throw SourceLocation.of("--column")
            .error(
                "unknown column " + Text.quoted(column), "choose from " + String.join(", ", known));
      }
    }
  }

  /** Such as value=Savings, meant for the profit: passed over, another column would be used. */
  private static void refuseIdleColumns(ReadContext input) {
    for (Column column : Column.values()) {
      boolean excused =
          input.settings.periodsIgnored && TableSchema.PERIODS.columns().contains(column);
      String heading = input.settings.columns.getOrDefault(column.label(), "");
      if (!heading.isEmpty() && !excused && !input.columnsSought.contains(column)) {
        throw SourceLocation.of("--column " + column.label())
            .error(
                "no table that was read has such a column",
                "leave it out; the columns of items are id, profit, weight and their structure");
      }
    }
  }

  private static void noteUnreadSibling(Path path, ItemData items, ReadContext input) {
    String table = items.function() instanceof CoverageFunction ? Folder.ELEMENTS : Folder.GROUPS;
    Path sibling = path.resolveSibling(table + ".csv");
    boolean wanted = table.equals(Folder.ELEMENTS) || items.function() instanceof LaminarMatroid;
    if (wanted && Files.exists(sibling)) {
      input.note(
          SourceLocation.of(sibling), "not used, as it is read only beside a file named items.csv");
    }
  }
}
