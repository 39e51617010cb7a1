package org.incknap.io.table.conditions;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.incknap.io.text.Blanks;

/** Tells a list of choices from a name: only a list shares a part with another cell. */
final class ChoiceLists {
  private static final String SEPARATORS = "[;|\n]";
  private static final String PERHAPS_SEPARATORS = "[;|\n,/+&]| and ";

  private final Set<String> cells;
  private final boolean handwritten;
  private final Map<String, Integer> uses = new HashMap<>();

  ChoiceLists(Set<String> cells, boolean handwritten) {
    this.cells = Set.copyOf(cells);
    this.handwritten = handwritten;
    cells.forEach(
        cell -> parts(cell, PERHAPS_SEPARATORS).forEach(part -> uses.merge(part, 1, Integer::sum)));
  }

  /** The choices that the cell names; none if that is in doubt. {@code lone}: one item has it. */
  List<String> namesIn(String cell, boolean lone) {
    List<String> perhaps = parts(cell, PERHAPS_SEPARATORS);
    boolean shared =
        perhaps.size() > 1 && perhaps.stream().anyMatch(part -> uses.getOrDefault(part, 0) > 1);
    if (shared
        && parts(cell, SEPARATORS).size() > 1
        && !(cell.startsWith("(") && cell.endsWith(")"))) {
      return parts(cell, SEPARATORS);
    } else if (!handwritten) {
      return List.of(cell);
    } else if (shared && (lone || perhaps.stream().anyMatch(cells::contains))) {
      // Otherwise "Bridge, north" and "Bridge, south" are two names.
      return perhaps.equals(parts(cell, ",")) && (lone || cells.containsAll(perhaps))
          ? perhaps
          : List.of();
    }
    // Whatever stands between them, as in "Nord und Süd".
    List<String> words = parts(cell, "[^\\p{L}\\p{M}\\d]");
    long choices = words.stream().filter(cells::contains).count();
    return choices > 1 && (lone || choices == words.size()) ? List.of() : List.of(cell);
  }

  private static List<String> parts(String text, String separators) {
    return Arrays.stream(text.split(separators))
        .map(Blanks::trim)
        .filter(part -> !part.isEmpty())
        .distinct()
        .toList();
  }
}
