package org.incknap.io.format;

/** A knapsack file with the number of items and the capacity on a line each, as in kplib. */
public final class KplibFormat extends PairsFormat {
  public KplibFormat() {
    super("kplib", "a kplib knapsack file", true);
  }

  @Override
  Fit fit(LineShape shape) {
    return headLines(shape) == 2 ? fit(shape, Fit.STRONG) : Fit.NONE;
  }
}
