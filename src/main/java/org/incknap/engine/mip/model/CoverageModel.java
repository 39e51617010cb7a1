package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.IntList;
import org.incknap.oracle.CoverageFunction;

/** y(e) earns element e's value, and is at most 1 and at most the sum of the x that cover it. */
final class CoverageModel implements FunctionModel {
  private final CoverageFunction coverage;
  private final Memberships coveredBy = new Memberships();
  private final int[] elements;

  CoverageModel(CoverageFunction coverage, int[] items) {
    this.coverage = coverage;
    for (int k = 0; k < items.length; k++) {
      for (int element : coverage.covers(items[k])) {
        if (coverage.elementValue(element) > 0) {
          coveredBy.add(element, k);
        }
      }
    }
    elements = coveredBy.sets();
  }

  @Override
  public long variables() {
    return elements.length;
  }

  @Override
  public long entries() {
    return coveredBy.pairs() + elements.length;
  }

  @Override
  public void addPeriod(IntegerProgram program, int firstHeld, long delta) {
    for (int element : elements) {
      coveredBy.addEntries(program, element, firstHeld, -1);
      program.addEntry(program.addContinuous(delta * coverage.elementValue(element), 1), 1);
      program.endRow("covered", 0);
    }
  }

  @Override
  public void extendStart(IntList values, int firstHeld) {
    for (int element : elements) {
      IntList covering = coveredBy.of(element);
      values.add(covering.intStream().anyMatch(k -> values.getInt(firstHeld + k) == 1) ? 1 : 0);
    }
  }
}
