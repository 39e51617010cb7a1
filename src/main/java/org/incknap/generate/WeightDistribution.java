package org.incknap.generate;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.LongStream;

/**
 * How weights from 1 to R are spread. All but the first span orders of magnitude, as real costs do.
 * Only {@link StrictMath} is used, whose results are the same on every machine.
 */
enum WeightDistribution {
  UNIFORM,
  LOGNORMAL,
  LOG_UNIFORM,
  PARETO,
  ROUND,
  POWERS;

  static final Parameter PARAMETER =
      Parameter.choice(
          "weights",
          "uniform",
          Arrays.stream(values()).map(WeightDistribution::word).toList(),
          "how they are spread from 1 to R");

  private static final double DEVIATIONS_IN_RANGE = 7.5;
  private static final long SPAN_OF_ROUND_SUMS = 10_000;
  private static final long SPAN_OF_POWERS = 1 << 16;

  /** The recipe's distribution; uniform for a family that offers no other. */
  static WeightDistribution of(Recipe recipe) {
    String word = recipe.parameters().getOrDefault(PARAMETER.name(), UNIFORM.word());
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  long[] draws(int count, long range, StableRandom random) {
    long[] levels = levels(range);
    double logRange = StrictMath.log((double) range);
    long[] draws = new long[count];
    Arrays.setAll(
        draws,
        k ->
            switch (this) {
              case UNIFORM -> random.between(1, range);
              case LOGNORMAL ->
                  whole(
                      StrictMath.exp(logRange * (0.5 + random.gaussian() / DEVIATIONS_IN_RANGE)),
                      range);
              case LOG_UNIFORM -> whole(StrictMath.exp(logRange * random.fraction()), range);
              case PARETO -> whole(StrictMath.exp(logRange / 3) / (1 - random.fraction()), range);
              case ROUND, POWERS -> levels[random.below(levels.length)];
            });
    return draws;
  }

  /** For each number, the nearest that this distribution can give. */
  long[] nearest(double[] numbers, long range) {
    long[] levels = levels(range);
    long[] nearest = new long[numbers.length];
    for (int k = 0; k < numbers.length; k++) {
      nearest[k] = levels.length == 0 ? whole(numbers[k], range) : levels[0];
      for (long level : levels) {
        if (StrictMath.abs(level - numbers[k]) < StrictMath.abs(nearest[k] - numbers[k])) {
          nearest[k] = level;
        }
      }
    }
    return nearest;
  }

  /** The few values that it can take, ascending; none if it can take any. */
  private long[] levels(long range) {
    return switch (this) {
      case UNIFORM, LOGNORMAL, LOG_UNIFORM, PARETO -> new long[0];
      case ROUND ->
          LongStream.iterate(1, power -> power <= range, power -> 10 * power)
              .flatMap(power -> LongStream.of(power, 2 * power, 5 * power))
              .filter(sum -> sum <= range && sum * SPAN_OF_ROUND_SUMS >= range)
              .toArray();
      case POWERS ->
          LongStream.iterate(1, power -> power <= range, power -> 2 * power)
              .filter(power -> power * SPAN_OF_POWERS >= range)
              .toArray();
    };
  }

  private static long whole(double number, long range) {
    return StrictMath.max(1, StrictMath.min(range, StrictMath.round(number)));
  }

  private String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
