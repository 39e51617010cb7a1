package org.incknap.io.table;

import static org.incknap.io.table.Column.CHOICE;
import static org.incknap.io.table.Column.EARLIEST;
import static org.incknap.io.table.Column.EXCLUDED;
import static org.incknap.io.table.Column.LATEST;
import static org.incknap.io.table.Column.REQUIRED;
import static org.incknap.io.table.Column.REQUIRES;
import static org.incknap.io.table.Column.STATUS;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.FaultKind;
import org.incknap.io.table.ConditionWords.Status;
import org.incknap.util.Text;

/** Reads the columns of conditions, in a table of items or in one of their own. */
final class ConditionCells {
  private final InputTable table;
  private final StatedConditions stated;

  /** Among items, a prerequisite may be defined further down. */
  private final List<Prerequisites> unresolved = new ArrayList<>();

  private record Prerequisites(int item, String list, int line) {}

  ConditionCells(InputTable table, ReadContext input) {
    this.table = table;
    stated = input.conditions();
  }

  /** Takes the current row's conditions, and holds back its prerequisites for {@link #resolve}. */
  void addRow(int item) {
    for (Column column : List.of(STATUS, REQUIRED, EXCLUDED)) {
      Status status = status(column);
      if (status == Status.REQUIRED) {
        stated.builder.require(item);
      } else if (status == Status.EXCLUDED) {
        stated.builder.exclude(item);
      }
    }
    addWindow(item, EARLIEST);
    addWindow(item, LATEST);
    addChoice(item);
    String list = table.value(REQUIRES);
    if (!list.isEmpty()) {
      unresolved.add(new Prerequisites(item, list, table.line()));
    }
  }

  void resolve(ItemFinder finder) {
    for (Prerequisites cell : unresolved) {
      for (int needed : finder.findAll(cell.list, table.place(REQUIRES, cell.line), table.faults)) {
        stated.builder.prerequisite(cell.item, needed);
      }
    }
    unresolved.clear();
  }

  /** For the row of an item that is left out. */
  void refuseIfRequired() {
    for (Column column : List.of(STATUS, REQUIRED)) {
      if (status(column) == Status.REQUIRED) {
        table.faults.addSettled(
            table
                .place(column)
                .fault(
                    FaultKind.CONFLICT,
                    "the item is required, but its row would be skipped",
                    "complete or unhide the row"));
      }
    }
  }

  private Status status(Column column) {
    String cell = table.value(column);
    if (cell.isEmpty()) {
      return Status.FREE;
    }
    Status meaning = column == REQUIRED ? Status.REQUIRED : Status.EXCLUDED;
    Status status =
        column == STATUS ? ConditionWords.status(cell) : ConditionWords.answer(cell, meaning);
    if (status == Status.UNKNOWN) {
      String words = column == STATUS ? "'required' nor 'excluded'" : "'yes' nor 'no'";
      boolean answer = column == STATUS && ConditionWords.answer(cell, meaning) != status;
      table.reject(
          column,
          FaultKind.UNKNOWN_WORD,
          Text.quoted(cell) + " is neither " + words,
          answer
              ? "take a column of yes and no with --column required=HEADING"
              : "write " + words.replace(" nor ", " or ") + ", or leave the cell empty");
    }
    return status;
  }

  private void addWindow(int item, Column column) {
    String cell = table.value(column);
    int period = ConditionWords.isNothing(cell) ? -1 : stated.period(table, column, cell);
    if (period >= 0 && column == EARLIEST && stated.knowsPeriods()) {
      stated.builder.earliest(item, period);
    } else if (period >= 0) {
      stated.builder.latest(item, period);
    }
  }

  private void addChoice(int item) {
    String name = table.name(CHOICE);
    if (ConditionWords.isNothing(name)) {
      return;
    }
    try {
      stated.builder.choice(name, item);
    } catch (IllegalArgumentException inAnother) {
      table.reject(
          CHOICE,
          FaultKind.CONFLICT,
          "the item is in another choice than " + Text.quoted(name) + " already",
          "keep one");
    }
  }
}
