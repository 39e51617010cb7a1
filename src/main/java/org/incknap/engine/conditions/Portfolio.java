package org.incknap.engine.conditions;

import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import org.incknap.engine.conditions.bound.GradientBound;
import org.incknap.engine.conditions.bound.HeldSetDp;
import org.incknap.engine.conditions.bound.ScheduleTree;
import org.incknap.engine.conditions.bound.WindowTrees;
import org.incknap.engine.conditions.ordinary.CaseSearch;
import org.incknap.engine.conditions.plan.BestSchedule;
import org.incknap.engine.conditions.plan.IteratedAnnealing;
import org.incknap.engine.conditions.plan.TopologicalRounding;
import org.incknap.engine.conditions.problem.FractionalPlan;
import org.incknap.engine.run.Run;
import org.incknap.engine.submodular.shared.FastRandom;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/** One worker's methods, and their shares of its work. */
final class Portfolio {
  /** What a worker is for, with the shares of the whole tree, of annealing and of small trees. */
  enum Role {
    BOTH(1, 1, 1),
    PROOF(8, 1, 1),
    PLANS(0, 1, 1);

    private final double tree;
    private final double annealing;
    private final double windows;

    Role(double tree, double annealing, double windows) {
      this.tree = tree;
      this.annealing = annealing;
      this.windows = windows;
    }
  }

  // Sizes of the relaxation. Below the first the simplex method is quick enough to go first.
  private static final long SMALL_PROGRAM = 4_000;
  private static final long LARGE_PROGRAM = 30_000;
  private static final long LARGEST_TREE = 300_000;
  private static final double PLUNGE = 0.25;
  private static final int FEW_CONDITIONS = 12;

  private final BestSchedule best;
  private final Run run;
  private final Role role;
  private final TopologicalRounding rounding;
  private final TaskShares tasks;
  private final long bytes;
  private FractionalPlan relaxation;
  private @Nullable GradientBound gradient;
  private boolean rootSolved;

  Portfolio(
      BestSchedule best,
      TopologicalRounding rounding,
      FractionalPlan relaxation,
      Role role,
      BiConsumer<Instance, Run> ordinary) {
    this.best = best;
    this.rounding = rounding;
    this.relaxation = relaxation;
    this.role = role;
    run = best.run;
    bytes = run.memoryBytes();
    tasks = new TaskShares(run);
    double rest = addOrdinary(ordinary) ? 0.1 : 1;
    if (role != Role.PLANS) {
      addBounds(rest);
    }
    FastRandom random = new FastRandom(run.settings().seed());
    IteratedAnnealing annealing = new IteratedAnnealing(best, random, bytes / 8);
    WindowTrees windows = new WindowTrees(best, random, rounding::round, bytes / 8);
    tasks.add(rest * role.annealing, always(() -> annealing.step(this.relaxation.prices())));
    tasks.add(rest * role.windows, always(() -> windows.step(this.relaxation)));
  }

  /** Works until the run ends or has done this much work. */
  void workUntil(long work) {
    while (run.work() < work && !run.spend(0)) {
      tasks.step();
    }
  }

  /** Whether so few items have conditions that the ordinary solvers should get most of the work. */
  private boolean addOrdinary(BiConsumer<Instance, Run> ordinary) {
    CaseSearch cases = new CaseSearch(best, rounding, ordinary, bytes / 2);
    int free = best.domains.freeItems().length;
    boolean few = cases.entangled() <= Math.min(free / 4, Math.max(FEW_CONDITIONS, free / 200));
    if (role != Role.PLANS) {
      tasks.add(few ? 1 : best.shape.isLinear() ? 0 : 0.5, always(cases::step));
    }
    tasks.add(few ? 1 : cases.entangled() <= free / 3 ? 0.5 : 0, always(cases::improve));
    return few;
  }

  private void addBounds(double rest) {
    if (!best.shape.isLinear()) {
      HeldSetDp subsets = new HeldSetDp(best);
      long needed = subsets.work(bytes / 2);
      long start = run.work();
      tasks.add(
          needed == Long.MAX_VALUE ? 0 : 1,
          () -> {
            if (run.work() - start < needed / 8) {
              run.spend(10000);
              return true;
            }
            subsets.solve();
            return false;
          });
    }
    tasks.add(3 * rest, () -> refineRelaxation(rest));
  }

  /** Runs the gradient method while it pays, and then hands over to the tree. */
  private boolean refineRelaxation(double rest) {
    GradientBound method =
        gradient != null ? gradient : GradientBound.of(best, bytes / 2).orElse(null);
    gradient = method;
    if (method == null) {
      return false;
    }
    if (method.size() > SMALL_PROGRAM) {
      FractionalPlan fractional = method.step();
      rounding.round(fractional);
      relaxation = method.isBest() ? fractional : relaxation;
      if (!method.hasStalled()) {
        return true;
      }
    }
    gradient = null;
    if (method.size() <= LARGEST_TREE) {
      addTree(rest * (method.size() > LARGE_PROGRAM ? 0.3 : 1));
    }
    return false;
  }

  private void addTree(double rest) {
    ScheduleTree tree =
        new ScheduleTree(best, best.domains, LARGEST_TREE, bytes / 2, PLUNGE, this::suggest);
    tasks.add(
        rest * role.tree,
        () -> {
          boolean more = tree.step();
          run.offerBound(tree.bound());
          return more;
        });
  }

  private void suggest(FractionalPlan fractional) {
    relaxation = rootSolved ? relaxation : fractional;
    rootSolved = true;
    rounding.round(fractional);
  }

  private static BooleanSupplier always(Runnable step) {
    return () -> {
      step.run();
      return true;
    };
  }
}
