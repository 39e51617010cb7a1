package org.incknap.io.number;

import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;

/** A number of decimal places, and the number in the input that needs them. */
public record Precision(int places, SourceLocation neededBy) {
  public Precision finer(Precision other) {
    return other.places > places ? other : this;
  }

  public BadInput overflow(SourceLocation place, String what) {
    if (places == 0) {
      return place.error(what + " overflows 64 bits", "use larger units, such as thousands");
    }
    return place.error(
        what + " overflows 64 bits when counted exactly to " + places + " decimal places",
        "round what is read with --round PLACES, or round the numbers, starting at " + neededBy);
  }
}
