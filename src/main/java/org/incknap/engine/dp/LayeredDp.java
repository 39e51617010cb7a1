package org.incknap.engine.dp;

/**
 * A DP that looks for a schedule of a block that beats a target. Its layers are cut to a width.
 * Every schedule passes through a state that was pruned, was dropped for want of width, or reached
 * the last layer, so
 *
 * <pre>
 * optimum &lt;= max(target, greatest bound of a dropped state, best value found)
 * </pre>
 */
abstract class LayeredDp {
  final ReducedCostFixing core;
  final int periods;
  final int width;
  final WorkBudget budget;

  private long bound;
  private long best;
  private int bestState = -1;

  LayeredDp(ReducedCostFixing core, int width, WorkBudget budget) {
    this.core = core;
    this.width = width;
    this.budget = budget;
    periods = core.periods;
    bound = core.before[periods];
    best = core.target;
  }

  /** Runs to the end, or gives up with nothing learnt. */
  abstract void run();

  /** The schedule that led to this state of the last layer. */
  abstract int[] trace(int state);

  /** A proven bound on the block. */
  final long bound() {
    return bound;
  }

  /** The best value found, or else the one to beat. */
  final long best() {
    return best;
  }

  /** The schedule of {@link #best}, if that beats the target. */
  final int[] schedule() {
    return trace(bestState);
  }

  /** Draws the conclusion from the last layer, and from the other one that was in use. */
  final void conclude(Layer last, Layer other) {
    bestState = last.richest();
    best = bestState < 0 ? best : Math.max(best, last.value(bestState));
    bound = Math.min(bound, Math.max(best, Math.max(last.droppedBound(), other.droppedBound())));
  }
}
