package org.incknap.engine.mip;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.incknap.engine.problem.Horizon;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.oracle.CoverageFunction;
import org.incknap.util.RadixOrder;

/**
 * The "in by t" model: x(i, t) is 1 if item i is held in period t, with x(i, t) <= x(i, t + 1) and
 * one capacity row per period. For coverage, y(e, t) is at most the sum of x(i, t) over the items
 * that cover element e, and earns its value.
 *
 * <p>It has O(n T) nonzeros, over the periods and items that the {@link Horizon} keeps. They are
 * not merged or reordered, since that is the business of the presolve being compared.
 */
final class Formulation {
  private final Instance instance;
  private final Horizon horizon;
  private final int[] items;
  // For coverage: each element worth covering, and the positions in items of those that cover it.
  private final IntArrayList elements = new IntArrayList();
  private final int[][] coveredBy;

  Formulation(Instance instance) {
    this.instance = instance;
    horizon = Horizon.of(instance);
    items = horizon.usefulItems(instance);
    coveredBy =
        instance.function() instanceof CoverageFunction coverage ? invert(coverage) : new int[0][];
  }

  long variables() {
    return ((long) items.length + elements.size()) * horizon.periods;
  }

  /** At least the number of nonzeros in the rows. */
  long entries() {
    long covering = Arrays.stream(coveredBy).mapToLong(list -> list.length + 1L).sum();
    return (3L * items.length + covering) * horizon.periods;
  }

  /** The program, unless {@code stop} holds first. */
  Optional<IntegerProgram> build(BooleanSupplier stop) {
    IntegerProgram program = new IntegerProgram();
    program.binaries = items.length * horizon.periods;
    program.objective.size((int) variables());
    for (int t = 0; t < horizon.periods; t++) {
      if (stop.getAsBoolean()) {
        return Optional.empty();
      }
      addItems(program, t);
      if (instance.function() instanceof CoverageFunction coverage) {
        addElements(program, t, coverage);
      }
    }
    return Optional.of(program);
  }

  /**
   * The plan of a solution, given as the binaries that are 1. Where an engine's tolerance let it
   * overfill a period, the last items are put off or left out.
   */
  Plan plan(BitSet ones) {
    int[] first = new int[items.length];
    Arrays.fill(first, horizon.periods);
    ones.stream()
        .forEach(
            x -> first[x % items.length] = Math.min(first[x % items.length], x / items.length));
    int[] held = IntStream.range(0, items.length).filter(k -> first[k] < horizon.periods).toArray();
    return Plan.inOrder(
        instance,
        Arrays.stream(RadixOrder.sorted(held, k -> first[k])).map(k -> items[k]).toArray());
  }

  /** Whether a solution holds more than some period's capacity. */
  boolean overfills(BitSet ones) {
    long[] loads = new long[horizon.periods];
    ones.stream().forEach(x -> loads[x / items.length] += instance.weight(items[x % items.length]));
    return IntStream.range(0, loads.length).anyMatch(t -> loads[t] > horizon.capacity[t]);
  }

  private void addItems(IntegerProgram program, int t) {
    long total = 0;
    for (int k = 0; k < items.length; k++) {
      if (instance.isModular()) {
        program.objective.set(held(k, t), horizon.delta[t] * instance.profit(items[k]));
      }
      if (instance.weight(items[k]) > 0) {
        program.addEntry(held(k, t), instance.weight(items[k]));
        total += instance.weight(items[k]);
      }
    }
    program.endRow(Math.min(total, horizon.capacity[t]));
    for (int k = 0; t > 0 && k < items.length; k++) {
      program.addEntry(held(k, t - 1), 1);
      program.addEntry(held(k, t), -1);
      program.endRow(0);
    }
  }

  private void addElements(IntegerProgram program, int t, CoverageFunction coverage) {
    for (int e = 0; e < elements.size(); e++) {
      int covered = program.binaries + t * elements.size() + e;
      program.objective.set(covered, horizon.delta[t] * coverage.elementValue(elements.getInt(e)));
      for (int k : coveredBy[e]) {
        program.addEntry(held(k, t), -1);
      }
      program.addEntry(covered, 1);
      program.endRow(0);
    }
  }

  private int held(int k, int t) {
    return t * items.length + k;
  }

  private int[][] invert(CoverageFunction coverage) {
    IntArrayList[] lists = new IntArrayList[coverage.elements()];
    Arrays.setAll(lists, element -> new IntArrayList());
    for (int k = 0; k < items.length; k++) {
      for (int element : coverage.covers(items[k])) {
        lists[element].add(k);
      }
    }
    IntStream.range(0, lists.length)
        .filter(element -> !lists[element].isEmpty() && coverage.elementValue(element) > 0)
        .forEach(elements::add);
    return elements.intStream().mapToObj(e -> lists[e].toIntArray()).toArray(int[][]::new);
  }
}
