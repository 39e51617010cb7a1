package org.incknap.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.incknap.io.context.ReadSettings;

/**
 * What to add to a file or override in it. Immutable; start from {@link #DEFAULT}. Of capacities,
 * weight fractions and budget fractions, the last one set holds.
 */
public final class ReadOptions {
  /** Takes everything from the input. */
  public static final ReadOptions DEFAULT = new ReadOptions(new ReadSettings());

  /** What a participatory-budgeting election maximises. */
  public enum Objective {
    /** The ballots that name each funded project, added up. */
    VOTES,
    /** The voters who named at least one funded project. */
    VOTERS,
    /** The points that the ballots give, or the Borda scores of ranked ballots. */
    POINTS
  }

  /** The character between the whole part of a number and its fraction. */
  public enum DecimalMark {
    /** As in 1,234.5. */
    POINT,
    /** As in 1.234,5. */
    COMMA
  }

  final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** Cumulative capacities in the units of the weights, one per period. */
  public ReadOptions withCapacities(List<BigDecimal> capacities) {
    return withSchedule(capacities, ReadSettings.Basis.UNITS);
  }

  /** Capacities as fractions of the items' total weight, rounded down to the weights' precision. */
  public ReadOptions withWeightFractions(List<BigDecimal> fractions) {
    return withSchedule(fractions, ReadSettings.Basis.TOTAL_WEIGHT);
  }

  /** Capacities as fractions of the input's own last capacity or budget, rounded down likewise. */
  public ReadOptions withBudgetFractions(List<BigDecimal> fractions) {
    return withSchedule(fractions, ReadSettings.Basis.BUDGET);
  }

  /** Takes each capacity or fraction, given here or read, as what its period adds. */
  public ReadOptions withIncrements() {
    return with(copy -> copy.increments = true);
  }

  /** One delta per period. */
  public ReadOptions withDeltas(List<BigDecimal> deltas) {
    return with(copy -> copy.deltas = List.copyOf(deltas));
  }

  /** Reads the periods from this table, laid out like {@code periods.csv}. */
  public ReadOptions withPeriodsFile(Path file) {
    return with(copy -> copy.periodsFile = file);
  }

  /** Names for the periods, such as years, by which conditions may then refer to them. */
  public ReadOptions withLabels(List<String> labels) {
    return with(copy -> copy.labels = List.copyOf(labels));
  }

  /** Also requires the item with this id. */
  public ReadOptions withRequired(String id) {
    return with(
        copy -> copy.required = Stream.concat(copy.required.stream(), Stream.of(id)).toList());
  }

  /** Also excludes the item with this id. */
  public ReadOptions withExcluded(String id) {
    return with(
        copy -> copy.excluded = Stream.concat(copy.excluded.stream(), Stream.of(id)).toList());
  }

  /** Takes the items from this sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return with(copy -> copy.sheet = name);
  }

  /** Leaves out the items that lack a usable number or a name, and lists them in a note. */
  public ReadOptions withSkipIncomplete() {
    return with(copy -> copy.skipIncomplete = true);
  }

  /** Leaves out a workbook's hidden rows, which are otherwise read. */
  public ReadOptions withSkipHidden() {
    return with(copy -> copy.skipHidden = true);
  }

  /**
   * Rounds the numbers in the input to so many decimal places, from 0 to 18, halves away from 0.
   */
  public ReadOptions withRounding(int places) {
    if (places < 0 || places > 18) {
      throw new IllegalArgumentException("--round takes 0 to 18 decimal places, not " + places);
    }
    return with(copy -> copy.rounding = places);
  }

  /**
   * Reads the items alone: the instance gets one period that holds them all. Windows shrink to that
   * period, and earnings are dropped.
   */
  public ReadOptions withoutPeriods() {
    return with(copy -> copy.periodsIgnored = true);
  }

  /** Picks one instance of a file that holds several; see {@link InstanceFiles#instanceNames}. */
  public ReadOptions withInstance(String name) {
    return with(copy -> copy.instance = name);
  }

  /** What a Pabulib election maximises; votes by default. */
  public ReadOptions withObjective(Objective objective) {
    return with(copy -> copy.objective = objective.name());
  }

  /** Reads a file in this format, whatever it looks like. */
  public ReadOptions withFormat(Format format) {
    return with(copy -> copy.format = format.reader.name);
  }

  /** Settles numbers such as 1,234 in CSV files. */
  public ReadOptions withDecimalMark(DecimalMark mark) {
    return with(copy -> copy.decimalMark = mark == DecimalMark.POINT ? '.' : ',');
  }

  /** The encoding of files that have no byte-order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    return with(copy -> copy.encoding = encoding);
  }

  /**
   * Takes a column, such as {@code profit} or {@code requires}, from under this heading. An empty
   * heading ignores the column.
   */
  public ReadOptions withColumn(String column, String heading) {
    return with(copy -> copy.columns.put(column, heading));
  }

  /** Receives remarks on how the input was understood, such as which columns were ignored. */
  public ReadOptions withListener(Consumer<String> listener) {
    return with(copy -> copy.listener = listener);
  }

  private ReadOptions withSchedule(List<BigDecimal> values, ReadSettings.Basis basis) {
    return with(
        copy -> {
          copy.capacities = List.copyOf(values);
          copy.basis = basis;
        });
  }

  private ReadOptions with(Consumer<ReadSettings> change) {
    ReadSettings copy = settings.copy();
    change.accept(copy);
    return new ReadOptions(copy);
  }
}
