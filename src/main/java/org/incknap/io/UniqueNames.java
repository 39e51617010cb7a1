package org.incknap.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.Supplier;
import org.incknap.util.Text;

/** Names that each may be defined only once, such as the ids of items. */
final class UniqueNames {
  final Names names = new Names();
  private final IntArrayList lines = new IntArrayList();
  private final String what;

  UniqueNames(String what) {
    this.what = what;
  }

  void define(String name, int line, Supplier<Place> place) {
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

  int line(int index) {
    return lines.getInt(index);
  }
}
