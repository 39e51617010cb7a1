package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.bound.RootNode;
import org.incknap.engine.submodular.problem.FractionalPlan;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.util.RadixOrder;

/**
 * Rounds a fractional plan by alpha-points, as in scheduling: an item is due in the first period
 * that holds a random share alpha of it. Some of the heaviest items are placed when they are due,
 * and the others in the order of how long they are held.
 */
public final class LpRounding implements Method {
  private final SubmodularWorkspace workspace;
  private long roundedValue;

  public LpRounding(SubmodularWorkspace workspace) {
    this.workspace = workspace;
  }

  @Override
  public boolean step() {
    if (!workspace.hasRelaxation) {
      // A worker without a tree solves the root itself, which also advises its local searches.
      RootNode root = new RootNode(workspace);
      while (workspace.awaitsAdvice && !workspace.run.shouldStop()) {
        root.step();
      }
    }
    FractionalPlan fractional = workspace.fractional;
    workspace.fractional = null;
    if (fractional != null && !workspace.run.shouldStop()) {
      Greedy plan = round(fractional);
      plan.offer();
      if (workspace.rounded == null || plan.value() > roundedValue) {
        workspace.rounded = plan.schedule();
        roundedValue = plan.value();
      }
    }
    return true;
  }

  @Override
  public double nextWork() {
    return workspace.hasRelaxation && workspace.fractional == null ? Double.POSITIVE_INFINITY : 0;
  }

  private Greedy round(FractionalPlan lp) {
    SubmodularProblem problem = workspace.problem;
    FastRandom random = workspace.random;
    int end = problem.periods - 1;
    double least = 0.1 + 0.4 * random.nextDouble();
    int[] chosen = Arrays.stream(lp.items()).filter(i -> lp.held(i, end) > least).toArray();
    double[] holding = new double[problem.size];
    Arrays.stream(chosen).forEach(item -> holding[item] = periodsHeld(lp, item));
    FirstFit fit = new FirstFit(problem);
    int[] heaviest = RadixOrder.sorted(chosen, item -> -problem.weight[item]);
    int reserved = random.nextInt(1 + Math.min(heaviest.length, 2 * problem.periods));
    for (int item : Arrays.copyOf(heaviest, reserved)) {
      double alpha = 0.25 + 0.5 * random.nextDouble();
      int due = 0;
      while (due <= end && lp.held(item, due) < alpha) {
        due++;
      }
      fit.place(item, due);
    }
    fit.placeEarly(RadixOrder.sorted(chosen, item -> -Double.doubleToLongBits(holding[item])));
    workspace.run.spend(2L * problem.size + (20L + problem.periods) * chosen.length);
    return fit.complete(workspace);
  }

  private double periodsHeld(FractionalPlan lp, int item) {
    double sum = 0;
    for (int t = 0; t < workspace.problem.periods; t++) {
      sum += lp.held(item, t);
    }
    return sum;
  }
}
