package org.incknap.engine.conditions.prerequisites.mine;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;

/**
 * Simulated annealing of the boundaries between periods: one block crosses, or two trade places.
 * Limits may be exceeded at a {@link LimitPenalty}, which a growing fine makes strict at the end.
 */
final class SurfaceAnnealing {
  // Temperatures are in stakes: the mean worth of a crossing to the blocks beside a boundary.
  private static final double COLD = 0.006;
  // Below this temperature the penalty softens no further, or it would let an excess freeze in.
  private static final double SOFTEST = 0.5;
  // The fine starts after this part of a run, and grows between these parts of the penalty's scale.
  private static final double FINED_FROM = 0.8;
  private static final double FIRST_FINE = 0.03;
  private static final double LAST_FINE = 1;
  // The share of moves under a fine that are trades.
  private static final double TRADES = 0.3;
  // The work for passing an excess on to later periods, in parts of the run's.
  private static final double SPILL_WORK = 0.3;
  private static final int TRIALS_PER_BOUNDARY = 200;

  private final Mine mine;
  private final FastRandom random;
  private final WorkMeter meter;
  private final PitSurfaces surfaces;
  private final LimitPenalty[] penalties;
  private final int[] best;
  // The blocks that have moved since the best schedule.
  private final IntArrayList moved = new IntArrayList();
  private final boolean[] hasMoved;
  private int overfull;
  private long gain;
  private long bestGain;

  SurfaceAnnealing(Mine mine, FastRandom random, WorkMeter meter) {
    this.mine = mine;
    this.random = random;
    this.meter = meter;
    surfaces = new PitSurfaces(mine);
    penalties = Arrays.stream(mine.limits).map(LimitPenalty::new).toArray(LimitPenalty[]::new);
    best = new int[mine.size];
    hasMoved = new boolean[mine.size];
  }

  /**
   * The best feasible schedule that a run meets, or else the incumbent. The start differs from that
   * only within the range, and may break limits.
   *
   * @param hot the first temperature
   */
  int[] run(int[] incumbent, int[] start, PeriodRange range, double hot, double work) {
    reset(incumbent, start, range);
    double[] stake = stakes(start);
    cool(range, stake, hot, work, FINED_FROM);
    if (overfull > 0 && gain > Math.max(0, bestGain)) {
      // The range cannot hold it all, so the later periods must make room.
      PeriodRange rest = new PeriodRange(range.from(), mine.periods);
      surfaces.reset(surfaces.schedule, rest);
      meter.spend(4L * mine.size + mine.pairs);
      cool(rest, stake, 2 * COLD, SPILL_WORK * work, 0);
    }
    return best;
  }

  private void cool(PeriodRange range, double[] stake, double hot, double work, double finedFrom) {
    for (long done = 0, spent = 0; done < work && !meter.spend(spent); done += spent) {
      double progress = done / work;
      double late = (progress - finedFrom) / (1 - finedFrom);
      double fine = late < 0 ? 0 : FIRST_FINE * StrictMath.pow(LAST_FINE / FIRST_FINE, late);
      double level = hot * StrictMath.pow(COLD / hot, progress);
      for (int t = range.from(); t <= Math.min(range.to(), mine.periods - 1); t++) {
        double unit = stake[Math.min(t, range.to() - 1)];
        for (LimitPenalty penalty : penalties) {
          penalty.tune(t, unit * Math.max(level, SOFTEST), fine);
        }
      }
      spent = 0;
      for (int t = range.from(); t < range.to(); t++) {
        spent += sweep(t, level * stake[t], fine > 0 ? TRADES : 0);
      }
    }
  }

  private double[] stakes(int[] schedule) {
    double[] sum = new double[mine.periods];
    int[] count = new int[mine.periods];
    for (int block = 0; block < mine.size; block++) {
      for (int t = Math.max(0, schedule[block] - 1); t <= schedule[block] && t < sum.length; t++) {
        sum[t] += Math.abs((double) mine.worth(block, t));
        count[t]++;
      }
    }
    Arrays.setAll(sum, t -> (sum[t] + 1) / (count[t] + 1));
    return sum;
  }

