package org.incknap.io.table.items;

import java.util.List;
import java.util.stream.IntStream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.table.PeriodFinder;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ColumnSample;
import org.incknap.io.table.header.ConditionHeadings;
import org.incknap.io.table.header.Heading;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * Points out the columns of a sheet whose headings suggest a condition. The option that enforces
 * one is given only if the sheet can be read with it.
 */
final class ConditionAdvice {
  private final InputTable table;
  private final ReadContext input;

  private ConditionAdvice(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
  }

  /** For a table of items that has been read. */
  static void note(InputTable table, ReadContext input) {
    for (int index : table.header.spare()) {
      Column column = ConditionHeadings.named(Heading.of(table.header.cells.get(index)));
      if (column != null && !table.header.isOverridden(column)) {
        new ConditionAdvice(table, input).note(column, index);
      }
    }
  }

  private void note(Column column, int index) {
    String heading = table.header.cells.get(index);
    ColumnSample sample = new ColumnSample(table.source, table.header);
    String remark;
    if (column == Column.REQUIRES && !listsWhatIsNeeded(Heading.of(heading))) {
      remark =
          sample.isNumeric(index)
              ? ""
              : "prerequisites must be listed beside the item that needs them";
    } else {
      remark = advice(column, index, sample);
    }
    if (!remark.isEmpty()) {
      input.note(
          table.source.place().at(table.header.line, index + 1),
          Text.quoted(heading) + " looks like a condition but is not enforced; " + remark);
    }
  }

  /** Unlike "Prerequisite for", "Dependants" or "Number of dependencies". */
  private static boolean listsWhatIsNeeded(Heading heading) {
    String core =
        heading
            .withoutUnit()
            .replaceAll(
                "^(project|item|task|immediate|direct)|(project|item|task|work)?s?(id|name|code|list)?s?$",
                "");
    return Column.REQUIRES.rankOfWord(core) != Column.NO_MATCH
        || Heading.isAmong(core, "require dependencie need prereq dependenton depend");
  }

  /** Empty if the cells show that the heading means something else. */
  private String advice(Column column, int index, ColumnSample sample) {
    ReadSettings enforced = with(column, index);
    String option = table.header.option(column, index);
    BadInput failure = ItemsTable.failureOf(table.source, input.trial(enforced));
    if (failure != null
        && column == Column.REQUIRED
        && !table.header.isOverridden(Column.STATUS)
        && works(with(Column.STATUS, index))) {
      return table.header.option(Column.STATUS, index) + " would enforce it";
    }
    List<String> years = failure == null ? List.of() : yearsFor(column, sample);
    if (!years.isEmpty() && works(enforced.with(ReadOption.LABELS, years))) {
      return option
          + " --labels "
          + String.join(",", years)
          + " would enforce it, if those are the periods";
    } else if (failure == null || (failure.asksForOption() && column == Column.CHOICE)) {
      return option + " would enforce it";
    }
    // Most columns called Status say "on hold" or "under way", and "Latest estimate" is an amount.
    boolean other =
        column == Column.STATUS || sample.isNumeric(index) || failure.is(FaultKind.IDLE);
    return other
        ? ""
        : "it cannot be read as '" + column.label() + "' (" + failure.firstCause() + ")";
  }

  /** Labels from the first year that any window names, if the periods are not named as years. */
  private List<String> yearsFor(Column column, ColumnSample sample) {
    int first =
        IntStream.range(0, table.header.cells.size())
            .filter(
                index ->
                    isWindow(ConditionHeadings.named(Heading.of(table.header.cells.get(index)))))
            .flatMap(index -> sample.cells(index).stream().mapToInt(PeriodFinder::yearOf))
            .filter(year -> year > 0)
            .min()
            .orElse(0);
    int count = input.periodCount();
    boolean unnamed =
        count > 0
            && input.periods().labelsOf(count, input.settings).stream()
                .allMatch(label -> PeriodFinder.yearOf(label) == 0);
    return first > 0 && unnamed && isWindow(column)
        ? IntStream.range(first, first + count).mapToObj(Integer::toString).toList()
        : List.of();
  }

  private static boolean isWindow(@Nullable Column column) {
    return column == Column.EARLIEST || column == Column.LATEST;
  }

  private ReadSettings with(Column column, int index) {
    return input.settings.with(ReadOption.COLUMN, List.of(column.label() + "=@" + (index + 1)));
  }

  private boolean works(ReadSettings settings) {
    return ItemsTable.failureOf(table.source, input.trial(settings)) == null;
  }
}
