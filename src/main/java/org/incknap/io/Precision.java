package org.incknap.io;

/** A number of decimal places, and the number in the input that needs them. */
record Precision(int places, Place neededBy) {
  Precision finer(Precision other) {
    return other.places > places ? other : this;
  }

  InputException overflow(Place place, String what) {
    if (places == 0) {
      return place.error(what + " overflows 64 bits", "use larger units, such as thousands");
    }
    return place.error(
        what + " overflows 64 bits when counted exactly to " + places + " decimal places",
        "round the numbers, starting at " + neededBy + ", or use larger units");
  }
}
