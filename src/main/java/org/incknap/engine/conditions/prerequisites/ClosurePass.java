package org.incknap.engine.conditions.prerequisites;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.function.DoubleSupplier;
import org.incknap.engine.conditions.prerequisites.PartialSet.Mark;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.tree.PseudoCosts;

/**
 * A depth-first branch and bound for the best closed set that fits one period, among those worth
 * more than a threshold. Memory is linear in items and pairs.
 */
final class ClosurePass {
  // So many of the split items are compared for branching.
  private static final int CANDIDATES = 8;
  // Pseudo-costs divide by how far a branch moves the split items.
  private static final double LEAST_MOVE = 0.01;
  // Chance adds up to this many times a candidate's promise.
  private static final double NOISE = 2;

  /** Hears of the sets that are found, as the first so many of the items. */
  interface Finder {
    void found(int[] items, int count, long profit);
  }

  /** A branch that waits, with the parent's relaxation. */
  private record Branch(
      Mark parent, int item, boolean held, double multiplier, double value, double moved) {}

  private final ConditionedProblem problem;
  private final WorkMeter meter;
  private final DoubleSupplier chance;
  private final Finder finder;
  private final PartialSet set;
  private final ClosureRelaxation relaxation;
  private final PseudoCosts costs;
  private final Deque<Branch> waiting = new ArrayDeque<>();
  private final long[] throughput;
  private long threshold;
  private long best;

  /** The chance, from 0 to 1, varies the branching. A constant half gives the smallest trees. */
  ClosurePass(ConditionedProblem problem, WorkMeter meter, DoubleSupplier chance, Finder finder) {
    this.chance = chance;
    this.problem = problem;
    this.meter = meter;
    this.finder = finder;
    set = new PartialSet(problem, meter);
    relaxation = new ClosureRelaxation(problem, set, meter);
    costs = new PseudoCosts(problem.size, 0.1);
    throughput = new long[problem.size];
  }

  /** Solves the period's relaxation, and returns its bound. It ends a pass that is under way. */
  long bound(ScheduleWindows windows, int period) {
    waiting.clear();
    set.open(windows, period);
    set.settle();
    relaxation.solve(0);
    return set.profit + relaxation.bound();
  }

  /** Starts a pass. The profit of the best set known is at most the threshold. */
  void start(ScheduleWindows windows, int period, long known, long threshold) {
    this.threshold = threshold;
    best = known;
    bound(windows, period);
    expand();
  }

  /** Once the pass is done, no set is worth more. It rises to each better set that is found. */
  long threshold() {
    return threshold;
  }

  /** A set of this profit was found elsewhere. */
  void hear(long profit) {
    best = Math.max(best, profit);
    threshold = Math.max(threshold, profit);
  }

  boolean isDone() {
    return waiting.isEmpty();
  }

  /** Solves one node. */
  void step() {
    Branch branch = waiting.pop();
    if (solve(branch)) {
      expand();
    }
  }

  /** False if the branch holds no set. */
  private boolean solve(Branch branch) {
    set.restore(branch.parent);
    set.decide(branch.item, branch.held);
    boolean fits = set.settle();
    if (fits) {
      relaxation.solve(branch.multiplier);
    }
    double reached = fits ? relaxation.value() : threshold;
    costs.observe(branch.item, branch.held, branch.moved, branch.value - reached);
    meter.spend(100);
    return fits;
  }

  /** Drops the node that was just solved, or narrows it and adds its two branches. */
  private void expand() {
    while (!meter.spend(0)) {
      recordWholePart();
      long slack = relaxation.slack(threshold + 1 - set.profit);
      if (slack < 0 || set.from == set.to) {
        return;
      }
      int[] candidates = candidates();
      double value = relaxation.value();
      relaxation.fixByReducedCosts(slack);
      if (!set.settle()) {
        return;
      }
      if (areFree(candidates)) {
        branch(candidates, value);
        return;
      }
      relaxation.solve(relaxation.multiplier);
    }
  }

  private boolean areFree(int[] items) {
    for (int item : items) {
      if (!set.isFree(item)) {
        return false;
      }
    }
    return true;
  }

  /** Branches on the candidate whose pseudo-costs promise most, the nearer side first. */
  private void branch(int[] candidates, double value) {
    double fraction = Math.max(LEAST_MOVE, Math.min(1 - LEAST_MOVE, relaxation.fraction));
    int chosen = candidates[0];
    double most = 0;
    for (int item : candidates) {
      double promise =
          costs.expectedFall(item, true, 1 - fraction) * costs.expectedFall(item, false, fraction);
      promise *= 1 + NOISE * chance.getAsDouble();
      if (promise > most) {
        most = promise;
        chosen = item;
      }
    }
    Branch in = new Branch(set.mark(), chosen, true, relaxation.multiplier, value, 1 - fraction);
    Branch out = new Branch(set.mark(), chosen, false, relaxation.multiplier, value, fraction);
    boolean inFirst = chance.getAsDouble() < fraction;
    waiting.push(inFirst ? out : in);
    waiting.push(inFirst ? in : out);
  }

  /** The items that the relaxation holds whole are a closed set that fits. */
  private void recordWholePart() {
    long profit = set.profit;
    for (int k = set.from; k < relaxation.splitStart; k++) {
      profit += problem.instance.profit(set.items[k]);
    }
    if (profit > best) {
      hear(profit);
      finder.found(set.items, relaxation.splitStart, profit);
    }
  }

  /** The split items through which most profit passes. Rounding may leave none split. */
  private int[] candidates() {
    if (relaxation.splitStart == relaxation.splitEnd) {
      return new int[] {set.items[set.from]};
    }
    int[] split = Arrays.copyOfRange(set.items, relaxation.splitStart, relaxation.splitEnd);
    for (int item : split) {
      throughput[item] = relaxation.throughput(item);
    }
    IntArrays.quickSort(split, (a, b) -> Long.compare(throughput[b], throughput[a]));
    meter.spend(12L * split.length);
    return Arrays.copyOf(split, Math.min(split.length, CANDIDATES));
  }
}
