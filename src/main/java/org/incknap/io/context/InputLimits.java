package org.incknap.io.context;

import java.util.Locale;

/** The sizes past which input is refused. They are stated in docs/formats.md. */
public final class InputLimits {
  public static final int ITEMS = 50_000_000;
  public static final int PERIODS = 1_000_000;
  public static final int LINES = 100_000_000;
  public static final long FILE_BYTES = 2L << 30;
  public static final int ROW_CHARACTERS = 16_000_000;
  public static final int NAME_CHARACTERS = 32_767;
  public static final int NUMBER_CHARACTERS = 100;
  public static final int EXPONENT = 30;

  private InputLimits() {}

  public static BadInput exceeded(SourceLocation place, long limit, String what) {
    return place.error(
        String.format(Locale.ROOT, "more than the limit of %,d %s", limit, what),
        "check that this is the right file and that it is not damaged");
  }
}
