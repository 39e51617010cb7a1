package org.incknap.engine.mip.model;

import org.incknap.oracle.LaminarMatroid;

/**
 * Each group has a count of at most its limit, and at least the sum of its own items' y and its
 * subgroups' counts. That is a flow up the tree, so its vertices are whole, and unlike one row over
 * all the items in a group it stays linear however deep the groups nest.
 */
final class LaminarModel extends MatroidModel {
  private final LaminarMatroid matroid;
  private final Memberships ownItems = new Memberships();
  private final Memberships subgroups = new Memberships();

  LaminarModel(LaminarMatroid matroid, int[] items) {
    super(matroid, items);
    this.matroid = matroid;
    // What lies in no group is filed under NONE, which gets no row.
    for (int k = 0; k < items.length; k++) {
      ownItems.add(matroid.group(items[k]), k);
    }
    for (int group = 0; group < matroid.groups(); group++) {
      subgroups.add(matroid.parent(group), group);
    }
  }

  @Override
  public long variables() {
    return (long) items() + matroid.groups();
  }

  @Override
  public long entries() {
    return 3L * items() + 2L * matroid.groups();
  }

  @Override
  void addIndependence(IntegerProgram program, int firstCounted) {
    int firstCount = program.variables();
    for (int group = 0; group < matroid.groups(); group++) {
      ownItems.addEntries(program, group, firstCounted, 1);
      subgroups.addEntries(program, group, firstCount, 1);
      program.addEntry(program.addContinuous(0, Math.min(items(), matroid.limit(group))), -1);
      program.endRow("group", 0);
    }
  }
}
