package org.incknap.bench;

import java.util.Optional;
import org.incknap.bench.store.Row;

/**
 * Which stored cells are to be measured again.
 *
 * @param failed those that failed
 * @param busy those during which the machine was busy, from the first such fork on
 */
public record Retry(boolean failed, boolean busy) {
  /** What stands of a stored row. */
  Optional<Row> kept(Row row) {
    if (failed && row.status().isFailure()) {
      return Optional.empty();
    }
    return busy && row.wasBusy() ? row.untilBusy() : Optional.of(row);
  }
}
