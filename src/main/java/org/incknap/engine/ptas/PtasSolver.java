package org.incknap.engine.ptas;

import java.math.BigDecimal;
import java.util.Map;
import org.incknap.engine.knapsack.Knapsack;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;

/**
 * A (1 - epsilon) scheme, polynomial for fixed epsilon. It returns the greedy plan if a cheap bound
 * certifies it, and otherwise runs ever wider passes of the {@link LadderProgram}. Either way the
 * bound it reports proves the ratio.
 */
public final class PtasSolver implements Algorithm {
  private static final double DEFAULT_EPSILON = 0.1;
  private static final int WIDENING = 4;

  @Override
  public String name() {
    return "ptas";
  }

  @Override
  public String guarantee() {
    return "1 - epsilon (default 0.1), in polynomial time for fixed epsilon, unless a limit stops it";
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("certificate", "true");
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    return 1 - epsilon(settings);
  }

  @Override
  public void solve(Instance instance, Run search) {
    boolean certificate = certificate(search.settings());
    double epsilon = epsilon(search.settings());
    ModularProblem problem = ModularProblem.of(instance);
    search.offer(
        problem.plan(certificate ? DensityGreedy.schedule(problem) : problem.emptySchedule()));
    if (certificate || problem.size == 0) {
      search.offerBound(problem.fractionalBound());
      boundPeriods(problem, search, epsilon);
    }
    if (isOpen(search, epsilon)) {
      runProgram(problem, search, epsilon);
    }
    search.offerBound(problem.fractionalBound());
    if (isEstablished(search, epsilon)) {
      search.stop(StopReason.EPSILON);
    } else {
      search.note(
          "Epsilon "
              + BigDecimal.valueOf(epsilon).stripTrailingZeros().toPlainString()
              + " was not established: a limit stopped the scheme. The reported gap is proved.");
    }
  }

  /** The first attempt at a knapsack keeps a fixed number of states, so this stays polynomial. */
  private static void boundPeriods(ModularProblem problem, Run search, double epsilon) {
    long bound = problem.fractionalBound();
    for (int t = 0; t < problem.periods && isOpen(search, epsilon); t++) {
      Knapsack knapsack = new Knapsack(problem.profit, problem.weight, problem.capacity[t], search);
      knapsack.improve();
      long saved = problem.fractionalOptimum(problem.capacity[t]) - knapsack.packing().bound();
      bound -= problem.delta[t] * Math.max(0, saved);
      search.offerBound(bound);
    }
  }

  private static void runProgram(ModularProblem problem, Run search, double epsilon) {
    Rounding rounding = Rounding.within(problem, epsilon);
    for (long width = 1; isOpen(search, epsilon); width *= WIDENING) {
      long cutoff = rounding.goodEnough(search.value(), epsilon);
      LadderProgram program = new LadderProgram(problem, rounding, search, cutoff, width);
      boolean whole = program.run();
      search.offer(problem.plan(program.schedule()));
      if (whole) {
        search.offerBound(rounding.boundOnAll(program.boundOnRounded()));
      }
    }
  }

  private static boolean isOpen(Run search, double epsilon) {
    return !isEstablished(search, epsilon) && !search.shouldStop();
  }

  private static boolean isEstablished(Run search, double epsilon) {
    BigDecimal allowed = new BigDecimal(epsilon).multiply(BigDecimal.valueOf(search.bound()));
    return allowed.compareTo(BigDecimal.valueOf(search.bound() - search.value())) >= 0;
  }

  private static double epsilon(Settings settings) {
    double epsilon = settings.limits().epsilon();
    return epsilon > 0 ? epsilon : DEFAULT_EPSILON;
  }

  private static boolean certificate(Settings settings) {
    String text = settings.parameter("certificate");
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(
          "the parameter certificate must be true or false, not '" + text + "'");
    }
    return text.equals("true");
  }
}
