package org.incknap.python;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.incknap.io.table.Column;
import org.incknap.io.table.TableSchema;
import org.incknap.io.table.TableSet;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.reduce.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Tables with a function in Python. Its values are taken exactly, to the decimal places of its
 * profits. Once one has more, the work starts again in a way that allows for rounding.
 */
final class OracleReadings {
  private final DataTables tables;
  private final PythonFunction function;
  private final boolean declared;

  /** With profits that add up, in place of the function. */
  private final Reading modular;

  private @Nullable Reading inexact;

  OracleReadings(DataTables tables, PythonFunction function, boolean declared) {
    this.tables = tables;
    this.function = function;
    this.declared = declared;
    DataTable items = tables.open(TableSet.ITEMS);
    if (profitColumn() < 0) {
      items.add(Column.PROFIT.label(), function.askSingles(items.size()));
    } else if (!declared) {
      throw new IllegalArgumentException(
          "profits go with a function only if all_or_nothing=True; otherwise leave them out");
    }
    modular = PythonInstance.read(tables, new FloatRounding(tables, false));
    if (!modular.instance().isModular()) {
      throw new IllegalArgumentException("the items have a structure, so leave out the function");
    }
  }

  /** The profits, weights and periods, without a call to the function. */
  Reading outline() {
    return modular;
  }

  <T> T apply(Function<Reading, T> task) {
    if (inexact == null) {
      try {
        return task.apply(exact());
      } catch (OracleException e) {
        if (!(e.getCause() instanceof PythonFunction.Unforeseen)) {
          throw e;
        }
        inexact = declared ? withProfits(roundedProfits()) : concave();
      }
    }
    try {
      return task.apply(inexact);
    } catch (OracleException e) {
      if (e.getCause() instanceof PythonFunction.Unforeseen cause) {
        throw new OracleException("the function is not all-or-nothing: " + cause.getMessage());
      }
      throw e;
    }
  }

  /** The bonus of a {@link ConcaveOracle} makes every gain partial, so it finds graver faults. */
  Answer check(Function<Instance, Verdict> check) {
    String partialGain = "";
    for (SetFunction taken : List.of(function.exactlyTo(places()), roundedProfits())) {
      try {
        return Answer.of(check.apply(withProfits(taken).instance()));
      } catch (OracleException e) {
        if (!(e.getCause() instanceof PythonFunction.Unforeseen cause)) {
          throw e;
        }
        partialGain = String.valueOf(cause.getMessage());
      }
    }
    Verdict verdict = check.apply(concave().instance());
    return verdict.finding().compareTo(Verdict.Finding.PARTIAL_GAIN) > 0
        ? Answer.of(verdict)
        : Answer.of(verdict.method(), Verdict.Finding.PARTIAL_GAIN, partialGain);
  }

  private Reading exact() {
    SetFunction exact = function.exactlyTo(places());
    return declared
        ? withProfits(exact)
        : modular.with(modular.instance().toBuilder().function(exact).build());
  }

  private SetFunction roundedProfits() {
    List<Datum> profits = tables.open(TableSet.ITEMS).numbers(profitColumn());
    return new RoundedProfitsOracle(function, profits, modular.instance());
  }

  private Reading withProfits(SetFunction taken) {
    Instance plain = modular.instance();
    long[] profits = IntStream.range(0, plain.size()).mapToLong(plain::profit).toArray();
    return modular.with(plain.toBuilder().allOrNothing(profits, taken).build());
  }

  private Reading concave() {
    FloatRounding rounding = new FloatRounding(tables, true);
    Reading read = PythonInstance.read(tables, rounding);
    Instance plain = read.instance();
    int places = rounding.profitPlaces;
    ConcaveOracle concave = new ConcaveOracle(function, plain.size(), places);
    Units units = new Units(places, plain.units().weightPlaces(), plain.units().deltaPlaces());
    List<String> notes = new ArrayList<>(read.notes());
    notes.add(
        "The function's values were rounded to %d decimal places. The bound allows for that, and optimal means a gap below %s."
            .formatted(places, (float) concave.tolerance()));
    return new Reading(
        plain.toBuilder().function(concave).units(units).build(), notes, read.roundingError());
  }

  private int places() {
    return modular.instance().units().profitPlaces();
  }

  private int profitColumn() {
    return tables.find(TableSet.ITEMS, TableSchema.ITEMS, Column.PROFIT);
  }
}
