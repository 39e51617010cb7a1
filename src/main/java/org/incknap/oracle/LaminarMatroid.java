package org.incknap.oracle;

import java.util.Arrays;

/**
 * Items lie in nested groups, and at most a group's limit of them count. Uniform and partition
 * matroids are the cases without nesting.
 */
public final class LaminarMatroid extends MatroidFunction {
  /** The group of an item that is in none, and the parent of a top-level group. */
  public static final int NONE = -1;

  private final int[] groupOf;
  private final int[] limits;
  private final int[] parents;
  private final GroupTree tree;

  /** Item i is in {@code groupOf[i]} and in all its ancestors. Groups are numbered from 0. */
  public LaminarMatroid(long[] profits, int[] groupOf, int[] limits, int[] parents) {
    super(profits);
    Arguments.sameLength(profits.length, groupOf.length, "item groups");
    Arguments.sameLength(limits.length, parents.length, "parents");
    this.groupOf = groups(groupOf, limits.length);
    this.parents = groups(parents, limits.length);
    this.limits = limits.clone();
    if (Arrays.stream(limits).anyMatch(limit -> limit < 0)) {
      throw new IllegalArgumentException("a group's limit is negative");
    }
    refuseCycles(this.parents);
    tree = new GroupTree(this.groupOf, this.limits, this.parents);
  }

  /** Any {@code limit} items count. */
  public static LaminarMatroid uniform(long[] profits, int limit) {
    return partition(profits, new int[profits.length], new int[] {limit});
  }

  /** At most {@code limits[g]} items of group g count. */
  public static LaminarMatroid partition(long[] profits, int[] groupOf, int[] limits) {
    int[] parents = new int[limits.length];
    Arrays.fill(parents, NONE);
    return new LaminarMatroid(profits, groupOf, limits, parents);
  }

  /** The number of groups. */
  public int groups() {
    return limits.length;
  }

  /** The item's innermost group, or {@link #NONE}. */
  public int group(int item) {
    return groupOf[item];
  }

  /** How many items of the group count. */
  public int limit(int group) {
    return limits[group];
  }

  /** The group around this one, or {@link #NONE}. */
  public int parent(int group) {
    return parents[group];
  }

  @Override
  IndependentSet emptySet() {
    return new Quotas(this, tree);
  }

  private static int[] groups(int[] references, int count) {
    for (int group : references) {
      if (group < NONE || group >= count) {
        throw new IllegalArgumentException("group " + group + " does not exist");
      }
    }
    return references.clone();
  }

  private static void refuseCycles(int[] parents) {
    int[] reachedFrom = new int[parents.length];
    for (int start = 0; start < parents.length; start++) {
      int group = start;
      while (group != NONE && reachedFrom[group] == 0) {
        reachedFrom[group] = start + 1;
        group = parents[group];
      }
      if (group != NONE && reachedFrom[group] == start + 1) {
        throw new IllegalArgumentException("group " + group + " is its own ancestor");
      }
    }
  }
}
