package org.incknap.io.table.conditions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadOption;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.CodeColumn;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.text.Blanks;
import org.incknap.util.Text;

/**
 * A column of choices. Its cells name choices, or each item's rivals, or say yes and no; only the
 * whole column shows which.
 */
final class ChoiceCells {

  private record Cell(int item, String text, int line) {}

  private final InputTable table;
  private final Column column;
  private final ReadContext input;

  /** In a sheet, not in a table of conditions, whose every name is meant. */
  private final boolean amongItems;

  private final Map<String, List<Cell>> byText = new LinkedHashMap<>();
  private boolean anyEmpty;

  /** {@code column} is that of choices, or that of rivals, which leaves no doubt. */
  ChoiceCells(InputTable table, Column column, ReadContext input) {
    this.table = table;
    this.column = column;
    this.input = input;
    amongItems = table.header.schema == TableSchema.ITEMS;
  }

  void add(int item, String text) {
    if (ConditionWords.isNothing(text)) {
      anyEmpty = true;
    } else {
      byText
          .computeIfAbsent(text, key -> new ArrayList<>())
          .add(new Cell(item, text, table.line()));
    }
  }

  /** States the choices. False if no two items exclude each other. */
  boolean resolve(ItemFinder items) {
    if (column == Column.RIVALS) {
      return readRivals(CodeColumn.finderFor(byText.keySet(), items, table, input), items);
    }
    readAnswers();
    boolean binds = byText.values().stream().anyMatch(cells -> cells.size() > 1);
    // As names of choices, 1 and 2 may be the codes of items by chance.
    boolean byCode = !binds || byText.keySet().stream().allMatch(RivalCells::isTelling);
    ItemFinder finder =
        !byCode ? items : CodeColumn.finderFor(byText.keySet(), items, table, input);
    Map<Cell, int[]> named = othersNamed(finder);
    List<Cell> telling =
        named.keySet().stream().filter(cell -> RivalCells.isTelling(cell.text)).toList();
    boolean allName = !named.isEmpty() && named.size() == cells().size();
    if (allName ? areRivals(named, !telling.isEmpty(), binds) : !binds && !telling.isEmpty()) {
      input.note(
          table.place(column, table.header.line),
          "the cells name items, and are read as each item's rivals");
      return readRivals(finder, items);
    } else if (amongItems && !input.settings.texts(ReadOption.NONE).contains("none")) {
      questionRivals(new RivalCells(texts(), finder), telling, allName);
    }
    binds |= splitLists();
    if (amongItems) {
      questionNames();
    }
    cells().forEach(cell -> input.conditions().builder.choice(cell.text, cell.item));
    return binds;
  }

  /** Cells that are read as names of choices, but name other items or mention them. */
  private void questionRivals(RivalCells rivals, List<Cell> telling, boolean allName) {
    String option =
        "--column choice= " + table.header.option(Column.RIVALS, table.header.index(column));
    Optional<Cell> doubtful =
        Stream.concat(
                telling.stream(),
                byText.values().stream()
                    .filter(
                        cells ->
                            rivals.mentionsOthers(
                                cells.get(0).text, cells.stream().mapToInt(Cell::item)))
                    .map(cells -> cells.get(0)))
            .findFirst();
    if (doubtful.isPresent()) {
      reject(
          doubtful.get(),
          FaultKind.CONFLICT,
          "names another item, so it may be a rival or a choice",
          (rivals.areAllKnown()
                  ? "read the cells as rivals with " + option
                  : "name only rivals in all cells")
              + ", or say that all are choices with --none none");
    } else if (allName) {
      input.note(
          table.place(column, table.header.line),
          "the cells are read as names of choices; if they name rivals, say so with " + option);
    }
  }

  private List<String> texts() {
    return cells().stream().map(Cell::text).toList();
  }

  private List<Cell> cells() {
    return byText.values().stream().flatMap(List::stream).toList();
  }

  /** Under "Mutually exclusive", Y and N make one choice, however they are capitalised. */
  private void readAnswers() {
    List<String> yes = byText.keySet().stream().filter(text -> !ConditionWords.isNo(text)).toList();
    if (!yes.isEmpty()
        && yes.stream()
            .allMatch(text -> ConditionWords.isYes(text) && text.equalsIgnoreCase(yes.get(0)))
        && !Numeral.isNumber(yes.get(0))) {
      List<Cell> chosen =
          cells().stream()
              .filter(cell -> yes.contains(cell.text))
              .map(cell -> new Cell(cell.item, yes.get(0), cell.line))
              .toList();
      byText.clear();
      byText.put(yes.get(0), new ArrayList<>(chosen));
      anyEmpty = true;
    }
  }

  /** The cells that name items, unless the choice is simply called after one of its own. */
  private Map<Cell, int[]> othersNamed(ItemFinder finder) {
    Map<Cell, int[]> named = new LinkedHashMap<>();
    byText.forEach(
        (text, cells) -> {
          int[] items = finder.tryAll(text);
          if (items != null
              && items.length > 0
              && cells.stream().noneMatch(cell -> holds(items, cell.item))) {
            cells.forEach(cell -> named.put(cell, items));
          }
        });
    return named;
  }

