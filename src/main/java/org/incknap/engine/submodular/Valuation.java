package org.incknap.engine.submodular;

import org.incknap.engine.run.Run;
import org.jspecify.annotations.Nullable;

/** The value of a schedule that changes by trial moves. It starts with nothing inserted. */
interface Valuation {
  /** The fastest one for the function; a black box has no structure. */
  static Valuation of(Problem problem, @Nullable Structure structure, Oracle oracle, Run search) {
    if (structure == null) {
      return new BlockValuation(problem, oracle, new int[problem.size]);
    }
    return structure.matroid != null
        ? new BlockValuation(problem, oracle, structure.rivalry.components())
        : new CoverageValuation(problem, structure, search);
  }

  /** Moves an item between periods, of which one may be "never". */
  void move(int item, int from, int to);

  /** The schedule's value; meaningless if the search was stopped meanwhile. */
  long value();

  /** Accepts the moves up to the last call of {@link #value}. */
  void commit();

  /** Says that all moves since the last commit have been moved back. */
  void rolledBack();
}
