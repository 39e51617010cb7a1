package org.incknap.bench.external;

/** How long after the time limit an answer still counts. It is the same for every solver. */
public final class Deadline {
  private static final double MOMENT_SECONDS = 0.25;
  private static final double ITEMS_PER_MOMENT = 1e6;

  private Deadline() {}

  /** The seconds that a solver has to hand over a plan; a long plan takes longer to write. */
  public static double moment(int items) {
    return MOMENT_SECONDS * (1 + items / ITEMS_PER_MOMENT);
  }
}
