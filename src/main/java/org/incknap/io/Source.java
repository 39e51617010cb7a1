package org.incknap.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** What a path given by the user stands for: a folder, a table of items or a public format. */
record Source(Items items, Schedule schedule) {
  static Source read(Path path, ReadOptions options) {
    Input input = new Input(options);
    refuseUnknownColumns(input);
    List<Path> tables = Folder.tablesOf(path);
    boolean folder = Files.isDirectory(path);
    Path itemsPath = folder ? Folder.find(tables, Folder.ITEMS) : path;
    if (itemsPath == null) {
      throw Place.of(path).error("the folder has no items.csv", "add one, or name a file");
    }
    TextFile file = input.open(itemsPath);
    Format format = folder ? Format.CSV : formatOf(file, input);
    refuseOptionsOfOtherFormats(format, file, input);
    // First, since the way the periods write numbers may settle those of the items.
    Periods periods = periods(Folder.find(tables, Folder.PERIODS), input);
    Items items = readItems(format, file, tables, input);
    refuseIdleColumns(input);
    if (format == Format.CSV && tables.isEmpty()) {
      noteUnreadSibling(path, items, input);
    }
    return new Source(items, new Schedule(Place.of(path), items, periods, input));
  }

  static Format formatOf(TextFile file, Input input) {
    if (input.settings.format != null) {
      return input.settings.format;
    }
    Format format = Recogniser.formatOf(file, input);
    if (format != Format.CSV) {
      input.note(file.place(), "read as " + format.description);
    }
    return format;
  }

  static Items readItems(Format format, TextFile file, List<Path> tables, Input input) {
    try {
      return switch (format) {
        case CSV -> ItemsTable.read(file, tables, input);
        case PISINGER -> KnapsackFormats.pisinger(file, input);
        case PISINGER_MULTI -> KnapsackFormats.pisingerMulti(file, input);
        case JOOKEN -> KnapsackFormats.jooken(file, input);
        case DIMACS -> GraphFormats.dimacs(file, input);
        case TNTP -> GraphFormats.tntp(file, input);
        case EDGE_LIST -> GraphFormats.edgeList(file, input);
        case SET_COVER -> SetCoverFormat.read(file, input);
        case PABULIB -> PabulibFormat.read(file, input);
      };
    } catch (InputException e) {
      boolean guessed =
          input.settings.format == null
              && (format == Format.PISINGER || format == Format.SET_COVER);
      if (!guessed) {
        throw e;
      }
      throw new InputException(
          e.getMessage() + " (if it is not " + format.description + ", use --format)");
    }
  }

  private static Periods periods(@Nullable Path sibling, Input input) {
    Path file = input.settings.periodsFile != null ? input.settings.periodsFile : sibling;
    return file == null || input.settings.periodsIgnored
        ? Periods.NONE
        : Periods.read(input.open(file), input);
  }

  private static void refuseOptionsOfOtherFormats(Format format, TextFile file, Input input) {
    boolean instance = input.settings.instance != null && format != Format.PISINGER_MULTI;
    if (instance || (input.settings.objective != null && format != Format.PABULIB)) {
      Format meant = instance ? Format.PISINGER_MULTI : Format.PABULIB;
      throw file.place()
          .error(
              "it is " + format.description + ", not " + meant.description,
              "leave out " + (instance ? "--instance" : "--objective"));
    }
  }

  private static void refuseUnknownColumns(Input input) {
    List<String> known = Arrays.stream(Column.values()).map(Column::label).toList();
    for (String column : input.settings.columns.keySet()) {
      if (!known.contains(column)) {
        throw Place.of("--column")
            .error(
                "unknown column " + Text.quoted(column), "choose from " + String.join(", ", known));
      }
    }
  }

  /** Such as value=Savings, meant for the profit: passed over, another column would be used. */
  private static void refuseIdleColumns(Input input) {
    for (Column column : Column.values()) {
      boolean excused = input.settings.periodsIgnored && Layout.PERIODS.columns().contains(column);
      String heading = input.settings.columns.getOrDefault(column.label(), "");
      if (!heading.isEmpty() && !excused && !input.columnsSought.contains(column)) {
        throw Place.of("--column " + column.label())
            .error(
                "no table that was read has such a column",
                "leave it out; the columns of items are id, profit, weight and their structure");
      }
    }
  }

  private static void noteUnreadSibling(Path path, Items items, Input input) {
    String table = items.function() instanceof CoverageFunction ? Folder.ELEMENTS : Folder.GROUPS;
    Path sibling = path.resolveSibling(table + ".csv");
    boolean wanted = table.equals(Folder.ELEMENTS) || items.function() instanceof LaminarMatroid;
    if (wanted && Files.exists(sibling)) {
      input.note(Place.of(sibling), "not used, as it is read only beside a file named items.csv");
    }
  }
}
