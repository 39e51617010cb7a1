package org.incknap.io.format;

import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.items.ItemsTable;
import org.incknap.io.text.TextFile;

/** A table of items as separated text. */
public final class TableFormat extends InputFormat {

  public TableFormat() {
    super("csv", "a table of items");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    return ItemsTable.read(file, input);
  }
}
