package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.FastRandom;
import org.incknap.engine.submodular.shared.RowIncidence;
import org.incknap.engine.submodular.shared.RowStructure;
import org.incknap.engine.submodular.shared.SubmodularProblem;
import org.incknap.util.RadixOrder;

/**
 * Tabu search (Glover, 1989) for coverage. Each step makes the best move that fits, even a losing
 * one: it shifts one item to another period, or lets two items trade periods. The items that moved
 * must then rest for a few steps, unless moving them gives a new best plan. Unused capacity is
 * credited at part of its multiplier, so that room for one more item can be saved up. Each item
 * gets a random bonus that dies away during the round, which lets the search leave wide basins.
 *
 * <p>With {@link CoverageMarginals} a move is valued in O(1) per period, so a step costs O(knT) for
 * k held items. Items are numbered lightest first, so that those that fit are a prefix.
 */
final class TabuSearch implements LocalSearch {
  // No one setting suits all instances. Tuned on random and geometric coverage.
  private static final double[] CREDIT = {0.6, 0.9, 0.3, 0.75, 0};
  // The share of the candidates that takes part; above 1, all items do.
  private static final double[] CORE = {0.2, 2, 0.35, 1};
  // The first noise, as a share of a held item's mean value.
  private static final double[] NOISE = {0.06, 0, 0.02, 0.1, 0.005, 0.04, 0};
  // Few items are held and many are not, so one that leaves must rest for longer.
  private static final int MOST_REST_IN = 4;
  private static final int MOST_REST_OUT = 15;
  private static final long MOST_MOVES_PER_STEP = 1_000_000;
  private static final int NONE = -1;

  private final SubmodularProblem problem;
  private final RowStructure structure;
  private final WorkMeter meter;
  private final FastRandom random;
  private final int never;
  private final long[] slack;
  private final IntArrayList[] entering;
  private final CoverageMarginals[] held;
  private final IntArrayList onlyMover = new IntArrayList();
  private final IntArrayList onlyPartner = new IntArrayList();
  private RowIncidence cover;
  private int[] items = {};
  private long[] weight = {};
  private double[] roughWeight = {};
  private int[] period = {};
  private int[] bestPeriod = {};
  private long[] restsUntil = {};
  private double[] swapGain = {};
  private double[] noise = {};
  private double heat;
  private double[] costOfWeight = {};
  private long steps;
  private long value;
  private long best;
  // The best move of this step so far.
  private double score;
  private int mover;
  private int destination;
  private int partner;

  TabuSearch(
      SubmodularProblem problem, RowStructure structure, WorkMeter meter, FastRandom random) {
    this.problem = problem;
    this.structure = structure;
    this.meter = meter;
    this.random = random;
    never = problem.periods;
    cover = structure.cover();
    slack = new long[never];
    entering = new IntArrayList[never];
    held = new CoverageMarginals[never];
  }

  /** Whether steps are quick enough for many to be made, and the tables fit. */
  static boolean pays(SubmodularProblem problem, RowStructure structure, long memory) {
    int items = problem.useful.length;
    return structure.matroid() == null
        && (double) problem.mostHeld() * items * problem.periods <= MOST_MOVES_PER_STEP
        && CoverageMarginals.bytes(problem, structure, items) <= memory;
  }

  @Override
  public void restart(int[] schedule, Advice advice, int setting, long toBeat) {
    // Leaving out all but the best candidates makes steps many times as quick.
    double core = CORE[setting % CORE.length];
    int[] ranked = advice.candidates();
    int[] pool =
        core > 1 || ranked == problem.useful
            ? problem.useful
            : Arrays.copyOf(ranked, (int) (core * ranked.length));
    IntStream start = Arrays.stream(problem.order(schedule));
    items =
        RadixOrder.sorted(
            IntStream.concat(Arrays.stream(pool), start).sorted().distinct().toArray(),
            item -> problem.weight[item]);
    weight = Arrays.stream(items).mapToLong(item -> problem.weight[item]).toArray();
    roughWeight = Arrays.stream(weight).asDoubleStream().toArray();
    period = problem.horizon.emptySchedule(items.length);
    restsUntil = new long[items.length];
    swapGain = new double[items.length];
    costOfWeight = advice.costOfWeight(CREDIT[setting % CREDIT.length]);

    cover = structure.cover().restrictedTo(items);
    meter.spend(cover.row.length + cover.rows + 30L * items.length);
    for (int t = 0; t < never; t++) {
      slack[t] = problem.capacity[t];
      entering[t] = new IntArrayList();
      held[t] = new CoverageMarginals(cover, structure.value(), meter);
    }
    value = 0;
    for (int item = 0; item < items.length; item++) {
      move(item, schedule[items[item]]);
    }
    best = toBeat;
    noise = new double[items.length];
    long heldItems = Arrays.stream(period).filter(t -> t < never).count();
    heat = NOISE[setting % NOISE.length] * (double) value / (double) Math.max(1, heldItems);
    keepIfBest();
  }

  @Override
  public void step(double left) {
    steps++;
    score = Double.NEGATIVE_INFINITY;
    mover = NONE;
    for (int item = 0; heat > 0 && item < noise.length; item++) {
      noise[item] = heat * left * random.nextExponential();
    }
    meter.spend(heat > 0 ? noise.length / 2 : 0);
    scanAdvances();
    for (int t = 0; t < never; t++) {
      for (int k = 0; k < entering[t].size(); k++) {
        scanPostponements(entering[t].getInt(k));
      }
    }
    if (mover != NONE) {
      int vacated = period[mover];
      rest(mover, destination);
      if (partner == NONE) {
        move(mover, destination);
      } else {
        rest(partner, vacated);
        swap();
      }
      keepIfBest();
    }
  }

