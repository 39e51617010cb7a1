package org.incknap.io;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.util.Text;

/**
 * What to add to a file or override in it. Immutable; start from {@link #DEFAULT}. Of capacities,
 * weight fractions and budget fractions, the last one set holds.
 */
public final class ReadOptions {
  /** Takes everything from the input. */
  public static final ReadOptions DEFAULT = new ReadOptions(ReadSettings.NONE);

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
    return set(ReadOption.CAPACITIES, capacities);
  }

  /** Capacities as fractions of the items' total weight, rounded down to the weights' precision. */
  public ReadOptions withWeightFractions(List<BigDecimal> fractions) {
    return set(ReadOption.WEIGHT_FRACTIONS, fractions);
  }

  /** Capacities as fractions of the input's own last capacity or budget, rounded down likewise. */
  public ReadOptions withBudgetFractions(List<BigDecimal> fractions) {
    return set(ReadOption.BUDGET_FRACTIONS, fractions);
  }

  /** Takes each capacity or fraction, given here or read, as what its period adds. */
  public ReadOptions withIncrements() {
    return set(ReadOption.INCREMENTS, List.of());
  }

  /** One delta per period. */
  public ReadOptions withDeltas(List<BigDecimal> deltas) {
    return set(ReadOption.DELTAS, deltas);
  }

  /** Reads the periods from this table, laid out like {@code periods.csv}. */
  public ReadOptions withPeriodsFile(Path file) {
    return set(ReadOption.PERIODS_FILE, List.of(file));
  }

  /** Names for the periods, such as years, by which conditions may then refer to them. */
  public ReadOptions withLabels(List<String> labels) {
    return set(ReadOption.LABELS, labels);
  }

  /** Also requires the item with this id. */
  public ReadOptions withRequired(String id) {
    return set(ReadOption.REQUIRE, List.of(id));
  }

  /** Also excludes the item with this id. */
  public ReadOptions withExcluded(String id) {
    return set(ReadOption.EXCLUDE, List.of(id));
  }

  /** Takes the items from this sheet of a workbook. */
  public ReadOptions withSheet(String name) {
    return set(ReadOption.SHEET, List.of(name));
  }

  /** Leaves out the items that lack a usable number or a name, and lists them in a note. */
  public ReadOptions withSkipIncomplete() {
    return set(ReadOption.SKIP_INCOMPLETE, List.of());
  }

  /** Leaves out a workbook's hidden rows, which are otherwise read. */
  public ReadOptions withSkipHidden() {
    return set(ReadOption.SKIP_HIDDEN, List.of());
  }

  /**
   * Rounds the numbers in the input to so many decimal places, from 0 to 18, halves away from 0.
   */
  public ReadOptions withRounding(int places) {
    return with(ReadOption.ROUND.key, List.of(Integer.toString(places)));
  }

  /**
   * Reads the items alone: the instance gets one period that holds them all. Windows shrink to that
   * period, and earnings are dropped.
   */
  public ReadOptions withoutPeriods() {
    return new ReadOptions(settings.withoutPeriods());
  }

  /** Picks one instance of a file that holds several; see {@link InstanceFiles#instanceNames}. */
  public ReadOptions withInstance(String name) {
    return set(ReadOption.INSTANCE, List.of(name));
  }

  /** What a Pabulib election maximises; votes by default. */
  public ReadOptions withObjective(Objective objective) {
    return set(ReadOption.OBJECTIVE, List.of(label(objective)));
  }

  /** Reads a file in this format, whatever it looks like. */
  public ReadOptions withFormat(Format format) {
    return set(ReadOption.FORMAT, List.of(label(format)));
  }

  /** Settles numbers such as 1,234 in CSV files. */
  public ReadOptions withDecimalMark(DecimalMark mark) {
    return set(ReadOption.DECIMAL_MARK, List.of(label(mark)));
  }

  /** The encoding of files that have no byte-order mark. */
  public ReadOptions withEncoding(Charset encoding) {
    return set(ReadOption.ENCODING, List.of(encoding));
  }

  /**
   * Takes a column, such as {@code profit} or {@code requires}, from under this heading. An empty
   * heading ignores the column.
   */
  public ReadOptions withColumn(String column, String heading) {
    return set(ReadOption.COLUMN, List.of(column + "=" + heading));
  }

  /** Receives remarks on how the input was understood, such as which columns were ignored. */
  public ReadOptions withListener(Consumer<String> listener) {
    return new ReadOptions(settings.withListener(listener));
  }

  /**
   * Sets any option for reading that the command line has, by its name without the hyphens, as in
   * {@code with("labels", List.of("2027", "2028"))}. A switch takes no values.
   *
   * @throws IllegalArgumentException if the name is unknown, a value is not valid, or capacities
   *     have been given in another way
   */
  public ReadOptions with(String name, List<String> values) {
    ReadOption option = ReadOption.withKey(name);
    if (option == null) {
      throw new IllegalArgumentException("there is no option for reading " + Text.quoted(name));
    } else if (ReadOption.SCHEDULES.contains(option)
        && settings.schedule() != null
        && !settings.has(option)) {
      throw new IllegalArgumentException(
          "give only one of --capacities, --weight-fractions and --budget-fractions");
    }
    List<Object> parsed = option.parse(values);
    return switch (option) {
      case DECIMAL_MARK -> choose(option, values.get(0), DecimalMark.values());
      case OBJECTIVE -> choose(option, values.get(0), Objective.values());
      case FORMAT -> choose(option, values.get(0), Format.values());
      default -> set(option, parsed);
    };
  }

  private ReadOptions choose(ReadOption option, String given, Enum<?>[] choices) {
    List<String> labels = Stream.of(choices).map(ReadOptions::label).toList();
    String label = given.toLowerCase(Locale.ROOT);
    if (!labels.contains(label)) {
      throw new IllegalArgumentException(
          "unknown %s %s; choose from %s"
              .formatted(option.key, Text.quoted(given), String.join(", ", labels)));
    }
    return set(option, List.of(label));
  }

  private static String label(Enum<?> choice) {
    return choice.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private ReadOptions set(ReadOption option, List<?> values) {
    return new ReadOptions(settings.with(option, values));
  }
}
