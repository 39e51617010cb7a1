package org.incknap.io.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.PeriodsTable;
import org.incknap.io.table.ReadContext;
import org.incknap.model.Instance;
import org.incknap.model.Units;

/** Joins items with the periods from the input and the options, in exact common units. */
public final class InstanceAssembler {
  private static final int FINEST_FRACTION = 1000;

  private final SourceLocation source;
  private final ItemData items;
  private final PeriodsTable periods;
  private final ReadContext input;
  private final ReadSettings given;

  /** One number per period, and where each came from. */
  private record Series(List<BigDecimal> values, IntFunction<SourceLocation> place) {
    static Series of(NumberColumn column) {
      return new Series(
          IntStream.range(0, column.size()).mapToObj(column::get).toList(), column::place);
    }

    static Series given(List<BigDecimal> values, String option) {
      Series series = new Series(values, t -> SourceLocation.of(option + ", value " + (t + 1)));
      if (values.isEmpty()) {
        throw SourceLocation.of(option).error("there are no values", "give one for each period");
      } else if (values.size() > InputLimits.PERIODS) {
        throw InputLimits.exceeded(SourceLocation.of(option), InputLimits.PERIODS, "periods");
      }
      for (int t = 0; t < values.size(); t++) {
        BigDecimal value = values.get(t);
        if (value.signum() < 0) {
          throw series.place.apply(t).error(value + " is negative", "use 0 or more");
        } else if (value.scale() < -InputLimits.EXPONENT || value.scale() > FINEST_FRACTION) {
          throw series.place.apply(t).error("the exponent is beyond the limit", "use other units");
        }
      }
      return series;
    }

    Series cumulative() {
      List<BigDecimal> sums = new ArrayList<>();
      for (BigDecimal value : values) {
        sums.add(sums.isEmpty() ? value : value.add(sums.get(sums.size() - 1)));
      }
      return new Series(sums, place);
    }

    Precision precision() {
      Precision finest = new Precision(0, place.apply(0));
      for (int t = 0; t < values.size(); t++) {
        int places = values.get(t).stripTrailingZeros().scale();
        finest = places > finest.places() ? new Precision(places, place.apply(t)) : finest;
      }
      return finest;
    }

    long[] scaled(Precision precision) {
      long[] scaled = new long[values.size()];
      for (int t = 0; t < scaled.length; t++) {
        try {
          scaled[t] = values.get(t).movePointRight(precision.places()).longValueExact();
        } catch (ArithmeticException e) {
          throw precision.overflow(place.apply(t), "the number");
        }
      }
      return scaled;
    }
  }

  InstanceAssembler(
      SourceLocation source, ItemData items, PeriodsTable periods, ReadContext input) {
    this.source = source;
    this.items = items;
    this.periods = periods;
    this.input = input;
    given = input.settings;
  }

  public boolean hasCapacities() {
    return given.capacities != null || periods.capacities() != null || items.budget() != null;
  }

  /** The instance with one period that holds every item. */
  public Instance unconstrained() {
    return build(new Series(List.of(totalWeight()), t -> source), ones(1), List.of());
  }

  public Instance instance() {
    Series capacities = capacities();
    int count = capacities.values.size();
    return build(
        capacities, deltas(count), periods.labels().size() == count ? periods.labels() : List.of());
  }

  private Series capacities() {
    List<BigDecimal> values = given.capacities;
    if (values == null) {
      Series own = rising(own("--capacities 100,200,300"));
      if (periods.capacities() != null) {
        BudgetHints.note(periods.capacities(), items.weights(), input);
      }
      return own;
    }
    if (given.basis == ReadSettings.Basis.TOTAL_WEIGHT
        && values.stream().anyMatch(fraction -> fraction.compareTo(BigDecimal.ONE) > 0)) {
      input.note(
          SourceLocation.of("--weight-fractions"), "above 1, every item fits; write 25 % as 0.25");
    }
    return switch (given.basis) {
      case UNITS -> rising(Series.given(values, "--capacities"));
      case TOTAL_WEIGHT -> share(rising(Series.given(values, "--weight-fractions")), totalWeight());
      case BUDGET -> {
        List<BigDecimal> own = own("--capacities or --weight-fractions").values;
        yield share(rising(Series.given(values, "--budget-fractions")), own.get(own.size() - 1));
      }
    };
  }

