package org.incknap.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.AbstractList;
import java.util.List;
import java.util.function.IntFunction;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Solution;
import org.incknap.solve.Options;

/** A solution period by period, in the user's units. */
final class Result {
  final Instance instance;
  final Solution solution;
  final Options options;
  private final Evaluation evaluation;
  private final int[] inserted;
  private final int[] firstOfPeriod;

  Result(Instance instance, Solution solution, Options options) {
    this.instance = instance;
    this.solution = solution;
    this.options = options;
    evaluation = Evaluation.of(instance, solution.plan());
    inserted = solution.plan().items();
    firstOfPeriod = new int[instance.periods() + 1];
    for (int item : inserted) {
      firstOfPeriod[solution.plan().period(item) + 1]++;
    }
    for (int t = 0; t < instance.periods(); t++) {
      firstOfPeriod[t + 1] += firstOfPeriod[t];
    }
  }

  BigDecimal value() {
    return instance.units().value(solution.value());
  }

  BigDecimal bound() {
    return instance.units().value(solution.bound());
  }

  BigDecimal capacity(int period) {
    return instance.units().weight(instance.capacity(period));
  }

  BigDecimal used(int period) {
    return instance.units().weight(evaluation.load(period));
  }

  BigDecimal profitHeld(int period) {
    return instance.units().profit(evaluation.profit(period));
  }

  int insertedCount() {
    return inserted.length;
  }

  /** A view of the items inserted in the period, each as {@code shown}. */
  <T> List<T> added(int period, IntFunction<T> shown) {
    return new AbstractList<>() {
      @Override
      public T get(int index) {
        return shown.apply(inserted[firstOfPeriod[period] + index]);
      }

      @Override
      public int size() {
        return firstOfPeriod[period + 1] - firstOfPeriod[period];
      }
    };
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

  /** Rounded up, so that the gap shown is still proved. */
  static BigDecimal gap(long value, long bound, int digits) {
    return bound == 0
        ? BigDecimal.ZERO
        : BigDecimal.valueOf(bound - value)
            .divide(BigDecimal.valueOf(bound), new MathContext(digits, RoundingMode.UP))
            .stripTrailingZeros();
  }

  static String percent(long value, long bound) {
    return gap(value, bound, 3).movePointRight(2).toPlainString() + " %";
  }
}
