package org.incknap.engine.mip.model;

import org.incknap.oracle.MatroidFunction;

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

  /** The model's k-th item has the y variable {@code firstCounted + k}. */
  abstract void addIndependence(IntegerProgram program, int firstCounted);
}
