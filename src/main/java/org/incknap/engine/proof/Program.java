package org.incknap.engine.proof;

/**
 * A dynamic program that looks for the best plan of a {@link Core}. Its layers are cut to a width,
 * and the greatest bound among the states so dropped bounds what was missed. With none dropped, the
 * result is the optimum, or a proof that nothing beats the core's aim.
 */
abstract class Program {
  final Core core;
  final int periods;
  final int width;
  final Ration ration;

  private long bound;
  private long best;
  private int bestState = -1;

  Program(Core core, int width, Ration ration) {
    this.core = core;
    this.width = width;
    this.ration = ration;
    periods = core.periods;
    bound = core.before[periods];
    best = core.toBeat;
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

  /** The schedule of {@link #best}, if that beats the core's aim. */
  final int[] schedule() {
    return trace(bestState);
  }

  /** Draws the conclusion from the last layer, and from the other one that was in use. */
  final void conclude(Layer last, Layer other) {
    for (int state = 0; state < last.size; state++) {
      if (last.value(state) > best) {
        best = last.value(state);
        bestState = state;
      }
    }
    bound = Math.min(bound, Math.max(best, Math.max(last.droppedBound, other.droppedBound)));
  }
}
