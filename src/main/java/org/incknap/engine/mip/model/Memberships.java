package org.incknap.engine.mip.model;

import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;

/** The members of sparsely numbered sets, such as the items that cover each element. */
final class Memberships {
  private final Int2ObjectOpenHashMap<IntList> members = new Int2ObjectOpenHashMap<>();
  private long pairs;

  void add(int set, int member) {
    members.computeIfAbsent(set, absent -> new IntArrayList(2)).add(member);
    pairs++;
  }

  /** The sets that have a member, in rising order. */
  int[] sets() {
    return members.keySet().intStream().sorted().toArray();
  }

  IntList of(int set) {
    return members.getOrDefault(set, IntList.of());
  }

  long pairs() {
    return pairs;
  }

  /** Adds the variable {@code first + m} to the open row, for each member m of the set. */
  void addEntries(IntegerProgram program, int set, int first, long factor) {
    of(set).forEach(member -> program.addEntry(first + member, factor));
  }
}
