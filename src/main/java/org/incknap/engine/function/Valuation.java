package org.incknap.engine.function;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;

/**
 * Keeps the value of a schedule up to date under moves. Once the run has stopped, it may understate
 * values, as it asks the function nothing more.
 */
public interface Valuation {
  /**
   * The valuation that suits the structure.
   *
   * @param payout what a unit of profit earns from each period on, with 0 for never at the end
   */
  static Valuation of(
      FunctionStructure structure, long[] payout, MeteredOracle oracle, WorkMeter meter) {
    Instance instance = oracle.instance;
    if (structure instanceof CoverageRows rows) {
      return new CoverageValuation(rows, payout, meter);
    }
    int[] componentOf = new int[instance.size()];
    if (structure instanceof SlotMatroid matroid) {
      Arrays.setAll(componentOf, matroid::componentOf);
    } else if (structure == FunctionStructure.Plain.ADDITIVE) {
      return new AdditiveValuation((item, period) -> instance.profit(item) * payout[period]);
    }
    return new ComponentValuation(componentOf, payout, oracle, meter);
  }

  /** Starts from the schedule, and returns its value. */
  long reset(int[] schedule);

  /** At least what the move gains. It changes nothing, and costs far less than {@link #gain}. */
  default double mostGain(Move move) {
    return Double.POSITIVE_INFINITY;
  }

  /** What the move gains. Either {@link #accept} or {@link #reject} must come next. */
  long gain(Move move);

  /** Keeps the move that was just valued. */
  default void accept(Move move) {}

  /** Forgets the move that was just valued. It must not have been undone yet. */
  default void reject(Move move) {}
}
