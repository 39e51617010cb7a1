package org.incknap.engine.knapsack;

import java.util.Arrays;
import org.incknap.engine.run.WorkMeter;

/**
 * Two passes for knapsacks whose LP is weak because heavy items do not combine to every weight, as
 * in the instances of Jooken, Leyman and De Causmaecker (2022). It is a state-space relaxation in
 * the sense of Christofides, Mingozzi and Toth (1981).
 *
 * <p>The first pass takes the items heaviest first, and stores an {@link Envelope} E(k) of the
 * packings of the k heaviest. The second is an exact DP, lightest first. A state of weight w and
 * profit p, with the k heaviest still to come, is worth at most p + E(k)(capacity - w). It goes if
 * that is below the target, and a list over its width keeps the states of greatest bound. So
 * optimum <= max(best, the greatest bound dropped for the width). O(n (points + width log points)).
 */
final class EnvelopeDp {
  /** How the first pass ended. */
  enum Outcome {
    COMPLETE,
    OUT_OF_WORK,
    OUT_OF_MEMORY
  }

  private static final int WORK_PER_STATE = 6;
  private static final int BYTES_PER_STATE = ExpandingCore.BYTES_PER_STATE + 32;

  private final SortedKnapsack knapsack;
  private final WorkMeter meter;
  private final int[] heaviestFirst;
  private final Envelope[] envelopes;

  EnvelopeDp(SortedKnapsack knapsack, WorkMeter meter) {
    this.knapsack = knapsack;
    this.meter = meter;
    heaviestFirst = knapsack.heaviestFirst();
    envelopes = new Envelope[knapsack.size + 1];
    meter.spend(12L * knapsack.size);
  }

  /** The first pass, within half of the memory. The knapsack must be open. */
  Outcome relax(long resolution, long mostWork) {
    EnvelopeBuilder builder = new EnvelopeBuilder(knapsack, resolution);
    envelopes[0] = Envelope.empty();
    long bytes = 0;
    long work = 0;
    for (int k = 0; k < knapsack.size; k++) {
      // The builder's arrays and the next envelope take up to eight times the last.
      if (bytes + 8 * envelopes[k].bytes() > meter.memoryBytes() / 2) {
        return Outcome.OUT_OF_MEMORY;
      }
      envelopes[k + 1] = builder.extend(envelopes[k], heaviestFirst[k]);
      bytes += envelopes[k + 1].bytes();
      work += builder.work();
      if (meter.spend(builder.work()) || work > mostWork) {
        return Outcome.OUT_OF_WORK;
      }
    }
    knapsack.tighten(envelopes[knapsack.size].bound(knapsack.capacity, Envelope.NONE));
    return Outcome.COMPLETE;
  }

  /** The second pass, after a complete first. Its width is what about this much work allows. */
  void search(long work) {
    long end = meter.work() + work;
    long widest = meter.memoryBytes() / 3 / BYTES_PER_STATE;
    StateList states = new StateList(0, 0);
    long droppedBound = knapsack.best();
    for (int k = knapsack.size - 1; k >= 0 && states.size() > 0; k--) {
      long start = meter.work();
      int before = states.size();
      if (meter.spend(2L * WORK_PER_STATE * before) || states.bytes() > meter.memoryBytes() / 2) {
        return;
      }
      states.flip(knapsack.weight[heaviestFirst[k]], knapsack.profit[heaviestFirst[k]]);
      states.truncate(1 + states.heaviestWithin(knapsack.capacity));
      long[] bounds = prune(states, envelopes[k]);
      long affordable = (end - meter.work()) / (k + 1) / ((meter.work() - start) / before + 1);
      int width = (int) Math.max(1, Math.min(Integer.MAX_VALUE, Math.min(widest, affordable)));
      if (states.size() > width) {
        droppedBound = Math.max(droppedBound, keepBest(states, bounds, width));
      }
    }
    if (states.size() > 0) {
      boolean[] chosen = new boolean[knapsack.size];
      for (int stage : states.stagesOf(states.trail(states.size() - 1))) {
        chosen[heaviestFirst[knapsack.size - 1 - stage]] = true;
      }
      knapsack.record(states.profit(states.size() - 1), chosen);
    }
    knapsack.tighten(droppedBound);
  }

  /** Drops the states that cannot reach the target, and returns the bounds of the rest. */
  private long[] prune(StateList states, Envelope heavier) {
    long[] bounds = new long[states.size()];
    long target = knapsack.target();
    long read = heavier.cellsRead();
    int kept = 0;
    for (int s = 0; s < states.size(); s++) {
      long tooLittle = Math.max(Envelope.NONE, target - 1 - states.profit(s));
      long completion = heavier.bound(knapsack.capacity - states.weight(s), tooLittle);
      if (completion > tooLittle) {
        bounds[kept] = states.profit(s) + completion;
        states.move(s, kept++);
      }
    }
    states.truncate(kept);
    meter.spend(heavier.cellsRead() - read);
    return bounds;
  }

  /** Of the states that tie at the cut, an even spread is kept. Returns the bound at the cut. */
  private static long keepBest(StateList states, long[] bounds, int width) {
    long[] sorted = Arrays.copyOf(bounds, states.size());
    Arrays.sort(sorted);
    long cut = sorted[sorted.length - 1 - width];
    long ties = Arrays.stream(sorted).filter(bound -> bound == cut).count();
    long places = width - Arrays.stream(sorted).filter(bound -> bound > cut).count();
    int kept = 0;
    long tie = 0;
    for (int s = 0; s < sorted.length; s++) {
      if (bounds[s] > cut || (bounds[s] == cut && tie++ * places % ties < places)) {
        states.move(s, kept++);
      }
    }
    states.truncate(kept);
    return cut;
  }
}
