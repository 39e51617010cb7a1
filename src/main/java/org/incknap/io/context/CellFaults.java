package org.incknap.io.context;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Collects a table's bad cells, so that one run reports them all. Those of the current row are held
 * back until {@link #endRow}, as the row may turn out to be a total or be left out.
 */
public final class CellFaults {
  /** How many places are shown for each kind. */
  public static final int SHOWN = 5;

  private final SourceLocation table;

  private final List<BadInput> ofRow = new ArrayList<>();
  private final Map<FaultKind, Tally> tallies = new LinkedHashMap<>();
  private boolean rowIsBroken;
  private long total;

  private static final class Tally {
    final List<BadInput> first = new ArrayList<>();
    long count;
  }

  public CellFaults(SourceLocation table) {
    this.table = table;
  }

  /** Takes a bad cell. Any other error, such as a limit, is thrown at once. */
  public void add(BadInput fault) {
    if (fault.kind == null) {
      throw fault;
    } else if (!rowIsBroken) {
      ofRow.add(fault);
    }
  }

  /** Takes a fault of the whole row, which makes those of its cells meaningless. */
  public void breakRow(BadInput fault) {
    add(fault);
    rowIsBroken = true;
  }

  /** Whether the current row lacks something that an item needs. */
  public boolean rowIsIncomplete() {
    for (int k = 0; k < ofRow.size(); k++) {
      if (kindOf(ofRow.get(k)).leavesRowIncomplete) {
        return true;
      }
    }
    return false;
  }

  public void forgiveRow() {
    ofRow.clear();
  }

  /** Takes a fault that stands whatever becomes of the current row. */
  public void addSettled(BadInput fault) {
    Tally tally = tallies.computeIfAbsent(kindOf(fault), kind -> new Tally());
    if (tally.count++ < SHOWN) {
      tally.first.add(fault);
    }
    total++;
  }

  public void endRow() {
    for (int k = 0; k < ofRow.size(); k++) {
      addSettled(ofRow.get(k));
    }
    ofRow.clear();
    rowIsBroken = false;
  }

  public boolean isEmpty() {
    return total == 0 && ofRow.isEmpty();
  }

  /** Whether leaving out incomplete rows could help. */
  public boolean anyIncomplete() {
    endRow();
    return tallies.keySet().stream().anyMatch(kind -> kind.leavesRowIncomplete);
  }

  /**
   * The one bad cell as it is, or a line for each kind with its first places below it.
   *
   * @param skippable whether to advise --skip-incomplete
   */
  public BadInput summary(boolean skippable) {
    endRow();
    StringBuilder report = new StringBuilder("by kind:");
    for (Map.Entry<FaultKind, Tally> entry : tallies.entrySet()) {
      Tally tally = entry.getValue();
      boolean offer = skippable && entry.getKey().leavesRowIncomplete;
      BadInput first =
          tally.first.get(0).adding(offer ? ", or leave such rows out with --skip-incomplete" : "");
      if (total == 1) {
        return first;
      }
      report.append("\n  " + entry.getKey().plural + " (" + tally.count + "): " + first.remedy);
      for (BadInput fault : tally.first) {
        report.append("\n    " + fault.place.position() + ": " + fault.problem);
      }
      report.append(tally.count > SHOWN ? "\n    and " + (tally.count - SHOWN) + " more" : "");
    }
    return table.error(total + " cells cannot be used", report.toString());
  }

  private static FaultKind kindOf(BadInput fault) {
    return Objects.requireNonNull(fault.kind);
  }
}
