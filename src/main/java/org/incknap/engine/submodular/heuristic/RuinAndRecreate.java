package org.incknap.engine.submodular.heuristic;

import org.incknap.engine.submodular.problem.Advice;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Ruin and recreate (Schrimpf, Schneider, Stamm-Wilbrandt and Dueck, 2000) for weights that differ
 * by orders of magnitude. To move a heavy item, dozens of light ones must make way, which single
 * moves hardly achieve. So a step moves one item, keeps those of about its weight or more, and lets
 * all lighter ones settle anew by {@link FirstFit}. It costs about one greedy plan.
 */
public final class RuinAndRecreate extends RoundSearch {
  // The loss that is accepted at first, as a share of the value. Tuned on wild coverage.
  private static final double[] THRESHOLD = {0.002, 0.0004, 0.008};
  private static final int MOST_ITEMS = 2000;
  private static final int MOST_PLACEMENTS = 1_000_000;

  private int[] candidates = {};
  private int[] order = {};
  private int[] schedule = {};

  private double threshold;
  private long value;

  public RuinAndRecreate(SubmodularWorkspace workspace) {
    super(workspace, 1, 7.0 / 6);
  }

  /** Whether a step is quick. */
  public static boolean isQuick(SubmodularWorkspace workspace) {
    int items = workspace.problem.useful.length;
    return workspace.oracle.hasForm()
        && items <= MOST_ITEMS
        && (long) items * workspace.problem.periods <= MOST_PLACEMENTS;
  }

  @Override
  void restart(int setting) {
    Advice advice = workspace.advice;
    candidates = advice.candidates().length > 0 ? advice.candidates() : problem.useful;

    accept(new Greedy(workspace).startingWith(problem.order(workspace.incumbent())));
    threshold = THRESHOLD[setting % THRESHOLD.length] * (double) value;
  }

  @Override
  void move(double left) {
    int never = problem.periods;
    int pivot = heavyItem();
    int rival = random.nextBoolean() ? heavyItem() : pivot;
    int to = schedule[rival];
    if (to == schedule[pivot]) {
      rival = pivot;
      int near = to + (random.nextBoolean() ? 1 : -1);
      to = random.nextBoolean() && near >= 0 && near <= never ? near : random.nextInt(never + 1);
    }
    FirstFit fit = new FirstFit(problem);
    fit.place(pivot, to);
    fit.place(rival, rival == pivot ? never : schedule[pivot]);
    long heavy = problem.weight[pivot] >> random.nextInt(5);
    boolean keep = random.nextInt(3) > 0;
    for (int k = 0; keep && k < order.length; k++) {
      int item = order[k];
      if (problem.weight[item] >= heavy && item != pivot && item != rival) {
        fit.place(item, schedule[item]);
      }
    }
    for (int item : order) {
      if (item != pivot && item != rival) {
        fit.place(item, 0);
      }
    }
    Greedy trial = fit.complete(workspace);
    if ((double) (value - trial.value()) <= threshold * left * random.nextDouble()) {
      accept(trial);
    }
  }

  /** The heaviest of a few items, held or promising. */
  private int heavyItem() {
    int heaviest = -1;
    int[] pool = order.length > 0 && random.nextInt(3) > 0 ? order : candidates;
    for (int draws = 1 << random.nextInt(4); draws > 0; draws--) {
      int item = pool[random.nextInt(pool.length)];
      heaviest = heaviest < 0 || problem.weight[item] > problem.weight[heaviest] ? item : heaviest;
    }
    return heaviest;
  }

  private void accept(Greedy plan) {
    value = plan.value();
    schedule = plan.schedule();
    order = plan.densestFirst();
    if (workspace.isRecord(value)) {
      workspace.improve(schedule, value);
    }
  }
}