  /**
   * For cells that all name other items.
   *
   * @param telling whether some name {@link RivalCells#isTelling}
   * @param binds whether they would bind anything as names of choices
   */
  private boolean areRivals(Map<Cell, int[]> named, boolean telling, boolean binds) {
    Map<Integer, int[]> byItem = new HashMap<>();
    named.forEach((cell, items) -> byItem.put(cell.item, items));
    long mutual =
        named.keySet().stream()
            .filter(
                cell ->
                    Arrays.stream(byItem.getOrDefault(cell.item, new int[0]))
                        .allMatch(
                            rival -> holds(byItem.getOrDefault(rival, new int[0]), cell.item)))
            .count();
    String heading = table.header.heading(column);
    boolean likely =
        telling
            || heading.matches(RivalCells.RIVALRY)
            || (mutual > 0 && !heading.matches("(?is).*(group|option|choice).*"));
    return mutual == named.size() || (amongItems ? likely || !binds : likely && !binds);
  }

  private static boolean holds(int[] items, int item) {
    return Arrays.stream(items).anyMatch(each -> each == item);
  }

  private boolean readRivals(ItemFinder finder, ItemFinder items) {
    Rivals rivals = new Rivals();
    RivalCells lists = new RivalCells(texts(), finder);
    for (Cell cell : cells()) {
      int[] known = lists.tryAll(cell.text);
      for (int rival :
          known != null
              ? known
              : finder.findAll(cell.text, table.place(column, cell.line), table.faults)) {
        rivals.add(cell.item, rival);
      }
    }
    rivals.state(items, input.conditions().builder);
    return !rivals.isEmpty();
  }

  /** Puts an item into each choice of its list. Says whether there was any. */
  private boolean splitLists() {
    ChoiceLists lists = new ChoiceLists(byText.keySet(), amongItems);
    boolean any = false;
    for (String text : List.copyOf(byText.keySet())) {
      List<Cell> cells = Objects.requireNonNull(byText.get(text));
      List<String> names = lists.namesIn(text, cells.size() == 1);
      if (names.isEmpty()) {
        reject(
            cells.get(0),
            FaultKind.CONFLICT,
            "may be one choice or several",
            "put semicolons between several, or give one a name of its own");
      } else if (names.size() > 1) {
        if (!any) {
          input.note(
              table.place(column, cells.get(0).line),
              Text.quoted(text) + " is read as a list of choices");
        }
        any = true;
        byText.remove(text);
        for (String name : names) {
          List<Cell> members = byText.computeIfAbsent(name, key -> new ArrayList<>());
          cells.forEach(cell -> members.add(new Cell(cell.item, name, cell.line)));
        }
      }
    }
    return any;
  }

  /** Names that may stand for another choice, or for none. */
  private void questionNames() {
    Map<String, String> spellings = new HashMap<>();
    for (List<Cell> cells : byText.values()) {
      Cell cell = cells.get(0);
      String twin = spellings.putIfAbsent(Blanks.asTyped(cell.text), cell.text);
      if (twin != null && (cells.size() == 1 || byText.getOrDefault(twin, cells).size() == 1)) {
        reject(
            cell,
            FaultKind.UNKNOWN_NAME,
            "is another choice than " + Text.quoted(twin),
            "spell them alike");
      }
    }
    if (input.settings.has(ReadOption.NONE)) {
      return;
    }
    Map<String, Integer> sizes = new LinkedHashMap<>();
    byText.forEach((name, cells) -> sizes.put(name, cells.size()));
    ChoiceNames names = new ChoiceNames(sizes, anyEmpty, table.header.heading(column));
    List<String> doubtful = names.doubtful();
    if (!doubtful.isEmpty()) {
      reject(
          first(doubtful.get(0)),
          FaultKind.UNKNOWN_WORD,
          "may be a choice, or stand for none",
          "say what stands for none with "
              + doubtful.stream()
                  .map(name -> "--none " + ReadOption.typed(name))
                  .collect(Collectors.joining(" or "))
              + ", or that all are choices with --none none");
    } else if (names.fillColumn() && sizes.getOrDefault(names.largest(), 0) > 2) {
      input.note(
          table.place(column, first(names.largest()).line),
          "every item is in a choice; if "
              + Text.quoted(names.largest())
              + " stands for none, say so with --none "
              + ReadOption.typed(names.largest()));
    }
  }

  private Cell first(String text) {
    return Objects.requireNonNull(byText.get(text)).get(0);
  }

  private void reject(Cell cell, FaultKind kind, String cause, String remedy) {
    table.faults.addSettled(
        table.place(column, cell.line).fault(kind, Text.quoted(cell.text) + " " + cause, remedy));
  }
}
