package org.incknap.engine.submodular.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.submodular.problem.SubmodularProblem;

/**
 * The constraints a . x(t) &le; b of each period, with their multipliers: the capacity, and any
 * {@link KnapsackCut}. A multiplier is improved by a line search over the period's active items.
 */
final class KnapsackRows {
  private static final int MOST_TRIALS = 12;

  private final ProximalPlan plan;
  private final SubmodularProblem problem;
  private final WorkMeter meter;
  private final List<List<Constraint>> rows = new ArrayList<>();

  /** {@code duals} are the capacities' first multipliers, delta included. */
  KnapsackRows(ProximalPlan plan, double[] duals, WorkMeter meter) {
    this.plan = plan;
    this.meter = meter;
    problem = plan.problem;
    double[] weight = Arrays.stream(problem.weight).asDoubleStream().toArray();
    for (int t = 0; t < problem.periods; t++) {
      Constraint capacity =
          new Constraint(new KnapsackCut(t, weight, (double) problem.capacity[t]));
      capacity.dual = duals[t] / (double) problem.delta[t];
      rows.add(new ArrayList<>(List.of(capacity)));
    }
  }

  void add(KnapsackCut cut) {
    rows.get(cut.period()).add(new Constraint(cut));
  }

  int cutsIn(int t) {
    return rows.get(t).size() - 1;
  }

  void dropSlackCuts() {
    rows.forEach(period -> period.subList(1, period.size()).removeIf(row -> row.dual == 0));
  }

  /** Takes note of the items that the windows force in. */
  void restrict() {
    int[] last = plan.windows.last;
    int[] forced =
        Arrays.stream(plan.windows.alive).filter(i -> last[i] < problem.periods).toArray();
    for (int t = 0; t < problem.periods; t++) {
      for (Constraint row : rows.get(t)) {
        row.room = row.cut.limit();
        for (int item : forced) {
          row.room -= last[item] <= t ? row.cut.coefficient()[item] : 0;
        }
      }
      meter.spend(rows.get(t).size() * (forced.length / 4L));
    }
  }

  /** The sum of multiplier times limit: the period's term of the bound, per unit of delta. */
  double term(int t) {
    double term = 0;
    for (Constraint row : rows.get(t)) {
      term += row.dual * row.cut.limit();
    }
    return term;
  }

  /** Sets the period's dual costs anew, so that no rounding error builds up in them. */
  void charge(int t) {
    int base = t * problem.size;
    int[] alive = plan.windows.alive;
    double[] dualCost = plan.dualCost;
    boolean first = true;
    for (Constraint row : rows.get(t)) {
      double[] coefficient = row.cut.coefficient();
      double dual = row.dual;
      for (int k = 0; (first || dual > 0) && k < alive.length; k++) {
        int item = alive[k];
        dualCost[base + item] = (first ? 0 : dualCost[base + item]) + dual * coefficient[item];
      }
      first = false;
    }
    meter.spend(4 + rows.get(t).size() * (alive.length / 4L));
  }

  /** Moves each of the period's multipliers until its constraint is about tight, or it is 0. */
  void balance(int t) {
    for (Constraint row : rows.get(t)) {
      double change = search(row, t);
      if (change != 0) {
        row.dual = Math.max(0, row.dual + change);
        int base = t * problem.size;
        int[] items = plan.active[t].elements();
        double[] coefficient = row.cut.coefficient();
        for (int k = plan.active[t].size() - 1; k >= 0; k--) {
          plan.level[base + items[k]] -=
              change * coefficient[items[k]] * plan.step[base + items[k]];
        }
      }
    }
  }

  /** Newton's method on the excess, which falls piecewise linearly, kept within a bracket. */
  private double search(Constraint row, int t) {
    int base = t * problem.size;
    int[] items = plan.active[t].elements();
    int count = plan.active[t].size();
    double[] coefficient = row.cut.coefficient();
    double[] level = plan.level;
    double[] step = plan.step;
    double change = 0;
    double low = Double.NEGATIVE_INFINITY;
    double high = Double.POSITIVE_INFINITY;
    double enough = 0;
    double leastCurvature = 0;
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      double excess = -row.room;
      double curvature = 0;
      double total = 0;
      for (int k = 0; k < count; k++) {
        int item = items[k];
        double a = coefficient[item];
        double rate = a * step[base + item];
        double now = level[base + item] - change * rate;
        total += a * rate;
        if (now >= 1) {
          excess += a;
        } else if (now > 0) {
          excess += a * now;
          curvature += a * rate;
        }
      }
      meter.spend(8 + count * 2L / 3);
      enough = trial == 0 ? 0.1 * Math.abs(excess) : enough;
      if (Math.abs(excess) <= Math.max(enough, 1e-9 * row.room)
          || (excess < 0 && change == -row.dual)) {
        break;
      }
      if (total == 0) {
        return -row.dual;
      }
      low = excess > 0 ? change : low;
      high = excess > 0 ? high : change;
      // Where few items are fractional, a full Newton step would go far past the next ones.
      leastCurvature = trial == 0 ? total / 32 : leastCurvature / 8;
      double next = Math.max(-row.dual, change + excess / Math.max(curvature, leastCurvature));
      change = next > low && next < high ? next : (low + high) / 2;
    }
    return Double.isFinite(change) ? change : 0;
  }

  /** Saves or restores the multipliers. */
  void transfer(WarmStart.Tape tape) {
    rows.forEach(period -> period.forEach(row -> row.dual = tape.transfer(row.dual)));
  }

  private static final class Constraint {
    final KnapsackCut cut;
    double dual;
    // The limit, less the items that are forced in.
    double room;

    Constraint(KnapsackCut cut) {
      this.cut = cut;
    }
  }
}
