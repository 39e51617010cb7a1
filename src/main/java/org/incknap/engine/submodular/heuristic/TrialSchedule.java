package org.incknap.engine.submodular.heuristic;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.incknap.engine.function.Move;
import org.incknap.engine.function.Valuation;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/**
 * A schedule under trial moves, with its loads and the best schedule seen. A trial first changes
 * only the loads, so one that cannot be made to fit costs no evaluation.
 */
final class TrialSchedule {
  /** What {@link #firstOverload} and {@link #heldBy} return if there is none. */
  static final int NONE = -1;

  final int[] period;
  final int[] best;

  private final SubmodularProblem problem;
  private final Valuation valuation;
  private final long[] slack;
  // The items of each period as of the last accepted trial, and each item's place among them.
  private final IntArrayList[] entering;
  private final int[] place;
  private final Move trial;
  // The items that may differ from the best schedule, so that saving it costs only the changes.
  private final IntArrayList changed = new IntArrayList();
  private final boolean[] isChanged;

  TrialSchedule(SubmodularProblem problem, Valuation valuation) {
    this.problem = problem;
    this.valuation = valuation;
    trial = new Move(problem.size);
    period = trial.schedule;
    Arrays.fill(period, problem.periods);
    best = problem.horizon.emptySchedule(problem.size);
    slack = problem.capacity.clone();
    entering = new IntArrayList[problem.periods];
    Arrays.setAll(entering, t -> new IntArrayList());
    place = new int[problem.size];

    isChanged = new boolean[problem.size];
  }

  /** Starts from the schedule, and returns its value. */
  long reset(int[] schedule) {
    long[] added = new long[problem.periods + 1];
    for (int item : problem.useful) {
      trial.place(item, schedule[item]);
      added[schedule[item]] += problem.weight[item];
    }
    long load = 0;
    for (int t = 0; t < slack.length; t++) {
      load += added[t];
      slack[t] = problem.capacity[t] - load;
    }
    relistMoved();
    return valuation.reset(period);
  }

  /** Adds a move to the trial, unless it is none or the item has moved in this trial already. */
  boolean move(int item, int to) {
    if (trial.hasMoved(item) || period[item] == to) {
      return false;
    }
    shiftLoad(item, period[item], to);
    trial.place(item, to);
    return true;
  }

  int firstOverload() {
    for (int t = 0; t < slack.length; t++) {
      if (slack[t] < 0) {
        return t;
      }
    }
    return NONE;
  }

  /** The first period after {@code t} that is not overloaded, or never. */
  int afterOverload(int t) {
    int next = t + 1;
    while (next < slack.length && slack[next] < 0) {
      next++;
    }
    return next;
  }

  /** The earliest period to which the item can advance without an overload. */
  int earliestFit(int item) {
    int t = period[item];
    while (t > 0 && slack[t - 1] >= problem.weight[item]) {
      t--;
    }
    return t;
  }

  /** A random item of the latest period up to {@code t} that has any. */
  int heldBy(int t, FastRandom random) {
    for (int s = t; s >= 0; s--) {
      if (!entering[s].isEmpty()) {
        return entering[s].getInt(random.nextInt(entering[s].size()));
      }
    }
    return NONE;
  }

  /** What the trial's moves cost if a unit of weight from period t on costs {@code dualCost[t]}. */
  double addedDualCost(double[] dualCost) {
    double total = 0;
    for (int k = 0; k < trial.count; k++) {
      int item = trial.moved[k];
      total += (double) problem.weight[item] * (dualCost[period[item]] - dualCost[trial.origin[k]]);
    }
    return total;
  }

  /** Ends the trial, and keeps it if it gains at least so much. Returns the change of value. */
  long keepIfGaining(double needed) {
    if (valuation.mostGain(trial) < needed) {
      withdraw();
      return 0;
    }
    long gain = valuation.gain(trial);
    if ((double) gain < needed) {
      valuation.reject(trial);
      withdraw();
      return 0;
    }
    valuation.accept(trial);
    relistMoved();
    return gain;
  }

  /** Ends a trial that has not been valued. */
  void withdraw() {
    for (int k = 0; k < trial.count; k++) {
      shiftLoad(trial.moved[k], period[trial.moved[k]], trial.origin[k]);
    }
    trial.undo();
    trial.clear();
  }

  void saveAsBest() {
    while (!changed.isEmpty()) {
      int item = changed.popInt();
      isChanged[item] = false;
      best[item] = period[item];
    }
  }

  private void shiftLoad(int item, int from, int to) {
    long freed = to > from ? problem.weight[item] : -problem.weight[item];
    for (int t = Math.min(from, to), end = Math.max(from, to); t < end; t++) {
      slack[t] += freed;
    }
  }

  private void relistMoved() {
    for (int k = 0; k < trial.count; k++) {
      int item = trial.moved[k];
      relist(item, trial.origin[k]);
      if (!isChanged[item]) {
        isChanged[item] = true;
        changed.add(item);
      }
    }
    trial.clear();
  }

  private void relist(int item, int from) {
    if (from < problem.periods) {
      int last = entering[from].popInt();
      if (last != item) {
        entering[from].set(place[item], last);
        place[last] = place[item];
      }
    }
    if (period[item] < problem.periods) {
      place[item] = entering[period[item]].size();
      entering[period[item]].add(item);
    }
  }
}
