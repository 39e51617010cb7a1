package org.incknap.engine.heavy;

import org.incknap.engine.dp.Layer;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;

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
    bestWith = new long[periods];
    child = problem.capacity.clone();
    layer = new Layer(periods, periods, width, target);
    next = new Layer(periods, periods, width, target);
    layer.add(layer.find(child), child, problem.offset, Long.MAX_VALUE, 0);
  }

  static long bytesPerState(int periods, int depth) {
    return 2 * Layer.bytesPerState(periods) + (long) Long.BYTES * depth;
  }

  /** Decides the next item. False if there is none, no state is left, or the meter says stop. */
  boolean advance() {
    if (depth == origins.length || layer.size() == 0) {
      return false;
    }
    next.clear();
    for (int state = 0; state < layer.size(); state++) {
      if (layer.bound(state) > next.threshold() && meter.spend(branch(state))) {
        return false;
      }
    }
    origins[depth++] = next.finish();
    Layer spare = layer;
    layer = next;
    next = spare;
    long greatest = layer.size() == 0 ? target : layer.bound(layer.mostPromising());
    bound = Math.min(bound, Math.max(greatest, droppedBound()));
    return true;
  }

  /** A proven bound on the optimum, or the target if that is greater. */
  long bound() {
    return bound;
  }

  long droppedBound() {
    return Math.max(target, Math.max(layer.droppedBound(), next.droppedBound()));
  }

  /** How many items have been decided. */
  int depth() {
    return depth;
  }

  Layer layer() {
    return layer;
  }

  /** The schedule of a state of the current layer; it leaves out the items not yet decided. */
  int[] schedule(int last) {
    int[] schedule = problem.emptySchedule();
    for (int k = depth - 1, state = last; k >= 0; k--) {
      schedule[lighter.heavy[k]] = (int) (origins[k][state] >>> Integer.SIZE);
      state = (int) origins[k][state];
    }
    return schedule;
  }

  /** Adds a state's children, one for each period that the item may take; returns the work. */
  private long branch(int state) {
    long[] rows = layer.rows();
    int at = state * periods;
    int item = lighter.heavy[depth];
    long weight = problem.weight[item];
    int first = periods;
    long best = 0;
    for (int t = 0; t < periods; t++) {
      long room = rows[at + t];
      boolean same = t > 0 && room == rows[at + t - 1];
      best = same ? best : lighter.best(depth + 1, room);
      earnedBefore[t + 1] = earnedBefore[t] + problem.delta[t] * best;
      if (room >= weight) {
        first = Math.min(first, t);
        bestWith[t] = same ? bestWith[t - 1] : lighter.best(depth + 1, room - weight);
      }
    }
    for (int t = periods - 1; t >= first; t--) {
      earnedFrom[t] = earnedFrom[t + 1] + problem.delta[t] * bestWith[t];
    }
    long work = 4 + periods + lighter.takeSteps();
    long value = layer.value(state);
    // The periods from `limited` up to t are cut down to the room that the item leaves in t.
    for (int t = first, limited = 0; t < periods; t++) {
      // With as much room a period earlier, inserting it there leaves the same and earns more.
      if (t == first || rows[at + t] > rows[at + t - 1]) {
        while (rows[at + limited] <= rows[at + t] - weight) {
          limited++;
        }
        long childValue = value + problem.profit[item] * problem.payout[t];
        long between = (problem.payout[limited] - problem.payout[t]) * bestWith[t];
        work += offer(state, t, childValue, earnedBefore[limited] + between + earnedFrom[t]);
      }
    }
    return work + offer(state, periods, value, earnedBefore[periods]);
  }

  private long offer(int parent, int period, long value, long toCome) {
    if (value + toCome <= next.threshold()) {
      return 0;
    }
    long[] rows = layer.rows();
    long weight = problem.weight[lighter.heavy[depth]];
    long room = lighter.usable(depth + 1);
    for (int t = periods - 1; t >= 0; t--) {
      room = Math.min(room, rows[parent * periods + t] - (t >= period ? weight : 0));
      child[t] = room;
    }
    int cell = next.find(child);
    if (next.isRicher(cell, value)) {
      next.add(cell, child, value, value + toCome, (long) period << Integer.SIZE | parent);
    }
    return 16 + 2L * periods;
  }
}
