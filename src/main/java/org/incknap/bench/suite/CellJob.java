package org.incknap.bench.suite;

import java.io.Serializable;
import org.incknap.bench.store.Cell;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/** A cell with all that is needed to run it. */
public record CellJob(
    Cell cell, InstanceSource source, Variant variant, Timing timing, @Nullable KnownRecord record)
    implements Serializable {
  /** Generates or reads the cell's instance. */
  public Instance instance() {
    return source.load(cell.n(), cell.periods(), cell.seed());
  }
}
