package org.incknap.python;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.read.ParsedInput;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableSet;
import org.incknap.model.Instance;

/** The tables of an instance folder, given from Python. */
final class DataTables implements TableSet {
  private static final Pattern CELL = Pattern.compile("line (\\d+), column \\d+ \\(([^()]*)\\)");
  private static final Pattern LINE = Pattern.compile("\\blines? (\\d+)");
  private static final List<String> CONDITION_COLUMNS =
      List.of("status required excluded earliest latest choice rivals requires".split(" ", -1));

  final ReadSettings settings;
  private final Map<String, DataTable> tables = new HashMap<>();

  DataTables(List<DataTable> given, ReadSettings options) {
    given.forEach(table -> tables.put(table.name, table));
    ReadSettings all = options;
    for (String heading : open(ITEMS).headings) {
      if (CONDITION_COLUMNS.contains(heading) && !options.columns.containsKey(heading)) {
        all = all.with(ReadOption.COLUMN, List.of(heading + "=" + heading));
      }
    }
    // Every row is an item, even one that is the sum of others or is called Total.
    int lastLine = DataTable.FIRST_LINE + open(ITEMS).size();
    settings = all.with(ReadOption.KEEP_ROWS, List.of(DataTable.FIRST_LINE + "-" + lastLine));
  }

  /** Reads the numbers as they are now taken, and adds the readers' remarks to the notes. */
  Instance read(List<String> notes) {
    refuseMissingLists();
    ReadSettings heard = settings.withListener(note -> notes.add(withIndices(note)));
    try {
      ParsedInput input = ParsedInput.of("the data", this, heard);
      return settings.periodsIgnored
          ? input.assembler().unconstrained()
          : input.assembler().instance();
    } catch (BadInput e) {
      throw refusal(e);
    }
  }

  /** The readers' own messages for these would speak of files. */
  private void refuseMissingLists() {
    boolean limited =
        settings.schedule() != null || settings.has(ReadOption.RESOURCE) || has(RESOURCE_LIMITS);
    if (!limited && !settings.periodsIgnored && !has(PERIODS)) {
      throw new IllegalArgumentException("give capacities, weight_fractions or resource_limits");
    } else if (Set.of("id", "weight").containsAll(open(ITEMS).headings)) {
      throw new IllegalArgumentException("give profits or a function");
    }
  }

  /** For a question in which they play no part. */
  void addWeightsIfAbsent() {
    if (find(ITEMS, TableSchema.ITEMS, Column.WEIGHT) < 0) {
      Datum[] zeros = new Datum[open(ITEMS).size()];
      Arrays.fill(zeros, new Datum("n0"));
      open(ITEMS).add(Column.WEIGHT.label(), zeros);
    }
  }

  /** Where the readers will find the column, or -1. */
  int find(String table, TableSchema schema, Column column) {
    return has(table) ? Header.find(open(table), schema, settings).index(column) : -1;
  }

  /** Empty if the table or the column is absent. */
  List<Datum> numbers(String table, TableSchema schema, Column column) {
    int index = find(table, schema, column);
    return index < 0 ? List.of() : open(table).numbers(index);
  }

  /** The number of periods or more, as long as it is known at all. */
  int mostPeriods() {
    int most = 1;
    for (String table : List.of(PERIODS, RESOURCE_LIMITS)) {
      most = Math.max(most, has(table) ? open(table).size() : 0);
    }
    ReadOption schedule = settings.schedule();
    return schedule == null ? most : Math.max(most, settings.numbers(schedule).size());
  }

  static IllegalArgumentException refusal(BadInput fault) {
    return new IllegalArgumentException(withIndices(fault.getMessage()), fault);
  }

  /** The readers count lines of a file, but Python counts rows from 0. */
  private static String withIndices(String message) {
    String cells = CELL.matcher(message).replaceAll("$2 at line $1");
    return LINE.matcher(cells)
        .replaceAll(
            line -> {
              long index = Long.parseLong(line.group(1)) - DataTable.FIRST_LINE;
              return index < 0 ? "the headings" : "index " + index;
            });
  }

  @Override
  public boolean has(String table) {
    return tables.containsKey(table);
  }

  @Override
  public SourceLocation place(String table) {
    return open(table).place();
  }

  @Override
  public DataTable open(String table) {
    return Objects.requireNonNull(tables.get(table));
  }
}
