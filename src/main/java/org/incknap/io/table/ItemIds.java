package org.incknap.io.table;

import static org.incknap.io.table.Column.ID;
import static org.incknap.io.table.Column.WEIGHT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The ids of a table's items. Under the heading {@code id} they must differ. Under any other they
 * are names, which may repeat, and {@link Namesakes} tells those apart.
 */
final class ItemIds {
  private final InputTable table;
  private final boolean mustDiffer;
  private final Names names = new Names();

  /** How many items there are, as long as they are i1, i2 and so on and need not be stored. */
  private int numbered;

  /** Once a name has been repeated: the index in {@link #names} of each item's. */
  private @Nullable IntArrayList nameOf;

  /** Then also the first item of each name. */
  private @Nullable IntArrayList firstItem;

  ItemIds(InputTable table) {
    this.table = table;
    mustDiffer = table.header.rank(ID) == Column.OWN_NAME;
  }

  void add(String id) {
    if (names.size() == 0 && (id.isEmpty() || isDefault(id, numbered + 1))) {
      numbered++;
      return;
    }
    for (int item = 1; item <= numbered; item++) {
      names.add("i" + item);
    }
    numbered = 0;
    int known = names.size();
    int item = nameOf == null ? known : nameOf.size();
    int index = names.add(id.isEmpty() ? "i" + (item + 1) : id);
    if (index < known || nameOf != null) {
      addAfterRepeat(id, item, index, known);
    }
  }

  private void addAfterRepeat(String id, int item, int index, int known) {
    if (nameOf == null || firstItem == null) {
      nameOf = IntArrayList.toList(IntStream.range(0, known));
      firstItem = nameOf.clone();
    }
    nameOf.add(index);
    if (index == known) {
      firstItem.add(item);
    } else if (mustDiffer && !id.isEmpty()) {
      String remedy =
          "rename one of them, or have them told apart with --column id="
              + table.header.heading(ID);
      table.faults.add(
          UniqueNames.duplicate("id", id, table.place(ID), line(firstItem.getInt(index)), remedy));
    }
  }

  private static boolean isDefault(String id, int number) {
    int rest = number;
    int i = id.length() - 1;
    for (; i > 0 && rest > 0 && id.charAt(i) == '0' + rest % 10; i--) {
      rest /= 10;
    }
    return i == 0 && rest == 0 && id.charAt(0) == 'i';
  }

  /** One distinct id for each item, or none if they are simply numbered. */
  List<String> list(ReadContext input) {
    return nameOf == null
        ? names.list()
        : new Namesakes(table, names, nameOf.toIntArray(), this::line).toldApart(input);
  }

  private int line(int item) {
    return table.numbers(WEIGHT).place(item).line();
  }
}
