package org.incknap.engine.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.WorkMeter;

/** The rules that follow from the pairs alone. They keep the set of plans as it is. */
final class PairRules {
  // The search for implied pairs is quadratic if it is not cut short.
  private static final long STEPS_PER_PAIR = 8;
  private static final long STEPS_IN_ANY_CASE = 1_000_000;

  private PairRules() {}

  /**
   * Items that need each other have one period in every plan, so they merge. Finds the strong
   * components by the two searches of Kosaraju and Sharir.
   */
  static void mergeCycles(BundleGraph graph, ConditionedProblem problem, WorkMeter meter) {
    int[] order = problem.prerequisitesFirst(IntStream.range(0, problem.size).toArray());
    boolean[] placed = new boolean[graph.size()];
    IntArrayList stack = new IntArrayList();
    for (int k = order.length - 1; k >= 0; k--) {
      int root = order[k];
      for (stack.add(root); !stack.isEmpty(); ) {
        int item = stack.popInt();
        if (!placed[item]) {
          placed[item] = true;
          graph.merge(item, root);
          stack.addElements(stack.size(), graph.dependants[item]);
        }
      }
    }
    meter.spend(10L * graph.size() + 4 * graph.pairs);
  }

  /** A prerequisite that another prerequisite needs, directly or not, need not be named. */
  static void dropImplied(BundleGraph graph, WorkMeter meter) {
    int[] reachedFrom = new int[graph.size()];
    int[] impliedFor = new int[graph.size()];
    Arrays.fill(reachedFrom, -1);
    Arrays.fill(impliedFor, -1);
    IntArrayList stack = new IntArrayList();
    long end = meter.work() + STEPS_IN_ANY_CASE + STEPS_PER_PAIR * graph.pairs;
    for (int item = 0; item < graph.size() && meter.work() < end && !meter.spend(1); item++) {
      int[] needed = graph.prerequisites[item];
      if (needed.length < 2) {
        continue;
      }
      // No way may lead through the item itself, whose pairs are about to change.
      reachedFrom[item] = item;
      long steps = 0;
      for (int start : needed) {
        if (reachedFrom[start] == item) {
          continue;
        }
        reachedFrom[start] = item;
        for (stack.add(start); !stack.isEmpty(); steps++) {
          for (int further : graph.prerequisites[stack.popInt()]) {
            steps++;
            impliedFor[further] = further == start ? impliedFor[further] : item;
            if (reachedFrom[further] != item) {
              reachedFrom[further] = item;
              stack.add(further);
            }
          }
        }
      }
      keepUnimplied(graph, item, impliedFor);
      meter.spend(2 * steps);
    }
  }

  private static void keepUnimplied(BundleGraph graph, int item, int[] impliedFor) {
    IntArrayList kept = new IntArrayList(graph.prerequisites[item].length);
    for (int needed : graph.prerequisites[item]) {
      if (impliedFor[needed] != item) {
        kept.add(needed);
      }
    }
    if (kept.size() < graph.prerequisites[item].length) {
      graph.setPrerequisites(item, kept.toIntArray());
    }
  }
}
