package org.incknap.engine.ptas;

import it.unimi.dsi.fastutil.ints.Int2ObjectRBTreeMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectSortedMap;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.WorkMeter;

/**
 * One pass of the dynamic program over rounded count vectors, proved in docs/ptas.md. A state
 * climbs one rung of one ladder, or is lifted onto the next round's coarser ladders. States are
 * expanded by round and then by number of items, so each has its final value by then. A state costs
 * O(n + T), and with C classes a round has 2^O(C log K) of them.
 */
final class LadderProgram {
  private final ModularProblem problem;
  private final Rounding rounding;
  private final Transitions transitions;
  private final WorkMeter meter;
  private final long cutoff;
  private final long width;
  private final long mostStates;
  private CountVector best;
  private long droppedBound;
  private long statesHeld;

  /**
   * Prepares a pass that drops states whose bound is at most {@code cutoff}, and all but the {@code
   * width} most promising of each layer.
   */
  LadderProgram(
      ModularProblem problem, Rounding rounding, WorkMeter meter, long cutoff, long width) {
    this.problem = problem;
    this.rounding = rounding;
    this.meter = meter;
    this.cutoff = cutoff;
    this.width = width;
    transitions = new Transitions(problem, rounding.classes);
    mostStates = meter.memoryBytes() / transitions.bytesPerState();
    best = transitions.start();
  }

  /** False if the meter or the memory cap stopped the pass. */
  boolean run() {
    Layers layers = new Layers();
    layers.add(0, best);
    Ladder[] ladders = rounding.ladders(0);
    for (int round = 0; round < rounding.rounds; round++) {
      boolean last = round + 1 == rounding.rounds;
      Ladder[] coarser = last ? ladders : rounding.ladders(round + 1);
      Layers lifted = new Layers();
      while (!layers.byItems.isEmpty()) {
        int items = layers.byItems.firstIntKey();
        for (CountVector state : survivors(layers.byItems.remove(items))) {
          climb(state, items, ladders, layers);
          if (!last) {
            lift(state, items, coarser, lifted);
          }
          if (stopped(8L * ladders.length)) {
            return false;
          }
        }
        if (stopped(1)) {
          return false;
        }
      }
      layers = lifted;
      ladders = coarser;
    }
    return true;
  }

  /** The best schedule seen, also after a limit. */
  int[] schedule() {
    return transitions.schedule(best);
  }

  /** After a whole pass: no plan that the rounding allows is worth more. */
  long boundOnRounded() {
    return Math.max(best.value, droppedBound);
  }

  private boolean stopped(long work) {
    return meter.spend(work) || statesHeld > mostStates;
  }

  /**
   * A path through a dropped state is worth at most its bound, so at most {@link #droppedBound}.
   */
  private List<CountVector> survivors(ObjectOpenHashSet<CountVector> layer) {
    List<CountVector> open = new ArrayList<>();
    for (CountVector state : layer) {
      if (stopped((long) problem.size + problem.periods)) {
        return List.of();
      }
      best = state.value > best.value ? state : best;
      state.bound = transitions.bound(state);
      if (state.bound > Math.max(cutoff, best.value)) {
        open.add(state);
      } else {
        droppedBound = Math.max(droppedBound, state.bound);
      }
    }
    if (open.size() > width) {
      open.sort(Comparator.comparingLong(state -> -state.bound));
      droppedBound = Math.max(droppedBound, open.get((int) width).bound);
      open = open.subList(0, (int) width);
    }
    // Expanded states stay reachable through their children's parent links.
    statesHeld -= layer.size() - open.size();
    return open;
  }

  private void climb(CountVector state, int items, Ladder[] ladders, Layers layers) {
    long spare = rounding.budget;
    for (int c = 0; c < ladders.length; c++) {
      spare -= ladders[c].cost(ladders[c].rungAtLeast(transitions.count(state, c)));
    }
    for (int c = 0; c < ladders.length && statesHeld <= mostStates; c++) {
      Ladder ladder = ladders[c];
      int held = transitions.count(state, c);
      int rung = ladder.rungAtLeast(held + 1);
      if (rung != Ladder.NONE && ladder.cost(rung) - ladder.cost(rung - 1) <= spare) {
        CountVector next = transitions.raise(state, c, ladder.count(rung), state);
        if (next != null) {
          layers.add(items + ladder.count(rung) - held, next);
        }
      }
    }
  }

  /** A coarser ladder always has a rung at least as high that costs no more. */
  private void lift(CountVector state, int items, Ladder[] coarser, Layers lifted) {
    CountVector next = new CountVector(state.key, state.weight, state.value, state);
    int added = 0;
    for (int c = 0; c < coarser.length; c++) {
      int held = transitions.count(state, c);
      int count = coarser[c].count(coarser[c].rungAtLeast(held));
      if (count > held) {
        next = transitions.raise(next, c, count, state);
        if (next == null) {
          return;
        }
        added += count - held;
      }
    }
    lifted.add(items + added, next);
  }

  /** The states of one round that wait to be expanded, by their number of items. */
  private final class Layers {
    final Int2ObjectSortedMap<ObjectOpenHashSet<CountVector>> byItems = new Int2ObjectRBTreeMap<>();

    void add(int items, CountVector state) {
      ObjectOpenHashSet<CountVector> layer =
          byItems.computeIfAbsent(items, key -> new ObjectOpenHashSet<>());
      int before = layer.size();
      CountVector known = layer.addOrGet(state);
      statesHeld += layer.size() - before;
      if (known.value < state.value) {
        known.value = state.value;
        known.parent = state.parent;
      }
    }
  }
}
