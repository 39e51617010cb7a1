package org.incknap.engine.modular.heavy;

import org.incknap.engine.modular.dp.Layer;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;
import org.jspecify.annotations.Nullable;

/**
 * Gives the items their periods heaviest first. Where weights differ by orders of magnitude, a few
 * heavy items make the whole gap of the LP, and the light ones fill any room well. A state is the
 * room left in each period, with room(t) &lt;= room(t + 1) since what is inserted stays. With best
 * from the {@link LighterItemsBound},
 *
 * <pre>
 * value of any completion &lt;= value so far + sum over t of delta(t) * best(room(t))
 * </pre>
 *
 * Every schedule passes through a state that was pruned, was dropped for want of width, or is in
 * the current layer. So after any layer the greatest of their bounds holds for the optimum. A state
 * takes 2 T look-ups, and T steps for each child that survives.
 */
final class HeaviestFirstDp {
  private final ModularProblem problem;
  private final LighterItemsBound lighter;
  private final WorkMeter meter;
  private final long target;
  private final int periods;
  // For each layer, each state's period for the item, above the index of its parent.
  private final long[][] origins;
  // What the lighter items can earn in the periods before t without the item, and from t with it.
  private final long[] earnedBefore;
  private final long[] earnedFrom;
  private final long[] bestWithout;
  private final long[] bestWith;
  private final long[] child;
  private Layer layer;
  private Layer next;
  private int depth;
  private long bound = Long.MAX_VALUE;

  HeaviestFirstDp(
      ModularProblem problem, LighterItemsBound lighter, int width, long target, WorkMeter meter) {
    this.problem = problem;
    this.lighter = lighter;
    this.meter = meter;
    this.target = target;
    periods = problem.periods;
    origins = new long[lighter.heavy.length][];
    earnedBefore = new long[periods + 1];
    earnedFrom = new long[periods + 1];
    bestWithout = new long[periods];
    bestWith = new long[periods];
    child = problem.capacity.clone();
    layer = new Layer(periods, periods, width, target);
    next = new Layer(periods, periods, width, target);
    layer.offer(child, problem.offset, Long.MAX_VALUE, 0);
  }

  static long bytesPerState(int periods, int depth) {
    return 2 * Layer.bytesPerState(periods) + (long) Long.BYTES * depth;
  }

  /**
   * Decides all heavy items. Returns their periods in the most promising state, with the other
   * items left out; null if no state beats the target, or the meter says stop.
   */
  int @Nullable [] run() {
    int[] states = {0};
    while (depth < origins.length && states.length > 0) {
      next.clear();
      for (int state : states) {
        if (layer.bound(state) > next.threshold() && meter.spend(branch(state))) {
          return null;
        }
      }
      origins[depth++] = next.finish();
      Layer spare = layer;
      layer = next;
      next = spare;
      states = layer.bestFirst();
      meter.spend(8L * states.length);
      long greatest = states.length == 0 ? target : layer.bound(states[0]);
      long dropped = Math.max(layer.droppedBound(), next.droppedBound());
      bound = Math.min(bound, Math.max(greatest, dropped));
    }
    return states.length == 0 ? null : schedule(states[0]);
  }

  /** A proven bound on the optimum. */
  long bound() {
    return bound;
  }

  private int[] schedule(int last) {
    int[] schedule = problem.emptySchedule();
    for (int k = depth - 1, state = last; k >= 0; k--) {
      schedule[lighter.heavy[k]] = (int) (origins[k][state] >>> Integer.SIZE);
      state = (int) origins[k][state];
    }
    return schedule;
  }

  /** Adds a state's children, one for each period that the item may take; returns the work. */
  private long branch(int state) {
    int at = state * periods;
    lighter.fill(depth + 1, layer.rows(), at, 0, bestWithout);
    lighter.fill(depth + 1, layer.rows(), at, problem.weight[lighter.heavy[depth]], bestWith);
    addUpEarnings();
    return 4 + periods + lighter.takeSteps() + offerChildren(state);
  }

  private void addUpEarnings() {
    for (int t = 0, back = periods - 1; t < periods; t++, back--) {
      earnedBefore[t + 1] = earnedBefore[t] + problem.delta[t] * bestWithout[t];
      earnedFrom[back] = earnedFrom[back + 1] + problem.delta[back] * bestWith[back];
    }
  }

  /** Bounds the child of each period, offers those that pass, and returns the work. */
  private long offerChildren(int state) {
    long[] rows = layer.rows();
    int at = state * periods;
    int item = lighter.heavy[depth];
    long weight = problem.weight[item];
    long value = layer.value(state);
    long work = offer(state, periods, value + earnedBefore[periods]);
    // The periods from `limited` up to t are cut down to the room that the item leaves in t.
    for (int t = 0, limited = 0; t < periods; t++) {
      // With as much room a period earlier, inserting it there leaves the same and earns more.
      if (rows[at + t] >= weight && (t == 0 || rows[at + t] > rows[at + t - 1])) {
        while (rows[at + limited] <= rows[at + t] - weight) {
          limited++;
        }
        long between = (problem.payout[limited] - problem.payout[t]) * bestWith[t];
        long toCome = earnedBefore[limited] + between + earnedFrom[t];
        work += offer(state, t, value + problem.profit[item] * problem.payout[t] + toCome);
      }
    }
    return work;
  }

  private long offer(int parent, int period, long childBound) {
    if (childBound <= next.threshold()) {
      return 0;
    }
    long value =
        layer.value(parent) + problem.profit[lighter.heavy[depth]] * problem.payout[period];
    long[] rows = layer.rows();
    long weight = problem.weight[lighter.heavy[depth]];
    long room = lighter.usable(depth + 1);
    for (int t = periods - 1; t >= 0; t--) {
      room = Math.min(room, rows[parent * periods + t] - (t >= period ? weight : 0));
      child[t] = room;
    }
    next.offer(child, value, childBound, (long) period << Integer.SIZE | parent);
    return 16 + 2L * periods;
  }
}
