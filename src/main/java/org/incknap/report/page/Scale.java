package org.incknap.report.page;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An axis laid out: where a value lies, and which values are labelled. A logarithmic one runs over
 * whole decades, and gets one more that ends in 0 if it has to show 0.
 */
final class Scale {
  private static final int MOST_STEPS = 7;
  private static final int MOST_PLAIN_DECADES = 4;
  private static final double LONGEST_PLAIN = 1e9;
  private static final double ROUNDING = 1e-9;

  /** A label at a share of the axis's length; its exponent, if any, is raised. */
  record Tick(double at, String label, String exponent) {}

  private final Plot.Axis axis;
  private final boolean reachesZero;
  private final double low;
  private final double high;

  Scale(Plot.Axis axis, double[] values) {
    this.axis = axis;
    double least = Arrays.stream(values).min().orElse(0);
    double greatest = Arrays.stream(values).max().orElse(0);
    reachesZero = least <= 0;
    if (axis.logarithmic()) {
      double positive = Arrays.stream(values).filter(value -> value > 0).min().orElse(1);
      low = Math.floor(Math.log10(positive) + ROUNDING) - (reachesZero ? 1 : 0);
      high = Math.max(low + 1, Math.ceil(Math.log10(greatest) - ROUNDING));
    } else {
      low = Math.min(0, least);
      double top = Math.max(axis.reach(), greatest);
      high = top > low ? top : low + 1;
    }
  }

  /** From 0 at the axis's start to 1 at its end. */
  double position(double value) {
    double along = axis.logarithmic() ? Math.max(low, Math.log10(value)) : value;
    return (along - low) / (high - low);
  }

  List<Tick> ticks() {
    if (!axis.names().isEmpty()) {
      return IntStream.range(0, axis.names().size())
          .mapToObj(k -> new Tick(position(k + 0.5), axis.names().get(k), ""))
          .toList();
    }
    return axis.logarithmic() ? decades() : roundNumbers();
  }

  private List<Tick> decades() {
    boolean plain = Math.max(-low, high) <= MOST_PLAIN_DECADES;
    List<Tick> ticks = new ArrayList<>();
    int stride = (int) Math.ceil((high - low) / MOST_STEPS);
    for (int power = (int) low; power <= high; power += stride) {
      double at = (power - low) / (high - low);
      if (power == low && reachesZero) {
        ticks.add(new Tick(at, "0", ""));
      } else if (plain) {
        ticks.add(new Tick(at, Numbers.grouped(BigDecimal.ONE.scaleByPowerOfTen(power)), ""));
      } else {
        ticks.add(new Tick(at, "10", withMinus(Integer.toString(power))));
      }
    }
    return ticks;
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private List<Tick> roundNumbers() {
    double least = (high - low) / MOST_STEPS;
    int power = (int) Math.floor(Math.log10(least));
    int digit =
        IntStream.of(1, 2, 5).filter(d -> d * Math.pow(10, power) >= least).findFirst().orElse(10);
    BigDecimal step = BigDecimal.valueOf(digit).scaleByPowerOfTen(power).stripTrailingZeros();
    boolean plain = least < LONGEST_PLAIN && least > 1 / LONGEST_PLAIN;
    List<Tick> ticks = new ArrayList<>();
    double size = step.doubleValue();
    for (long k = (long) Math.ceil(low / size); k <= high / size + ROUNDING; k++) {
      if (plain || k == 0) {
        String label = k == 0 ? "0" : Numbers.grouped(step.multiply(BigDecimal.valueOf(k)));
        ticks.add(new Tick(position(k * size), withMinus(label), ""));
      } else {
        String label = withMinus(k * digit + "×10");
        ticks.add(new Tick(position(k * size), label, withMinus(Integer.toString(power))));
      }
    }
    return ticks;
  }

  private static String withMinus(String number) {
    return number.replace('-', '−');
  }
}
