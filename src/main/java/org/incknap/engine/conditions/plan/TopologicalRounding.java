package org.incknap.engine.conditions.plan;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;

/**
 * Turns an order of preference into a feasible schedule: inserts the items in turn, prerequisites
 * first, and then moves each to the best period still open to it. Ordering by expected period is
 * from Chicoisne, Espinoza, Goycoolea, Moreno and Rubio (2012). O(n T + pairs).
 */
public final class TopologicalRounding {
  private static final double FINENESS = 1 << 10;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final int[] densestFirst;

  public TopologicalRounding(ConditionsWorkspace workspace) {
    this.workspace = workspace;
    problem = workspace.problem;
    densestFirst = RadixOrder.sorted(workspace.windows.freeItems(), item -> -densityRank(item));
    workspace.run.spend(20L * problem.size);
  }

  /** Offers the schedule that goes by earning per weight. */
  public void greedy() {
    insert(Arrays.stream(densestFirst).filter(item -> mostEarned(item) > 0).toArray());
  }

  /** Offers a schedule near a relaxation's solution, and returns it. */
  public int[] round(RelaxedSchedule fractional) {
    int[] wanted =
        Arrays.stream(densestFirst)
            .filter(i -> fractional.opening()[i] < problem.periods)
            .toArray();
    int[] byMean = RadixOrder.sorted(wanted, i -> Math.round(fractional.expected()[i] * FINENESS));
    return insert(RadixOrder.sorted(byMean, item -> fractional.opening()[item]));
  }

  /** Offers a schedule near a plan that may break conditions. */
  public void repair(Plan plan) {
    int[] wanted = Arrays.stream(densestFirst).filter(i -> plan.period(i) != Plan.NEVER).toArray();
    insert(RadixOrder.sorted(wanted, plan::period));
  }

  private int[] insert(int[] preferred) {
    int[] order = prerequisitesFirst(preferred);
    int[] schedule = workspace.withinWindows(Plan.inOrder(problem.instance, order));
    long[] room = problem.room(schedule);
    workspace.run.spend((110L + problem.periods / 4) * problem.size + 8 * problem.pairs);
    // By a choice's first item, whether one of its items is inserted.
    boolean[] chosen = new boolean[problem.size];
    for (int[] choice : problem.choices) {
      chosen[choice[0]] = Arrays.stream(choice).anyMatch(item -> schedule[item] < problem.periods);
    }
    long cost = 20L + problem.periods;
    for (int k = order.length - 1; k >= 0 && !workspace.run.spend(cost); k--) {
      settle(order[k], schedule, room, chosen);
    }
    for (int k = 0; k < densestFirst.length && !workspace.run.spend(cost); k++) {
      settle(densestFirst[k], schedule, room, chosen);
    }
    workspace.offer(schedule);
    return schedule;
  }

  /** The items and all that they need, in the postorder of a depth-first search. */
  private int[] prerequisitesFirst(int[] items) {
    IntArrayList order = new IntArrayList(items.length);
    boolean[] seen = new boolean[problem.size];
    int[] next = new int[problem.size];
    IntArrayList path = new IntArrayList();
    for (int start : items) {
      if (!seen[start]) {
        seen[start] = true;
        path.add(start);
      }
      while (!path.isEmpty()) {
        int item = path.topInt();
        if (next[item] == problem.prerequisites[item].length) {
          order.add(path.popInt());
        } else {
          int needed = problem.prerequisites[item][next[item]++];
          if (!seen[needed]) {
            seen[needed] = true;
            path.add(needed);
          }
        }
      }
    }
    return order.toIntArray();
  }

  /** Moves one item to where it earns most, and of such periods to the last. */
  private void settle(int item, int[] schedule, long[] room, boolean[] chosen) {
    int now = schedule[item];
    int first = workspace.windows.first[item];
    int last = workspace.windows.due[item];
    for (int needed : problem.prerequisites[item]) {
      first = Math.max(first, schedule[needed]);
    }
    for (int dependant : problem.dependants[item]) {
      last = Math.min(last, schedule[dependant]);
    }
    int choice = problem.rivals[item].length > 0 ? problem.rivals[item][0] : item;
    if (now == problem.periods && (first == now || chosen[choice])) {
      return;
    }
    int period = -1;
    long most = Long.MIN_VALUE;
    for (int t = last; t >= first && (t >= now || room[t] >= problem.weight[item]); t--) {
      if ((t <= problem.latest[item] || t == problem.periods) && problem.earning(item, t) > most) {
        most = problem.earning(item, t);
        period = t;
      }
    }
    for (int t = Math.min(now, period); t < Math.max(now, period); t++) {
      room[t] += period < now ? -problem.weight[item] : problem.weight[item];
    }
    schedule[item] = period;
    chosen[choice] = period < problem.periods;
  }

  /** The bits of a float that is not negative are ordered as it is. */
  private long densityRank(int item) {
    return Float.floatToIntBits((float) (mostEarned(item) / (problem.weight[item] + 0.5)));
  }

  private long mostEarned(int item) {
    long most = Math.max(0, problem.earning(item, 0));
    for (int t = 1; problem.hasStatedEarning(item) && t < problem.periods; t++) {
      most = Math.max(most, problem.earning(item, t));
    }
    return most;
  }
}
