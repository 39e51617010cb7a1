package org.incknap.engine.presolve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/**
 * An instance while it is presolved. Each item is decided, or belongs to a {@link Bundle}, which
 * has the number of its leader: the member whose period the others take.
 */
final class BundleGraph {
  /** In {@link #decided}, for an item whose period is still open. */
  static final int OPEN = -2;

  private static final int[] NONE = {};

  final Instance instance;
  final Bundle[] bundles;

  /** For each leader a period, {@link Plan#NEVER} or {@link #OPEN}. */
  final int[] decided;

  /** The pairs among open leaders, as of the last {@link #relink}. */
  final int[][] prerequisites;

  int[][] dependants;
  long pairs;
  int open;

  private final int[] parent;
  private boolean changed;

  BundleGraph(ConditionedProblem problem) {
    instance = problem.instance;
    bundles = new Bundle[problem.size];
    Arrays.setAll(bundles, item -> new Bundle(instance, item));
    decided = new int[problem.size];
    Arrays.fill(decided, OPEN);
    parent = new int[problem.size];
    Arrays.setAll(parent, item -> item);
    prerequisites = problem.prerequisites.clone();
    dependants = problem.dependants;
    pairs = problem.pairs;
    open = problem.size;
  }

  int size() {
    return bundles.length;
  }

  int leader(int item) {
    int at = item;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }

  boolean isOpenLeader(int item) {
    return parent[item] == item && decided[item] == OPEN;
  }

  void decide(int leader, int period) {
    decided[leader] = period;
    open--;
    changed = true;
  }

  /**
   * Lets one bundle take the period of another, if one item can stand for both: it is in one choice
   * at most, and a function whose profits do not add up must not lose an item that gains.
   */
  void merge(int follower, int leader) {
    Bundle following = bundles[follower];
    Bundle leading = bundles[leader];
    boolean addsUp = instance.isModular() || following.profit == 0 || leading.profit == 0;
    if (follower != leader && addsUp && !(following.hasChoice() && leading.hasChoice())) {
      leading.absorb(following);
      parent[follower] = leader;
      open--;
      changed = true;
    }
  }

  void setPrerequisites(int leader, int[] needed) {
    prerequisites[leader] = needed;
    changed = true;
  }

  /** Hands each pair to the leaders, and drops repeats and the pairs of decided bundles. */
  void relink(WorkMeter meter) {
    if (!changed) {
      return;
    }
    changed = false;
    meter.spend(20L * size() + 6 * pairs);
    int[] nextFollower = new int[size()];
    Arrays.fill(nextFollower, -1);
    for (int item = 0; item < size(); item++) {
      int leader = leader(item);
      if (leader != item) {
        nextFollower[item] = nextFollower[leader];
        nextFollower[leader] = item;
      }
    }
    int[] listedFor = new int[size()];
    Arrays.fill(listedFor, -1);
    IntArrayList list = new IntArrayList();
    pairs = 0;
    for (int item = 0; item < size(); item++) {
      if (isOpenLeader(item)) {
        list.clear();
        listedFor[item] = item;
        for (int member = item; member >= 0; member = nextFollower[member]) {
          listLeaders(prerequisites[member], item, listedFor, list);
          prerequisites[member] = NONE;
        }
        prerequisites[item] = list.toIntArray();
        pairs += list.size();
      } else if (decided[leader(item)] != OPEN) {
        prerequisites[item] = NONE;
      }
    }
    dependants = ConditionedProblem.transposed(prerequisites, size());
  }

  private void listLeaders(int[] items, int owner, int[] listedFor, IntArrayList list) {
    for (int item : items) {
      int leader = leader(item);
      if (listedFor[leader] != owner && decided[leader] == OPEN) {
        listedFor[leader] = owner;
        list.add(leader);
      }
    }
  }
}
