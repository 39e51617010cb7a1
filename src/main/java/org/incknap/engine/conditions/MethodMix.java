package org.incknap.engine.conditions;

import java.util.function.BiConsumer;
import org.incknap.engine.conditions.bound.ConditionedSubsetDp;
import org.incknap.engine.conditions.bound.ConeBound;
import org.incknap.engine.conditions.bound.CriticalMultipliers;
import org.incknap.engine.conditions.bound.PdhgBound;
import org.incknap.engine.conditions.bound.SeparatePeriods;
import org.incknap.engine.conditions.heuristic.IteratedAnnealing;
import org.incknap.engine.conditions.heuristic.NestedPits;
import org.incknap.engine.conditions.heuristic.TreeNeighbourhoods;
import org.incknap.engine.conditions.ordinary.CaseSearch;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.tree.ScheduleTree;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.FastRandom;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * One worker's methods, and their shares of its work. The constants were tuned on programmes,
 * networks, sites and earnings of 40 to 1,000 items, and on mines.
 */
final class MethodMix {
  /** What a worker is for, with the share of the tree where each heuristic has 1. */
  enum Role {
    BOTH(1),
    PROOF(8),
    PLANS(0);

    private final double tree;

    Role(double tree) {
      this.tree = tree;
    }
  }

  // Sizes of the relaxation. Below the first the simplex method is quick enough to go first.
  private static final long SMALL_PROGRAM = 8_000;
  private static final long LARGEST_TREE = 400_000;
  // In parts of the size squared: a small part of what the simplex method needs.
  private static final double ROOT_WORK = 0.03;
  private static final double PLUNGE = 0.25;
  private static final long MANY_PAIRS = 20_000;
  private static final int FEW_CONDITIONS = 12;
  private static final int FEW_ITEMS = 100;
  // The tree alone proves most small instances within this work.
  private static final long HEAD_START = 1_000_000;
  private static final double MINOR_SHARE = 0.07;
  private static final double SEPARATE_SHARE = 2;

  private final ConditionsWorkspace workspace;
  private final Run run;
  private final Role role;
  private final TopologicalRounding rounding;
  private final TaskShares tasks;
  private final long bytes;
  private RelaxedSchedule relaxation;
  private @Nullable PdhgBound gradient;
  private boolean rootSolved;

  MethodMix(
      ConditionsWorkspace workspace,
      TopologicalRounding rounding,
      CriticalMultipliers closures,
      Role role,
      BiConsumer<Instance, Run> ordinary) {
    this.workspace = workspace;
    this.rounding = rounding;
    this.role = role;
    relaxation = closures.plan();
    run = workspace.run;
    bytes = run.memoryBytes();
    tasks = new TaskShares(run);
    double share = addOrdinary(ordinary) ? MINOR_SHARE : 1;
    if (role != Role.PLANS) {
      long size = ScheduleTree.estimatedSize(workspace);
      if (size <= SMALL_PROGRAM || CriticalMultipliers.isNearlyExact(workspace.problem)) {
        addTree(share, size);
      } else {
        tasks.add(3 * share, 0, () -> refineRelaxation(share));
      }
      addSubsets();
      if (workspace.problem.hasDensePairs()) {
        tasks.add(share * 0.3, HEAD_START, new ConeBound(workspace, rounding)::step);
        addSeparatePeriods(share, ordinary);
      }
    }
    addHeuristics(share, closures);
  }

  /** Works until the run ends or has done this much work. */
  void workUntil(long work) {
    while (run.work() < work && !run.spend(0)) {
      tasks.step();
    }
  }

  /** Between their steps, the relaxation or the tree keeps a half, and annealing its pool. */
  private long bytesForOneStep() {
    return bytes / 2 - Math.min(bytes / 8, IteratedAnnealing.mostBytes(workspace.problem));
  }

