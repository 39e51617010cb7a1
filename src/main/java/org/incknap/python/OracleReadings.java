package org.incknap.python;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.source.TableSet;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.reduce.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * Tables with a function in Python. Its values are taken exactly, to the decimal places of its
 * profits. Once one has more, the work starts again in a way that allows for rounding, and again
 * with more allowed if the function still seems to break its promise.
 */
final class OracleReadings {
  /** Shares of a value put down to arithmetic: in doubles, with cancellation, in single floats. */
  private static final double[] NOISES = {PythonFunction.NOISE, 1e-10, 3e-7};

  private final DataTables tables;
  private final PythonFunction function;
  private final boolean declared;

  /** With profits that add up, in place of the function. */
  private final Reading modular;

  private @Nullable Reading current;
  private int noisesTried;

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
    while (true) {
      try {
        current = current != null ? current : exact();
        return task.apply(current);
      } catch (OracleException e) {
        boolean mayBeNoise =
            e.getCause() instanceof PythonFunction.Unforeseen || function.noiseMayExplain();
        if (!mayBeNoise || noisesTried == NOISES.length) {
          throw explained(
              e, (current != null ? current : modular).instance().units().profitPlaces());
        }
        double noise = NOISES[noisesTried++];
        current = declared ? withRoundedProfits(noise) : concave(noise);
      }
    }
  }

  private static OracleException explained(OracleException fault, int places) {
    if (fault.getCause() instanceof PythonFunction.Unforeseen cause) {
      return new OracleException("the function is not all-or-nothing: " + cause.getMessage());
    }
    // The solvers count in whole units.
    return places > 0 && String.valueOf(fault.getMessage()).startsWith("the set function is")
        ? new OracleException(fault.getMessage() + " (in units of 1e-" + places + ")")
        : fault;
  }

  /** The bonus of a {@link ConcaveOracle} makes every gain partial, so it finds graver faults. */
  Answer check(Function<Instance, Verdict> check) {
    String partialGain = "";
    List<Reading> readings = new ArrayList<>(List.of(withProfits(function.exactlyTo(places()))));
    DoubleStream.of(NOISES).forEach(noise -> readings.add(withRoundedProfits(noise)));
    for (Reading reading : readings) {
      try {
        Verdict verdict = check.apply(reading.instance());
        if (verdict.isAllOrNothing() || !function.noiseMayExplain()) {
          return Answer.of(verdict);
        }
        partialGain = verdict.explanation();
      } catch (OracleException e) {
        if (!(e.getCause() instanceof PythonFunction.Unforeseen cause)) {
          throw e;
        }
        partialGain = String.valueOf(cause.getMessage());
      }
    }
    Verdict verdict = check.apply(concave(NOISES[NOISES.length - 1]).instance());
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

  private Reading withRoundedProfits(double noise) {
    List<Datum> profits = tables.open(TableSet.ITEMS).numbers(profitColumn());
    Instance plain = modular.instance();
    Reading read = withProfits(new RoundedProfitsOracle(function, profits, plain, noise));
    BigDecimal error =
        plain.units().value(plain.trivialBound()).multiply(BigDecimal.valueOf(noise));
    return new Reading(read.instance(), read.notes(), read.roundingError().add(error))
        .noting("The function's values count as sums of profits up to a share of " + noise + ".");
  }

  private Reading withProfits(SetFunction taken) {
    Instance plain = modular.instance();
    long[] profits = IntStream.range(0, plain.size()).mapToLong(plain::profit).toArray();
    return modular.with(plain.toBuilder().allOrNothing(profits, taken).build());
  }

  private Reading concave(double noise) {
    FloatRounding rounding = new FloatRounding(tables, true);
    Reading read = PythonInstance.read(tables, rounding);
    Instance plain = read.instance();
    int places = rounding.profitPlaces;
    ConcaveOracle concave = new ConcaveOracle(function, plain.size(), places, noise);
    Units units = new Units(places, plain.units().weightPlaces(), plain.units().deltaPlaces());
    return read.with(plain.toBuilder().function(concave).units(units).build())
        .noting(
            "The function's values were rounded to %d decimal places, with noise up to a share of %s. The bound allows for both, so even the best plan keeps a gap, of about %s at most, and is not called optimal."
                .formatted(places, noise, ConcaveOracle.MOST_TOLERATED));
  }

  private int places() {
    return modular.instance().units().profitPlaces();
  }

  private int profitColumn() {
    return tables.find(TableSet.ITEMS, TableSchema.ITEMS, Column.PROFIT);
  }
}
