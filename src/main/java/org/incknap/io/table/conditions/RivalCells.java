package org.incknap.io.table.conditions;

import java.util.List;
import java.util.stream.IntStream;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.table.names.Mentions;
import org.incknap.io.table.names.Mentions.Mention;
import org.jspecify.annotations.Nullable;

/** Lists of rivals, in any case, and in words that all cells share, as in "not with Dam". */
final class RivalCells {
  static final String RIVALRY = "(?is).*(with|rival|conflict|exclud|incompat).*";

  private final ItemFinder finder;
  private final List<String> cells;
  private final Mentions mentions;
  private final boolean wordedAlike;

  RivalCells(List<String> cells, ItemFinder finder) {
    this.cells = cells;
    this.finder = finder;
    mentions = new Mentions(finder);
    String wording = cells.size() > 1 ? mentions.in(cells.get(0)).wording() : "";
    wordedAlike =
        cells.stream().distinct().allMatch(cell -> mentions.in(cell).wording().equals(wording));
  }

  /** Too long to be an item's name by chance, as 1 or A may be. */
  static boolean isTelling(String name) {
    return name.length() > 1 && !Numeral.isNumber(name);
  }

  /**
   * A choice may well be called after one of its {@code members}, or 'Option A' beside an item A.
   */
  boolean mentionsOthers(String cell, IntStream members) {
    Mention mention = mentions.in(cell);
    return !mention.items().isEmpty()
        && members.noneMatch(mention.items()::contains)
        && (mention.wording().matches(RIVALRY)
            || mention.items().intStream().mapToObj(finder::name).anyMatch(RivalCells::isTelling));
  }

  /** The items that the cell lists, or null if it may hold an unknown name. */
  int @Nullable [] tryAll(String cell) {
    int[] exact = finder.tryAll(cell);
    if (exact != null) {
      return exact;
    }
    Mention mention = mentions.in(cell);
    return mention.isBare() || (wordedAlike && mention.isOneList())
        ? mention.items().toIntArray()
        : null;
  }

  boolean areAllKnown() {
    return cells.stream().allMatch(cell -> tryAll(cell) != null);
  }
}
