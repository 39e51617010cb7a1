package org.incknap.engine.conditions.prerequisites.mine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.bound.ClosureFlow;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.model.Resource;

/**
 * The constrained pit problem: blocks with prerequisites and earliest periods, none required, under
 * limits on what they use when they are inserted. The blocks are the items that an optimal plan may
 * need, and a schedule gives each its period, with {@link #periods} for never.
 */
public final class Mine {
  // A block that a relaxation holds for less than this part of a period is not wanted.
  private static final double LEAST_HELD = 0.01;

  final int size;
  final int periods;
  final int[][] prerequisites;
  final int[][] dependants;
  final long pairs;
  final int[] earliest;
  final Limit[] limits;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final int[] items;
  private final int[] blockOf;
  private final long[] profit;
  private final long[] delta;

  Mine(ConditionsWorkspace workspace) {
    this.workspace = workspace;
    problem = workspace.problem;
    periods = problem.periods;
    items = ultimatePit(workspace);
    size = items.length;
    profit = Arrays.stream(items).mapToLong(problem.instance::profit).toArray();
    delta = IntStream.range(0, periods).mapToLong(problem.instance::delta).toArray();
    blockOf = new int[problem.size];
    for (int k = 0; k < size; k++) {
      blockOf[items[k]] = k;
    }
    prerequisites = new int[size][];
    for (int k = 0; k < size; k++) {
      int[] needed = problem.prerequisites[items[k]].clone();
      Arrays.setAll(needed, j -> blockOf[needed[j]]);
      prerequisites[k] = needed;
    }
    dependants = ConditionedProblem.transposed(prerequisites, size);
    pairs = Arrays.stream(prerequisites).mapToLong(needed -> needed.length).sum();
    earliest = Arrays.stream(items).map(item -> workspace.windows.first[item]).toArray();
    List<Limit> all = new ArrayList<>(List.of(limit(problem.weight, problem.capacity, false)));
    problem.instance.conditions().resources().forEach(resource -> all.add(limit(resource)));
    limits = all.stream().filter(Mine::canBind).toArray(Limit[]::new);
    workspace.run.spend(20L * problem.size * all.size() + 4 * problem.pairs);
  }

  /** Whether the instance is such a problem. */
  public static boolean describes(ConditionedProblem problem) {
    return problem.instance.isModular()
        && problem.choices.length == 0
        && IntStream.range(0, problem.size)
            .allMatch(
                item ->
                    problem.latest[item] == problem.periods - 1
                        && !problem.instance.conditions().isRequired(item))
        && problem.instance.conditions().resources().stream()
            .flatMap(resource -> resource.uses().stream())
            .allMatch(
                use ->
                    use.offset() == 0
                        && use.duration() == 1
                        && use.start() == Resource.Use.ANY_START);
  }

  /** What the block earns by being inserted in this period and not in the next. */
  long worth(int block, int period) {
    return problem.statedEarnings == 0
        ? profit[block] * delta[period]
        : problem.earning(items[block], period) - problem.earning(items[block], period + 1);
  }

  /** The blocks and all that they need, each after its prerequisites unless it is on a cycle. */
  int[] prerequisitesFirst(int[] blocks) {
    int[] order = problem.prerequisitesFirst(Arrays.stream(blocks).map(b -> items[b]).toArray());
    return Arrays.stream(order).map(item -> blockOf[item]).toArray();
  }

  /** Whether no block comes before one that it needs. */
  boolean keepsOrder(int[] schedule) {
    for (int block = 0; block < size; block++) {
      for (int needed : prerequisites[block]) {
        if (schedule[needed] > schedule[block]) {
          return false;
        }
      }
    }
    return true;
  }

  /** What the block earns in the period; 0 for never. */
  long earning(int block, int period) {
    return problem.earning(items[block], period);
  }

  /** The blocks that the schedule inserts in the range. */
  int[] blocksOf(int[] schedule, PeriodRange range) {
    return IntStream.range(0, size).filter(block -> range.contains(schedule[block])).toArray();
  }

  /** The incumbent within the pit, which is feasible and no worse. */
  int[] incumbent() {
    int[] whole = workspace.incumbent();
    return Arrays.stream(items).map(item -> whole[item]).toArray();
  }

  /** Offers a schedule that inserts the blocks by their mean periods, each as early as it fits. */
  void round(double[] expected) {
    double[] mean = new double[problem.size];
    int[] opening = new int[problem.size];
    Arrays.fill(opening, periods);
    for (int block = 0; block < size; block++) {
      mean[items[block]] = expected[block];
      opening[items[block]] = expected[block] < periods - LEAST_HELD ? 0 : periods;
    }
    workspace.rounding.round(new RelaxedSchedule(mean, opening, workspace.guide.multipliers()));
  }

  /** Offers a feasible schedule. */
  void offer(int[] schedule) {
    int[] whole = new int[problem.size];
    Arrays.fill(whole, periods);
    for (int block = 0; block < size; block++) {
      whole[items[block]] = schedule[block];
    }
    workspace.run.spend(4L * problem.size);
    workspace.offer(whole);
  }

  /**
   * A maximum closure of the profits. Cutting each period's set down to it keeps the set closed,
   * uses no more of anything, and loses no profit. That fails if earnings are stated.
   */
  private static int[] ultimatePit(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    int[] possible = workspace.windows.possibleItems();
    if (problem.statedEarnings > 0) {
      return possible;
    }
    ClosureFlow flow = new ClosureFlow(problem, workspace.run);
    Arrays.setAll(flow.balance, problem.instance::profit);
    int[] order = possible.clone();
    int end = flow.split(order, 0, order.length);
    int[] pit = Arrays.copyOf(order, end);
    Arrays.sort(pit);
    return workspace.run.spend(2 * problem.pairs) ? possible : pit;
  }

  private Limit limit(Resource resource) {
    long[] amount = new long[problem.size];
    for (Resource.Use use : resource.uses()) {
      amount[use.item()] += use.amount();
    }
    // With nothing used, what is available is all that has been carried over.
    return limit(amount, resource.available(new long[periods]), !resource.carriesOver());
  }

  private Limit limit(long[] byItem, long[] most, boolean lapses) {
    long[] amount = Arrays.stream(items).mapToLong(item -> byItem[item]).toArray();
    long total = Arrays.stream(amount).sum();
    return new Limit(amount, Arrays.stream(most).map(m -> Math.min(m, total)).toArray(), lapses);
  }

  private static boolean canBind(Limit limit) {
    return Arrays.stream(limit.most()).min().orElseThrow() < Arrays.stream(limit.amount()).sum();
  }
}
