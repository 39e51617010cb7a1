package org.incknap.engine.conditions.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.Valuation;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;

/**
 * Simulated annealing over schedules. Its moves keep the conditions ({@link CompoundMove}), while
 * capacities may be exceeded at a cost ({@link CapacityPenalty}). A move costs the pairs and
 * periods that it touches.
 */
final class ScheduleAnnealing {
  private static final int MOVE_COST = 22;
  private static final int SWEEP = 100;
  private static final int NEAR = 4;

  // From this part of a run on, the fine for an overfull period rises to so many temperatures.
  private static final double FINED_FROM = 0.6;
  private static final double LAST_FINE = 60;

  private final ConditionedProblem problem;
  private final WorkMeter meter;
  private final FastRandom random;
  private final FunctionStructure structure;
  private final Valuation valuation;
  private final CompoundMove move;
  private final CapacityPenalty penalty;
  private final PeriodBuckets buckets;
  private final int[] schedule;
  // The items that moved since the best schedule was last written.
  private final IntArrayList dirty = new IntArrayList();
  private final boolean[] isDirty;
  private ScheduleWindows windows;
  private int[] best = {};
  private long value;
  private long toBeat;

  ScheduleAnnealing(ConditionsWorkspace workspace) {
    random = workspace.random;
    structure = workspace.structure;
    problem = workspace.problem;
    meter = workspace.run;
    windows = workspace.windows;
    valuation = workspace.newValuation();
    move = new CompoundMove(problem, windows);
    penalty = new CapacityPenalty(problem);
    buckets = new PeriodBuckets(problem.size, problem.periods);
    schedule = move.schedule;
    isDirty = new boolean[problem.size];
  }

  /**
   * Anneals from a schedule that may break only resources. Returns the best feasible one that beats
   * it, else the best from the second half of the run, else the start.
   */
  int[] run(int[] start, ScheduleWindows within, Cooling cooling, double[] multipliers) {
    windows = within;
    int[] free = within.freeItems();
    if (free.length == 0) {
      return start;
    }
    move.reset(start, within);
    penalty.reset(start, multipliers, cooling.leastMultiplier(), random);
    buckets.reset(free, start);
    value = valuation.reset(start);
    long startValue = value;
    toBeat = penalty.isFeasible() ? value : Long.MIN_VALUE;
    best = start.clone();
    meter.spend(
        8L * (problem.size + problem.limits()) + problem.pairs + 4 * problem.resources.uses);
    long workBefore = meter.work();
    for (double progress = 0;
        progress < 1;
        progress = (meter.work() - workBefore) / cooling.work()) {
      if (progress >= 0.5 && toBeat == startValue && value < startValue) {
        toBeat = Long.MIN_VALUE;
      }
      double temperature = cooling.hot() * StrictMath.pow(cooling.cold() / cooling.hot(), progress);
      double fined = Math.max(0, progress - FINED_FROM) / (1 - FINED_FROM);
      double fine = temperature * (StrictMath.pow(LAST_FINE, fined) - 1);
      penalty.adjust(cooling.range(), cooling.softness() * temperature, fine);
      if (meter.spend(
              2L * (cooling.range().to() - cooling.range().from() + problem.resources.count))
          || !sweep(free, temperature)) {
        break;
      }
    }
    return best;
  }

  private boolean sweep(int[] free, double temperature) {
    for (int k = SWEEP; k > 0; k--) {
      if (meter.spend(tryMove(free[random.nextInt(free.length)], temperature) + move.steps)) {
        return false;
      }
    }
    return true;
  }

  /** Returns the work. */
  private int tryMove(int item, double temperature) {
    move.begin();
    int from = schedule[item];
    int to = target(item);
    if (to == from || !move.shift(item, to) || !compensate(item, from)) {
      move.undo();
      return MOVE_COST / 2;
    }
    return MOVE_COST / 2 + decide(temperature * random.nextExponential());
  }

  /** Keeps or undoes the move, and returns the work. */
  private int decide(double allowedLoss) {
    int work = 8 * move.count;
    double needed = penalty.increase(move) - allowedLoss;
    if (move.mostGained() < needed) {
      move.undo();
    } else {
      long gain = valuation.gain(move);
      if (gain < needed) {
        valuation.reject(move);
        move.undo();
      } else {
        accept(gain);
        work += 8 * move.count;
      }
    }
    return work + 2 * penalty.span();
  }

  /** A quarter of the time any period, a quarter a near one, and otherwise a neighbouring one. */
  private int target(int item) {
    int now = schedule[item];
    int first = windows.first[item];
    int due = windows.due[item];
    int latest = Math.min(problem.latest[item], due);
    int quarter = random.nextInt(4);
    boolean isFarFromNever = now > latest && latest < problem.periods - 1;
    if (quarter == 0 || isFarFromNever) {
      return first + random.nextInt(Math.min(latest + 1, due) - first + 1);
    }
    int distance = quarter == 1 ? 1 + random.nextInt(NEAR) : 1;
    boolean later = now == first || (now < due && random.nextBoolean());
    return later ? Math.min(due, now + distance) : Math.max(first, now - distance);
  }

  /**
   * Of eight moves, one takes a rival along, three stay as they are, three get a partner that goes
   * the opposite way, and one gets two.
   */
  private boolean compensate(int item, int from) {
    int to = schedule[item];
    int eighth = random.nextInt(8);
    if (eighth == 0) {
      int rival = structure.rival(item, random);
      int aside = to > from ? to : problem.periods;
      return rival == item || move.shift(rival, random.nextBoolean() ? from : aside);
    }
    int partners = eighth < 4 ? 0 : eighth < 7 ? 1 : 2;
    for (int k = 0; k < partners; k++) {
      if (!addPartner(from, to)) {
        return false;
      }
    }
    return true;
  }

  /** Sends an item the other way that is about as bulky as what the move carries across. */
  private boolean addPartner(int from, int to) {
    long carried = 0;
    for (int k = 0; k < move.count; k++) {
      int moved = move.moved[k];
      boolean goesLater = schedule[moved] > move.origin[k];
      carried += goesLater == (to > from) ? problem.bulk[moved] : -problem.bulk[moved];
    }
    int partner = nearestInBulk(carried > 0 ? to : from, Math.abs(carried));
    return carried == 0 || partner < 0 || move.shift(partner, carried > 0 ? from : to);
  }

  private int nearestInBulk(int period, long bulk) {
    int one = buckets.draw(period, random);
    int other = buckets.draw(period, random);
    return one < 0 || Math.abs(problem.bulk[one] - bulk) <= Math.abs(problem.bulk[other] - bulk)
        ? one
        : other;
  }

  private void accept(long gain) {
    value += gain;
    penalty.accept();
    valuation.accept(move);
    for (int k = 0; k < move.count; k++) {
      int item = move.moved[k];
      buckets.move(item, move.origin[k], schedule[item]);
      if (!isDirty[item]) {
        isDirty[item] = true;
        dirty.add(item);
      }
    }
    if (value > toBeat && penalty.isFeasible()) {
      toBeat = value;
      while (!dirty.isEmpty()) {
        int item = dirty.popInt();
        isDirty[item] = false;
        best[item] = schedule[item];
      }
    }
  }
}
