package org.incknap.engine.modular.lagrange;

/** A bound that is convex in some multipliers, for a {@link BundleMethod} to minimise. */
interface Relaxation {
  /** Returns the bound for these multipliers, or infinity if it had to give up. */
  double solve(double[] multipliers);

  /** How the bound of the last {@link #solve} grows with each multiplier. */
  double[] subgradient();

  /** How far the k-th multiplier should move for a unit of slope, beside the others. */
  double scale(int k);

  /** The least value that the k-th multiplier may take. */
  double floor(int k);
}
