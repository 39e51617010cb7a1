package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import java.util.BitSet;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.model.Evaluation;

/**
 * The best schedule that takes the set held in each period from any member of a pool. A plan's
 * value is a sum over its sets, and only the nesting and the latest periods tie one set to the
 * next, so this is a longest path. Adding to a pool of k costs O(k n + k^2 T).
 */
final class ChainCrossover {
  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final int[][] pool;
  private final long[][] worth;
  // Bit t: the first member's set of period t cannot be followed by the second's of t + 1.
  private final BitSet[][] clashes;
  private int added;

  ChainCrossover(ConditionsWorkspace workspace, int capacity) {
    this.workspace = workspace;
    problem = workspace.problem;
    pool = new int[capacity][];
    worth = new long[capacity][];
    clashes = new BitSet[capacity][capacity];
  }

  /** Puts a feasible schedule in the place of the oldest, unless it is known. */
  void add(int[] schedule) {
    if (Arrays.stream(pool).anyMatch(member -> Arrays.equals(member, schedule))) {
      return;
    }
    int slot = added++ % pool.length;
    pool[slot] = schedule;
    worth[slot] = worthByPeriod(schedule);
    for (int k = 0; k < size(); k++) {
      clashes[slot][k] = clashes(schedule, pool[k]);
      clashes[k][slot] = clashes(pool[k], schedule);
    }
    workspace.run.spend(3L * size() * problem.size);
  }

  int[] combine() {
    int size = size();
    int[][] previous = new int[problem.periods][size];
    long[] total = new long[size];
    for (int t = 0; t < problem.periods; t++) {
      long[] next = new long[size];
      for (int k = 0; k < size; k++) {
        int from = k;
        for (int other = 0; t > 0 && other < size; other++) {
          if (total[other] > total[from] && !clashes[other][k].get(t - 1)) {
            from = other;
          }
        }
        previous[t][k] = from;
        next[k] = total[from] + worth[k][t];
      }
      total = next;
    }
    int member = 0;
    for (int k = 0; k < size; k++) {
      member = total[k] > total[member] ? k : member;
    }
    int[] child = pool[member].clone();
    for (int t = problem.periods - 1; t > 0; t--) {
      if (previous[t][member] != member) {
        member = previous[t][member];
        for (int item = 0; item < child.length; item++) {
          child[item] = pool[member][item] < t ? pool[member][item] : Math.max(t, child[item]);
        }
      }
    }
    workspace.run.spend(2L * size * size * problem.periods + problem.size);
    return child;
  }

  private int size() {
    return Math.min(added, pool.length);
  }

  private BitSet clashes(int[] before, int[] after) {
    BitSet clashes = new BitSet();
    for (int item = 0; item < before.length; item++) {
      if (before[item] < after[item]) {
        clashes.set(before[item], after[item] - 1);
      } else if (after[item] < before[item] && before[item] > problem.latest[item]) {
        clashes.set(problem.latest[item], before[item]);
      }
    }
    return clashes;
  }

  /** With earnings, holding an item in period t is worth its earning then less that in t + 1. */
  private long[] worthByPeriod(int[] schedule) {
    Evaluation evaluation = Evaluation.of(problem.instance, problem.plan(schedule));
    long[] byPeriod = new long[problem.periods];
    if (!problem.instance.conditions().hasEarnings()) {
      Arrays.setAll(byPeriod, t -> problem.instance.delta(t) * evaluation.profit(t));
      workspace.run.spend(40L * problem.size + 2 * problem.pairs);
      return byPeriod;
    }
    for (int item = 0; item < schedule.length; item++) {
      for (int t = schedule[item]; t < problem.periods; t++) {
        byPeriod[t] += problem.earning(item, t) - problem.earning(item, t + 1);
      }
    }
    workspace.run.spend((long) problem.size * problem.periods);
    return byPeriod;
  }
}
