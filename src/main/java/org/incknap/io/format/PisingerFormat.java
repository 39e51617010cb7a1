package org.incknap.io.format;

/** A knapsack file whose first line is {@code n capacity}. */
public final class PisingerFormat extends PairsFormat {
  public PisingerFormat() {
    super("pisinger", "a Pisinger knapsack file", true);
  }

  @Override
  Fit fit(LineShape shape) {
    return headLines(shape) == 1 ? fit(shape, Fit.STRONG) : Fit.NONE;
  }
}
