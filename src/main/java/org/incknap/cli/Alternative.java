package org.incknap.cli;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.solve.Options;

/** The best plan found that answers a {@link Question}, set beside the original. */
record Alternative(Result original, Result result) {
  /** How an item fares in the alternative. */
  enum Change {
    ADDED,
    DISPLACED,
    LATER,
    EARLIER;

    String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Solves again, under the question's condition. The original's options hold no plan to start
   * from.
   *
   * @throws org.incknap.model.ImpossibleConditionsException if no plan meets it
   */
  static Alternative find(
      Result original, Question question, BiFunction<Instance, Options, Solution> solver) {
    Solution first = original.solution();
    if (first.plan().period(question.item()) == question.period()) {
      return new Alternative(original, original);
    }
    Instance restricted = question.imposedOn(original.instance());
    Plan start = adapted(first.plan(), restricted);
    // Under resources, the required items may need a search to fit.
    Options options =
        Evaluation.violations(restricted, start).isEmpty()
            ? original.options().withStart(start)
            : original.options();
    Solution second = boundedBy(solver.apply(restricted, options), first.bound());
    return new Alternative(original, new Result(original.instance(), second, options));
  }

  /**
   * The plan, changed to meet the new condition by putting off its least dense items. Starting
   * there keeps the two plans close, so that what differs is due to the question.
   */
  private static Plan adapted(Plan plan, Instance restricted) {
    int[] order = plan.items();
    IntArrays.stableSort(
        order,
        (a, b) ->
            plan.period(a) != plan.period(b)
                ? Integer.compare(plan.period(a), plan.period(b))
                : Double.compare(density(restricted, b), density(restricted, a)));
    return Plan.inOrder(restricted, order);
  }

  private static double density(Instance instance, int item) {
    return (double) instance.profit(item) / instance.weight(item);
  }

  /** A plan under one more condition is still a plan, so the first bound holds for it too. */
  private static Solution boundedBy(Solution solution, long bound) {
    return new Solution(
        solution.plan(),
        solution.value(),
        Math.min(solution.bound(), bound),
        solution.value() == bound ? StopReason.PROVED : solution.stopReason(),
        solution.allOrNothing(),
        solution.effort(),
        solution.notes());
  }

  /** The difference between the two plans; negative if the original was not optimal after all. */
  long cost() {
    return original.solution().value() - result.solution().value();
  }

  /** The two optima differ by at least the original's value less the alternative's bound. */
  long leastCost() {
    return Math.max(0, original.solution().value() - result.solution().bound());
  }

  /** The two optima differ by at most the original's bound less the alternative's value. */
  long greatestCost() {
    return original.solution().bound() - result.solution().value();
  }

  /** The items whose period differs, by kind of change. */
  List<Integer> changedItems() {
    return IntStream.range(0, original.instance().size())
        .filter(item -> before(item) != after(item))
        .boxed()
        .sorted(Comparator.comparing(this::change))
        .toList();
  }

  Change change(int item) {
    if (before(item) == Plan.NEVER) {
      return Change.ADDED;
    } else if (after(item) == Plan.NEVER) {
      return Change.DISPLACED;
    }
    return after(item) > before(item) ? Change.LATER : Change.EARLIER;
  }

  int before(int item) {
    return original.solution().plan().period(item);
  }

  int after(int item) {
    return result.solution().plan().period(item);
  }
}
