package org.incknap.engine.presolve;

import it.unimi.dsi.fastutil.longs.Long2LongLinkedOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * States the open bundles as an instance, without the conditions that forbid nothing. A function
 * whose profits do not add up keeps its items: a bundle is stated as its earner, and the others are
 * left without weight, or kept out if they have a profit.
 */
final class Restatement {
  private final BundleGraph graph;
  private final Instance instance;
  // The capacities beside the items that have a fixed period.
  private final long[] room;
  private final int[] openInChoice;
  private long offset;

  Restatement(BundleGraph graph) {
    this.graph = graph;
    instance = graph.instance;
    openInChoice = new int[instance.conditions().choices().size()];
    long[] added = new long[instance.periods()];
    for (int item = 0; item < graph.size(); item++) {
      int period = graph.decided[item];
      if (period >= 0) {
        added[period] += instance.weight(item);
        offset += instance.earning(item, period);
      } else if (graph.isOpenLeader(item) && graph.bundles[item].hasChoice()) {
        openInChoice[graph.bundles[item].choice]++;
      }
    }
    for (int t = 1; t < added.length; t++) {
      added[t] += added[t - 1];
    }
    room = new long[added.length];
    // What is held in one period must also fit in all later ones.
    long least = Long.MAX_VALUE;
    for (int t = room.length - 1; t >= 0; t--) {
      least = Math.min(least, instance.capacity(t) - added[t]);
      room[t] = least;
    }
  }

  /** Whether the instance would surely have a condition or an earning. */
  boolean hasConditions() {
    return graph.pairs > 0
        || instance.conditions().hasEarnings()
        || IntStream.range(0, graph.size()).anyMatch(this::isRestricted);
  }

  Presolved build() {
    int[] leaders = IntStream.range(0, graph.size()).filter(graph::isOpenLeader).toArray();
    int size = instance.isModular() ? leaders.length : graph.size();
    int[] number = new int[graph.size()];
    Arrays.fill(number, -1);
    int[] leaderOf = new int[size];
    Arrays.fill(leaderOf, -1);
    long[] weights = new long[size];
    long[] profits = new long[size];
    for (int k = 0; k < leaders.length; k++) {
      Bundle bundle = graph.bundles[leaders[k]];
      int stated = instance.isModular() ? k : bundle.earner;
      number[leaders[k]] = stated;
      leaderOf[stated] = leaders[k];
      weights[stated] = bundle.weight;
      profits[stated] = bundle.profit;
    }
    int[] fixed = new int[graph.size()];
    Conditions.Builder conditions = Conditions.builder();
    for (int item = 0; item < graph.size(); item++) {
      number[item] = number[graph.leader(item)];
      fixed[item] = graph.decided[graph.leader(item)];
      if (isBarred(item)) {
        conditions.exclude(item);
      } else if (isLeftInFunction(item)) {
        weights[item] = instance.weight(item);
      }
    }
    for (int leader : leaders) {
      stateConditions(leader, number, conditions);
    }
    stateEarnings(number, profits, conditions);
    Instance.Builder builder =
        instance.isModular() ? Instance.builder().profits(profits) : instance.toBuilder();
    builder.weights(weights).capacities(room).conditions(conditions.build());
    builder.deltas(IntStream.range(0, room.length).mapToLong(instance::delta).toArray());
    return new Presolved(builder.build(), offset, number, fixed, leaderOf);
  }

  private boolean isRestricted(int item) {
    Bundle bundle = graph.bundles[item];
    return graph.isOpenLeader(item)
        ? bundle.required || opensLate(bundle) || closesEarly(bundle) || hasRival(bundle)
        : isBarred(item);
  }

  private boolean isBarred(int item) {
    return isLeftInFunction(item) && instance.weight(item) <= room[room.length - 1];
  }

  /** Whether the item is never inserted, but stays in the function and could gain there. */
  private boolean isLeftInFunction(int item) {
    return !instance.isModular()
        && graph.decided[graph.leader(item)] == Plan.NEVER
        && instance.profit(item) > 0;
  }

  private boolean opensLate(Bundle bundle) {
    return bundle.earliest > 0 && bundle.weight <= room[bundle.earliest - 1];
  }

  private boolean closesEarly(Bundle bundle) {
    return bundle.latest < room.length - 1;
  }

  private boolean hasRival(Bundle bundle) {
    return bundle.hasChoice() && openInChoice[bundle.choice] > 1;
  }

  private void stateConditions(int leader, int[] number, Conditions.Builder conditions) {
    Bundle bundle = graph.bundles[leader];
    int item = number[leader];
    if (bundle.required) {
      conditions.require(item);
    }
    if (opensLate(bundle)) {
      conditions.earliest(item, bundle.earliest);
    }
    if (closesEarly(bundle)) {
      conditions.latest(item, bundle.latest);
    }
    if (hasRival(bundle)) {
      conditions.choice(instance.conditions().choices().get(bundle.choice), item);
    }
    for (int needed : graph.prerequisites[leader]) {
      conditions.prerequisite(item, number[needed]);
    }
  }

  /** A bundle earns what its profit gives, plus what its members' stated earnings differ by. */
  private void stateEarnings(int[] number, long[] profits, Conditions.Builder conditions) {
    int periods = room.length;
    long[] payout = new long[periods + 1];
    for (int t = periods - 1; t >= 0; t--) {
      payout[t] = payout[t + 1] + instance.delta(t);
    }
    Long2LongLinkedOpenHashMap extra = new Long2LongLinkedOpenHashMap();
    for (int item = 0; item < graph.size(); item++) {
      if (number[item] >= 0) {
        for (int t : instance.conditions().earningPeriods(item)) {
          long difference = instance.earning(item, t) - instance.profit(item) * payout[t];
          extra.addTo((long) number[item] * periods + t, difference);
        }
      }
    }
    for (var cell : extra.long2LongEntrySet()) {
      int item = (int) (cell.getLongKey() / periods);
      int t = (int) (cell.getLongKey() % periods);
      if (cell.getLongValue() != 0) {
        conditions.earning(item, t, profits[item] * payout[t] + cell.getLongValue());
      }
    }
  }
}
