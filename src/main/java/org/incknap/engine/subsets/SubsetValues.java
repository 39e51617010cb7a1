package org.incknap.engine.subsets;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.oracle.CoverageFunction;
import org.incknap.oracle.LinearMatroid;
import org.incknap.oracle.MatroidFunction;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.internal.FunctionKind;

/**
 * The function's value on every subset of a few items that fits. Bit k of a mask stands for {@code
 * items[k]}. A built-in function is read from its structure, so that the cost per set does not
 * depend on how many elements, groups or positions it has.
 */
public final class SubsetValues {
  private final Instance instance;
  private final int[] items;
  private final IntPredicate fits;
  private final WorkMeter meter;
  private final int sets;
  private final int cost;

  /** The items come richest first. A subset of a set that fits must fit. */
  public SubsetValues(Instance instance, int[] items, IntPredicate fits, WorkMeter meter) {
    this.instance = instance;
    this.items = items;
    this.fits = fits;
    this.meter = meter;
    sets = 1 << items.length;
    cost = costPerSet(instance, items.length);
  }

  static int costPerSet(Instance instance, int items) {
    return switch (FunctionKind.of(instance.function())) {
      case MODULAR -> 1;
      case COVERAGE -> 1 + items / 8;
      case LAMINAR, GRAPHIC, LINEAR, TRANSVERSAL, BLACK_BOX -> 12 + 2 * items;
    };
  }

  /** Incomplete if a limit was reached. Only a black box is asked, through {@code oracle}. */
  public long[] table(SetFunction oracle) {
    SetFunction function = instance.function();
    return switch (FunctionKind.of(function)) {
      case MODULAR -> SubsetSums.table(profits());
      case COVERAGE -> ofCoverage((CoverageFunction) function);
      case LAMINAR, GRAPHIC, TRANSVERSAL -> ofMatroid((MatroidFunction) function, items);
      case LINEAR ->
          ofMatroid(
              shortened((LinearMatroid) function), IntStream.range(0, items.length).toArray());
      case BLACK_BOX -> ofBlackBox(oracle);
    };
  }

  /** A set misses the elements whose covering items all lie outside it: a zeta transform. */
  private long[] ofCoverage(CoverageFunction coverage) {
    int[] coveredBy = new int[coverage.elements()];
    for (int k = 0; k < items.length; k++) {
      for (int element : coverage.covers(items[k])) {
        coveredBy[element] |= 1 << k;
      }
    }
    long[] missed = new long[sets];
    for (int element = 0; element < coveredBy.length; element++) {
      missed[~coveredBy[element] & (sets - 1)] += coverage.elementValue(element);
    }
    for (int bit = 1; bit < sets && !meter.spend(sets / 8); bit *= 2) {
      for (int set = bit; set < sets; set = (set + 1) | bit) {
        missed[set ^ bit] += missed[set];
      }
    }
    long total = missed[0];
    Arrays.setAll(missed, set -> total - missed[set]);
    return missed;
  }

  /** The greedy basis of a set is that of its richer items, with the poorest if independent. */
  private long[] ofMatroid(MatroidFunction matroid, int[] names) {
    long[] value = new long[sets];
    int[] basis = new int[sets];
    SubsetSums profit = new SubsetSums(profits());
    for (int set = 1; set < sets && !meter.spend(2); set++) {
      if (fits.test(set)) {
        int poorest = Integer.highestOneBit(set);
        int grown = basis[set ^ poorest] | poorest;
        boolean independent =
            grown < set ? basis[grown] == grown : isIndependent(matroid, names, set);
        basis[set] = independent ? grown : grown ^ poorest;
        value[set] = profit.of(basis[set]);
      }
    }
    return value;
  }

  private boolean isIndependent(MatroidFunction matroid, int[] names, int set) {
    meter.spend(cost);
    return matroid.greedyBasis(members(names, set)).length == Integer.bitCount(set);
  }

  /** The same matroid on the items, with at most one position each: row operations keep it. */
  private LinearMatroid shortened(LinearMatroid linear) {
    Int2IntOpenHashMap rows = new Int2IntOpenHashMap();
    for (int k = 0; k < items.length; k++) {
      for (int position : linear.vector(items[k])) {
        rows.addTo(position, 1 << k);
      }
    }
    int[] echelon = new int[items.length];
    for (int given : rows.values().toIntArray()) {
      for (int row = given; row != 0; ) {
        int pivot = Integer.numberOfTrailingZeros(row);
        echelon[pivot] = echelon[pivot] == 0 ? row : echelon[pivot];
        row ^= echelon[pivot];
      }
    }
    int[][] vectors = new int[items.length][];
    Arrays.setAll(
        vectors,
        k -> IntStream.rangeClosed(0, k).filter(p -> (echelon[p] >> k & 1) != 0).toArray());
    return new LinearMatroid(profits(), vectors);
  }

  /** The DP needs every gain to lie between 0 and the item's profit, so that is checked. */
  private long[] ofBlackBox(SetFunction oracle) {
    long[] value = new long[sets];
    for (int set = 1; set < sets && !meter.spend(1); set++) {
      if (fits.test(set) && !meter.spend(cost) && !meter.shouldStop()) {
        value[set] = oracle.value(members(items, set));
        for (int rest = set; rest != 0; rest &= rest - 1) {
          int item = items[Integer.numberOfTrailingZeros(rest)];
          long gain = value[set] - value[set ^ Integer.lowestOneBit(rest)];
          if (gain < 0 || gain > instance.profit(item)) {
            throw MeteredOracle.impossibleGain(
                instance.id(item), gain, "its value alone, " + instance.profit(item));
          }
        }
      }
    }
    return value;
  }

  private long[] profits() {
    return Arrays.stream(items).mapToLong(instance::profit).toArray();
  }

  private static int[] members(int[] names, int set) {
    int[] members = new int[Integer.bitCount(set)];
    for (int k = 0, rest = set; rest != 0; rest &= rest - 1) {
      members[k++] = names[Integer.numberOfTrailingZeros(rest)];
    }
    return members;
  }
}
