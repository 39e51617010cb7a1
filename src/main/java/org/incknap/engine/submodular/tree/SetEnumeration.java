package org.incknap.engine.submodular.tree;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.problem.PeriodBounds;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.util.Ratios;

/**
 * An exact search for up to 64 items that asks only for values and computes only in integers. It
 * fills period after period depth first, and prunes by the gains at the present set (Nemhauser,
 * Wolsey and Fisher, 1978) and by dominance. Exponential at worst; a node costs n values and O(nT).
 */
public final class SetEnumeration implements Method {
  public static final int MOST_ITEMS = Long.SIZE;

  private static final int BYTES_PER_ENTRY = 80;
  private static final long SLICE = 10_000;

  private final SubmodularProblem problem;
  private final PeriodBounds bounds;
  private final MeteredOracle oracle;
  private final Run run;
  // Items are known by their places in problem.useful, and sets are bit masks of those.
  private final long[] weight;
  private final int[] path;
  private final Deque<Frame> stack = new ArrayDeque<>();
  private final Long2LongOpenHashMap values = new Long2LongOpenHashMap();
  private final Long2LongOpenHashMap[] earnedBefore;
  private long entriesLeft;

  /** {@code memory} is for the sets it remembers. */
  public SetEnumeration(SubmodularWorkspace workspace, long memory) {
    problem = workspace.problem;
    bounds = workspace.periodBounds;
    oracle = workspace.oracle;
    run = workspace.run;
    weight = Arrays.stream(problem.useful).mapToLong(item -> problem.weight[item]).toArray();
    path = new int[weight.length];
    values.defaultReturnValue(-1);
    earnedBefore = new Long2LongOpenHashMap[problem.periods];
    Arrays.setAll(earnedBefore, t -> new Long2LongOpenHashMap(0));
    entriesLeft = memory / BYTES_PER_ENTRY - problem.periods;
    long[] gains = Arrays.stream(problem.useful).mapToLong(problem.instance::profit).toArray();
    stack.push(new Frame(new Held(0, 0, 0, gains), 0, 0, 0));
  }

  @Override
  public boolean step() {
    for (long end = run.work() + SLICE; !stack.isEmpty() && run.work() < end && !run.spend(1); ) {
      Frame frame = stack.element();
      if (frame.tried < frame.held.densest.length) {
        tryItem(frame, frame.held.densest[frame.tried++]);
      } else {
        endPeriod(frame);
      }
    }
    return !stack.isEmpty();
  }

  /** It proves nothing of its own until it has finished. */
  @Override
  public long bound() {
    return stack.isEmpty() ? 0 : bounds.total();
  }

  private void tryItem(Frame frame, int item) {
    Held held = frame.held;
    if ((frame.barred >> item & 1) != 0 || !held.fits(item, frame.period)) {
      return;
    }
    if (!canWin(frame)) {
      stack.pop();
      return;
    }
    path[Long.bitCount(held.set)] = problem.useful[item];
    Frame child = new Frame(held.with(item), frame.period, frame.earned, frame.barred);
    frame.barred |= 1L << item;
    // The gains inherited from the smaller set are free, and often enough to prune.
    if (canWin(child)) {
      child.held.refresh();
      stack.push(child);
    }
  }

  private void endPeriod(Frame frame) {
    Held held = frame.held;
    int t = frame.period++;
    frame.earned += problem.delta[t] * held.value;
    if (frame.period == problem.periods && frame.earned > run.value()) {
      run.offer(problem.plan(Arrays.copyOf(path, Long.bitCount(held.set))));
    }
    if (frame.period == problem.periods || !isBestWayTo(held.set, t, frame.earned)) {
      stack.pop();
      return;
    }
    // What fits now gains nothing by entering just one period later.
    frame.tried = 0;
    frame.barred = 0;
    for (int item : held.densest) {
      frame.barred |= held.fits(item, t) ? 1L << item : 0;
    }
  }

  /**
   * Period t earns at most delta(t) (f(S) + Dantzig's bound on the gains at S, in the room left).
   */
  private boolean canWin(Frame frame) {
    Held held = frame.held;
    long bound = frame.earned;
    for (int t = frame.period; t < problem.periods; t++) {
      long more =
          held.mostGain(problem.capacity[t] - held.load, t == frame.period ? frame.barred : 0);
      bound += problem.delta[t] * Math.min(bounds.of(t), held.value + more);
    }
    run.spend((problem.periods - frame.period) * (4L + held.densest.length / 2));
    return bound > run.value();
  }

  /**
   * Two paths that hold the same set in period t have the same future, so the poorer one can go.
   */
  private boolean isBestWayTo(long set, int t, long earned) {
    run.spend(10 + weight.length / 2);
    long known = earnedBefore[t].getOrDefault(set, -1);
    if (earned > known && (known >= 0 || entriesLeft-- > 0)) {
      earnedBefore[t].put(set, earned);
    }
    return earned > known;
  }

  private long valueOf(long set) {
    run.spend(8);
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

  /** A set in a period, in which the barred items are not to be added, and how far it has got. */
  private static final class Frame {
    final Held held;
    int period;
    long earned;
    long barred;
    int tried;

    Frame(Held held, int period, long earned, long barred) {
      this.held = held;
      this.period = period;
      this.earned = earned;
      this.barred = barred;
    }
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

    boolean fits(int item, int period) {
      return weight[item] <= problem.capacity[period] - load;
    }

    Held with(int item) {
      Held larger =
          new Held(set | 1L << item, load + weight[item], value + gain[item], gain.clone());
      larger.gain[item] = 0;
      larger.densest = densest;
      run.spend(10 + gain.length / 4);
      return larger;
    }

    /** Makes the gains exact, and drops the items that gain nothing or no longer fit. */
    void refresh() {
      int[] left = new int[densest.length];
      int size = 0;
      long room = problem.capacity[problem.periods - 1] - load;
      for (int item : densest) {
        if (gain[item] > 0 && weight[item] <= room) {
          gain[item] =
              oracle.mustStop() ? gain[item] : checked(item, valueOf(set | 1L << item) - value);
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
        String id = problem.instance.id(problem.useful[item]);
        throw MeteredOracle.impossibleGain(id, now, "its gain on a smaller set, " + gain[item]);
      }
      return now;
    }

    private void sort() {
      run.spend(5L * densest.length);
      IntArrays.mergeSort(
          densest, (a, b) -> Ratios.compareProducts(gain[b], weight[a], gain[a], weight[b]));
    }
  }
}
