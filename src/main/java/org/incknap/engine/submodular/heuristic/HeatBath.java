package org.incknap.engine.submodular.heuristic;

import java.util.Arrays;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.CoverageValuation;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;

/**
 * Annealing for coverage by the heat bath, or Gibbs sampler (Geman and Geman, 1984). It visits the
 * promising items in turn, and draws each one's period from all that fit, with odds exp(net /
 * temperature). The net is the item's gain less its dual cost. A visit costs O(T) and the item's
 * rows, and wastes no time on moves that are bound to fail, so thousands of items can be annealed.
 *
 * <p>Capacity is at first charged above its multiplier, which leaves room to move, and in the end
 * below. Random exchanges then fill what room is left. Every other round starts from the empty
 * plan, heaviest items first, since those can hardly move once light ones have settled.
 */
public final class HeatBath extends RoundSearch {
  // These were tuned on influence graphs, vertex covers and random coverage. Temperatures are in
  // parts of the dual cost of a typical item in one period.
  private static final double HOT = 0.15;
  private static final double COLD = 0.004;
  private static final double FIRST_CREDIT = 1.05;
  private static final double LAST_CREDIT = 0.87;
  private static final int VISITS = 64;
  // The work of random moves at the end, for each unit of that of visits.
  private static final double LAST_EXCHANGES = 1.4;
  // With fewer items, larger sets or more periods, random moves do better.
  private static final int LEAST_ITEMS = 300;
  private static final int MOST_MEAN_DEGREE = 32;
  private static final int MOST_PERIODS = 30;
  private static final int STRETCH = 6;
  private static final double GROWTH = 1.2;

  // Adding such noise to each choice's net and taking the highest draws with the right odds.
  private static final double[] GUMBEL = gumbelNoise(1 << 12);

  private final CoverageValuation valuation;
  private final Walk walk;
  private final double[] firstCoveredIn;
  private final double[] costOfWeight;
  private double[] fullCostOfWeight = {};
  private int[] items = {};
  private int next;
  private int rounds;
  private double scale;

  public HeatBath(SubmodularWorkspace workspace) {
    super(workspace, STRETCH, GROWTH);
    valuation = new CoverageValuation((CoverageRows) workspace.structure(), problem.payout, run);
    walk = new Walk(workspace, valuation);
    firstCoveredIn = new double[problem.periods + 1];
    costOfWeight = new double[problem.periods + 1];
  }

  /**
   * Whether the function is coverage by many small sets, and a second valuation fits so many bytes.
   */
  public static boolean pays(SubmodularWorkspace workspace, long bytes) {
    SubmodularProblem problem = workspace.problem;
    return workspace.structure() instanceof CoverageRows rows
        && rows.cover.row.length <= (long) MOST_MEAN_DEGREE * problem.useful.length
        && problem.useful.length >= LEAST_ITEMS
        && problem.periods <= MOST_PERIODS
        && 4L * rows.cover.row.length + 16L * rows.cover.rows + 32L * problem.size <= bytes;
  }

  /** It is sensitive to the multipliers. */
  @Override
  public double nextWork() {
    return workspace.awaitsAdvice ? Double.POSITIVE_INFINITY : 0;
  }

  @Override
  void restart(int setting) {
    int[] incumbent = workspace.incumbent();
    int[] held = problem.order(incumbent);
    boolean[] takesPart = new boolean[problem.size];
    double load = 0;
    for (int item : held) {
      takesPart[item] = true;
      load += (double) problem.weight[item];
    }
    for (int item : workspace.advice.candidates()) {
      takesPart[item] = true;
    }
    items = Arrays.stream(problem.lightestFirst).filter(item -> takesPart[item]).toArray();
    next = 0;
    walk.reset(rounds++ % 2 == 0 ? problem.horizon.emptySchedule(problem.size) : incumbent, items);
    fullCostOfWeight = workspace.advice.costOfWeight(1);
    scale = fullCostOfWeight[0] / problem.periods * load / Math.max(1, held.length);
  }

  @Override
  void move(double left) {
    double temperature = scale * COLD * StrictMath.pow(HOT / COLD, left);
    double credit = LAST_CREDIT + (FIRST_CREDIT - LAST_CREDIT) * left;
    for (int t = 0; t < problem.periods; t++) {
      costOfWeight[t] = credit * fullCostOfWeight[t];
    }
    long work = 20 + problem.periods / 4 + visitNext(temperature);
    run.spend(work);
    walk.tryRandomMoves(
        (long) (LAST_EXCHANGES * (1 - left) * (double) work), temperature, costOfWeight);
  }

  /** Returns the work. */
  private long visitNext(double temperature) {
    long work = 0;
    for (int k = Math.min(VISITS, items.length); k > 0; k--) {
      next = (next > 0 ? next : items.length) - 1;
      work += visit(items[next], temperature);
    }
    return work;
  }

  private int visit(int item, double temperature) {
    TrialSchedule trial = walk.trial;
    int work = valuation.addRowsByOtherCover(item, trial.period, firstCoveredIn);
    int earliest = trial.earliestFit(item);
    int period = drawPeriod((double) problem.weight[item], earliest, temperature);
    Arrays.fill(firstCoveredIn, 0);
    if (period != trial.period[item]) {
      walk.force(item, period);
      work += 10;
    }
    return work + 6 + (problem.periods - earliest) / 2 + problem.periods / 8;
  }

  private int drawPeriod(double weight, int earliest, double temperature) {
    int noise = random.nextInt(GUMBEL.length);
    int best = problem.periods;
    double highest = temperature * GUMBEL[noise];
    double gain = 0;
    double earned = 0;
    for (int t = problem.periods - 1; t >= earliest; t--) {
      gain += firstCoveredIn[t + 1];
      earned += (double) problem.delta[t] * gain;
      noise = (noise + 1) & (GUMBEL.length - 1);
      double score = earned - weight * costOfWeight[t] + temperature * GUMBEL[noise];
      if (score > highest) {
        highest = score;
        best = t;
      }
    }
    return best;
  }

  private static double[] gumbelNoise(int length) {
    FastRandom random = new FastRandom(0);
    double[] noise = new double[length];
    for (int k = 0; k < length; k++) {
      noise[k] = -StrictMath.log(random.nextExponential());
    }
    return noise;
  }
}
