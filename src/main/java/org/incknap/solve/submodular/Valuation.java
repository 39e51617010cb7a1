package org.incknap.solve.submodular;

/** The value of a schedule that changes by trial moves. It starts with nothing inserted. */
interface Valuation {
  /** Moves an item between periods, of which one may be "never". */
  void move(int item, int from, int to);

  /** The schedule's value; meaningless if the search was stopped meanwhile. */
  long value();

  /** Accepts the moves up to the last call of {@link #value}. */
  void commit();

  /** Says that all moves since the last commit have been moved back. */
  void rolledBack();
}
