package org.incknap.engine.ptas;

import java.math.BigDecimal;
import java.util.Map;
import org.incknap.engine.modular.ModularSearch;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;

/**
 * A (1 - epsilon) scheme, related to that of Aouad and Segev (arXiv 2010.07633) and proved in
 * docs/ptas.md. It first looks for a certificate: a plan and a bound of {@link ModularSearch} that
 * are within epsilon. Failing that, it runs ever wider passes of the {@link LadderProgram}, and
 * looks again whenever they have doubled the work. Either way the bound it reports proves the
 * ratio.
 *
 * <p>With K about 3 / epsilon and profits that differ by the factor R, it takes (2R)^O(K log K)
 * times a polynomial. So it is polynomial for fixed epsilon only while R is polynomial in n.
 */
public final class PtasSolver implements Algorithm {
  private static final double DEFAULT_EPSILON = 0.1;
  private static final int WIDENING = 4;
  // About a third of a second, and a thousand passes over the input.
  private static final long FIRST_CERTIFICATE_WORK = 1 << 25;
  private static final long WORK_PER_NUMBER = 1000;

  @Override
  public String name() {
    return "ptas";
  }

  @Override
  public String guarantee() {
    return "1 - epsilon (default 0.1) unless a limit stops it; polynomial time only for fixed epsilon"
        + " and a polynomial range of profits";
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
  public void solve(Instance instance, Run run) {
    boolean certificate = certificate(run.settings());
    double epsilon = epsilon(run.settings());
    ModularProblem problem = ModularProblem.of(instance);
    run.offer(problem.plan(problem.emptySchedule()));
    if (certificate) {
      certify(problem, run, epsilon);
    }
    if (problem.size > 0 && isOpen(run, epsilon)) {
      runProgram(problem, run, epsilon, certificate);
    }
    run.offerBound(problem.fractionalBound());
    if (isEstablished(run, epsilon)) {
      run.stop(StopReason.EPSILON);
    } else {
      run.note(
          "Epsilon "
              + BigDecimal.valueOf(epsilon).stripTrailingZeros().toPlainString()
              + " was not established: a limit stopped the scheme. The reported gap is proved.");
    }
  }

  /** At most doubles the work, apart from a linear term, so the scheme's bound on time stands. */
  private static void certify(ModularProblem problem, Run run, double epsilon) {
    long first = FIRST_CERTIFICATE_WORK + WORK_PER_NUMBER * (problem.size + problem.periods);
    ModularSearch.certify(
        problem, run, Math.max(first, run.work()), () -> isEstablished(run, epsilon));
  }

  private static void runProgram(
      ModularProblem problem, Run run, double epsilon, boolean certificate) {
    Rounding rounding = Rounding.within(problem, epsilon);
    long certified = run.work();
    for (long width = 1; isOpen(run, epsilon); width *= WIDENING) {
      long cutoff = rounding.goodEnough(run.value(), epsilon);
      LadderProgram program = new LadderProgram(problem, rounding, run, cutoff, width);
      boolean whole = program.run();
      if (!whole) {
        run.stop(StopReason.MEMORY_LIMIT); // Unless another limit has stopped the run already.
      }
      run.offer(problem.plan(program.schedule()));
      if (whole) {
        run.offerBound(rounding.boundOnAll(program.boundOnRounded()));
      }
      if (certificate && run.work() / 2 > certified && isOpen(run, epsilon)) {
        certify(problem, run, epsilon);
        certified = run.work();
      }
    }
  }

  private static boolean isOpen(Run run, double epsilon) {
    return !isEstablished(run, epsilon) && !run.shouldStop();
  }

  private static boolean isEstablished(Run run, double epsilon) {
    BigDecimal allowed = new BigDecimal(epsilon).multiply(BigDecimal.valueOf(run.bound()));
    return allowed.compareTo(BigDecimal.valueOf(run.bound() - run.value())) >= 0;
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
