package org.incknap.io.table.names;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.incknap.io.text.Blanks;
import org.jspecify.annotations.Nullable;

/** Reads a cell that lists names, which may themselves hold spaces and commas. */
public final class NameLists {
  /** Keeps the time linear in the length of a list. */
  static final int MOST_WORDS_IN_A_NAME = 40;

  private final Names names;
  private final int longest;

  public NameLists(Names names) {
    this.names = names;
    longest = names.list().stream().mapToInt(String::length).max().orElse(0);
  }

  /** The pieces between separators and line ends; a space stands for any blank. */
  public static List<String> split(String list, char separator) {
    List<String> members = new ArrayList<>();
    for (int start = 0, end = 0; end <= list.length(); end++) {
      char c = end == list.length() ? '\n' : list.charAt(end);
      if (c == separator || c == '\n' || (separator == ' ' && Blanks.isBlank(c))) {
        String member = Blanks.trim(list.substring(start, end));
        if (!member.isEmpty()) {
          members.add(member);
        }
        start = end + 1;
      }
    }
    return members;
  }

  /**
   * The fewest known names that make up the list, with blanks, commas, semicolons or bars between
   * them; null if there is no such reading. A shortest path over the gaps between its words.
   */
  public int @Nullable [] read(String list) {
    IntArrayList starts = new IntArrayList();
    IntArrayList ends = new IntArrayList();
    for (int i = 0; i <= list.length(); i++) {
      if (isGap(list, i) != isGap(list, i - 1)) {
        (isGap(list, i) ? ends : starts).add(i);
      }
    }
    int words = starts.size();
    // From each word on: the fewest names (0 if none will do), the first one, and the word after
    // it.
    int[] count = new int[words + 1];
    int[] name = new int[words];
    int[] next = new int[words];
    for (int first = words - 1; first >= 0; first--) {
      int start = starts.getInt(first);
      int stop = Math.min(words, first + MOST_WORDS_IN_A_NAME);
      for (int last = first; last < stop && ends.getInt(last) - start <= longest; last++) {
        boolean better =
            last + 1 == words
                || (count[last + 1] > 0 && (count[first] == 0 || count[last + 1] < count[first]));
        int found = better ? names.indexOf(list.substring(start, ends.getInt(last))) : -1;
        if (found >= 0) {
          count[first] = count[last + 1] + 1;
          name[first] = found;
          next[first] = last + 1;
        }
      }
    }
    int[] members = new int[count[0]];
    for (int k = 0, word = 0; k < members.length; k++, word = next[word]) {
      members[k] = name[word];
    }
    return words > 0 && members.length == 0 ? null : members;
  }

  private static boolean isGap(String list, int i) {
    return i < 0
        || i == list.length()
        || Blanks.isBlank(list.charAt(i))
        || ",;|".indexOf(list.charAt(i)) >= 0;
  }
}
