package org.incknap.engine.submodular.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.model.Plan;

/**
 * One pass of a beam search that gives the items their periods heaviest first. Where weights differ
 * by orders of magnitude, a few heavy items make most of the LP's gap, and a state here costs a
 * hundredth of a node there. A state is the set S(t) held in each period and the room left, with
 * room(t) &le; room(t + 1) since what is inserted stays. By submodularity,
 *
 * <pre>  any completion &le; sum over t of delta(t) (f(S(t)) + {@link HeldSet#mostGain}(room(t))).
 * </pre>
 *
 * Every schedule passes through a state that cannot beat the incumbent, was dropped for want of
 * width, or is in the present layer. So the highest of those bounds holds for the optimum. It asks
 * only for gains and computes only in integers. A state costs O(nT), and a new set n gains.
 */
final class HeaviestFirstBeam {

  private final SubmodularProblem problem;
  private final HeldSet.Ranking items;
  private final MeteredOracle oracle;
  private final Run run;
  private final int width;
  private final long memory;
  private final int periods;
  // For the state at hand: what the periods from t on earn at most without the item, and with it.
  private final long[] without;
  private final long[] with;
  private List<State> layer = new ArrayList<>();
  private List<State> next = new ArrayList<>();
  private BestChildren children;
  private int rank;
  private int expanded;
  private int built;
  private long bytes;
  private long dropped;
  private long bound = Long.MAX_VALUE;
  private boolean outOfMemory;

  HeaviestFirstBeam(HeldSet.Ranking items, int width, long memory, SubmodularWorkspace workspace) {
    this.items = items;
    this.width = width;
    this.memory = memory;
    oracle = workspace.oracle;
    run = workspace.run;
    problem = items.problem;
    periods = problem.periods;
    without = new long[periods + 1];
    with = new long[periods + 1];
    children = new BestChildren(width);
    HeldSet[] sets = new HeldSet[periods];
    Arrays.fill(sets, HeldSet.empty(items));
    layer.add(new State(sets, problem.capacity, Long.MAX_VALUE));
    run.spend(20L * items.item.length);
  }

  /** No plan is worth more than this, unless it is the incumbent. */
  long bound() {
    return bound;
  }

  /** Whether memory narrowed a layer, so that a wider pass would do no better. */
  boolean wasOutOfMemory() {
    return outOfMemory;
  }

  /** Expands or builds one state. False once the pass is over. */
  boolean step() {
    if (expanded < layer.size()) {
      expand(expanded++);
      if (expanded == layer.size()) {
        children.cut();
        items.steps += 10L * children.size();
      }
    } else if (built < children.size()
        && children.bound(built) > run.value()
        && bytes <= memory / 2) {
      next.add(build(built++));
    } else {
      endLayer();
    }
    run.spend(items.steps);
    items.steps = 0;
    return !layer.isEmpty();
  }

  private void expand(int index) {
    State state = layer.get(index);
    long weight = items.weight[rank];
    for (int t = periods - 1; t >= 0; t--) {
      HeldSet set = state.sets[t];
      long room = state.rooms[t];
      long gain = set.turnTo(rank);
      without[t] = without[t + 1] + problem.delta[t] * (set.value + set.mostGain(room, items));
      if (room >= weight) {
        with[t] =
            with[t + 1]
                + problem.delta[t] * (set.value + gain + set.mostGain(room - weight, items));
      }
    }
    items.steps += 4L * periods;
    offer(index, periods, without[0]);
    for (int t = 0; t < periods && state.sets[t].turnTo(rank) > 0; t++) {
      // With as much room a period earlier, inserting it there leaves the same and earns no less.
      if (state.rooms[t] >= weight && (t == 0 || state.rooms[t] > state.rooms[t - 1])) {
        offer(index, t, boundOfInsertion(state, t));
      }
    }
  }

  /** The periods just before the insertion are cut down to the room that it leaves. */
  private long boundOfInsertion(State state, int period) {
    long left = state.rooms[period] - items.weight[rank];
    long most = without[0] - without[period] + with[period];
    for (int t = period - 1; t >= 0 && state.rooms[t] > left && most > threshold(); t--) {
      HeldSet set = state.sets[t];
      most +=
          problem.delta[t] * (set.value + set.mostGain(left, items))
              - (without[t] - without[t + 1]);
    }
    return most;
  }

  private void offer(int index, int period, long childBound) {
    long least = Math.min(childBound, layer.get(index).bound);
    if (least > threshold()) {
      children.add((long) index * (periods + 1) + period, least);
      items.steps += 12;
    }
  }

  private long threshold() {
    return Math.max(run.value(), children.dropped());
  }

  private State build(int k) {
    State parent = layer.get((int) (children.child(k) / (periods + 1)));
    int period = (int) (children.child(k) % (periods + 1));
    HeldSet[] sets = period < periods ? parent.sets.clone() : parent.sets;
    long[] rooms = period < periods ? parent.rooms.clone() : parent.rooms;
    for (int t = periods - 1; t >= 0; t--) {
      if (t >= period) {
        sets[t] = sets[t].extended(items, oracle);
        rooms[t] -= items.weight[rank];
      } else if (period < periods) {
        rooms[t] = Math.min(rooms[t], rooms[t + 1]);
      }
      bytes += sets[t].countOnce(rank);
    }
    bytes += 160 + 12L * periods;
    items.steps += 12 + 2L * periods;
    return new State(sets, rooms, children.bound(k));
  }

  private void endLayer() {
    outOfMemory |= bytes > memory / 2;
    long unbuilt = built < children.size() ? children.bound(built) : 0;
    dropped = Math.max(dropped, Math.max(children.dropped(), unbuilt));
    long highest = next.isEmpty() ? 0 : next.get(0).bound;
    if (++rank == items.item.length && !next.isEmpty()) {
      run.offer(plan(next.get(0)));
      next.clear();
    }
    bound = Math.min(bound, Math.max(dropped, highest));
    layer = next;
    next = new ArrayList<>();
    children = new BestChildren(width);
    expanded = 0;
    built = 0;
    bytes = 0;
  }

  private Plan plan(State state) {
    IntStream ranks = Arrays.stream(state.sets).flatMapToInt(set -> Arrays.stream(set.ranks));
    return problem.plan(ranks.distinct().map(held -> items.item[held]).toArray());
  }

  @SuppressWarnings("ArrayRecordComponent")
  private record State(HeldSet[] sets, long[] rooms, long bound) {}
}
