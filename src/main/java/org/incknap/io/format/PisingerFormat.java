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
    return fit == Fit.STRONG && shape.allOfWidth(0, 2) && isGraphToo(shape) ? Fit.GOOD : fit;
  }

  /** A toy must also close a cycle, or be a tree that makes a knapsack in which little fits. */
  private static boolean isGraphToo(LineShape shape) {
    NodeSurvey nodes = new NodeSurvey(shape, 0);
    boolean oddKnapsack = shape.lines() > 1 && shape.mostlyExceeds(1);
    return nodes.isTidy() && (shape.lines() > TOY_LINES || nodes.hasSpareArcs(oddKnapsack ? 0 : 1));
  }
}
