package org.incknap.engine.ptas;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.Test;

/** The dynamic program alone: no certificate, no cutoff, and classes far larger than J. */
class LadderProgramTest {
  private static final long FINE = 1L << 61;

  private record Result(long value, long bound) {}

  @Test
  void aLadderRoundsUpAndThenTruncates() {
    long[] prefix = LongStream.rangeClosed(0, 20).map(c -> c * (c + 1) / 2).toArray();
    Ladder ladder = new Ladder(prefix, 5, 16, 12);
    // Item c weighs c. Costs 1 to 12 buy up to 7, 9, 10, 12, 13, 14, 15, 16, 17, 18, 19 and 19
    // items, and of those beyond the fifth, 2/5 are cut, rounded up.
    assertThat(IntStream.rangeClosed(0, 13).map(ladder::count))
        .containsExactly(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13);
    assertThat(IntStream.rangeClosed(5, 13).mapToLong(ladder::cost))
        .containsExactly(0L, 1L, 2L, 3L, 4L, 6L, 7L, 9L, 11L);
    assertThat(ladder.rungAtLeast(14)).isEqualTo(Ladder.NONE);

    // Costs 1, 2 and 3 buy up to 12, 16 and 19 items.
    Ladder coarse = new Ladder(prefix, 5, 64, 12);
    assertThat(IntStream.of(5, 6, 9, 10, 12, 14).map(coarse::rungAtLeast).map(coarse::count))
        .containsExactly(5, 9, 9, 11, 13, 14);
  }

  @Test
  void withoutRoundingItIsExact() {
    for (int seed = 0; seed < 1000; seed++) {
      Instance instance = SmallInstances.modular(seed, 9, 5);
      long optimum = BruteForce.optimum(instance);
      assertThat(run(instance, FINE, 9)).as("seed " + seed).isEqualTo(new Result(optimum, optimum));
    }
  }

  @Test
  void profitClassesLoseAtMostTheirWidth() {
    int lossy = 0;
    for (int seed = 0; seed < 1500; seed++) {
      Instance instance = SmallInstances.modular(seed, 9, 5);
      long optimum = BruteForce.optimum(instance);
      int k = 1 + seed % 5;
      Result result = run(instance, k, 9);
      assertThat(optimum).as("seed " + seed).isBetween(result.value(), result.bound());
      assertThat(result.bound() - result.value()).isLessThanOrEqualTo(result.value() / k);
      lossy += result.value() < optimum ? 1 : 0;
    }
    assertThat(lossy).isGreaterThan(100);
  }

  @Test
  void laddersKeepTheRoundedOptimumThatTheProofFollows() {
    int lossy = 0;
    for (int seed = 0; seed < 300; seed++) {
      Classes classes = Classes.random(seed);
      int j = 5 + seed % 4;
      List<int[]> optimal = classes.optimalCounts();
      List<int[]> rounded = optimal.stream().map(counts -> classes.round(counts, j)).toList();
      long optimum = classes.value(optimal);
      Result result = run(classes.instance(), FINE, j);
      assertThat(classes.value(rounded) * j).isGreaterThanOrEqualTo(optimum * (j - 2));
      assertThat(result.value()).as("seed " + seed).isBetween(classes.value(rounded), optimum);
      assertThat(result.bound()).as("seed " + seed).isGreaterThanOrEqualTo(optimum);
      lossy += result.value() < optimum ? 1 : 0;
    }
    assertThat(lossy).as("instances on which the ladders cost something").isGreaterThan(100);
  }

  @Test
  void theStatesDoNotGrowWithTheProductOfTheClassSizes() {
    Random random = new Random(1);
    int size = 3000;
    Instance instance =
        Instance.builder()
            .profits(IntStream.range(0, size).mapToLong(i -> 10L << i % 3).toArray())
            .weights(random.longs(size, 1, 1000).toArray())
            .capacities(100_000, 400_000, 900_000)
            .build();
    ModularProblem problem = ModularProblem.of(instance);
    // 10^9 count vectors would not fit the memory cap.
    assertThat(run(instance, FINE, 5).value() * 5).isGreaterThan(3 * problem.fractionalBound());
  }

  private static Result run(Instance instance, long k, int j) {
    ModularProblem problem = ModularProblem.of(instance);
    if (problem.size == 0) {
      return new Result(problem.offset, problem.offset);
    }
    Rounding rounding = new Rounding(problem, k, j);
    return Scripted.withSearch(
        Scripted.AMPLE.withMemoryBytes(32 << 20),
        run -> {
          LadderProgram program = new LadderProgram(problem, rounding, run, 0, Long.MAX_VALUE);
          assertThat(program.run()).isTrue();
          long value = Evaluation.of(instance, problem.plan(program.schedule())).value();
          assertThat(program.boundOnRounded()).isEqualTo(value);
          return new Result(value, rounding.boundOnAll(value));
        });
  }

