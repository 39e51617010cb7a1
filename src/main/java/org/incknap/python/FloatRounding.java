package org.incknap.python;

import static java.math.BigDecimal.ONE;
import static java.math.RoundingMode.FLOOR;
import static java.math.RoundingMode.HALF_EVEN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.incknap.io.context.InputLimits;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableSet;

/** Rounds the floats of some tables to as many decimal places as leave all totals in 64 bits. */
final class FloatRounding {
  private static final MathContext SHOWN = new MathContext(2, RoundingMode.UP);

  /** Twice the most that one addition of doubles loses, and that dropping their noise changes. */
  private static final BigDecimal ERROR_PER_TERM = new BigDecimal("2.3e-16");

  private static final BigDecimal ERROR_OF_NOISE = new BigDecimal("1e-14");

  final List<String> notes = new ArrayList<>();

  /** Rounding changes no plan's value by more. */
  BigDecimal error = BigDecimal.ZERO;

  /** The decimal places that the profits may have. */
  int profitPlaces;

  private final DataTables tables;

  /** {@code finely}: the profits are values of a {@link ConcaveOracle}, which needs all places. */
  FloatRounding(DataTables tables, boolean finely) {
    this.tables = tables;
    roundValues(finely);
    roundBudget(
        "Weights",
        tables.numbers(TableSet.ITEMS, TableSchema.ITEMS, Column.WEIGHT),
        tables.numbers(TableSet.PERIODS, TableSchema.DELTAS, Column.CAPACITY),
        1);
    Map<String, List<Datum>> limits =
        byResource(TableSet.RESOURCE_LIMITS, TableSchema.LIMITS, Column.LIMIT);
    Map<String, List<Datum>> uses =
        byResource(TableSet.RESOURCE_USES, TableSchema.USES, Column.AMOUNT);
    limits.forEach(
        (name, own) ->
            roundBudget(
                "Amounts of '" + name + "'",
                uses.getOrDefault(name, List.of()),
                own,
                tables.mostPeriods()));
  }

  /** A value is a profit times a delta, so the two share the digits: the finer one gives way. */
  private void roundValues(boolean finely) {
    List<Datum> worth =
        new ArrayList<>(tables.numbers(TableSet.ITEMS, TableSchema.ITEMS, Column.PROFIT));
    worth.addAll(tables.numbers(TableSet.ELEMENTS, TableSchema.ELEMENTS, Column.VALUE));
    Amounts profits = new Amounts(worth);
    Amounts deltas =
        new Amounts(tables.numbers(TableSet.PERIODS, TableSchema.DELTAS, Column.DELTA));
    Amounts earnings =
        new Amounts(tables.numbers(TableSet.EARNINGS, TableSchema.EARNINGS, Column.EARNING));
    BigDecimal profit = profits.total.signum() > 0 ? profits.total : ONE;
    if (tables.find(TableSet.ITEMS, TableSchema.ITEMS, Column.COVERS) >= 0) {
      // Each item's profit counts the elements that it covers once more.
      profit = profit.multiply(BigDecimal.valueOf(Math.max(1, tables.open(TableSet.ITEMS).size())));
    }
    BigDecimal payout =
        deltas.total.signum() > 0 ? deltas.total : BigDecimal.valueOf(tables.mostPeriods());
    int room = Amounts.placesThatFit(profit.multiply(payout).add(earnings.total));

    profitPlaces = profits.places;
    int digitsLost = 0;
    if (finely) {
      int reliable = Math.min(InputLimits.EXPONENT, Datum.RELIABLE_DIGITS - profits.digitsAt(0));
      profitPlaces = Math.max(profits.fewestPlaces, reliable);
      digitsLost = ConcaveOracle.digitsLost(worth.size());
    }
    int deltaPlaces = deltas.places;
    while (profitPlaces + deltaPlaces > room) {
      boolean finer = profits.digitsAt(profitPlaces) - digitsLost >= deltas.digitsAt(deltaPlaces);
      if (profitPlaces > profits.fewestPlaces && (finer || deltaPlaces == deltas.fewestPlaces)) {
        profitPlaces--;
      } else if (deltaPlaces > deltas.fewestPlaces) {
        deltaPlaces--;
      } else {
        break;
      }
    }
    int earningPlaces = Math.max(earnings.fewestPlaces, Math.min(earnings.places, room));

    BigDecimal ofProfits = round("Profits", profits, profitPlaces);
    BigDecimal ofDeltas = round("Deltas", deltas, deltaPlaces);
    BigDecimal ofEarnings = round("Earnings", earnings, earningPlaces);
    ofProfits = finely ? ofProfits.add(ONE.movePointLeft(profitPlaces)) : ofProfits;
    // |p'd' - pd| <= |p' - p| (d + |d' - d|) + |p| |d' - d|, summed over items and periods.
    error = ofProfits.multiply(payout.add(ofDeltas)).add(profit.multiply(ofDeltas)).add(ofEarnings);
    error = error.round(SHOWN).stripTrailingZeros();
  }

  private BigDecimal round(String what, Amounts amounts, int places) {
    BigDecimal change = amounts.round(places, HALF_EVEN);
    if (change.signum() > 0) {
      notes.add(what + " were rounded to " + places + " decimal places.");
    }
    return change;
  }

  /**
   * What fits by a sum of floats must still fit. So amounts are rounded down, and a limit may grow
   * by the error of such a sum, up to a number that the amounts can reach.
   */
  private void roundBudget(String what, List<Datum> used, List<Datum> allowed, int repeats) {
    Amounts amounts = new Amounts(used);
    Amounts limits = new Amounts(allowed);
    int room =
        Amounts.placesThatFit(amounts.total.add(limits.total).multiply(new BigDecimal(repeats)));
    int places = Math.max(amounts.fewestPlaces, Math.min(amounts.places, room));
    boolean noisy = amounts.round(places, FLOOR).signum() > 0;
    limits.round(Math.max(places, Math.min(limits.places, room)), FLOOR);
    BigDecimal share = ERROR_PER_TERM.multiply(new BigDecimal(used.size())).add(ERROR_OF_NOISE);
    for (Datum limit : allowed) {
      if (noisy || limit.isChanged()) {
        BigDecimal reachable = limit.given().multiply(ONE.add(share)).setScale(places, FLOOR);
        boolean near = reachable.compareTo(limit.given().multiply(ONE.subtract(share))) >= 0;
        limit.take(near ? reachable : limit.taken());
      }
    }
    if (noisy) {
      notes.add(
          "%s were rounded down to %d decimal places, and their limits raised by a share of at most %s."
              .formatted(what, places, share.round(SHOWN)));
    } else if (allowed.stream().anyMatch(Datum::isChanged)) {
      notes.add(what + " are exact, but their limits were rounded to as many digits as fit.");
    }
  }

  private Map<String, List<Datum>> byResource(String table, TableSchema schema, Column column) {
    Map<String, List<Datum>> groups = new LinkedHashMap<>();
    List<Datum> numbers = tables.numbers(table, schema, column);
    int names = tables.find(table, schema, Column.RESOURCE);
    for (int row = 0; names >= 0 && row < numbers.size(); row++) {
      String name = tables.open(table).column(names)[row].toString();
      groups.computeIfAbsent(name, any -> new ArrayList<>()).add(numbers.get(row));
    }
    return groups;
  }
}
