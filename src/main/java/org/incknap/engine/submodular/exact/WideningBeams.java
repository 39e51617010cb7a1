package org.incknap.engine.submodular.exact;

import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.PlanSink;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.shared.Stepwise;
import org.incknap.engine.submodular.shared.SubmodularProblem;

/** Runs passes of the {@link HeaviestFirstBeam}, each wider than the last, a slice at a time. */
public final class WideningBeams implements Stepwise {
  /** With more items, asking for all their gains on each new set takes too long. */
  public static final int MOST_ITEMS = 1000;

  private static final int FIRST_WIDTH = 8;
  private static final int WIDENING = 3;
  private static final long SLICE = 20_000;

  private final HeldSet.Ranking items;
  private final long memory;
  private final MeteredOracle oracle;
  private final WorkMeter meter;
  private final PlanSink plans;
  private HeaviestFirstBeam pass;
  private int width = FIRST_WIDTH;
  private long bound = Long.MAX_VALUE;

  public WideningBeams(
      SubmodularProblem problem,
      long memory,
      MeteredOracle oracle,
      WorkMeter meter,
      PlanSink plans) {
    this.memory = memory;
    this.oracle = oracle;
    this.meter = meter;
    this.plans = plans;
    items = new HeldSet.Ranking(problem);
    pass = new HeaviestFirstBeam(items, width, memory, oracle, meter, plans);
  }

  @Override
  public boolean step() {
    HeaviestFirstBeam beam = pass;
    boolean going = true;
    for (long end = meter.work() + SLICE; going && meter.work() < end && !meter.spend(0); ) {
      going = beam.step();
    }
    bound = Math.min(bound, beam.bound());
    if (!going) {
      width *= WIDENING;
      pass = new HeaviestFirstBeam(items, width, memory, oracle, meter, plans);
    }
    return going || !beam.wasOutOfMemory();
  }

  @Override
  public long bound() {
    return bound;
  }
}
