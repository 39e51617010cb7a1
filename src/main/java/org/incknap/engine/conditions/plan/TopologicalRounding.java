package org.incknap.engine.conditions.plan;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Plan;
import org.incknap.util.RadixOrder;
import org.incknap.util.RoomTree;
import org.jspecify.annotations.Nullable;

/**
 * Turns an order of preference into a feasible schedule: inserts the items in turn, prerequisites
 * first, and then moves each to the best period still open to it. Ordering by expected period is
 * from Chicoisne, Espinoza, Goycoolea, Moreno and Rubio (2012). O(n log T + pairs + earnings).
 */
public final class TopologicalRounding {
  private static final double FINENESS = 1 << 10;

  private final ConditionedProblem problem;
  private final ScheduleWindows windows;
  private final WorkMeter meter;
  private final Consumer<int[]> sink;
  private final int[] densestFirst;
  // Whether items wait for the relaxation's periods. Neither is always better: they alternate.
  private boolean waits;

  TopologicalRounding(
      ConditionedProblem problem, ScheduleWindows windows, WorkMeter meter, Consumer<int[]> sink) {
    this.problem = problem;
    this.windows = windows;
    this.meter = meter;
    this.sink = sink;
    densestFirst = RadixOrder.sorted(windows.freeItems(), item -> -densityRank(item));
    meter.spend(20L * problem.size + problem.statedEarnings);
  }

  /** Offers the schedule that goes by earning per weight. */
  public void greedy() {
    insert(
        Arrays.stream(densestFirst).filter(item -> mostEarned(item) > 0).toArray(), windows.first);
  }

  /** Offers a schedule near a relaxation's solution, and returns it. */
  public int[] round(RelaxedSchedule fractional) {
    int[] wanted =
        Arrays.stream(densestFirst)
            .filter(i -> fractional.opening()[i] < problem.periods)
            .toArray();
    waits = !waits;
    int[] byMean = RadixOrder.sorted(wanted, i -> Math.round(fractional.expected()[i] * FINENESS));
    return insert(
        RadixOrder.sorted(byMean, item -> fractional.opening()[item]),
        waits ? fractional.opening() : windows.first);
  }

  /** Offers a schedule near one that may break conditions and capacities, and returns it. */
  public int[] repair(int[] schedule) {
    int[] wanted = Arrays.stream(densestFirst).filter(i -> schedule[i] < problem.periods).toArray();
    return insert(RadixOrder.sorted(wanted, item -> schedule[item]), schedule);
  }

  /**
   * Under resources, an early item can crowd out a later one, so each first waits for its period.
   */
  private int[] insert(int[] preferred, int[] period) {
    int[] schedule = new Pass(preferred, period).schedule;
    if (!problem.resources.admit(schedule)) {
      // The required items then go first: the most urgent, and of those the largest.
      int[] required =
          IntStream.range(0, problem.size).filter(i -> windows.due[i] < problem.periods).toArray();
      int[] urgent =
          RadixOrder.sorted(
              RadixOrder.sorted(required, i -> -problem.bulk[i]), i -> windows.due[i]);
      schedule =
          new Pass(
                  IntStream.concat(IntStream.of(urgent), IntStream.of(preferred)).toArray(), period)
              .schedule;
    }
    sink.accept(schedule);
    return schedule;
  }

  /**
   * Makes one schedule. It meets all conditions, but required items may break a resource's limit.
   */
  private final class Pass {
    private final int[] schedule;
    private final int[] notBefore;
    private final RoomTree room;
    private final @Nullable ResourcePlacement placement;
    // By a choice's first item, whether one of its items is inserted.
    private final boolean[] chosen = new boolean[problem.size];

    Pass(int[] preferred, int[] notBefore) {
      this.notBefore = notBefore;
      int[] order = problem.prerequisitesFirst(preferred);
      placement = problem.instance.hasResources() ? new ResourcePlacement(problem, meter) : null;
      schedule =
          placement != null
              ? windows.due.clone()
              : windows.within(Plan.inOrder(problem.instance, order));
      room = new RoomTree(problem.room(schedule));
      for (int[] choice : problem.choices) {
        chosen[choice[0]] =
            Arrays.stream(choice).anyMatch(item -> schedule[item] < problem.periods);
      }
      meter.spend(
          (90 + 6L * depth()) * problem.size
              + 8 * (problem.pairs + problem.limits())
              + 4 * problem.statedEarnings);
      if (placement != null) {
        int[] all =
            IntStream.concat(
                    IntStream.of(order),
                    IntStream.range(0, problem.size).filter(i -> schedule[i] < problem.periods))
                .toArray();
        moveEach(problem.prerequisitesFirst(all), true);
      }
      moveEach(IntArrays.reverse(order), false);
      moveEach(densestFirst, false);
    }

    private void moveEach(int[] items, boolean early) {
      long work = 15 + 3L * depth();
      for (int k = 0; k < items.length && !meter.spend(work); k++) {
        move(items[k], early);
      }
    }

    /** That of the tree of rooms. */
    private int depth() {
      return Integer.SIZE - Integer.numberOfLeadingZeros(problem.periods);
    }

    /** Moves one item as early as it can go, or else to where it earns most. */
    private void move(int item, boolean early) {
      int now = schedule[item];
      int first = windows.first[item];
      int last = windows.due[item];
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
      first = Math.max(first, room.firstFitting(problem.weight[item], now));
      last = last == problem.periods ? last : Math.min(last, problem.latest[item]);
      int period;
      if (placement == null) {
        period = problem.bestPeriod(item, first, last);
      } else {
        period =
            early
                ? placement.placeEarly(item, Math.max(first, Math.min(now, notBefore[item])), now)
                : placement.placeBest(item, first, last);
      }
      if (period != now) {
        room.add(now, problem.weight[item]);
        room.add(period, -problem.weight[item]);
        schedule[item] = period;
        chosen[choice] = period < problem.periods;
      }
    }
  }

  /** The bits of a float that is not negative are ordered as it is. */
  private long densityRank(int item) {
    return Float.floatToIntBits((float) (mostEarned(item) / (problem.bulk[item] + 0.5)));
  }

  private long mostEarned(int item) {
    return problem.earning(item, problem.bestPeriod(item, 0, problem.periods));
  }
}
