package org.incknap.solve.ptas;

import java.math.BigDecimal;
import java.util.Map;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.knapsack.Knapsack;
import org.incknap.solve.modular.DensityGreedy;
import org.incknap.solve.modular.ModularProblem;

/**
 * A (1 - epsilon) scheme, polynomial for fixed epsilon. It returns the greedy plan if a cheap bound
 * certifies it, and otherwise runs ever wider passes of the {@link LadderProgram}. Either way the
 * bound it reports proves the ratio.
 */
public final class PtasSolver implements Solver {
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
  public double ratio(Instance instance, Options options) {
    return 1 - epsilon(options);
  }

  @Override
  public void solve(Instance instance, Search search) {
    boolean certificate = certificate(search.options());
    double epsilon = epsilon(search.options());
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
  private static void boundPeriods(ModularProblem problem, Search search, double epsilon) {
    long bound = problem.fractionalBound();
    for (int t = 0; t < problem.periods && isOpen(search, epsilon); t++) {
      Knapsack knapsack = new Knapsack(problem.profit, problem.weight, problem.capacity[t], search);
      knapsack.improve();
      long saved = problem.fractionalOptimum(problem.capacity[t]) - knapsack.packing().bound();
      bound -= problem.delta[t] * Math.max(0, saved);
      search.offerBound(bound);
    }
  }

  private static void runProgram(ModularProblem problem, Search search, double epsilon) {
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

  private static boolean isOpen(Search search, double epsilon) {
    return !isEstablished(search, epsilon) && !search.shouldStop();
  }

  private static boolean isEstablished(Search search, double epsilon) {
    BigDecimal allowed = new BigDecimal(epsilon).multiply(BigDecimal.valueOf(search.bound()));
    return allowed.compareTo(BigDecimal.valueOf(search.bound() - search.value())) >= 0;
  }

  private static double epsilon(Options options) {
    double epsilon = options.limits().epsilon();
    return epsilon > 0 ? epsilon : DEFAULT_EPSILON;
  }

  private static boolean certificate(Options options) {
    String text = options.parameter("certificate");
    if (!text.equals("true") && !text.equals("false")) {
      throw new IllegalArgumentException(
          "the parameter certificate must be true or false, not '" + text + "'");
    }
    return text.equals("true");
  }
}
