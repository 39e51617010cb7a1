package org.incknap.io.table.names;

import static org.incknap.io.table.header.Column.ID;
import static org.incknap.io.table.header.Column.WEIGHT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.source.TableContext;
import org.incknap.util.Repeats;

/**
 * The ids of a table's items. Under the heading {@code id} they must differ. Under any other they
 * are names, which may repeat, and {@link Namesakes} tells those apart.
 */
public final class ItemIds {
  private final InputTable table;
  private final List<String> ids = new ArrayList<>();

  /** How many items there are, as long as none has an id of its own. */
  private int numbered;

  public ItemIds(InputTable table) {
    this.table = table;
  }

  /** An item without an id gets its number. */
  public void add(String id) {
    if (ids.isEmpty() && id.isEmpty()) {
      numbered++;
      return;
    }
    while (ids.size() < numbered) {
      ids.add("i" + (ids.size() + 1));
    }
    ids.add(id.isEmpty() ? "i" + (ids.size() + 1) : id);
  }

  /** After the last row: one distinct id for each item, or none if they are simply numbered. */
  public List<String> finish(TableContext input) {
    int[] hashes = new int[ids.size()];
    for (int item = 0; item < hashes.length; item++) {
      hashes[item] = Names.key(ids.get(item)).hashCode();
    }
    int[] suspects = Repeats.suspects(hashes);
    Names distinct = new Names();
    int[] firstWith = new int[suspects.length];
    Map<Integer, List<Integer>> namesakes = new TreeMap<>();
    for (int item : suspects) {
      int known = distinct.size();
      int name = distinct.add(ids.get(item));
      if (name == known) {
        firstWith[name] = item;
      } else if (table.header.rank(ID) == Column.OWN_NAME) {
        String remedy =
            "rename one of them, or have them told apart with --column id="
                + table.header.heading(ID);
        table.faults.addSettled(
            UniqueNames.duplicate(
                "id", ids.get(item), table.place(ID, line(item)), line(firstWith[name]), remedy));
      } else {
        namesakes
            .computeIfAbsent(firstWith[name], first -> new ArrayList<>(List.of(first)))
            .add(item);
      }
    }
    if (!namesakes.isEmpty()) {
      new Namesakes(table, ids, this::line).tellApart(List.copyOf(namesakes.values()), input);
    }
    return ids;
  }

  private int line(int item) {
    return table.numbers.of(WEIGHT).place(item).line();
  }
}
