package org.incknap.engine.submodular;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.Run;
import org.incknap.oracle.OracleException;
import org.incknap.util.Ratios;

/**
 * An exact search for up to 64 items that asks only for values and computes only in integers. It
 * fills period after period depth first, bounds what is left by fractional knapsacks on the present
 * gains, and drops a path that ends a period with the same set as a better one did.
 */
final class SetSearch {
  static final int MOST_ITEMS = Long.SIZE;

  private static final int BYTES_PER_ENTRY = 80;

  private final Problem problem;
  private final PeriodBounds bounds;
  private final Oracle oracle;
  private final Run search;
  private final Runnable pause;
  // Items are known by their places in problem.useful, and sets are bit masks of those.
  private final long[] weight;
  private final int[] path;
  private final Long2LongOpenHashMap values = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap[] earnedBefore;
  private long entriesLeft;
  private long workLeft;

  /** {@code pause} is run now and then, and may improve the search's plan. */
  SetSearch(Problem problem, PeriodBounds bounds, Oracle oracle, Run search, Runnable pause) {
    this.problem = problem;
    this.bounds = bounds;
    this.oracle = oracle;
    this.search = search;
    this.pause = pause;
    weight = Arrays.stream(problem.useful).mapToLong(item -> problem.weight[item]).toArray();
    path = new int[weight.length];
    values.defaultReturnValue(-1);
    earnedBefore = new Long2LongOpenHashMap[problem.periods];
    Arrays.setAll(earnedBefore, t -> new Long2LongOpenHashMap(0));
    entriesLeft = search.memoryBytes() / BYTES_PER_ENTRY;
  }

  /** Runs until the plan is proved optimal, a limit is reached, or that much work is spent. */
  void run(long work) {
    workLeft = work;
    long[] gains = Arrays.stream(problem.useful).mapToLong(problem.instance::profit).toArray();
    extend(new Held(0, 0, 0, gains), 0, 0, 0);
    if (!spend(0)) {
      search.offerBound(search.value());
    }
  }

  /** Tries every way on from a set, adding none of the {@code barred} items in this period. */
  private void extend(Held held, int period, long earnedSoFar, long barredSoFar) {
    pause.run();
    long earned = earnedSoFar;
    long barred = barredSoFar;
    // The gains inherited from the smaller set are free, and often enough to prune.
    if (!canWin(held, period, earned, barred)) {
      return;
    }
    held.refresh();
    for (int t = period; t < problem.periods; t++) {
      for (int item : held.densest) {
        if ((barred >> item & 1) == 0 && weight[item] <= problem.capacity[t] - held.load) {
          if (!canWin(held, t, earned, barred)) {
            return;
          }
          path[Long.bitCount(held.set)] = problem.useful[item];
          extend(held.with(item), t, earned, barred);
          barred |= 1L << item;
        }
      }
      earned += problem.delta[t] * held.value;
      if (t + 1 < problem.periods && !isBestWayTo(held.set, t, earned)) {
        return;
      }
      // What fits now gains nothing by entering just one period later.
      barred = 0;
      for (int item : held.densest) {
        barred |= weight[item] <= problem.capacity[t] - held.load ? 1L << item : 0;
      }
    }
    if (earned > search.value()) {
      search.offer(problem.plan(Arrays.copyOf(path, Long.bitCount(held.set))));
    }
  }

  private boolean canWin(Held held, int period, long earned, long barred) {
    long bound = earned;
    for (int t = period; t < problem.periods; t++) {
      long more = held.mostGain(problem.capacity[t] - held.load, t == period ? barred : 0);
      bound += problem.delta[t] * Math.min(bounds.of(t), held.value + more);
    }
    return !spend((problem.periods - period) * (4L + held.densest.length / 2))
        && bound > search.value();
  }

  private boolean spend(long units) {
    workLeft -= units;
    return search.spend(units) || workLeft < 0;
  }

  private boolean isBestWayTo(long set, int t, long earned) {
    spend(10 + weight.length / 2);
    long known = earnedBefore[t].getOrDefault(set, -1);
    if (earned > known && (known >= 0 || entriesLeft-- > 0)) {
      earnedBefore[t].put(set, earned);
    }
    return earned > known;
  }

  private long valueOf(long set) {
    spend(8);
    long value = values.get(set);
    if (value < 0) {
      int[] items = new int[Long.bitCount(set)];
      int size = 0;
      for (long rest = set; rest != 0; rest &= rest - 1) {
        items[size++] = problem.useful[Long.numberOfTrailingZeros(rest)];
      }
      value = oracle.value(items);
      if (entriesLeft-- > 0) {
        values.put(set, value);
      }
    }
    return value;
  }

  /** A set, with at least what each other item would gain on it. */
  private final class Held {
    final long set;
    final long load;
    final long value;
    final long[] gain;
    int[] densest = {};

    Held(long set, long load, long value, long[] gain) {
      this.set = set;
      this.load = load;
      this.value = value;
      this.gain = gain;
      if (set == 0) {
        densest = IntStream.range(0, gain.length).toArray();
        sort();
      }
    }

    Held with(int item) {
      Held larger =
          new Held(set | 1L << item, load + weight[item], value + gain[item], gain.clone());
      larger.gain[item] = 0;
      larger.densest = densest;
      spend(10 + gain.length / 4);
      return larger;
    }

    /** Makes the gains exact, and drops the items that gain nothing or no longer fit. */
    void refresh() {
      int[] left = new int[densest.length];
      int size = 0;
      long room = problem.capacity[problem.periods - 1] - load;
      for (int item : densest) {
        if (gain[item] > 0 && weight[item] <= room && !oracle.mustStop()) {
          gain[item] = checked(item, valueOf(set | 1L << item) - value);
          left[size] = item;
          size += gain[item] > 0 ? 1 : 0;
        }
      }
      densest = Arrays.copyOf(left, size);
      sort();
    }

    long mostGain(long room, long barred) {
      long left = room;
      long total = 0;
      for (int item : densest) {
        if (gain[item] > 0 && weight[item] <= room && (barred >> item & 1) == 0) {
          if (weight[item] > left) {
            return total + Ratios.scale(left, gain[item], weight[item]);
          }
          left -= weight[item];
          total += gain[item];
        }
      }
      return total;
    }

    private long checked(int item, long now) {
      if (now < 0 || now > gain[item]) {
        throw new OracleException(
            "the set function is not monotone submodular: "
                + problem.instance.id(problem.useful[item])
                + " gains "
                + now
                + ", outside 0 to its gain on a smaller set, "
                + gain[item]);
      }
      return now;
    }

    private void sort() {
      spend(5L * densest.length);
      IntArrays.mergeSort(
          densest, (a, b) -> Ratios.compareProducts(gain[b], weight[a], gain[a], weight[b]));
    }
  }
}
