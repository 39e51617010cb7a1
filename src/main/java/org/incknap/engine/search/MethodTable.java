package org.incknap.engine.search;

import java.util.List;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.MethodRow.Stage;

/**
 * The methods for one kind of instance.
 *
 * @param kind the instances that it is for, in words
 */
public record MethodTable<W extends Workspace>(String kind, List<MethodRow<W>> rows) {
  /** Runs the methods that come first, in their order, unless plan and bound meet before. */
  public void open(W workspace) {
    WorkMeter meter = workspace.meter();
    for (MethodRow<W> row : rows) {
      if (row.stage() == Stage.FIRST && isOpen(workspace) && isOn(row, workspace)) {
        Method method = row.constructor().create(workspace, meter.memoryBytes());
        meter.run(row.name(), method::step);
        Portfolio.exchange(workspace, row.name());
      }
    }
  }

  /**
   * Lets the other methods take turns on this thread, until plan and bound meet, the meter says to
   * stop, or none can achieve more.
   */
  public void search(W workspace, boolean proofFirst) {
    new Portfolio(this, workspace, new Seat(proofFirst, 0, 1)).runUntil(Long.MAX_VALUE);
  }

  static boolean isOpen(Workspace workspace) {
    return workspace.value() < workspace.bounds().bound();
  }

  boolean isOn(MethodRow<W> row, W workspace) {
    return workspace.meter().allows(row.name()) && row.applies().test(workspace);
  }
}
