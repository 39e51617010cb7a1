package org.incknap.engine.conditions.ordinary;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.BiConsumer;
import org.incknap.engine.conditions.plan.BestSchedule;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.Domains;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;
import org.incknap.util.RadixOrder;
import org.jspecify.annotations.Nullable;

/**
 * For instances in which few items have conditions: branch and bound on the periods of those, with
 * the solver for ordinary instances on each case's {@link OrdinaryRest}. A case is split on an item
 * whose condition its plan breaks, and otherwise solved again with more work. Only profits that add
 * up are split, as fixing an item does not tighten the remainder of another function.
 */
public final class CaseSearch {
  private static final int GROWTH = 4;
  private static final int MOST_CASES = 20_000;

  private final BestSchedule best;
  private final ConditionedProblem problem;
  private final TopologicalRounding rounding;
  private final BiConsumer<Instance, Run> solver;
  private final long bytes;
  private final int[] entangled;
  private final long leastWork;
  private final PriorityQueue<Case> cases =
      new PriorityQueue<>(Comparator.comparingLong(Case::bound).reversed());
  private long improvingWork;

  /** An item's period, after earlier decisions. */
  private record Decision(int item, int period, @Nullable Decision before) {}

  /** Its next solve gets this work; 0 if none would help. */
  private record Case(@Nullable Decision last, long bound, long work) {}

  public CaseSearch(
      BestSchedule best,
      TopologicalRounding rounding,
      BiConsumer<Instance, Run> solver,
      long bytes) {
    this.best = best;
    this.rounding = rounding;
    this.solver = solver;
    this.bytes = bytes;
    problem = best.problem;
    entangled =
        RadixOrder.sorted(
            Arrays.stream(best.domains.freeItems()).filter(this::hasCondition).toArray(),
            item -> -problem.weight[item]);
    // Enough for the ordinary solver's first plan and bound.
    leastWork = 200_000 + (problem.instance.isModular() ? 30L : 600L) * problem.size;
    improvingWork = 2 * leastWork;
    cases.add(new Case(null, best.run.bound(), leastWork));
  }

  /** The number of free items that have a condition. */
  public int entangled() {
    return entangled.length;
  }

  /**
   * Keeps the items with conditions as the best schedule has them, and solves for the others. False
   * if that ended without a gain.
   */
  public boolean improve() {
    long before = best.run.value();
    int[] schedule = best.schedule();
    Domains domains = best.domains.copy();
    for (int item : entangled) {
      domains.fix(item, schedule[item]);
    }
    OrdinaryRest rest = OrdinaryRest.solve(best, domains, solver, improvingWork, bytes);
    improvingWork *= rest.cutShort() ? GROWTH : 1;
    return best.offer(rest.schedule()) > before || rest.cutShort();
  }

  /** Works on the case with the largest bound, and offers the bound. False if it can do no more. */
  public boolean step() {
    Case top = cases.poll();
    if (top != null && top.bound > best.run.value()) {
      Domains domains = best.domains.copy();
      boolean possible = true;
      for (Decision decision = top.last; decision != null; decision = decision.before) {
        possible = possible && domains.fix(decision.item, decision.period);
      }
      best.run.spend(5L * problem.size);
      if (possible && domains.fit()) {
        solve(top, domains);
      }
    }
    long value = best.run.value();
    best.run.offerBound(cases.isEmpty() ? value : Math.max(value, cases.peek().bound));
    return !cases.isEmpty() && cases.peek().work > 0;
  }

  private void solve(Case top, Domains domains) {
    OrdinaryRest remainder = OrdinaryRest.solve(best, domains, solver, top.work, bytes);
    long most = Math.min(top.bound, remainder.bound());
    if (most <= best.run.value()) {
      return;
    }
    int[] schedule = remainder.schedule();
    int broken =
        Arrays.stream(entangled)
            .filter(item -> domains.isFree(item) && isBroken(item, schedule, domains))
            .findFirst()
            .orElse(-1);
    if (broken < 0) {
      best.offer(schedule);
    } else if (!best.run.spend(0)) {
      rounding.repair(problem.plan(schedule));
    }
    if (broken < 0 || !problem.instance.isModular() || cases.size() > MOST_CASES) {
      cases.add(new Case(top.last, most, remainder.cutShort() ? top.work * GROWTH : 0));
      return;
    }
    for (int t = domains.due[broken]; t >= domains.first[broken]; t--) {
      if (t <= problem.latest[broken] || t == problem.periods) {
        cases.add(new Case(new Decision(broken, t, top.last), most, leastWork));
      }
    }
  }

  private boolean hasCondition(int item) {
    return problem.hasStatedEarning(item)
        || problem.instance.conditions().earliest(item) > 0
        || problem.latest[item] < problem.periods - 1
        || best.domains.due[item] < problem.periods
        || problem.rivals[item].length > 1
        || problem.prerequisites[item].length + problem.dependants[item].length > 0;
  }

  /**
   * Whether the schedule breaks a condition of the item, or the remainder misjudges its earning.
   */
  private boolean isBroken(int item, int[] schedule, Domains domains) {
    int t = schedule[item];
    boolean inserted = t < problem.periods;
    return problem.hasStatedEarning(item)
        || t < domains.first[item]
        || t > domains.due[item]
        || (inserted && (t > problem.latest[item] || problem.instance.profit(item) < 0))
        || Arrays.stream(problem.prerequisites[item]).anyMatch(needed -> schedule[needed] > t)
        || (inserted
            && Arrays.stream(problem.rivals[item])
                .anyMatch(rival -> rival != item && schedule[rival] < problem.periods));
  }
}
