package org.incknap.engine.mip.model;

import org.incknap.oracle.TransversalMatroid;

/**
 * One variable for each pair of an item and a slot: y(i) is at most the sum of its pairs, and a
 * slot's pairs sum to at most 1. The vertices of bipartite matching are whole.
 */
final class TransversalModel extends MatroidModel {
  private final Memberships pairsOfItem = new Memberships();
  private final Memberships pairsOfSlot = new Memberships();

  TransversalModel(TransversalMatroid matroid, int[] items) {
    super(matroid, items);
    int pair = 0;
    for (int k = 0; k < items.length; k++) {
      for (int slot : matroid.slots(items[k])) {
        pairsOfItem.add(k, pair);
        pairsOfSlot.add(slot, pair++);
      }
    }
  }

  @Override
  public long variables() {
    return items() + pairsOfItem.pairs();
  }

  @Override
  public long entries() {
    return 3L * items() + 2 * pairsOfItem.pairs();
  }

  @Override
  void addIndependence(IntegerProgram program, int firstCounted) {
    int firstPair = program.variables();
    for (long pair = 0; pair < pairsOfItem.pairs(); pair++) {
      program.addContinuous(0, 1);
    }
    for (int k = 0; k < items(); k++) {
      program.addEntry(firstCounted + k, 1);
      pairsOfItem.addEntries(program, k, firstPair, -1);
      program.endRow("matched", 0);
    }
    for (int slot : pairsOfSlot.sets()) {
      pairsOfSlot.addEntries(program, slot, firstPair, 1);
      program.endRow("slot", 1);
    }
  }
}
