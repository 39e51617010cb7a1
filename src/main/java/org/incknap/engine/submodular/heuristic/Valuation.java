package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.jspecify.annotations.Nullable;

/** The value of a schedule that changes by trial moves. It starts with nothing inserted. */
interface Valuation {
  /** The fastest one for the function; a black box has no structure. */
  static Valuation of(
      SubmodularProblem problem,
      @Nullable RowStructure structure,
      MeteredOracle oracle,
      WorkMeter meter) {
    if (structure == null) {
      return new ComponentValuation(problem, oracle, new int[problem.size]);
    }
    if (structure.matroid() != null) {
      return new ComponentValuation(problem, oracle, structure.conflicts().components());
    }
    return MarginalValuation.pays(problem, structure, meter.memoryBytes() / 2)
        ? new MarginalValuation(problem, structure, meter)
        : new CoverageValuation(problem, structure, meter);
  }

  /** Moves an item between periods, of which one may be "never". */
  void move(int item, int from, int to);

  /** The schedule's value; meaningless if the search was stopped meanwhile. */
  long value();

  /**
   * At least what it would gain to move the items from those periods to their own in {@code to}.
   */
  default double mostGain(IntArrayList items, IntArrayList from, int[] to) {
    return Double.POSITIVE_INFINITY;
  }

  /** Accepts the moves up to the last call of {@link #value}. */
  default void commit() {}

  /** Says that all moves since the last commit have been moved back. */
  default void rolledBack() {}
}
