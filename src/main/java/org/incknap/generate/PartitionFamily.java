package org.incknap.generate;

import java.util.Arrays;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.MatroidFunction;

/** Each part is cut into groups of equal size. */
final class PartitionFamily extends MatroidFamily {
  static final Parameter GROUP_SIZE =
      Parameter.integer("group-size", 4, 1, 50_000_000, "items per innermost group");

  PartitionFamily() {
    super("partition", "partition matroids; a few items of each group count", GROUP_SIZE, limit(1));
  }

  static Parameter limit(int defaultValue) {
    return Parameter.integer(
        "limit", defaultValue, 0, 50_000_000, "how many items of an innermost group count");
  }

  @Override
  MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights) {
    int size = ItemDraws.count(recipe, "group-size");
    int[] groupOf = new int[profits.length];
    int groups = 0;
    for (int[] part : parts) {
      for (int k = 0; k < part.length; k++) {
        groupOf[part[k]] = groups + k / size;
      }
      groups += ItemDraws.ceilDiv(part.length, size);
    }
    int[] limits = new int[groups];
    Arrays.fill(limits, ItemDraws.count(recipe, "limit"));
    return LaminarMatroid.partition(profits, groupOf, limits);
  }
}
