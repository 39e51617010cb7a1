package org.incknap.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.oracle.MatroidFunction;

/** One group per part. */
final class UniformFamily extends MatroidFamily {
  UniformFamily() {
    super(
        "uniform",
        "uniform matroids; a share of each class counts",
        Parameter.decimal("rank", "0.5", "0", "1", "the share of items that count, rounded up"));
  }

  @Override
  MatroidFunction matroid(Recipe recipe, int[][] parts, long[] profits, long[] weights) {
    BigDecimal share = recipe.decimal("rank");
    int[] groupOf = new int[profits.length];
    int[] limits = new int[parts.length];
    for (int group = 0; group < parts.length; group++) {
      BigDecimal rank = share.multiply(BigDecimal.valueOf(parts[group].length));
      limits[group] = rank.setScale(0, RoundingMode.CEILING).intValue();
      for (int item : parts[group]) {
        groupOf[item] = group;
      }
    }
    return LaminarMatroid.partition(profits, groupOf, limits);
  }
}