  private Series own(String alternative) {
    NumberColumn own = periods.capacities() != null ? periods.capacities() : items.budget();
    if (own == null) {
      throw source.error(
          "it states no capacity or budget",
          "give " + alternative + ", or a periods.csv beside items.csv or with --periods-file");
    }
    return Series.of(own);
  }

  private Series rising(Series capacities) {
    if (given.increments) {
      return capacities.cumulative();
    }
    List<BigDecimal> values = capacities.values;
    for (int t = 1; t < values.size(); t++) {
      if (values.get(t).compareTo(values.get(t - 1)) < 0) {
        String fall = values.get(t - 1).toPlainString() + " to " + values.get(t).toPlainString();
        SourceLocation place = capacities.place.apply(t);
        throw place.error(
            "the capacity falls from " + fall,
            "capacities are cumulative, so if these are what each period adds, use --increments");
      }
    }
    return capacities;
  }

  /** Rounding down to the precision of the weights admits exactly the same plans. */
  private Series share(Series fractions, BigDecimal whole) {
    int places = items.weights().precision().places();
    return new Series(
        fractions.values.stream()
            .map(fraction -> fraction.multiply(whole).setScale(places, RoundingMode.FLOOR))
            .toList(),
        fractions.place);
  }

  private BigDecimal totalWeight() {
    Precision precision = items.weights().precision();
    return BigDecimal.valueOf(
        Arrays.stream(items.weights().scaled(precision)).sum(), precision.places());
  }

  private Series deltas(int count) {
    if (given.deltas != null) {
      if (given.deltas.size() != count) {
        String cause =
            "the number of deltas, " + given.deltas.size() + ", is not that of periods, ";
        throw SourceLocation.of("--deltas").error(cause + count, "give one for each capacity");
      }
      return Series.given(given.deltas, "--deltas");
    }
    NumberColumn own = periods.deltas();
    if (own != null && own.size() != count) {
      input.note(
          source, "its deltas are for other periods, so every delta is 1; --deltas sets them");
    }
    return own != null && own.size() == count ? Series.of(own) : ones(count);
  }

  private Series ones(int count) {
    return new Series(Collections.nCopies(count, BigDecimal.ONE), t -> source);
  }

  private Instance build(Series capacities, Series deltas, List<String> labels) {
    Precision weightPrecision = items.weights().precision().finer(capacities.precision());
    Precision deltaPrecision = deltas.precision();
    long[] scaledDeltas = deltas.scaled(deltaPrecision);
    refuseOverflow(scaledDeltas, deltaPrecision);
    Instance.Builder builder =
        Instance.builder()
            .function(items.function())
            .weights(items.weights().scaled(weightPrecision))
            .capacities(capacities.scaled(weightPrecision))
            .deltas(scaledDeltas)
            .units(
                new Units(
                    items.profitPrecision().places(),
                    weightPrecision.places(),
                    deltaPrecision.places()));
    if (!items.ids().isEmpty()) {
      builder.ids(items.ids());
    }
    return (labels.isEmpty() ? builder : builder.labels(labels)).build();
  }

  private void refuseOverflow(long[] deltas, Precision deltaPrecision) {
    try {
      long profit =
          IntStream.range(0, items.function().size())
              .mapToLong(items.function()::profit)
              .reduce(0, Math::addExact);
      long unused = Math.multiplyExact(profit, Arrays.stream(deltas).reduce(0, Math::addExact));
    } catch (ArithmeticException e) {
      Precision profits = items.profitPrecision();
      throw new Precision(
              profits.places() + deltaPrecision.places(), profits.finer(deltaPrecision).neededBy())
          .overflow(source, "the total profit times the total delta");
    }
  }
}
