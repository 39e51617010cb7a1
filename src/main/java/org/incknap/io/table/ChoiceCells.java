package org.incknap.io.table;

import static org.incknap.io.table.Column.CHOICE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadOption;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.Blanks;
import org.incknap.util.Text;

/**
 * A column of choices. Its cells name choices, or each item's rivals, or say yes and no; only the
 * whole column shows which.
 */
final class ChoiceCells {
  private static final String ONE_EACH = "an item can be in one choice only, so keep one";

  private record Cell(int item, String text, int line) {}

  private final InputTable table;
  private final ReadContext input;

  /** In a sheet, not in a table of conditions, whose every name is meant. */
  private final boolean amongItems;

  private final Map<String, List<Cell>> byText = new LinkedHashMap<>();
  private boolean anyEmpty;

  ChoiceCells(InputTable table, ReadContext input) {
    this.table = table;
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
    readAnswers();
    boolean binds = byText.values().stream().anyMatch(cells -> cells.size() > 1);
    ItemFinder finder = binds ? items : CodeColumn.finderFor(byText.keySet(), items, table, input);
    Map<Cell, int[]> named = othersNamed(finder);
    List<Cell> telling =
        named.keySet().stream()
            .filter(cell -> cell.text.length() > 1 && !Numeral.isNumber(cell.text))
            .toList();
    boolean allName = !named.isEmpty() && named.size() == cells().size();
    if ((allName && isMutual(named))
        || (!binds && (!telling.isEmpty() || (allName && amongItems)))) {
      readRivals(finder, items);
      return true;
    } else if (amongItems && !telling.isEmpty()) {
      reject(
          telling.get(0),
          FaultKind.CONFLICT,
          "names another item, which does not name this one, so it may be a rival or a choice",
          "write one name beside all items of a choice, and none that is another item's");
    }
    refuseLists();
    if (amongItems) {
      questionNames();
    }
    cells().forEach(cell -> state(cell.text, cell));
    return binds;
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
      byText.put(yes.get(0), chosen);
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

  private static boolean isMutual(Map<Cell, int[]> named) {
    Map<Integer, int[]> byItem = new HashMap<>();
    named.forEach((cell, items) -> byItem.put(cell.item, items));
    return byItem.entrySet().stream()
        .allMatch(
            entry ->
                Arrays.stream(entry.getValue())
                    .allMatch(
                        rival -> holds(byItem.getOrDefault(rival, new int[0]), entry.getKey())));
  }

  private static boolean holds(int[] items, int item) {
    return Arrays.stream(items).anyMatch(each -> each == item);
  }

  /** Rivals make choices if any two that share a rival are rivals too. */
  private void readRivals(ItemFinder finder, ItemFinder items) {
    Map<Integer, Set<Integer>> circles = new TreeMap<>();
    Map<Integer, Cell> mentions = new HashMap<>();
    for (Cell cell : cells()) {
      mentions.put(cell.item, cell);
      for (int rival : finder.findAll(cell.text, table.place(CHOICE, cell.line), table.faults)) {
        mentions.putIfAbsent(rival, cell);
        for (int item : List.of(cell.item, rival)) {
          circles.computeIfAbsent(item, key -> new TreeSet<>()).addAll(List.of(cell.item, rival));
        }
      }
    }
    for (Map.Entry<Integer, Set<Integer>> entry : circles.entrySet()) {
      Set<Integer> circle = entry.getValue();
      Cell cell = Objects.requireNonNull(mentions.get(entry.getKey()));
      if (!circle.stream()
          .allMatch(rival -> circles.getOrDefault(rival, Set.of()).containsAll(circle))) {
        String cause =
            "puts "
                + Text.quotedName(items.name(entry.getKey()))
                + " in several choices, as its rivals do not all exclude each other";
        reject(cell, FaultKind.CONFLICT, cause, ONE_EACH);
        return;
      }
      String name = circle.stream().limit(3).map(items::name).collect(Collectors.joining(" or "));
      state(
          name + (circle.size() > 3 ? " or others" : ""),
          new Cell(entry.getKey(), cell.text, cell.line));
    }
    input.note(
        table.place(CHOICE, table.header.line),
        "the cells name items, and are read as each item's rivals");
  }

  /** A cell is a list if a part of it is the name, or part of the list, of another. */
  private void refuseLists() {
    Map<String, Integer> uses = new HashMap<>();
    Set<String> wholes = byText.keySet().stream().map(Blanks::asTyped).collect(Collectors.toSet());
    byText.keySet().forEach(text -> parts(text).forEach(part -> uses.merge(part, 1, Integer::sum)));
    byText.forEach(
        (text, cells) -> {
          Set<String> parts = parts(text);
          boolean shared =
              parts.size() > 1 && parts.stream().anyMatch(part -> uses.getOrDefault(part, 0) > 1);
          // "Bridge, north" and "Bridge, south" may be two names.
          boolean plain =
              text.contains(";")
                  || text.contains("|")
                  || text.contains("\n")
                  || (amongItems
                      && (cells.size() == 1 || parts.stream().anyMatch(wholes::contains)));
          List<String> words = NameLists.split(text, ' ');
          if ((shared && plain)
              || (amongItems
                  && words.size() > 1
                  && words.stream().map(Blanks::asTyped).allMatch(wholes::contains))) {
            reject(cells.get(0), FaultKind.CONFLICT, "puts the item in several choices", ONE_EACH);
          }
        });
  }

  private static Set<String> parts(String text) {
    return Arrays.stream(text.split("[;,|/+&\n]| and "))
        .map(Blanks::asTyped)
        .filter(part -> !part.isEmpty())
        .collect(Collectors.toSet());
  }

  /** Names that may stand for no choice, or for another one. */
  private void questionNames() {
    Map<String, String> spellings = new HashMap<>();
    List<Cell> largest = List.of();
    for (List<Cell> cells : byText.values()) {
      Cell cell = cells.get(0);
      String twin = spellings.putIfAbsent(Blanks.asTyped(cell.text), cell.text);
      largest = cells.size() > largest.size() ? cells : largest;
      if (twin != null && (cells.size() == 1 || byText.getOrDefault(twin, cells).size() == 1)) {
        reject(
            cell,
            FaultKind.UNKNOWN_NAME,
            "is another choice than " + Text.quoted(twin),
            "spell them alike");
      } else if (cells.size() > 1
          && ConditionWords.mayBeNothing(cell.text)
          && !(anyEmpty && cell.text.length() == 1)
          && !input.settings.has(ReadOption.NONE)) {
        reject(
            cell,
            FaultKind.UNKNOWN_WORD,
            "may be a choice, or stand for none",
            "say that it stands for none with --none "
                + cell.text
                + ", or that it is a choice with --none none");
      }
    }
    if (!anyEmpty
        && largest.size() > 2
        && byText.size() > 1
        && !input.settings.has(ReadOption.NONE)) {
      Cell cell = largest.get(0);
      input.note(
          table.place(CHOICE, cell.line),
          "every item is in a choice; if "
              + Text.quoted(cell.text)
              + " stands for none, say so with --none "
              + ReadOption.typed(cell.text));
    }
  }

  private void state(String name, Cell cell) {
    try {
      input.conditions().builder.choice(name, cell.item);
    } catch (IllegalArgumentException inAnother) {
      table.faults.addSettled(
          table
              .place(CHOICE, cell.line)
              .fault(
                  FaultKind.CONFLICT,
                  "the item is in another choice than " + Text.quoted(name) + " already",
                  ONE_EACH));
    }
  }

  private void reject(Cell cell, FaultKind kind, String cause, String remedy) {
    table.faults.addSettled(
        table.place(CHOICE, cell.line).fault(kind, Text.quoted(cell.text) + " " + cause, remedy));
  }
}
