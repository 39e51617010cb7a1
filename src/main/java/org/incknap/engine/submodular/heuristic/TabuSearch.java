package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.submodular.problem.Advice;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Tabu search (Glover, 1989) for coverage. Each step makes the best move that fits, even a losing
 * one: it shifts one item to another period, or lets two items trade periods. The items that moved
 * must then rest for a few steps, unless moving them gives a new best plan. Unused capacity is
 * credited at part of its multiplier, so that room for one more item can be saved up. Each item
 * gets a random bonus that dies away during the round, which lets the search leave wide basins.
 *
 * <p>With {@link CoverageMarginals} a move is valued in O(1) per period, so a step costs O(knT) for
 * k held items.
 */
public final class TabuSearch extends RoundSearch {
  // No one setting suits all instances. Tuned on random and geometric coverage.
  private static final double[] CREDIT = {0.6, 0.9, 0.3, 0.75, 0};
  // The share of the candidates that takes part; above 1, all items do.
  private static final double[] CORE = {0.2, 2, 0.35, 1};
  // The first noise, as a share of a held item's mean value.
  private static final double[] NOISE = {0.06, 0, 0.02, 0.1, 0.005, 0.04, 0};
  // Few items are held and many are not, so one that leaves must rest for longer.
  private static final int MOST_REST_IN = 4;
  private static final int MOST_REST_OUT = 15;
  private static final long MOST_MOVES_PER_STEP = 1_000_000;
  // Steps are long, so rounds are too. They do not grow, as trying many settings gains more.
  private static final int STRETCH = 6;
  // Puts a move that sets a record above any that does not.
  private static final double RECORD_FACTOR = 0x1p70;
  private static final int NONE = -1;

  private final CoverageRows structure;

  private final int never;
  private CoreSchedule core;
  private double[] roughWeight = {};
  private long[] restsUntil = {};
  private double[] swapGain = {};
  private double[] noise = {};
  private double[] costOfWeight = {};

  private double heat;
  private long steps;
  private long best;
  // The best move of this step so far.
  private double score;
  private int mover;
  private int destination;
  private int partner;

  public TabuSearch(SubmodularWorkspace workspace) {
    super(workspace, STRETCH, 1);
    structure = (CoverageRows) workspace.structure();
    never = problem.periods;
    core =
        new CoreSchedule(
            problem, structure, new int[0], problem.horizon.emptySchedule(problem.size), run);
  }

  /** Whether swaps often fit, steps are quick enough for many to be made, and the tables fit. */
  public static boolean pays(SubmodularWorkspace workspace, long bytes) {
    SubmodularProblem problem = workspace.problem;
    if (!(workspace.structure() instanceof CoverageRows rows) || problem.hasSpreadWeights()) {
      return false;
    }
    int items = problem.useful.length;
    int held = problem.mostHeld();
    return (double) held * items * problem.periods <= MOST_MOVES_PER_STEP
        && problem.periods * CoverageMarginals.bytes(rows.cover.rows, items, held) <= bytes;
  }

  @Override
  void restart(int setting) {
    int[] schedule = workspace.incumbent();
    Advice advice = workspace.advice;

    // Leaving out all but the best candidates makes steps many times as quick.
    double share = CORE[setting % CORE.length];
    int[] ranked = advice.candidates();
    boolean all = share > 1 || ranked == problem.useful;
    int[] pool = all ? problem.useful : Arrays.copyOf(ranked, (int) (share * ranked.length));
    core = new CoreSchedule(problem, structure, pool, schedule, run);
    roughWeight = Arrays.stream(core.weight).asDoubleStream().toArray();
    restsUntil = new long[roughWeight.length];
    swapGain = new double[roughWeight.length];
    costOfWeight = advice.costOfWeight(CREDIT[setting % CREDIT.length]);

    noise = new double[roughWeight.length];
    long heldItems = Arrays.stream(core.period).filter(t -> t < never).count();
    heat = NOISE[setting % NOISE.length] * (double) core.value() / (double) Math.max(1, heldItems);
    keepIfBest();
  }

