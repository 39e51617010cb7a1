package org.incknap.io.table.conditions;

import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.model.Conditions;

/** Pairs of items that exclude each other, gathered into choices. */
final class Rivals {
  private static final int NAMED = 3;

  private final Map<Integer, Set<Integer>> rivals = new TreeMap<>();

  void add(int one, int other) {
    if (one != other) {
      of(one).add(other);
      of(other).add(one);
    }
  }

  boolean isEmpty() {
    return rivals.isEmpty();
  }

  private Set<Integer> of(int item) {
    return rivals.computeIfAbsent(item, key -> new TreeSet<>());
  }

  /** Each pair grows into a choice that no item can join, as larger ones give better bounds. */
  void state(ItemFinder items, Conditions.Builder conditions) {
    Set<Long> covered = new HashSet<>();
    Set<String> names = new HashSet<>();
    for (int item : rivals.keySet()) {
      for (int rival : of(item)) {
        if (covered.contains(pair(item, rival))) {
          continue;
        }
        Set<Integer> choice = new TreeSet<>(Set.of(item, rival));
        for (int third : of(rival)) {
          if (of(third).containsAll(choice)) {
            choice.add(third);
          }
        }
        choice.forEach(one -> choice.forEach(other -> covered.add(pair(one, other))));
        String name =
            choice.stream().limit(NAMED).map(items::name).collect(Collectors.joining(" or "));
        name += choice.size() > NAMED ? " or others" : "";
        name += names.contains(name) ? " (" + names.size() + ")" : "";
        names.add(name);
        conditions.choice(name, choice.stream().mapToInt(member -> member).toArray());
      }
    }
  }

  private static long pair(int one, int other) {
    return ((long) one << 32) | other;
  }
}
