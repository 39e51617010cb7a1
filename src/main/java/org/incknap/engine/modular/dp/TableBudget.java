package org.incknap.engine.modular.dp;

/** Shares memory among lists that are built one after another. */
final class TableBudget {
  /** What a table needs for each position, beyond the entries of its list. */
  static final int BYTES_PER_POSITION = 100;

  // Most lists stay far below an equal share, so any one may take several.
  private static final int SHARES = 8;

  private final int longest;
  private long listsLeft;
  private long entriesLeft;

  TableBudget(int longest, long lists, long bytes) {
    this.longest = longest;
    listsLeft = lists;
    entriesLeft = bytes / ParetoList.BYTES_PER_ENTRY;
  }

  /** How long the next list may be. */
  int nextLength() {
    return (int) Math.max(1, Math.min(longest, entriesLeft / (1 + listsLeft / SHARES)));
  }

  void use(int entries) {
    entriesLeft -= entries;
    listsLeft--;
  }
}