  @Override
  void move(double left) {
    best = workspace.value();
    steps++;
    score = Double.NEGATIVE_INFINITY;
    mover = NONE;
    for (int item = 0; heat > 0 && item < noise.length; item++) {
      noise[item] = heat * left * random.nextExponential();
    }
    run.spend(heat > 0 ? noise.length / 2 : 0);
    scanAdvances();
    for (int t = 0; t < never; t++) {
      for (int k = 0; k < core.entering[t].size(); k++) {
        scanPostponements(core.entering[t].getInt(k));
      }
    }
    if (mover != NONE) {
      int vacated = core.period[mover];
      rest(mover, destination);
      core.move(mover, destination);
      if (partner != NONE) {
        rest(partner, vacated);
        core.move(partner, vacated);
      }
      keepIfBest();
    }
  }

  private void scanAdvances() {
    long room = 0;
    for (long spare : core.slack) {
      room = Math.max(room, spare);
    }
    int fitting = core.fitting(room);
    for (int item = 0; item < fitting; item++) {
      double gain = 0;
      for (int t = core.period[item] - 1; t >= 0 && core.weight[item] <= core.slack[t]; t--) {
        gain += (double) problem.delta[t] * core.held[t].gain[item];
        if (gain > 0) {
          consider(item, t, NONE, gain);
        }
      }
    }
    run.spend(20 + (long) fitting * never);
  }

  /** Tries the item in each later period, alone and in exchange for each item from there. */
  private void scanPostponements(int item) {
    int from = core.period[item];
    long room = Long.MAX_VALUE;
    double loss = 0;
    int fitting = 0;
    long work = 0;
    for (int t = from; t < never; t++) {
      room = Math.min(room, core.slack[t]);
      fitting = core.fitting(room + core.weight[item]);
      double delta = (double) problem.delta[t];
      double[] gain = core.held[t].gain;
      double[] rescued = core.held[t].rescued(item);
      loss += delta * rescued[item];
      if (t == from) {
        Arrays.fill(swapGain, 0, fitting, 0);
      }
      double[] sum = swapGain;
      for (int other = 0; other < fitting; other++) {
        sum[other] += delta * (gain[other] + rescued[other]);
      }
      consider(item, t + 1, NONE, -loss);
      for (int k = 0; t + 1 < never && k < core.entering[t + 1].size(); k++) {
        int other = core.entering[t + 1].getInt(k);
        if (other < fitting) {
          consider(item, t + 1, other, sum[other] - loss);
        }
        work += 2;
      }
      work += 16 + fitting / 8;
    }
    scanReplacements(item, fitting, loss);
    run.spend(work + fitting / 4);
  }

  /** The hot loop: nearly all items fail both tests, which need no other table. */
  private void scanReplacements(int item, int fitting, double loss) {
    double cost = costOfWeight[core.period[item]];
    double offset = loss - cost * roughWeight[item] - noise[item];
    double record = loss + (double) (best - core.value());
    double needed = score + offset;
    double[] sum = swapGain;
    double[] weights = roughWeight;
    boolean resting = restsUntil[item] > steps;
    for (int other = 0; other < fitting; other++) {
      if ((sum[other] > record
              || (!resting && sum[other] - cost * weights[other] + noise[other] >= needed))
          && core.period[other] == never) {
        consider(item, never, other, sum[other] - loss);
        needed = score + offset;
      }
    }
  }

  private void consider(int item, int to, int other, double gain) {
    double offered;
    if (gain > (double) (best - core.value())) {
      offered = RECORD_FACTOR * gain;
    } else if (restsUntil[item] > steps || (other != NONE && restsUntil[other] > steps)) {
      return;
    } else {
      double added = roughWeight[item] - (other == NONE ? 0 : roughWeight[other]);
      offered =
          gain
              - added * (costOfWeight[to] - costOfWeight[core.period[item]])
              + noise[item]
              + (other == NONE ? 0 : noise[other]);
    }
    if (offered > score || (offered == score && random.nextInt(3) == 0)) {
      score = offered;
      mover = item;
      destination = to;
      partner = other;
    }
  }

  private void rest(int item, int to) {
    restsUntil[item] =
        steps + 2 + random.nextInt(to < core.period[item] ? MOST_REST_IN : MOST_REST_OUT);
  }

  private void keepIfBest() {
    if (workspace.isRecord(core.value())) {
      workspace.improve(core.schedule(), core.value());
    }
  }
}