  /** Whether so few items have conditions that the ordinary solvers should get most of the work. */
  private boolean addOrdinary(BiConsumer<Instance, Run> ordinary) {
    CaseSearch cases = new CaseSearch(workspace, rounding, ordinary, bytesForOneStep());
    int free = workspace.windows.freeItems().length;
    boolean few = cases.entangled() <= Math.min(free / 4, Math.max(FEW_CONDITIONS, free / 200));
    long wait = free > FEW_ITEMS ? 0 : HEAD_START;
    tasks.add(few ? 1 : cases.entangled() <= free / 3 ? 0.5 : 0, wait, cases::improve);
    if (role != Role.PLANS) {
      tasks.add(few ? 1 : workspace.shape.isLinear() ? 0 : 0.5, wait, cases::step);
    }
    return few && free > FEW_ITEMS;
  }

  /** The program over sets runs once the other methods have had about as much work as it needs. */
  private void addSubsets() {
    ConditionedSubsetDp subsets = new ConditionedSubsetDp(workspace);
    long needed = subsets.work(bytesForOneStep());
    if (!workspace.problem.instance.isModular() && needed < Long.MAX_VALUE) {
      tasks.add(
          1,
          workspace.shape.isLinear() ? needed / 4 : needed / 16,
          () -> {
            subsets.solve();
            return false;
          });
    }
  }

  /** With many pairs, even one period's tree gets nowhere. */
  private void addSeparatePeriods(double share, BiConsumer<Instance, Run> ordinary) {
    ConditionedProblem problem = workspace.problem;
    if (problem.periods > 1
        && problem.pairs <= MANY_PAIRS
        && CriticalMultipliers.isNearlyExact(problem)) {
      SeparatePeriods periods =
          new SeparatePeriods(
              workspace,
              (alone, nested) -> ConditionsSearch.solve(alone, nested, true, ordinary),
              bytesForOneStep());
      tasks.add(SEPARATE_SHARE * share * role.tree, HEAD_START, periods::step);
    }
  }

  private void addHeuristics(double share, CriticalMultipliers closures) {
    FastRandom random = new FastRandom(run.settings().seed());
    IteratedAnnealing annealing = new IteratedAnnealing(workspace, random, bytes / 8);
    TreeNeighbourhoods windows =
        new TreeNeighbourhoods(workspace, random, rounding::round, bytes / 8);
    double usual = share;
    if (workspace.problem.hasDensePairs() && workspace.problem.instance.isModular()) {
      tasks.repeat(
          share,
          HEAD_START,
          new NestedPits(workspace, rounding, annealing, closures, random)::step);
      usual *= workspace.problem.pairs > MANY_PAIRS ? MINOR_SHARE : 1;
    }
    tasks.repeat(usual, HEAD_START, () -> annealing.step(relaxation.multipliers()));
    tasks.repeat(usual, HEAD_START, () -> windows.step(relaxation));
  }

  /** Runs the gradient method while it pays, and then hands over to the tree. */
  private boolean refineRelaxation(double share) {
    PdhgBound method =
        gradient != null ? gradient : PdhgBound.of(workspace, bytes / 2).orElse(null);
    if (method == null) {
      return false;
    }
    // The closures misjudge overlap and erratic earnings too much to be a good start there.
    Instance instance = workspace.problem.instance;
    if (gradient == null && instance.isModular() && !instance.conditions().hasEarnings()) {
      method.startFrom(relaxation);
    }
    gradient = method;
    RelaxedSchedule fractional = method.step();
    rounding.round(fractional);
    relaxation = method.isBest() ? fractional : relaxation;
    if (!method.hasStalled()) {
      return true;
    }
    gradient = null;
    addTree(share, method.size());
    return false;
  }

  /** A large tree waits until the run has lasted long enough to solve its root. */
  private void addTree(double share, long size) {
    if (size > LARGEST_TREE) {
      return;
    }
    ScheduleTree tree =
        new ScheduleTree(
            workspace, workspace.windows, LARGEST_TREE, bytes / 2, PLUNGE, this::suggest);
    tasks.add(
        share * role.tree,
        size > SMALL_PROGRAM ? (long) (ROOT_WORK * size * size / role.tree) : 0,
        () -> {
          boolean more = tree.step();
          run.offerBound(tree.bound());
          return more;
        });
  }

  private void suggest(RelaxedSchedule fractional) {
    relaxation = rootSolved ? relaxation : fractional;
    rootSolved = true;
    rounding.round(fractional);
  }
}
