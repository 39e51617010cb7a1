package org.incknap.io.read;

import java.math.BigDecimal;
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
import org.incknap.io.table.StatedConditions;
import org.incknap.model.ImpossibleConditionsException;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.util.Text;

/** Joins items with the periods from the input and the options, in exact common units. */
public final class InstanceAssembler {

  private final SourceLocation source;
  private final ItemData items;
  private final PeriodsTable periods;
  private final ReadContext input;
  private final ReadSettings given;
  private final Capacities budget;

  InstanceAssembler(SourceLocation source, ItemData items, ReadContext input) {
    this.source = source;
    this.items = items;
    periods = input.periods();
    this.input = input;
    given = input.settings;
    budget = new Capacities(source, items, input);
  }

  /** Whether a converted instance has periods. If not, no condition may name one. */
  public boolean keepsPeriods() {
    if (!given.periodsIgnored
        && (given.schedule() != null
            || periods.capacities() != null
            || items.budget() != null
            || given.has(ReadOption.DELTAS)
            || given.has(ReadOption.LABELS)
            || given.has(ReadOption.LAPSE)
            || input.hasResources())) {
      return true;
    }
    StatedConditions stated = input.statedConditions();
    SourceLocation timed = stated == null ? null : stated.firstTimed();
    if (timed != null) {
      throw timed.error(
          "this names a period, but the periods are not known",
          "give --capacities or --periods-file");
    }
    return false;
  }

  /** The instance with one period that holds every item. */
  public Instance unconstrained() {
    return build(new PeriodSeries(List.of(budget.totalWeight()), null, source), ones(1), List.of());
  }

  public Instance instance() {
    PeriodSeries capacities = budget.cumulative();
    int count = capacities.values().size();
    if (given.has(ReadOption.LAPSE)) {
      budget.addLapsingBudget(capacities);
    }
    return build(capacities, deltas(count), periods.labelsOf(count, given));
  }

  private PeriodSeries deltas(int count) {
    if (given.has(ReadOption.DELTAS)) {
      List<BigDecimal> deltas = given.numbers(ReadOption.DELTAS);
      if (deltas.size() != count) {
        String cause = "the number of deltas, " + deltas.size() + ", is not that of periods, ";
        throw SourceLocation.of("--deltas").error(cause + count, "give one for each capacity");
      }
      return PeriodSeries.given(deltas, "--deltas");
    }
    NumberColumn own = periods.deltas();
    if (own != null && own.size() != count) {
      input.note(
          source, "its deltas are for other periods, so every delta is 1; --deltas sets them");
    }
    return own != null && own.size() == count ? PeriodSeries.of(own) : ones(count);
  }

  private PeriodSeries ones(int count) {
    return new PeriodSeries(Collections.nCopies(count, BigDecimal.ONE), null, source);
  }

  private Instance build(PeriodSeries capacities, PeriodSeries deltas, List<String> labels) {
    Precision weightPrecision = items.weights().precision().finer(capacities.precision());
    Precision profits = items.profitPrecision();
    Precision deltaPrecision = deltas.precision();
    StatedConditions stated = input.statedConditions();
    NumberColumn earnings = stated == null ? null : stated.earnings();
    if (earnings != null) {
      // An earning is counted like a profit times a delta, so finer deltas make room for it.
      Precision needed = earnings.precision();
      deltaPrecision =
          deltaPrecision.finer(
              new Precision(needed.places() - profits.places(), needed.neededBy()));
    }
    Precision value =
        new Precision(
            profits.places() + deltaPrecision.places(), profits.finer(deltaPrecision).neededBy());
    long[] scaledDeltas = deltas.scaled(deltaPrecision);
    refuseOverflow(scaledDeltas, value);
    Instance.Builder builder =
        Instance.builder()
            .function(items.function())
            .weights(items.weights().scaled(weightPrecision))
            .capacities(capacities.scaled(weightPrecision))
            .deltas(scaledDeltas)
            .units(new Units(profits.places(), weightPrecision.places(), deltaPrecision.places()));
    if (!items.ids().isEmpty()) {
      builder.ids(items.ids());
    }
    if (stated != null) {
      builder.conditions(stated.build(value));
    }
    try {
      return (labels.isEmpty() ? builder : builder.labels(labels)).build();
    } catch (ImpossibleConditionsException e) {
      throw source.error(
          Text.printable(String.valueOf(e.getMessage())),
          input.hasResources() || given.has(ReadOption.LAPSE)
              ? "relax one of them, or raise the limit"
              : "relax one of them, or raise the capacity");
    } catch (IllegalArgumentException e) {
      // All else has been checked, with its place.
      if (String.valueOf(e.getMessage()).startsWith("the resource")) {
        throw source.error(String.valueOf(e.getMessage()), "or round them with --round PLACES");
      }
      throw value.overflow(source, "the total of the earnings");
    }
  }

  private void refuseOverflow(long[] deltas, Precision value) {
    try {
      long profit = 0;
      for (int item = 0; item < items.function().size(); item++) {
        profit = Math.addExact(profit, Math.abs(items.function().profit(item)));
      }
      long delta = 0;
      for (long each : deltas) {
        delta = Math.addExact(delta, each);
      }
      long unused = Math.multiplyExact(profit, delta);
    } catch (ArithmeticException e) {
      throw value.overflow(source, "the total profit times the total delta");
    }
  }
}
