package org.incknap.io.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.PeriodsTable;
import org.incknap.io.table.ReadContext;
import org.incknap.model.Resource;
import org.incknap.util.Text;

/** The capacities, from the options or the input. */
final class Capacities {
  private final SourceLocation source;
  private final ItemData items;
  private final PeriodsTable periods;
  private final ReadContext input;
  private final ReadSettings given;

  Capacities(SourceLocation source, ItemData items, ReadContext input) {
    this.source = source;
    this.items = items;
    periods = input.periods();
    this.input = input;
    given = input.settings;
  }

  PeriodSeries cumulative() {
    ReadOption schedule = given.schedule();
    if (schedule == null
        && periods.capacities() == null
        && input.hasResources()
        && !given.has(ReadOption.LAPSE)) {
      return roomForAll();
    } else if (schedule == null) {
      PeriodSeries own = rising(own("--capacities 100,200,300"));
      if (periods.capacities() != null) {
        BudgetHints.note(periods.capacities(), items.weights(), input);
      }
      return own;
    }
    List<BigDecimal> values = given.numbers(schedule);
    if (schedule == ReadOption.WEIGHT_FRACTIONS
        && values.stream().anyMatch(fraction -> fraction.compareTo(BigDecimal.ONE) > 0)) {
      input.note(
          SourceLocation.of("--weight-fractions"), "above 1, every item fits; write 25 % as 0.25");
    }
    PeriodSeries stated = rising(PeriodSeries.given(values, schedule.flag()));
    if (schedule != ReadOption.BUDGET_FRACTIONS) {
      return schedule == ReadOption.CAPACITIES ? stated : share(stated, totalWeight());
    }
    List<BigDecimal> own = own("--capacities or --weight-fractions").values();
    return share(stated, own.get(own.size() - 1));
  }

  /** Where resources stand in for the capacities. */
  private PeriodSeries roomForAll() {
    BigDecimal total = totalWeight();
    if (total.signum() > 0 && given.has(ReadOption.RESOURCE)) {
      throw source.error(
          "the items have a weight, "
              + Text.quoted(items.weights().heading())
              + ", but there is no capacity",
          "give --capacities, or ignore the weights with --column weight=");
    } else if (total.signum() > 0) {
      input.note(source, "there are no capacities, so the weights bind nothing");
    }
    return new PeriodSeries(Collections.nCopies(input.periodCount(), total), null, source);
  }

  /** The capacities stay, as they follow from it. */
  void addLapsingBudget(PeriodSeries capacities) {
    Precision precision = items.weights().precision().finer(capacities.precision());
    long[] cumulative = capacities.scaled(precision);
    Resource.Builder budget = Resource.named("budget").places(precision.places());
    boolean flat = cumulative.length > 1;
    for (int t = 0; t < cumulative.length; t++) {
      budget.limit(t, cumulative[t] - (t == 0 ? 0 : cumulative[t - 1]));
      flat &= cumulative[t] == cumulative[0];
    }
    if (flat && !given.has(ReadOption.INCREMENTS)) {
      input.note(
          SourceLocation.of("--lapse"),
          "capacities are running totals, so only the first period has a budget; if each has this much, use --increments");
    }
    long[] weights = items.weights().scaled(precision);
    for (int item = 0; item < weights.length; item++) {
      if (weights[item] > 0) {
        budget.use(item, weights[item]);
      }
    }
    input.conditions().addResource(budget.build(), SourceLocation.of("--lapse"));
  }

  private PeriodSeries own(String alternative) {
    NumberColumn own = periods.capacities() != null ? periods.capacities() : items.budget();
    if (own == null) {
      throw source.error(
          "it states no capacity or budget",
          "give "
              + alternative
              + ", or a table of periods: periods.csv beside items.csv, a sheet 'periods', or --periods-file");
    }
    return PeriodSeries.of(own);
  }

  private PeriodSeries rising(PeriodSeries capacities) {
    if (given.has(ReadOption.INCREMENTS)) {
      return capacities.cumulative();
    }
    List<BigDecimal> values = capacities.values();
    for (int t = 1; t < values.size(); t++) {
      if (values.get(t).compareTo(values.get(t - 1)) < 0) {
        String fall = values.get(t - 1).toPlainString() + " to " + values.get(t).toPlainString();
        SourceLocation place = capacities.place(t);
        throw place.error(
            "the capacity falls from " + fall,
            "capacities are cumulative, so if these are what each period adds, use --increments");
      }
    }
    return capacities;
  }

  /** Rounding down to the precision of the weights admits exactly the same plans. */
  private PeriodSeries share(PeriodSeries fractions, BigDecimal whole) {
    int places = items.weights().precision().places();
    return fractions.with(
        fractions.values().stream()
            .map(fraction -> fraction.multiply(whole).setScale(places, RoundingMode.FLOOR))
            .toList());
  }

  BigDecimal totalWeight() {
    Precision precision = items.weights().precision();
    return BigDecimal.valueOf(
        Arrays.stream(items.weights().scaled(precision)).sum(), precision.places());
  }
}
