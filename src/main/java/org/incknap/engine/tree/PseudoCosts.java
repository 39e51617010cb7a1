package org.incknap.engine.tree;

/**
 * Pseudo-costs (Benichou and others, 1971): how far the bound has fallen, per unit of distance that
 * the fractional plan had to move, when an item was branched in or out.
 */
public final class PseudoCosts {
  // The fall per unit of distance that is expected before anything has been observed.
  private static final double FIRST_GUESS = 0.01;

  private final double prior;
  // By item and side; the last pair is for all items together.
  private final double[] fall;
  private final double[] distance;
  private final boolean[] observed;

  /**
   * Starts with no experience.
   *
   * @param prior how many branchings the mean of all items counts for, beside an item's own
   */
  public PseudoCosts(int items, double prior) {
    this.prior = prior;
    fall = new double[2 * items + 2];
    distance = new double[fall.length];
    observed = new boolean[fall.length];
  }

  /** Records by how much the bound fell in a branch that moved the plan so far. */
  public void observe(int item, boolean inserted, double moved, double fallen) {
    for (int at : new int[] {index(item, inserted), overall(inserted)}) {
      fall[at] += Math.max(0, fallen);
      distance[at] += moved;
      observed[at] = true;
    }
  }

  /** Whether both branches of the item have been observed. */
  public boolean isReliable(int item) {
    return observed[index(item, false)] && observed[index(item, true)];
  }

  /** The fall that is expected in a branch that moves the plan so far. */
  public double expectedFall(int item, boolean inserted, double moved) {
    int own = index(item, inserted);
    int all = overall(inserted);
    double evidence = distance[own] + prior * moved;
    if (moved <= 0 || evidence <= 0) {
      return 0;
    }
    double usual = (fall[all] + FIRST_GUESS * moved) / (distance[all] + moved);
    return moved * (fall[own] + prior * usual * moved) / evidence;
  }

  private int overall(boolean inserted) {
    return index(fall.length / 2 - 1, inserted);
  }

  private static int index(int item, boolean inserted) {
    return 2 * item + (inserted ? 1 : 0);
  }
}
