package org.incknap.engine.conditions.heuristic;

import java.util.Arrays;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.conditions.problem.ResourceChange;
import org.incknap.engine.conditions.problem.ResourceRows;
import org.incknap.engine.search.FastRandom;

/**
 * The capacities and the resources as an augmented Lagrangian: a row that is d over its limit costs
 * max(0, p + s d)^2 / 2s. Near the capacity this charges p for a unit, as if light items would fill
 * any gap, so heavy items can move while it is hot. The stiffness s grows as the temperature falls,
 * and p follows the method of multipliers.
 */
final class CapacityPenalty {
  private static final double MULTIPLIER_STEP = 0.03;
  private static final int SAMPLED_ITEMS = 300;
  // Of a resource's guessed multiplier. No one part suits all instances, so each run draws its own.
  private static final double LEAST_PART = 0.03;
  private static final double MOST_PART = 0.8;

  private final ConditionedProblem problem;
  private final double[] multiplier;
  private final double[] stiffness;
  private final double[] halfInverse;
  private final double[] typical;
  // The weight that the move adds from each period on.
  private final long[] added;
  private final ResourceChange change;
  // For each resource row, a multiplier to go by where no relaxation gives one.
  private final double[] leastOfResource;
  private long[] room = {};
  private double fine;
  private double finePerWorth;
  private int overfull;
  private int from;
  private int to;

  CapacityPenalty(ConditionedProblem problem) {
    this.problem = problem;
    multiplier = new double[problem.limits()];
    stiffness = new double[problem.limits()];
    halfInverse = new double[problem.limits()];
    typical = new double[problem.limits()];
    added = new long[problem.periods + 1];
    change = new ResourceChange(problem.resources);
    leastOfResource = guessMultipliers();
  }

  /**
   * No typical multiplier is below the positive {@code least}, or for a resource a random part of a
   * guess.
   */
  void reset(int[] schedule, double[] multipliers, double least, FastRandom random) {
    double part =
        problem.resources.count == 0 ? 0 : Cooling.logUniform(random, LEAST_PART, MOST_PART);
    room = Arrays.copyOf(problem.room(schedule), problem.limits());
    System.arraycopy(
        problem.resources.room(schedule), 0, room, problem.periods, problem.resources.count);
    overfull = (int) Arrays.stream(room).filter(left -> left < 0).count();
    System.arraycopy(multipliers, 0, multiplier, 0, multiplier.length);
    Arrays.setAll(
        typical,
        row ->
            Math.max(
                multipliers[row],
                row < problem.periods ? least : part * leastOfResource[row - problem.periods]));
  }

  /** What some items earn for each unit of the resource that they use. */
  private double[] guessMultipliers() {
    ResourceRows resources = problem.resources;
    double[] earned = new double[resources.count];
    double[] moved = new double[resources.count];
    int stride = 1 + problem.size / SAMPLED_ITEMS;
    for (int item = 0; item < problem.size; item += stride) {
      int t = item / stride % problem.periods;
      change.clear();
      change.move(item, problem.periods, t);
      for (int k = 0; k < change.count; k++) {
        earned[change.rows[k]] += Math.abs((double) problem.earning(item, t)) / change.count;
        moved[change.rows[k]] += (double) change.added[change.rows[k]];
      }
    }
    double[] guess = new double[resources.count];
    for (int k = 0; k + 1 < resources.start.length; k++) {
      int from = resources.start[k];
      int to = resources.start[k + 1];
      double ratio =
          (1 + Arrays.stream(earned, from, to).sum()) / (1 + Arrays.stream(moved, from, to).sum());
      Arrays.fill(guess, from, to, ratio);
    }
    return guess;
  }

  /**
   * Takes a step of the multipliers, and sets the stiffness so that unused capacity loses its
   * multiplier once it is worth {@code softness}. An overfull period pays the fine, and as much
   * again for each such worth of overload.
   */
  void adjust(PeriodRange range, double softness, double fine) {
    this.fine = fine;
    finePerWorth = fine / softness;
    for (int t = range.from(); t < range.to(); t++) {
      adjust(t, softness);
    }
    for (int row = problem.periods; row < room.length; row++) {
      adjust(row, softness);
    }
  }

  private void adjust(int row, double softness) {
    stiffness[row] = typical[row] * typical[row] / softness;
    halfInverse[row] = 0.5 / stiffness[row];
    multiplier[row] = Math.max(0, multiplier[row] - MULTIPLIER_STEP * stiffness[row] * room[row]);
  }

  boolean isFeasible() {
    return overfull == 0;
  }

  /** What the move adds to the penalty. */
  double increase(CompoundMove move) {
    for (int t = from; t <= to; t++) {
      added[t] = 0;
    }
    from = problem.periods;
    to = 0;
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      int now = move.schedule[item];
      added[now] += problem.weight[item];
      added[move.origin[k]] -= problem.weight[item];
      from = Math.min(from, Math.min(now, move.origin[k]));
      to = Math.max(to, Math.max(now, move.origin[k]));
    }
    double increase = 0;
    long extra = 0;
    for (int t = from; t < to; t++) {
      extra += added[t];
      increase += increase(t, extra);
    }
    return problem.resources.count == 0 ? increase : increase + increaseOfResources(move);
  }

  private double increaseOfResources(CompoundMove move) {
    change.clear();
    for (int k = 0; k < move.count; k++) {
      change.move(move.moved[k], move.origin[k], move.schedule[move.moved[k]]);
    }
    double increase = 0;
    for (int k = 0; k < change.count; k++) {
      long extra = change.added[change.rows[k]];
      increase += extra == 0 ? 0 : increase(problem.periods + change.rows[k], extra);
    }
    return increase;
  }

  /** What more weight in one period adds to the penalty. */
  private double increase(int t, long extra) {
    double before = multiplier[t] - stiffness[t] * room[t];
    double after = before + stiffness[t] * extra;
    before = before > 0 ? before : 0;
    after = after > 0 ? after : 0;
    double increase = (after - before) * (after + before) * halfInverse[t];
    return fine > 0 ? increase + fine(t, extra - room[t]) - fine(t, -room[t]) : increase;
  }

  private double fine(int t, long overload) {
    return overload > 0 ? fine + finePerWorth * typical[t] * overload : 0;
  }

  /** About the number of loads that the last move changed. */
  int span() {
    return Math.max(0, to - from) + change.steps / 2;
  }

  /** Keeps the move that was charged last. */
  void accept() {
    long extra = 0;
    for (int t = from; t < to; t++) {
      extra += added[t];
      load(t, extra);
    }
    for (int k = 0; k < change.count; k++) {
      load(problem.periods + change.rows[k], change.added[change.rows[k]]);
    }
  }

  private void load(int row, long extra) {
    overfull += (room[row] < extra ? 1 : 0) - (room[row] < 0 ? 1 : 0);
    room[row] -= extra;
  }
}
