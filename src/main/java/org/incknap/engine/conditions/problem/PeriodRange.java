package org.incknap.engine.conditions.problem;

import org.incknap.engine.search.FastRandom;

/** The periods from {@code from} to {@code to}, which is later and may be never. */
public record PeriodRange(int from, int to) {
  /** Each order of width is as likely, and each period as likely to be covered. */
  public static PeriodRange random(int periods, FastRandom random) {
    int width = (int) Math.min(periods, StrictMath.pow(2.0 * periods, random.nextDouble()));
    int from = random.nextInt(periods + width - 1) - width + 1;
    from = Math.max(0, Math.min(periods - width, from));
    return new PeriodRange(from, from + width);
  }

  public boolean contains(int period) {
    return from <= period && period <= to;
  }
}
