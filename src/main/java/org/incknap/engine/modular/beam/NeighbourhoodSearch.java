package org.incknap.engine.modular.beam;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import org.incknap.engine.problem.Incumbent;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search (Shaw, 1998). It frees a few items in a random run of periods, keeps
 * all others where they are, and places the free ones anew by beam search, unless that loses. It
 * does so many thousand times a second, so its arrays are reused.
 */
public final class NeighbourhoodSearch implements Method {
  // Tuned on the generated families with weights up to 1,000, n from 100 to 10,000.
  private static final int FEWEST_ITEMS = 10;
  private static final int MOST_ITEMS = 32;
  private static final int LEAST_WIDTH = 10;
  private static final int MOST_WIDTH = 50;
  private static final long WORK_PER_STEP = 100_000;
  private static final int LONGEST_SPAN = 40;

  // Called through an array, so that the JIT compiles them apart. As one they take it a second.
  private final Runnable[] stages = {
    this::choose, this::cutOut, this::price, this::search, this::accept
  };

  private final ModularProblem problem;
  private final Incumbent incumbent;
  private final FastRandom random;
  private final WorkMeter meter;
  private final PricedProblem part = new PricedProblem(MOST_ITEMS, LONGEST_SPAN);
  private final Windows windows = new Windows(part);
  private final BeamSearch beam;

  // The whole problem's index for each item and period of the part, and for its "never".
  private final int[] item = new int[MOST_ITEMS];
  private final int[] period = new int[LONGEST_SPAN + 1];
  private final long[] room = new long[LONGEST_SPAN];

  private int first;
  private int last;
  private long spent;
  // Densest first.
  private int[] free = {};
  // What the free items earn in the part now.
  private long current;
  private int @Nullable [] found;

  public NeighbourhoodSearch(
      ModularProblem problem, Incumbent incumbent, long seed, WorkMeter meter) {
    this.problem = problem;
    this.incumbent = incumbent;
    this.meter = meter;
    random = new FastRandom(seed);
    beam = new BeamSearch(part, windows, meter);
  }

  @Override
  public boolean step() {
    long start = meter.work();
    long until = start + Math.min(WORK_PER_STEP, spent / 4);
    do {
      for (Runnable stage : stages) {
        stage.run();
      }
    } while (meter.work() < until && !meter.spend(1));
    spent += meter.work() - start;
    return true;
  }

  /** Draws a run of periods, and some of the items that are inserted from its first to its last. */
  private void choose() {
    int span = Math.min(problem.periods, random.nextLogUniform(1, LONGEST_SPAN));
    int start = random.nextInt(problem.periods) - random.nextInt(span);
    first = Math.max(0, Math.min(problem.periods - span, start));
    last = first + span;
    int[] candidates = incumbent.insertedIn(first, last);
    int wanted = FEWEST_ITEMS + random.nextInt(MOST_ITEMS - FEWEST_ITEMS + 1);
    int count = Math.min(wanted, candidates.length);
    for (int k = 0; k < count; k++) {
      IntArrays.swap(candidates, k, k + random.nextInt(candidates.length - k));
    }
    free = RadixOrder.sorted(Arrays.copyOf(candidates, count), k -> k);
    meter.spend(400 + first / 4 + candidates.length + 10L * (count + last - first));
  }

  private void cutOut() {
    findRoom();
    takePeriods();
  }

  private void price() {
    takeItems();
    part.price();
    windows.openAll();
  }

  private void search() {
    found = beam.run(random.nextLogUniform(LEAST_WIDTH, MOST_WIDTH), current - 1);
  }

  private void accept() {
    int[] schedule = found;
    if (schedule != null && value(schedule) >= current) {
      for (int k = 0; k < part.size; k++) {
        if (incumbent.period(item[k]) != period[schedule[k]]) {
          incumbent.move(item[k], period[schedule[k]]);
        }
      }
    }
  }

  private void findRoom() {
    Arrays.fill(room, 0);
    for (int k : free) {
      if (incumbent.period(k) < last) {
        room[incumbent.period(k) - first] += problem.weight[k];
      }
    }
    long fixedLoad = incumbent.loadBefore(first);
    for (int t = first; t < last; t++) {
      fixedLoad += incumbent.addedWeight(t) - room[t - first];
      room[t - first] = problem.capacity[t] - fixedLoad;
    }
  }

  /** Keeps the periods that have more room than the one before, now and in all later ones. */
  private void takePeriods() {
    for (int t = last - first - 2; t >= 0; t--) {
      room[t] = Math.min(room[t], room[t + 1]);
    }
    part.periods = 0;
    for (int t = first; t < last; t++) {
      if (t == first || room[t - first] > room[t - first - 1]) {
        period[part.periods] = t;
        part.capacity[part.periods] = room[t - first];
        part.payout[part.periods++] = problem.payout[t] - problem.payout[last];
      }
    }
    period[part.periods] = last;
    part.payout[part.periods] = 0;
  }

  /** Keeps the items that fit. */
  private void takeItems() {
    current = 0;
    part.size = 0;
    for (int k : free) {
      if (problem.weight[k] <= part.capacity[part.periods - 1]) {
        item[part.size] = k;
        part.profit[part.size] = problem.profit[k];
        part.weight[part.size++] = problem.weight[k];
        current += problem.profit[k] * (problem.payout[incumbent.period(k)] - problem.payout[last]);
      }
    }
  }

  private long value(int[] schedule) {
    long value = 0;
    for (int k = 0; k < part.size; k++) {
      value += part.profit[k] * part.payout[schedule[k]];
    }
    return value;
  }
}
