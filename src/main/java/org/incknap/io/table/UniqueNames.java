package org.incknap.io.table;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Supplier;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;

/** Names that each may be defined only once, such as the ids of items. */
public final class UniqueNames {
  public final Names names = new Names();
  private final IntArrayList lines = new IntArrayList();
  private final String what;

  public UniqueNames(String what) {
    this.what = what;
  }

  public void define(String name, int line, Supplier<SourceLocation> place) {
    int index = names.add(name);
    if (index < lines.size()) {
      throw place
          .get()
          .error(
              "duplicate " + what + " " + Text.quoted(name) + ", first on line " + line(index),
              "rename one of them, or remove a row");
    }
    lines.add(line);
    if (lines.size() > InputLimits.ITEMS) {
      throw InputLimits.exceeded(place.get(), InputLimits.ITEMS, "rows");
    }
  }

  public int line(int index) {
    return lines.getInt(index);
  }
}
