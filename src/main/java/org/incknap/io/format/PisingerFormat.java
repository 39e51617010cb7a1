package org.incknap.io.format;

/** A knapsack file whose first line is {@code n capacity}. */
public final class PisingerFormat extends PairsFormat {
  /** In a file as short as this, amounts may well be 1, 2, 3 and so on without a gap. */
  private static final int TOY_LINES = 6;

  public PisingerFormat() {
    super("pisinger", "a Pisinger knapsack file", true);
  }

  @Override
  Fit fit(LineShape shape) {
    Fit fit = headLines(shape) == 1 ? fit(shape, Fit.STRONG) : Fit.NONE;
    // The first node of an edge list may happen to be the number of lines that follow.
    boolean graph =
        fit == Fit.STRONG
            && shape.lines() > TOY_LINES
            && shape.allOfWidth(0, 2)
            && new NodeSurvey(shape, 0).isTidy();
    return graph ? Fit.GOOD : fit;
  }
}
