package org.incknap.engine.submodular.heuristic;

/** A search that walks from schedule to schedule, in rounds, and keeps the best of each. */
interface LocalSearch {
  /**
   * Starts a round.
   *
   * @param setting picks the parameters; a round that fails is followed by the next setting
   * @param toBeat the value above which a schedule is worth keeping
   */
  void restart(int[] schedule, Advice advice, int setting, long toBeat);

  /** Makes one move, or tries to, with that share of the round still to come. */
  void step(double left);

  /** The value of {@link #bestSchedule}, or what was to beat. */
  long bestValue();

  int[] bestSchedule();
}
