package org.incknap.io.format;

import java.util.List;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.CsvRows;
import org.incknap.io.text.TextFile;

/** A participatory-budgeting election of Pabulib. */
public final class PabulibFormat extends InputFormat {

  public PabulibFormat() {
    super("pabulib", "a Pabulib election");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return head.get(0).matches("(?i)\"?META\"?;*");
  }

  @Override
  public boolean takes(String option) {
    return option.equals("--objective");
  }

  @Override
  public ItemData read(TextFile text, ReadContext input) {
    try (CsvRows rows = new CsvRows(text.reader(), text.place(), ';', true)) {
      return new ElectionReader(text, rows, input).read();
    }
  }
}