  @Override
  public long bestValue() {
    return best;
  }

  @Override
  public int[] bestSchedule() {
    int[] schedule = problem.horizon.emptySchedule(problem.size);
    for (int item = 0; item < bestPeriod.length; item++) {
      schedule[items[item]] = bestPeriod[item];
    }
    return schedule;
  }

  private void scanAdvances() {
    long room = 0;
    for (long spare : slack) {
      room = Math.max(room, spare);
    }
    int fitting = fitting(room);
    for (int item = 0; item < fitting; item++) {
      double gain = 0;
      for (int t = period[item] - 1; t >= 0 && weight[item] <= slack[t]; t--) {
        gain += (double) problem.delta[t] * held[t].gain[item];
        if (gain > 0) {
          consider(item, t, NONE, gain);
        }
      }
    }
    meter.spend(20 + (long) fitting * never);
  }

  /** Tries the item in each later period, alone and in exchange for each item from there. */
  private void scanPostponements(int item) {
    int from = period[item];
    long room = Long.MAX_VALUE;
    double loss = 0;
    int fitting = 0;
    long work = 0;
    for (int t = from; t < never; t++) {
      room = Math.min(room, slack[t]);
      fitting = fitting(room + weight[item]);
      double delta = (double) problem.delta[t];
      double[] gain = held[t].gain;
      double[] rescued = held[t].rescued(item);
      loss += delta * rescued[item];
      if (t == from) {
        Arrays.fill(swapGain, 0, fitting, 0);
      }
      double[] sum = swapGain;
      for (int other = 0; other < fitting; other++) {
        sum[other] += delta * (gain[other] + rescued[other]);
      }
      consider(item, t + 1, NONE, -loss);
      for (int k = 0; t + 1 < never && k < entering[t + 1].size(); k++) {
        int other = entering[t + 1].getInt(k);
        if (other < fitting) {
          consider(item, t + 1, other, sum[other] - loss);
        }
        work += 2;
      }
      work += 16 + fitting / 8;
    }
    scanReplacements(item, fitting, loss);
    meter.spend(work + fitting / 4);
  }

  /** The hot loop: nearly all items fail both tests, which need no other table. */
  private void scanReplacements(int item, int fitting, double loss) {
    double cost = costOfWeight[period[item]];
    double offset = loss - cost * roughWeight[item] - noise[item];
    double record = loss + (double) (best - value);
    double needed = score + offset;
    double[] sum = swapGain;
    double[] weights = roughWeight;
    boolean resting = restsUntil[item] > steps;
    for (int other = 0; other < fitting; other++) {
      if ((sum[other] > record
              || (!resting && sum[other] - cost * weights[other] + noise[other] >= needed))
          && period[other] == never) {
        consider(item, never, other, sum[other] - loss);
        needed = score + offset;
      }
    }
  }

  private void consider(int item, int to, int other, double gain) {
    double offered;
    if (gain > (double) (best - value)) {
      // Above any move that sets no record.
      offered = 0x1p70 * gain;
    } else if (restsUntil[item] > steps || (other != NONE && restsUntil[other] > steps)) {
      return;
    } else {
      double added = roughWeight[item] - (other == NONE ? 0 : roughWeight[other]);
      offered =
          gain
              - added * (costOfWeight[to] - costOfWeight[period[item]])
              + noise[item]
              + (other == NONE ? 0 : noise[other]);
    }
    if (offered > score || (offered == score && random.nextInt(3) == 0)) {
      score = offered;
      mover = item;
      destination = to;
      partner = other;
    }
  }

  private void rest(int item, int to) {
    restsUntil[item] = steps + 2 + random.nextInt(to < period[item] ? MOST_REST_IN : MOST_REST_OUT);
  }

  private void move(int item, int to) {
    int from = period[item];
    for (int t = Math.min(from, to); t < Math.max(from, to); t++) {
      long before = held[t].value();
      if (to < from) {
        held[t].add(item);
      } else {
        held[t].remove(item);
      }
      slack[t] += to < from ? -weight[item] : weight[item];
      value += problem.delta[t] * (held[t].value() - before);
    }
    relist(item, to);
  }

  /** The partner takes the mover's place in the periods between theirs. */
  private void swap() {
    int from = period[mover];
    cover.difference(mover, partner, onlyMover, onlyPartner);
    meter.spend((cover.degree(mover) + cover.degree(partner)) / 2);
    for (int t = from; t < destination; t++) {
      long before = held[t].value();
      held[t].replace(mover, partner, onlyMover, onlyPartner);
      slack[t] += weight[mover] - weight[partner];
      value += problem.delta[t] * (held[t].value() - before);
    }
    relist(mover, destination);
    relist(partner, from);
  }

  private void relist(int item, int to) {
    int from = period[item];
    if (from < never) {
      entering[from].rem(item);
    }
    if (to < never) {
      entering[to].add(item);
    }
    period[item] = to;
  }

  private void keepIfBest() {
    if (value > best) {
      best = value;
      bestPeriod = period.clone();
    }
  }

  /** How many items weigh at most that much. */
  private int fitting(long room) {
    int low = 0;
    for (int high = weight.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (weight[middle] <= room) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
