package org.incknap.python;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.incknap.io.InputException;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/** Collects tables and options for reading, and makes an instance of them or of a path. */
public final class ReadingRequest {
  private static final int FEWEST_DIGITS = 5;

  private final Map<ReadOption, Datum[]> options = new EnumMap<>(ReadOption.class);
  private final List<DataTable> tables = new ArrayList<>();
  private final boolean withPeriods;

  /** Without periods, the instance has one that holds all items. */
  public ReadingRequest(boolean withPeriods) {
    this.withPeriods = withPeriods;
  }

  /** Sets an option of the command line, named with underscores, to encoded {@link Datum}s. */
  public void option(String name, String encoded) {
    ReadOption option = ReadOption.withKey(name.replace('_', '-'));
    if (option == null) {
      throw new IllegalArgumentException("there is no argument or option '" + name + "'");
    }
    options.put(option, Datum.all(encoded));
  }

  /** Adds an empty table, to be filled by the caller. */
  public DataTable table(String name) {
    tables.add(new DataTable(name));
    return tables.get(tables.size() - 1);
  }

  /** Reads the tables. The function, if there is one, gives an encoded {@link Datum}. */
  public PythonInstance readTables(
      @Nullable Function<int[], String> function, boolean allOrNothing) {
    // This refuses what the command would.
    ReadOptions unused = readOptions(Datum.RELIABLE_DIGITS);
    ReadSettings settings = withPeriods ? ReadSettings.NONE : ReadSettings.NONE.withoutPeriods();
    for (ReadOption option : options.keySet()) {
      settings = settings.with(option, option.parse(texts(option, Datum.RELIABLE_DIGITS)));
    }
    DataTables data = new DataTables(tables, settings);
    if (!withPeriods) {
      data.addWeightsIfAbsent();
    }
    return function == null
        ? new PythonInstance(PythonInstance.read(data, new FloatRounding(data, false)), null)
        : PythonInstance.of(new OracleReadings(data, new PythonFunction(function), allOrNothing));
  }

  /** Reads a path. What room it leaves for floats among the options shows only by trying. */
  public PythonInstance readPath(String path) {
    for (int digits = Datum.RELIABLE_DIGITS; ; digits -= 2) {
      List<String> notes = new ArrayList<>();
      try {
        Instance instance =
            InstanceFiles.read(Path.of(path), readOptions(digits).withListener(notes::add));
        if (rounds(digits)) {
          notes.add("Floats among the options were rounded to " + digits + " significant digits.");
        }
        return new PythonInstance(new Reading(instance, notes, deltaError(instance)), null);
      } catch (InputException e) {
        boolean overflows = String.valueOf(e.getMessage()).contains("overflows 64 bits");
        if (!overflows || digits <= FEWEST_DIGITS || !rounds(FEWEST_DIGITS)) {
          throw e;
        }
      }
    }
  }

  private BigDecimal deltaError(Instance instance) {
    Datum[] deltas = options.getOrDefault(ReadOption.DELTAS, new Datum[0]);
    BigDecimal change = BigDecimal.ZERO;
    for (int t = 0; withPeriods && t < deltas.length; t++) {
      BigDecimal taken = instance.units().delta(instance.delta(t));
      change =
          change.add(
              deltas[t].isNumber() ? deltas[t].given().subtract(taken).abs() : BigDecimal.ZERO);
    }
    long profit = 0;
    for (int item = 0; item < instance.size(); item++) {
      profit += Math.abs(instance.profit(item));
    }
    return change.multiply(instance.units().profit(profit)).stripTrailingZeros();
  }

  private boolean rounds(int digits) {
    return options.values().stream()
        .flatMap(Stream::of)
        .anyMatch(value -> value.isFloat && value.toDigits(digits).compareTo(value.given()) != 0);
  }

  private ReadOptions readOptions(int digits) {
    ReadOptions reading = withPeriods ? ReadOptions.DEFAULT : ReadOptions.DEFAULT.withoutPeriods();
    for (ReadOption option : options.keySet()) {
      reading = reading.with(option.key, texts(option, digits));
    }
    return reading;
  }

  private List<String> texts(ReadOption option, int digits) {
    return Stream.of(options.getOrDefault(option, new Datum[0]))
        .map(value -> value.isNumber() ? value.toDigits(digits).toPlainString() : value.toString())
        .toList();
  }
}
