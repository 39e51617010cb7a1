package org.incknap.engine.knapsack;

import java.util.function.Consumer;
import org.incknap.engine.run.WorkMeter;

/**
 * Shares the work on one knapsack among its methods. The {@link ExpandingCore} leads, with a wider
 * list in each attempt, and alone settles most knapsacks. Its work earns credit for {@link
 * CoreFilling} and {@link EnvelopeDp}, whose steps grow as its own do. A step that halves the gap
 * is nearly free, and one that leaves it as it was costs extra. {@link MeetInTheMiddle} ends the
 * search as soon as the work so far justifies it. So no method costs more than a constant times
 * what the core does.
 */
final class KnapsackPortfolio {
  private static final int FIRST_WIDTH = 1 << 10;
  private static final int WIDENING = 4;
  private static final int LEAST_WIDTH = 8;
  private static final int WIDEST = 1 << 28;
  // Easy knapsacks end before their list is this long, and are spared the bound.
  private static final int STATES_BEFORE_CARDINALITY_BOUND = 400;
  // The constants below were tuned on Jooken's generator and on large subset sums.
  private static final int FIRST_FILLED_CORE = 20;
  private static final int FILLED_CORE_GROWTH = 4;
  private static final int MOST_STAGES_ON_CREDIT = 4096;
  private static final int FIRST_CELL_BITS = 6;
  private static final int ENVELOPE_SHARE = 3;
  private static final int DISCOUNT_FOR_PROGRESS = 8;
  private static final int PENALTY_FOR_NOTHING = 3;
  private static final int WORK_WORTH_A_PROOF = 16;
  // Meeting in the middle when the lists can grow no wider: 50 items, or several seconds.
  private static final long WORK_OF_LAST_RESORT = 1L << 29;

  private final SortedKnapsack knapsack;
  private final WorkMeter meter;
  private long nextWidth = FIRST_WIDTH;
  private long coreWork;
  // The core's work, with attempts that halved the gap discounted.
  private long stalledWork;
  private boolean cardinalityTried;
  private long fillingWork;
  private int filledCore = FIRST_FILLED_CORE;
  private long envelopeWork;
  // The envelopes have at most 2^cellBits cells.
  private int cellBits = FIRST_CELL_BITS;
  private boolean envelopesExhausted;

  KnapsackPortfolio(SortedKnapsack knapsack, WorkMeter meter) {
    this.knapsack = knapsack;
    this.meter = meter;
  }

  /** Makes the next attempt. False if another would be of no use. */
  boolean attempt() {
    long widest =
        Math.max(
            LEAST_WIDTH, Math.min(WIDEST, meter.memoryBytes() / ExpandingCore.BYTES_PER_STATE));
    int width = (int) Math.min(nextWidth, widest);
    boolean last = width < nextWidth;
    while (isRunning() && envelopeWork < ENVELOPE_SHARE * stalledWork && !envelopesExhausted) {
      envelopeWork += charge(this::searchEnvelopes);
    }
    if (isRunning()) {
      runCore(width);
    }
    if (isRunning()) {
      long affordable = WORK_WORTH_A_PROOF * coreWork;
      charge(
          core ->
              meetInTheMiddle(core, last ? Math.max(affordable, WORK_OF_LAST_RESORT) : affordable));
    }
    nextWidth = (long) width * WIDENING;
    return knapsack.isOpen() && !last && !meter.spend(knapsack.size);
  }

  private void runCore(int width) {
    long start = meter.work();
    long gap = gap();
    ExpandingCore core = new ExpandingCore(knapsack, width, meter);
    if (!cardinalityTried
        && core.runUntilLongerThan(Math.min(width, STATES_BEFORE_CARDINALITY_BOUND))) {
      cardinalityTried = true;
      boundByCardinality();
    }
    if (core.runUntilLongerThan(width)) {
      // Filling goes first, on credit, as the thinned pass is long and a filled knapsack spares it.
      long pause = meter.work();
      long stages = Math.min(MOST_STAGES_ON_CREDIT, FreeItems.bundled(knapsack).core.size);
      meter.spend(4L * knapsack.size);
      long credit = (coreWork + width * stages) / 2;
      while (isRunning() && MeetInTheMiddle.work(filledCore, meter) < credit - fillingWork) {
        fillingWork += charge(this::fillCore);
      }
      start += meter.work() - pause;
      core.run();
    }
    coreWork += meter.work() - start;
    stalledWork += discounted(meter.work() - start, gap);
  }

  /** Items are counted, so they must not be bundled. */
  private void boundByCardinality() {
    FreeItems free = FreeItems.single(knapsack);
    meter.spend(4L * knapsack.size);
    if (free.core.isOpen()) {
      free.core.tighten(CardinalityBound.of(free.core, meter));
    }
    free.report();
  }

  private void fillCore(SortedKnapsack free) {
    if (free.size > filledCore) {
      CoreFilling.fill(free, filledCore, meter);
    } else {
      MeetInTheMiddle.solve(free, meter);
    }
    filledCore += FILLED_CORE_GROWTH;
  }

  private void searchEnvelopes(SortedKnapsack free) {
    long start = meter.work();
    EnvelopeDp dp = new EnvelopeDp(free, meter);
    long resolution = free.capacity >> Math.min(cellBits, Long.SIZE - 1);
    EnvelopeDp.Outcome outcome = dp.relax(resolution, WIDENING * ENVELOPE_SHARE * stalledWork);
    envelopesExhausted = outcome == EnvelopeDp.Outcome.OUT_OF_MEMORY;
    if (outcome == EnvelopeDp.Outcome.COMPLETE) {
      if (free.isOpen()) {
        widen(dp, free, meter.work() - start);
      }
      envelopesExhausted = resolution == 0;
      cellBits += 2;
    }
  }

  /** The second pass is repeated, wider, for as long as that pays. */
  private void widen(EnvelopeDp dp, SortedKnapsack free, long firstPass) {
    long work = firstPass / 2;
    long gap;
    do {
      gap = free.bound() - free.best();
      dp.search(work);
      work *= WIDENING;
    } while (free.isOpen() && free.bound() - free.best() <= gap / 2);
  }

  private void meetInTheMiddle(SortedKnapsack free, long mostWork) {
    if (MeetInTheMiddle.work(free.size, meter) <= mostWork) {
      MeetInTheMiddle.solve(free, meter);
    }
  }

  /** Runs a step on the free items, and returns what it is charged. */
  private long charge(Consumer<SortedKnapsack> step) {
    long start = meter.work();
    long gap = gap();
    FreeItems free = FreeItems.bundled(knapsack);
    meter.spend(4L * knapsack.size);
    if (free.core.isOpen()) {
      step.accept(free.core);
    }
    free.report();
    long work = meter.work() - start;
    return gap() == gap ? work * PENALTY_FOR_NOTHING : discounted(work, gap);
  }

  private long discounted(long work, long gapBefore) {
    return gap() <= gapBefore / 2 ? work / DISCOUNT_FOR_PROGRESS : work;
  }

  private long gap() {
    return knapsack.bound() - knapsack.best();
  }

  private boolean isRunning() {
    return knapsack.isOpen() && !meter.spend(1);
  }
}
