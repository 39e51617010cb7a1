package org.incknap.engine.conditions.lp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.testing.CountingMeter;
import org.junit.jupiter.api.Test;

/** The simplex and gradient methods must prove the optima that another solver finds. */
class LinearProgramsTest {
  private static final int PROGRAMS = 60;

  @Test
  void theSimplexMethodReachesTheOptimumAlsoAfterChanges() {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Drawn drawn = new Drawn(seed);
      DualSimplex simplex = new DualSimplex(drawn.program, new CountingMeter(Long.MAX_VALUE));
      drawn.assertSolvedBy(simplex);

      for (int chain = 0; chain < 3; chain++) {
        int first = drawn.program.chainStart[chain];
        drawn.upper[first] = 0;
        drawn.reference.cap(first, 0);
        simplex.setBounds(drawn.lower, drawn.upper);
        drawn.assertSolvedBy(simplex);
      }
    }
  }

  @Test
  void theGradientMethodComesClose() {
    for (int seed = 0; seed < PROGRAMS; seed++) {
      Drawn drawn = new Drawn(seed);
      Pdhg pdhg = new Pdhg(drawn.program, new CountingMeter(Long.MAX_VALUE));
      drawn.assertApproachedBy(pdhg);
    }
  }

  /** Chains, with capacities and pairs of all signs and sizes, stated to both solvers. */
  private static final class Drawn {
    private final int seed;
    private final Random random;
    private final ReferenceProgram reference;
    private final double[] lower;
    private final double[] upper;
    private final ChainProgram program;

    Drawn(int seed) {
      this.seed = seed;
      random = new Random(seed);
      int length = 1 + seed % 4;
      double[] cost = random.ints(length * (5L + seed % 7), -300, 1000).asDoubleStream().toArray();
      reference = new ReferenceProgram(cost);
      lower = new double[cost.length];
      upper = new double[cost.length];
      Arrays.fill(upper, 1);
      ChainProgram.Builder builder = new ChainProgram.Builder();
      for (int column = 0; column < cost.length; column++) {
        if (column % length == 0) {
          builder.addChain(length);
        } else {
          reference.order(column - 1, column);
        }
        builder.addCost(column, (long) cost[column]);
      }
      IntStream.range(0, 3 + seed % 9).forEach(row -> writeRow(builder));
      program = builder.build();
    }

    void assertSolvedBy(DualSimplex simplex) {
      assertThat(simplex.solve(10_000, Double.NEGATIVE_INFINITY)).isTrue();
      double optimum = reference.maximum();
      assertThat(proved(simplex.multipliers()))
          .as("seed %d", seed)
          .isBetween(optimum - 1e-6, optimum + 0.01);
      assertThat(simplex.objective()).as("seed %d", seed).isBetween(optimum - 0.01, optimum + 0.01);
    }

    void assertApproachedBy(Pdhg pdhg) {
      double bound = Double.POSITIVE_INFINITY;
      for (int restart = 0; restart < 20; restart++) {
        pdhg.advance(100);
        bound = Math.min(bound, proved(pdhg.multipliers()));
      }
      double optimum = reference.maximum();
      assertThat(bound).as("seed %d", seed).isBetween(optimum - 1e-6, 1.002 * optimum + 1);
    }

    private double proved(double[] multipliers) {
      return new DualBound(program).evaluate(multipliers, lower, upper);
    }

    private void writeRow(ChainProgram.Builder builder) {
      int scale = 1 << random.nextInt(10);
      long limit = (long) scale * random.nextInt(30);
      int row = builder.addRow(limit);
      double[] entries = new double[lower.length];
      for (int column = 0; column < entries.length; column++) {
        if (random.nextInt(3) == 0) {
          entries[column] = scale * random.nextInt(-3, 20);
          builder.addEntry(row, column, (long) entries[column]);
        }
      }
      reference.addRow(entries, (double) limit);
    }
  }
}