  /** What each block's uses cost, at the multipliers of the runs so far. */
  double[] rents(PeriodRange range) {
    double[] rent = new double[mine.size];
    for (LimitPenalty penalty : penalties) {
      double price = penalty.price(range);
      Arrays.setAll(rent, block -> rent[block] + price * penalty.amount[block]);
    }
    return rent;
  }

  private void reset(int[] incumbent, int[] start, PeriodRange range) {
    surfaces.reset(start, range);
    overfull = 0;
    for (LimitPenalty penalty : penalties) {
      overfull += penalty.reset(start);
    }
    System.arraycopy(incumbent, 0, best, 0, mine.size);
    moved.clear();
    Arrays.fill(hasMoved, false);
    gain = 0;
    for (int block = 0; block < mine.size; block++) {
      if (start[block] != incumbent[block]) {
        noteMoved(block);
        gain += mine.earning(block, start[block]) - mine.earning(block, incumbent[block]);
      }
    }
    bestGain = Long.MIN_VALUE;
    meter.spend(
        (12L + penalties.length) * mine.size
            + mine.pairs * (range.to() - range.from() + 1) / mine.periods);
  }

  /** Tries some moves at one boundary, and returns the work. */
  private int sweep(int boundary, double temperature, double trades) {
    IntArrayList delayable = surfaces.delayable[boundary];
    IntArrayList advanceable = surfaces.advanceable[boundary];
    if (delayable.isEmpty() && advanceable.isEmpty()) {
      return 20;
    }
    int work = 0;
    int trading = (int) (trades * TRIALS_PER_BOUNDARY);
    for (int trial = 0; trial < TRIALS_PER_BOUNDARY; trial++) {
      boolean delaying = random.nextBoolean();
      int out = delaying || trial < trading ? draw(delayable) : -1;
      int in = !delaying || trial < trading ? draw(advanceable) : -1;
      long worth = worth(in, boundary) - worth(out, boundary);
      double loss = (double) -worth;
      for (LimitPenalty penalty : penalties) {
        loss += penalty.increase(boundary, amount(penalty, in) - amount(penalty, out));
      }
      work += 3 + 2 * penalties.length;
      if (loss < temperature * random.nextExponential()) {
        work += move(boundary, out, in, worth);
      }
    }
    return work;
  }

  /** Delays one block and advances another; either may be -1. Returns the work. */
  private int move(int boundary, int out, int in, long worth) {
    int work = out < 0 ? 0 : surfaces.delay(out);
    if (in >= 0 && !surfaces.canAdvance(in)) {
      // It needs the block that has just left.
      return work + surfaces.advance(out);
    }
    work += in < 0 ? 0 : surfaces.advance(in);
    for (LimitPenalty penalty : penalties) {
      overfull += penalty.cross(boundary, amount(penalty, in) - amount(penalty, out));
    }
    noteMoved(out);
    noteMoved(in);
    gain += worth;
    if (overfull == 0 && gain > bestGain) {
      keepAsBest();
    }
    return work;
  }

  private void noteMoved(int block) {
    if (block >= 0 && !hasMoved[block]) {
      hasMoved[block] = true;
      moved.add(block);
    }
  }

  private void keepAsBest() {
    bestGain = gain;
    while (!moved.isEmpty()) {
      int block = moved.popInt();
      hasMoved[block] = false;
      best[block] = surfaces.schedule[block];
    }
  }

  private int draw(IntArrayList blocks) {
    return blocks.isEmpty() ? -1 : blocks.getInt(random.nextInt(blocks.size()));
  }

  private long worth(int block, int boundary) {
    return block < 0 ? 0 : mine.worth(block, boundary);
  }

  private static long amount(LimitPenalty penalty, int block) {
    return block < 0 ? 0 : penalty.amount[block];
  }
}
