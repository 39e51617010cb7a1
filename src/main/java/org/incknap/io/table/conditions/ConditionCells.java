package org.incknap.io.table.conditions;

import static org.incknap.io.table.header.Column.CHOICE;
import static org.incknap.io.table.header.Column.EARLIEST;
import static org.incknap.io.table.header.Column.EXCLUDED;
import static org.incknap.io.table.header.Column.LATEST;
import static org.incknap.io.table.header.Column.REQUIRED;
import static org.incknap.io.table.header.Column.REQUIRES;
import static org.incknap.io.table.header.Column.STATUS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadOption;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.StatedConditions;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.ConditionWords.Status;
import org.incknap.io.table.names.CodeColumn;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.util.Text;

/** Reads the columns of conditions, in a table of items or in one of their own. */
public final class ConditionCells {
  private final InputTable table;
  private final ReadContext input;
  private final StatedConditions stated;

  /** Among items, a prerequisite may be defined further down. */
  private final List<Prerequisites> unresolved = new ArrayList<>();

  private final Map<Column, ChoiceCells> choices = new EnumMap<>(Column.class);
  private final List<String> wordsForNone;

  /** The columns in which some cell has stated a condition. */
  private final Set<Column> stating = EnumSet.noneOf(Column.class);

  private int outsideHorizon;

  private record Prerequisites(int item, String list, int line) {}

  public ConditionCells(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    stated = input.conditions();
    for (Column column : List.of(CHOICE, Column.RIVALS)) {
      if (table.has(column)) {
        choices.put(column, new ChoiceCells(table, column, input));
      }
    }
    wordsForNone = input.settings.texts(ReadOption.NONE);
  }

  /**
   * Takes the current row's conditions, but holds back those that name items for {@link #finish}.
   */
  public void addRow(int item) {
    for (Column column : List.of(STATUS, REQUIRED, EXCLUDED)) {
      Status status = status(column);
      if (status != Status.FREE) {
        stating.add(column);
      }
      if (status == Status.REQUIRED) {
        stated.builder.require(item);
      } else if (status == Status.EXCLUDED) {
        stated.builder.exclude(item);
      }
    }
    addWindow(item, EARLIEST);
    addWindow(item, LATEST);
    choices.forEach((column, cells) -> cells.add(item, unlessNone(table.name(column))));
    String list = unlessNone(table.value(REQUIRES));
    if (!list.isEmpty()) {
      unresolved.add(new Prerequisites(item, list, table.line()));
    }
  }

  /** Takes the prerequisites so far. */
  void resolve(ItemFinder finder) {
    for (Prerequisites cell : unresolved) {
      for (int needed : finder.findAll(cell.list, table.place(REQUIRES, cell.line), table.faults)) {
        stated.builder.prerequisite(cell.item, needed);
        if (needed != cell.item) {
          stating.add(REQUIRES);
        }
      }
    }
    unresolved.clear();
  }

  /** After the last row. */
  public void finish(ItemFinder finder) {
    List<String> lists = unresolved.stream().map(Prerequisites::list).toList();
    ItemFinder named = CodeColumn.finderFor(lists, finder, table, input);
    if (lists.size() == table.numbers.of(Column.WEIGHT).size()) {
      questionWordForNone(named);
    }
    resolve(named);
    choices.forEach(
        (column, cells) -> {
          if (cells.resolve(finder)) {
            stating.add(column);
          }
        });
  }

  /**
   * Some item needs nothing, so if no cell is empty, the one word that names no item may say so.
   */
  private void questionWordForNone(ItemFinder finder) {
    List<Prerequisites> unknown =
        unresolved.stream().filter(cell -> finder.tryAll(cell.list) == null).toList();
    if (unknown.size() > 1
        && unknown.stream().allMatch(cell -> cell.list.equals(unknown.get(0).list))
        && unresolved.stream().noneMatch(cell -> ConditionWords.mayBeNothing(cell.list))) {
      String word = unknown.get(0).list;
      throw table
          .place(REQUIRES, unknown.get(0).line)
          .error(
              "unknown id " + Text.quoted(word),
              "correct it, or say that it stands for none with --none " + ReadOption.typed(word));
    }
  }

  /** Whoever asks for a condition expects one, and has probably named the wrong column. */
  public void refuseIdleColumns() {
    for (Column column : table.header.matches.keySet()) {
      if (column.isCondition() && !stating.contains(column)) {
        throw table
            .place(column, table.header.line)
            .fault(
                FaultKind.IDLE,
                "the condition binds nothing, as "
                    + (column == CHOICE ? "no two items share a choice" : "no item has one"),
                "check that this is the right column; --column " + column.label() + "= ignores it");
      }
    }
  }

  private String unlessNone(String cell) {
    for (String word : wordsForNone) {
      if (word.equalsIgnoreCase(cell)) {
        return "";
      }
    }
    return cell;
  }

  /** For the row of an item that is left out. */
  public void refuseIfRequired() {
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
    String cell = unlessNone(table.value(column));
    if (cell.isEmpty()) {
      return Status.FREE;
    }
    Status meaning = column == REQUIRED ? Status.REQUIRED : Status.EXCLUDED;
    boolean yes = input.settings.texts(ReadOption.YES).stream().anyMatch(cell::equalsIgnoreCase);
    Status answer = yes ? meaning : ConditionWords.answer(cell, meaning);
    Status status = column == STATUS ? ConditionWords.status(cell) : answer;
    if (status == Status.UNKNOWN && column != STATUS) {
      table.reject(
          column,
          FaultKind.UNKNOWN_WORD,
          Text.quoted(cell) + " is neither 'yes' nor 'no'",
          "say which it is with --yes %1$s or --none %1$s, and likewise for any other word"
              .formatted(ReadOption.typed(cell)));
    } else if (status == Status.UNKNOWN) {
      table.reject(
          column,
          FaultKind.UNKNOWN_WORD,
          Text.quoted(cell) + " is neither 'required' nor 'excluded'",
          answer != status && table.header.rank(STATUS) == Column.CHOSEN
              ? "take a column of yes and no with --column status= "
                  + table.header.option(REQUIRED, table.header.index(STATUS))
              : "write 'required' or 'excluded', or leave the cell empty");
    }
    return status;
  }

  private void addWindow(int item, Column column) {
    String cell = unlessNone(table.value(column));
    if (ConditionWords.isNothing(cell) || cell.equalsIgnoreCase("na")) {
      return;
    }
    stating.add(column);
    if (!stated.addWindow(item, table, column, cell) && outsideHorizon++ < CellFaults.SHOWN) {
      input.note(
          table.place(column),
          Text.quoted(cell)
              + " is "
              + (column == EARLIEST ? "after the last" : "before the first")
              + " period, so the item is excluded");
    }
  }
}
