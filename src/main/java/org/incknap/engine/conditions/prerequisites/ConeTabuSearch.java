package org.incknap.engine.conditions.prerequisites;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.prerequisites.Oscillation.Tenure;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.PeriodRange;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;

/**
 * Decides only the items that pay, and lets their prerequisites follow. Each step rebuilds a range
 * of periods of the incumbent: an {@link Oscillation} chooses the set of one of them, and then the
 * periods before are chosen within that set, and those after around it, in the same way.
 */
final class ConeTabuSearch implements Method {
  // Each search draws its tenures: the one for staying out, and the other as a part of that.
  private static final double LEAST_OUT = 8;
  private static final double MOST_OUT = 100;
  private static final double LEAST_IN = 0.1;
  private static final double MOST_IN = 0.4;
  private static final double MOVES = 5;
  private static final double FRESH = 0.5;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final FastRandom random;
  private final Cones cones;
  private final ConeUnion union;
  private final Oscillation oscillation;
  // The periods still open to each cone in this step.
  private final int[] first;
  private final int[] due;
  private int[] start = {};
  private boolean fresh;

  private ConeTabuSearch(ConditionsWorkspace workspace, Cones cones) {
    this.workspace = workspace;
    this.cones = cones;
    problem = workspace.problem;
    random = workspace.random;
    union = new ConeUnion(problem, cones);
    oscillation = new Oscillation(union, random, workspace.run);
    first = new int[cones.count()];
    due = new int[cones.count()];
  }

  /** A method that ends at once if the cones are too large. */
  static Method of(ConditionsWorkspace workspace, long bytes) {
    return Cones.of(workspace.problem, workspace.windows, bytes, workspace.run)
        .<Method>map(cones -> new ConeTabuSearch(workspace, cones))
        .orElse(() -> false);
  }

  @Override
  public boolean step() {
    PeriodRange range = PeriodRange.random(problem.periods, random);
    start = workspace.incumbent();
    for (int cone = 0; cone < cones.count(); cone++) {
      int tip = cones.tips()[cone];
      boolean inside = range.contains(start[tip]);
      first[cone] = inside ? Math.max(range.from(), workspace.windows.first[tip]) : start[tip];
      due[cone] = inside ? Math.min(range.to(), workspace.windows.due[tip]) : start[tip];
    }
    fresh = random.nextDouble() < FRESH;
    rebuild(range.from(), range.to());
    int[] schedule = cones.schedule(due, problem.periods);
    workspace.run.spend(cones.entries() + 4L * problem.size + problem.periods);
    // What is due later may not fit beside what was chosen for an earlier period.
    if (Arrays.stream(problem.room(schedule)).allMatch(room -> room >= 0)) {
      workspace.offer(schedule);
    }
    return true;
  }

  private void rebuild(int from, int to) {
    if (from < to && !workspace.run.spend(4L * cones.count())) {
      int period = from + random.nextInt(to - from);
      choose(period);
      rebuild(from, period);
      rebuild(period + 1, to);
    }
  }

  /** Decides for each free cone whether it is held in the period. */
  private void choose(int period) {
    int[] free =
        IntStream.range(0, cones.count())
            .filter(cone -> first[cone] <= period && period < due[cone])
            .toArray();
    for (int cone = 0; cone < cones.count(); cone++) {
      boolean suggested =
          fresh ? random.nextInt(free.length + 1) < 3 : start[cones.tips()[cone]] <= period;
      boolean held = due[cone] <= period || (first[cone] <= period && suggested);
      if (union.chosen[cone] != held) {
        workspace.run.spend(union.flip(cone));
      }
    }
    double out =
        Math.min(
            LEAST_OUT * StrictMath.pow(MOST_OUT / LEAST_OUT, random.nextDouble()),
            free.length / 4.0);
    double in = out * (LEAST_IN + (MOST_IN - LEAST_IN) * random.nextDouble());
    oscillation.search(
        free,
        problem.capacity[period],
        new Tenure(1 + (int) out, 1 + (int) in),
        (long) (MOVES * free.length));
    for (int cone : free) {
      if (union.chosen[cone]) {
        due[cone] = period;
      } else {
        first[cone] = period + 1;
      }
    }
  }
}
