package org.incknap.io.table.names;

import java.util.Arrays;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.util.Text;

/** Names that each may be defined only once, such as those of groups. */
public final class UniqueNames {
  public final Names names = new Names();
  private final String what;
  private int[] lines = new int[16];

  public UniqueNames(String what) {
    this.what = what;
  }

  public void define(String name, SourceLocation place) {
    int known = names.size();
    int index = names.add(name);
    if (index < known) {
      throw duplicate(what, name, place, line(index), "rename one of them, or remove a row");
    } else if (index == InputLimits.ITEMS) {
      throw InputLimits.exceeded(place, InputLimits.ITEMS, "rows");
    }
    lines = index < lines.length ? lines : Arrays.copyOf(lines, 2 * index);
    lines[index] = place.line();
  }

  /** Defines the name in the table's current row, or reports the cell and returns false. */
  public boolean define(InputTable table, Column column) {
    String name = table.requiredName(column);
    try {
      if (!name.isEmpty()) {
        define(name, table.place(column));
      }
      return !name.isEmpty();
    } catch (BadInput e) {
      table.faults.add(e);
      return false;
    }
  }

  public int line(int index) {
    return lines[index];
  }

  public static BadInput duplicate(
      String what, String name, SourceLocation place, int firstLine, String remedy) {
    String first = place.at(firstLine, 0).lineName();
    return place.fault(
        FaultKind.DUPLICATE,
        "duplicate " + what + " " + Text.quoted(name) + ", first on " + first,
        remedy);
  }
}
