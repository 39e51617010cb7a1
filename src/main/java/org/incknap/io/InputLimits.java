package org.incknap.io;

import java.util.Locale;

/** The sizes past which input is refused. They are stated in docs/formats.md. */
final class InputLimits {
  static final int ITEMS = 50_000_000;
  static final int PERIODS = 1_000_000;
  static final int LINES = 100_000_000;
  static final long FILE_BYTES = 2L << 30;
  static final int ROW_CHARACTERS = 16_000_000;
  static final int NAME_CHARACTERS = 32_767;
  static final int NUMBER_CHARACTERS = 100;
  static final int EXPONENT = 30;

  private InputLimits() {}

  static InputException exceeded(Place place, long limit, String what) {
    return place.error(
        String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what),
        "check that this is the right file and that it is not damaged");
  }
}
