package org.incknap.io.context;

import java.util.ArrayList;
import java.util.List;

/** How an input was understood, in sentences, gathered while it is read. */
public final class Account {
  /** Where each column was found, and which were ignored. */
  public final List<String> columns = new ArrayList<>();

  public final List<String> rowsLeftOut = new ArrayList<>();

  public void leaveOut(SourceLocation row, String remark) {
    rowsLeftOut.add(row.lineName() + " " + remark);
  }
}
