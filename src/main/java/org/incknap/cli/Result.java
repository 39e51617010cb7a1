package org.incknap.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.incknap.model.Instance;
import org.incknap.model.Solution;
import org.incknap.solve.Options;

/** A solution in the user's units, with the options that gave it. */
record Result(EvaluatedPlan plan, Solution solution, Options options) {
  Result(Instance instance, Solution solution, Options options) {
    this(new EvaluatedPlan(instance, solution.plan()), solution, options);
  }

  Instance instance() {
    return plan.instance;
  }

  BigDecimal bound() {
    return instance().units().value(solution.bound());
  }

  String status() {
    return solution.isOptimal() ? "optimal" : "feasible";
  }

  /** Who solved it, how long it took and why it ended. */
  String ending() {
    String reason =
        switch (solution.stopReason()) {
          case PROVED -> "proved the plan optimal";
          case EPSILON -> "came within the requested epsilon";
          case FINISHED -> "finished without proving the plan optimal";
          case TIME_LIMIT -> "reached the time limit (--time-limit)";
          case WORK_LIMIT -> "reached the work limit (--work-limit)";
          case MEMORY_LIMIT -> "reached the memory limit (--memory-limit, java -Xmx)";
          case INTERRUPTED -> "was interrupted";
        };
    return "After " + seconds(3) + " s the solver " + options.solver().name() + " " + reason + ".";
  }

  BigDecimal seconds(int places) {
    return new BigDecimal(solution.effort().seconds()).setScale(places, RoundingMode.HALF_EVEN);
  }

  /** As {@link org.incknap.model.Progress#gap}, but rounded up, so that it is still proved. */
  static BigDecimal gap(long value, long bound, int digits) {
    long size = Math.max(Math.abs(value), Math.abs(bound));
    return value == bound
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(bound - value)
            .divide(BigDecimal.valueOf(size), new MathContext(digits, RoundingMode.UP))
            .stripTrailingZeros();
  }

  static String percent(long value, long bound) {
    return gap(value, bound, 3).movePointRight(2).toPlainString() + " %";
  }
}
