package org.incknap.io.format;

/** A knapsack file that starts with {@code capacity n}, as in many courses. */
public final class CapacityFirstFormat extends PairsFormat {
  public CapacityFirstFormat() {
    super("capacity-first", "a knapsack file that starts with 'capacity n'", false);
  }

  @Override
  Fit fit(LineShape shape) {
    // An edge list starts at node 0 or 1, and with equal numbers the order makes no difference.
    boolean distinct =
        shape.number(0) != 0 && shape.number(0) != 1 && shape.number(0) != shape.number(1);
    if (!distinct || shape.number(1) <= 0) {
      return Fit.NONE;
    }
    // If most items are too heavy, the first line is more likely an edge.
    return fit(shape, shape.mostlyExceeds(0) ? Fit.POOR : Fit.GOOD);
  }
}
