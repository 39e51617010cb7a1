package org.incknap.generate;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.MatroidFunction;

/** Each part is a forest of groups; a parent admits three quarters of what its children do. */
final class LaminarFamily extends MatroidFamily {
  LaminarFamily() {
    super(
        "laminar",
        "laminar matroids; limits on nested groups",
        PartitionFamily.GROUP_SIZE,
        PartitionFamily.limit(2),
        Parameter.integer("depth", 3, 1, 30, "the most levels of groups"),
        Parameter.integer("branching", 3, 2, 1_000_000, "groups per parent"));
  }

  @Override
  MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights) {
    int size = ItemDraws.count(recipe, "group-size");
    int limit = ItemDraws.count(recipe, "limit");
    int depth = ItemDraws.count(recipe, "depth");
    int branching = ItemDraws.count(recipe, "branching");
    int[] groupOf = new int[profits.length];
    Forest forest = new Forest();
    for (int[] part : parts) {
      int level = forest.limits.size();
      for (int k = 0; k < part.length; k++) {
        if (k % size == 0) {
          forest.add(StrictMath.min(limit, StrictMath.min(size, part.length - k)));
        }
        groupOf[part[k]] = level + k / size;
      }
      for (int d = 1; d < depth && forest.limits.size() - level > 1; d++) {
        level = forest.addParents(level, branching);
      }
    }
    return new LaminarMatroid(
        profits, groupOf, forest.limits.toIntArray(), forest.parents.toIntArray());
  }

  private static final class Forest {
    final IntArrayList limits = new IntArrayList();
    final IntArrayList parents = new IntArrayList();

    void add(int limit) {
      limits.add(limit);
      parents.add(LaminarMatroid.NONE);
    }

    /** Puts a level above the groups from {@code first} on, and returns where it starts. */
    int addParents(int first, int branching) {
      int end = limits.size();
      for (int eldest = first; eldest < end; eldest += branching) {
        long admitted = 0;
        for (int child = eldest; child < StrictMath.min(end, eldest + branching); child++) {
          admitted += limits.getInt(child);
          parents.set(child, limits.size());
        }
        add(ItemDraws.ceilDiv(3 * admitted, 4));
      }
      return end;
    }
  }
}
