package org.incknap.io.table.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.text.Blanks;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Finds the items that conditions and plans name, or says which were probably meant. */
public final class ItemFinder {
  private static final int COMPARED_LENGTH = 80;

  private final Names ids = new Names();
  private final Set<String> leftOut;
  private @Nullable NameLists lists;
  private boolean unambiguous = true;
  private int misses;

  /** {@code leftOut} are the ids of rows that were skipped on request. */
  public ItemFinder(int size, IntFunction<String> id, Set<String> leftOut) {
    this.leftOut = leftOut;
    for (int item = 0; item < size; item++) {
      // A repeat, or an id that differs only in how an accent is stored, still takes a number.
      if (ids.add(id.apply(item)) < item) {
        ids.add("\0" + item);
        unambiguous &= id.apply(item).isEmpty();
      }
    }
  }

  int size() {
    return ids.size();
  }

  public String name(int item) {
    return ids.list().get(item);
  }

  /** Whether no two items have the same id, other than none. */
  boolean isUnambiguous() {
    return unambiguous;
  }

  /** The item with this id, or -1. A program that met a gap may have written 12 as 12.0. */
  public int indexOf(String id) {
    int item = ids.indexOf(id);
    return item < 0 && id.endsWith(".0") ? ids.indexOf(id.substring(0, id.length() - 2)) : item;
  }

  public int find(String id, SourceLocation place) {
    int item = indexOf(id);
    if (item < 0) {
      throw unknown(id, place);
    }
    return item;
  }

  /** The item in the current row; -1 if it has been reported as unknown, or was left out. */
  public int find(InputTable table) {
    String id = table.requiredName(Column.ID);
    int item = indexOf(id);
    if (item < 0 && !id.isEmpty() && !leftOut.contains(id)) {
      table.faults.add(unknown(id, table.place(Column.ID)));
    }
    return item;
  }

  /** The items that a cell lists, or null if it holds anything else. */
  public int @Nullable [] tryAll(String list) {
    int whole = indexOf(list);
    if (whole >= 0 || (ConditionWords.mayBeNothing(list) && !leftOut.contains(list))) {
      return whole >= 0 ? new int[] {whole} : new int[0];
    }
    lists = lists != null ? lists : new NameLists(ids);
    return lists.read(list);
  }

  /** The items that a cell lists. Those that are unknown go to {@code faults}. */
  public int[] findAll(String list, SourceLocation place, CellFaults faults) {
    int[] items = tryAll(list);
    if (items != null) {
      return items;
    }
    char separator =
        list.contains(";") || list.contains("\n")
            ? ';'
            : list.contains(",") ? ',' : ids.list().stream().anyMatch(Blanks::anyIn) ? ';' : ' ';
    IntArrayList found = new IntArrayList();
    for (String member : NameLists.split(list, separator)) {
      int[] known = tryAll(member);
      if (known == null) {
        faults.add(unknown(member, place));
      } else {
        found.addElements(found.size(), known);
      }
    }
    return found.toIntArray();
  }

  private BadInput unknown(String id, SourceLocation place) {
    String name = Text.quotedName(id);
    if (leftOut.contains(id)) {
      return place.fault(
          FaultKind.CONFLICT,
          name + " was left out, as its row is skipped",
          "complete, unhide or keep the row, or drop this condition");
    }
    // Only the first few are shown, and each search passes over all ids.
    String hint = misses++ < CellFaults.SHOWN && ids.size() > 0 ? hint(id) : "";
    return place.fault(
        FaultKind.UNKNOWN_NAME, "unknown id " + name + hint, "correct it; ids are case-sensitive");
  }

  private String hint(String id) {
    String start = id + " (";
    List<String> namesakes =
        ids.list().stream()
            .filter(other -> other.startsWith(start))
            .limit(CellFaults.SHOWN)
            .map(Text::quotedName)
            .toList();
    if (namesakes.size() > 1) {
      return ", a name shared by " + String.join(", ", namesakes);
    }
    String wanted = comparable(id);
    String nearest = "";
    int least = Integer.MAX_VALUE;
    for (String other : ids.list()) {
      String candidate = comparable(other);
      // A part of a long name is a better lead than a short name that is a few letters away.
      boolean part =
          wanted.length() > 3 && candidate.length() > wanted.length() && candidate.contains(wanted);
      int distance =
          part
              ? 3
              : Math.abs(candidate.length() - wanted.length()) * 2 < least
                  ? 2 * editDistance(wanted, candidate)
                  : least;
      if (distance < least) {
        least = distance;
        nearest = other;
      }
    }
    return ", nearest to " + Text.quotedName(nearest);
  }

  private static String comparable(String name) {
    return name.substring(0, Math.min(name.length(), COMPARED_LENGTH)).toLowerCase(Locale.ROOT);
  }

  /** Levenshtein's, in one row of the table. */
  private static int editDistance(String a, String b) {
    int[] row = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 0; i < a.length(); i++) {
      int diagonal = row[0]++;
      for (int j = 1; j < row.length; j++) {
        int replaced = diagonal + (a.charAt(i) == b.charAt(j - 1) ? 0 : 1);
        diagonal = row[j];
        row[j] = Math.min(replaced, 1 + Math.min(row[j], row[j - 1]));
      }
    }
    return row[b.length()];
  }
}