  /** Two classes of equal profits, for which the optimum and the proof's rounding are simple. */
  private static final class Classes {
    private final long[] profit = new long[2];
    private final long[][] weights = new long[2][];
    private final long[] capacities;
    private final long[] deltas;

    private Classes(Random random) {
      long range = random.nextBoolean() ? 30 : 1L << 40;
      for (int c = 0; c < 2; c++) {
        profit[c] = 1 + 10L * c + random.nextInt(10);
        weights[c] = random.longs(3 + random.nextInt(40), 1, range).sorted().toArray();
      }
      long total = weight(0, 0, weights[0].length) + weight(1, 0, weights[1].length);
      capacities = random.longs(1 + random.nextInt(5), range, range + total).sorted().toArray();
      deltas = random.longs(capacities.length, 1, 9).toArray();
    }

    static Classes random(int seed) {
      return new Classes(new Random(HashCommon.mix(seed)));
    }

    Instance instance() {
      int first = weights[0].length;
      long[] all =
          LongStream.concat(Arrays.stream(weights[0]), Arrays.stream(weights[1])).toArray();
      return Instance.builder()
          .weights(all)
          .profits(
              IntStream.range(0, all.length).mapToLong(i -> profit[i < first ? 0 : 1]).toArray())
          .capacities(capacities)
          .deltas(deltas)
          .build();
    }

    /** The counts held in each period of an optimum, by recursion over all count vectors. */
    List<int[]> optimalCounts() {
      int rows = weights[0].length + 1;
      int columns = weights[1].length + 1;
      // best[t][a][b]: the first t periods, holding at most a and b items.
      long[][][] best = new long[deltas.length + 1][rows][columns];
      for (int t = 1; t <= deltas.length; t++) {
        for (int a = 0; a < rows; a++) {
          for (int b = 0; b < columns; b++) {
            long fewer = Math.max(a > 0 ? best[t][a - 1][b] : 0, b > 0 ? best[t][a][b - 1] : 0);
            boolean fits = weight(0, 0, a) + weight(1, 0, b) <= capacities[t - 1];
            long these = best[t - 1][a][b] + deltas[t - 1] * (a * profit[0] + b * profit[1]);
            best[t][a][b] = fits ? these : fewer;
          }
        }
      }
      List<int[]> counts = new ArrayList<>();
      int a = rows - 1;
      int b = columns - 1;
      for (int t = deltas.length; t > 0; t--) {
        while (weight(0, 0, a) + weight(1, 0, b) > capacities[t - 1]) {
          if (a > 0 && best[t][a - 1][b] == best[t][a][b]) {
            a--;
          } else {
            b--;
          }
        }
        counts.add(0, new int[] {a, b});
      }
      return counts;
    }

    /** Step 3 of docs/ptas.md, word for word, on classes cut to what fits the last period. */
    int[] round(int[] counts, int j) {
      long large = IntStream.range(0, 2).filter(c -> fitting(c) > j).count();
      long excess = weight(0, j, counts[0]) + weight(1, j, counts[1]);
      long unit = 1;
      while (unit * j * large < excess) {
        unit *= 2;
      }
      int[] rounded = counts.clone();
      for (int c = 0; c < 2; c++) {
        if (counts[c] > j) {
          long allowance = (weight(c, j, counts[c]) + unit - 1) / unit * unit;
          int up = counts[c];
          while (up < fitting(c) && weight(c, j, up + 1) <= allowance) {
            up++;
          }
          rounded[c] = j + (up - j) * (j - 2) / j;
        }
      }
      return rounded;
    }

    /** The value of one count vector per period, which must be nested and fit. */
    long value(List<int[]> counts) {
      long value = 0;
      for (int t = 0; t < deltas.length; t++) {
        int[] held = counts.get(t);
        int[] before = counts.get(Math.max(0, t - 1));
        assertThat(held[0] >= before[0] && held[1] >= before[1]).as("nested").isTrue();
        assertThat(weight(0, 0, held[0]) + weight(1, 0, held[1]))
            .isLessThanOrEqualTo(capacities[t]);
        value += deltas[t] * (held[0] * profit[0] + held[1] * profit[1]);
      }
      return value;
    }

    private int fitting(int c) {
      long room = capacities[capacities.length - 1];
      return (int)
          IntStream.rangeClosed(1, weights[c].length).filter(n -> weight(c, 0, n) <= room).count();
    }

    private long weight(int c, int from, int to) {
      long sum = 0;
      for (int i = from; i < to; i++) {
        sum += weights[c][i];
      }
      return sum;
    }
  }
}
