package org.incknap.io.context;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.StringJoiner;
import org.incknap.util.Text;

/**
 * Rows by their numbers in the file, written as in 5,8-12. Those of the table of periods are
 * written as in periods:5.
 */
public final class RowRanges {
  public static final String OF_PERIODS = "periods:";

  private final IntList firsts = new IntArrayList();
  private final IntList lasts = new IntArrayList();

  RowRanges(ReadOption option, List<String> lists) {
    for (String list : lists) {
      for (String range : list.split(",", -1)) {
        String[] ends = range.strip().split("-", -1);
        if (!range.strip().matches("[1-9]\\d{0,8}(-[1-9]\\d{0,8})?")
            || Integer.parseInt(ends[0]) > Integer.parseInt(ends[ends.length - 1])) {
          throw new IllegalArgumentException(
              option.flag() + " takes numbers of rows, as in 5,8-12, not " + Text.quoted(range));
        }
        firsts.add(Integer.parseInt(ends[0]));
        lasts.add(Integer.parseInt(ends[ends.length - 1]));
      }
    }
  }

  public boolean isEmpty() {
    return firsts.isEmpty();
  }

  public boolean contains(int line) {
    for (int k = 0; k < firsts.size(); k++) {
      if (firsts.getInt(k) <= line && line <= lasts.getInt(k)) {
        return true;
      }
    }
    return false;
  }

  /** The lines, which ascend, as they are written. */
  public static String written(IntList lines) {
    StringJoiner ranges = new StringJoiner(",");
    for (int first = 0, k = 0; k < lines.size(); k++) {
      if (k + 1 == lines.size() || lines.getInt(k + 1) > lines.getInt(k) + 1) {
        ranges.add(lines.getInt(first) + (k > first ? "-" + lines.getInt(k) : ""));
        first = k + 1;
      }
    }
    return ranges.toString();
  }
}
