package org.incknap.engine.problem;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiConsumer;
import org.incknap.engine.run.WorkMeter;
import org.incknap.model.Instance;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;

/** A small problem of several periods with its true optimum: ties, zeros, and 1 beside 10^15. */
public record Awkward(long seed, ModularProblem problem, long optimum) {
  /** Checks this many problems, each under a meter that never stops. */
  public static void forEach(int count, BiConsumer<Awkward, WorkMeter> check) {
    Scripted.withSearch(
        Scripted.AMPLE,
        meter -> {
          int checked = 0;
          for (long seed = 0; checked < count * Integer.getInteger("awkward.times", 1); seed++) {
            Instance instance = seed % 2 == 0 ? SmallInstances.modular(seed, 11, 6) : spread(seed);
            ModularProblem problem = ModularProblem.of(instance);
            if (problem.periods >= 2) {
              check.accept(new Awkward(seed, problem, BruteForce.optimum(instance)), meter);
              checked++;
            }
          }
          return checked;
        });
  }

  /** Just below the optimum, where pruning is hardest, or far below it. */
  public long target() {
    return seed % 3 == 0 ? (problem.offset + optimum) / 2 : optimum - 1;
  }

  /** The value of a schedule; throws if it is over capacity. */
  public long value(int[] schedule) {
    problem.plan(schedule);
    return problem.value(schedule);
  }

  @Override
  public String toString() {
    return "seed " + seed;
  }

  private static Instance spread(long seed) {
    Random random = new Random(HashCommon.mix(seed));
    double range = new double[] {100, 1e6, 1e15}[random.nextInt(3)];
    int kind = random.nextInt(5);
    long[] weights = new long[2 + random.nextInt(10)];
    long[] profits = new long[weights.length];
    for (int i = 0; i < weights.length; i++) {
      double size = kind == 0 ? random.nextInt(2) : random.nextDouble();
      weights[i] = (long) StrictMath.pow(range, size) + random.nextInt(3);
      weights[i] = random.nextInt(4) == 0 ? Long.highestOneBit(weights[i]) : weights[i];
      profits[i] =
          switch (kind) {
            case 0, 1 -> weights[i] + random.nextInt(3) - 1;
            case 2 -> (long) StrictMath.pow(range, random.nextDouble());
            default -> (long) (weights[i] * (0.7 + 0.6 * random.nextDouble()));
          };
    }
    // Capacities at or next to the weight of some set, so that single units decide.
    long[] capacities = new long[2 + random.nextInt(6)];
    Arrays.setAll(
        capacities,
        t -> Arrays.stream(weights).filter(w -> random.nextBoolean()).sum() + random.nextInt(3));
    Arrays.sort(capacities);
    return Instance.builder()
        .profits(profits)
        .weights(weights)
        .capacities(capacities)
        .deltas(random.longs(capacities.length, 0, 7).toArray())
        .build();
  }
}
