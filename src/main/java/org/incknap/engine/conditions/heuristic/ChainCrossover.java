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
  private static final int LARGEST_POOL = 32;
  private static final double MOST_WORK_OF_PATH = 1e6;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final int[][] pool;
  private final long[][] worth;
  // Bit t: the first member's set of period t cannot be followed by the second's of t + 1.
  private final BitSet[][] clashes;
  private int added;

  /** The pool takes no more than these bytes, if they hold two schedules. */
  ChainCrossover(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    problem = workspace.problem;
    long fitting = bytes / (4L * problem.size + 20L * problem.periods + 2000);
    long quick = (long) Math.sqrt(MOST_WORK_OF_PATH / problem.periods);
    int capacity = (int) Math.max(2, Math.min(LARGEST_POOL, Math.min(fitting, quick)));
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
    workspace.run.spend(3L * size() * (problem.size + problem.periods));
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
        workspace.run.spend(child.length);
      }
    }
    workspace.run.spend(2L * size * size * problem.periods + problem.size);
    return child;
  }

  private int size() {
    return Math.min(added, pool.length);
  }

  private BitSet clashes(int[] before, int[] after) {
    // For each period, where the longest run of clashes that starts in it ends.
    int[] end = new int[problem.periods];
    for (int item = 0; item < before.length; item++) {
      if (before[item] < after[item]) {
        end[before[item]] = Math.max(end[before[item]], after[item] - 1);
      } else if (after[item] < before[item] && before[item] > problem.latest[item]) {
        end[problem.latest[item]] = Math.max(end[problem.latest[item]], before[item]);
      }
    }
    BitSet clashes = new BitSet();
    for (int t = 0, reach = 0; t < problem.periods; t++) {
      reach = Math.max(reach, end[t]);
      clashes.set(t, t < reach);
    }
    return clashes;
  }

  private long[] worthByPeriod(int[] schedule) {
    if (problem.instance.isModular()) {
      workspace.run.spend(4L * problem.size + problem.statedEarnings);
      return problem.worthByPeriod(schedule);
    }
    Evaluation evaluation = Evaluation.of(problem.instance, problem.plan(schedule));
    long[] worth = new long[problem.periods];
    Arrays.setAll(worth, t -> problem.instance.delta(t) * evaluation.profit(t));
    workspace.run.spend(40L * problem.size + 2 * problem.pairs);
    return worth;
  }
}
