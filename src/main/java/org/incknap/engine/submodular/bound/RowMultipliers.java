package org.incknap.engine.submodular.bound;

/**
 * The function's side of the relaxation. In each period it keeps the {@link ProximalPlan#slope}s
 * such that f(S) &le; {@link #term} + slopes(S) for every set S that the windows allow.
 */
interface RowMultipliers {
  /**
   * Improves the period's multipliers, and balances its {@link KnapsackRows} in between.
   *
   * @param tolerance how much of the period's bound may be given away to save work
   */
  void step(int t, double tolerance);

  /** The constant of the period's inequality. Read the slopes only after this. */
  double term(int t);

  /** Takes note that the windows have changed. */
  default void restrict() {}

  /** Saves or restores the multipliers, if they are slow to find again. */
  void transfer(WarmStart.Tape tape);
}
