package org.incknap.engine.submodular.problem;

/** A solution of the relaxation. */
public interface FractionalPlan {
  /** The items of which it may hold a part. */
  int[] items();

  /** How much of the item it holds in the period. */
  double held(int item, int period);
}
