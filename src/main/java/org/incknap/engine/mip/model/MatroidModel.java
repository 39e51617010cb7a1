package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.oracle.MatroidFunction;
import org.incknap.util.RadixOrder;

/** y(i) <= x(i) earns item i's profit, and a subclass's rows keep the y independent. */
abstract class MatroidModel implements FunctionModel {
  private final MatroidFunction matroid;
  private final int[] items;

  MatroidModel(MatroidFunction matroid, int[] items) {
    this.matroid = matroid;
    this.items = items;
  }

  final int items() {
    return items.length;
  }

  @Override
  public final void addPeriod(IntegerProgram program, int firstHeld, long delta) {
    int firstCounted = program.variables();
    for (int k = 0; k < items.length; k++) {
      int counted = program.addContinuous(delta * matroid.profit(items[k]), 1);
      program.addOrder("counted", counted, firstHeld + k);
    }
    addIndependence(program, firstCounted);
  }

  /** For each of the model's items, 1 if it is in a best independent set of those held. */
  final int[] counted(IntList values, int firstHeld) {
    int[] held =
        IntStream.range(0, items.length)
            .filter(k -> values.getInt(firstHeld + k) == 1)
            .map(k -> items[k])
            .toArray();
    int[] counted = new int[items.length];
    for (int item : matroid.greedyBasis(RadixOrder.sorted(held, i -> -matroid.profit(i)))) {
      counted[Arrays.binarySearch(items, item)] = 1;
    }
    return counted;
  }

  /** The model's k-th item has the y variable {@code firstCounted + k}. */
  abstract void addIndependence(IntegerProgram program, int firstCounted);
}
