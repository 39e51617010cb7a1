package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.incknap.io.Format;
import org.incknap.io.ReadOptions;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The input of solve, check and convert, and how to read it. */
final class InputOptions {
  @Parameters(
      index = "0",
      paramLabel = "PATH",
      description = "An instance folder, a workbook, a CSV of items, or a file in a public format.")
  Path path = Path.of("");

  @Option(
      names = "--capacities",
      paramLabel = "A,B,C",
      description = "The cumulative capacity of each period, instead of the input's.")
  private @Nullable String capacities;

  @Option(
      names = "--weight-fractions",
      paramLabel = "A,B,C",
      description = "Capacities as fractions of the items' total weight.")
  private @Nullable String weightFractions;

  @Option(
      names = "--budget-fractions",
      paramLabel = "A,B,C",
      description = "Capacities as fractions of the input's own budget.")
  private @Nullable String budgetFractions;

  @Option(
      names = "--increments",
      description = "The capacities or fractions are what each period adds, not running totals.")
  private boolean increments;

  @Option(
      names = "--deltas",
      paramLabel = "A,B,C",
      description = "What each period pays per unit of profit held, instead of the input's.")
  private @Nullable String deltas;

  @Option(
      names = "--labels",
      paramLabel = "A,B,C",
      description = "Names for the periods, such as 2027,2028.")
  private @Nullable String labels;

  @Option(
      names = "--periods-file",
      paramLabel = "FILE",
      description = "A table to use as periods.csv.")
  private @Nullable Path periodsFile;

  @Option(
      names = "--column",
      paramLabel = "NAME=HEADING",
      description =
          "Where to find a column, as in profit=Savings or requires=After; NAME= ignores it. Repeatable.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Option(
      names = "--require",
      paramLabel = "ID",
      description = "An item that must be inserted. Repeatable.")
  private List<String> required = new ArrayList<>();

  @Option(
      names = "--exclude",
      paramLabel = "ID",
      description = "An item that must be left out. Repeatable.")
  private List<String> excluded = new ArrayList<>();

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Which sheet of a workbook holds the items.")
  private @Nullable String sheet;

  @Option(
      names = "--skip-incomplete",
      description = "Leave out, and list, the items that lack a usable number.")
  private boolean skipIncomplete;

  @Option(names = "--skip-hidden", description = "Leave out a workbook's hidden rows.")
  private boolean skipHidden;

  @Option(
      names = "--round",
      paramLabel = "PLACES",
      description = "Round the input's numbers to so many decimal places.")
  private @Nullable Integer round;

  @Option(
      names = "--decimal-mark",
      paramLabel = "MARK",
      description = "point or comma; settles numbers such as 1,234.")
  private @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The files' encoding, if not UTF-8, UTF-16 or Windows-1252.")
  private @Nullable String encoding;

  @Option(
      names = "--format",
      paramLabel = "NAME",
      description =
          "The file's format, if it is not recognised, such as csv, pisinger or edge-list.")
  private @Nullable String format;

  @Option(
      names = "--instance",
      paramLabel = "NAME",
      description = "Which instance of a Pisinger multi-instance file.")
  private @Nullable String instance;

  @Option(
      names = "--objective",
      paramLabel = "NAME",
      description = "For a Pabulib election: votes (default), voters who get a project, or points.")
  private @Nullable String objective;

  @Option(
      names = {"-q", "--quiet"},
      description = "Print no notes and no progress.")
  boolean quiet;

  ReadOptions toReadOptions(PrintWriter err) {
    ReadOptions options = withRows(withPeriods(ReadOptions.DEFAULT));
    for (Map.Entry<String, String> column : columns.entrySet()) {
      options =
          options.withColumn(column.getKey().toLowerCase(Locale.ROOT), column.getValue().strip());
    }
    if (decimalMark != null) {
      options =
          options.withDecimalMark(
              choice("--decimal-mark", decimalMark, ReadOptions.DecimalMark.values()));
    }
    if (objective != null) {
      options =
          options.withObjective(choice("--objective", objective, ReadOptions.Objective.values()));
    }
    options =
        format != null ? options.withFormat(choice("--format", format, Format.values())) : options;
    options = encoding != null ? options.withEncoding(charset(encoding)) : options;
    options = instance != null ? options.withInstance(instance) : options;
    return quiet ? options : options.withListener(note -> err.println("note: " + note));
  }

  private ReadOptions withRows(ReadOptions start) {
    ReadOptions options = sheet != null ? start.withSheet(sheet) : start;
    for (String id : required) {
      options = options.withRequired(id.strip());
    }
    for (String id : excluded) {
      options = options.withExcluded(id.strip());
    }
    options = skipIncomplete ? options.withSkipIncomplete() : options;
    options = skipHidden ? options.withSkipHidden() : options;
    return round != null ? options.withRounding(round) : options;
  }

  private ReadOptions withPeriods(ReadOptions start) {
    if (capacities != null
        ? weightFractions != null || budgetFractions != null
        : weightFractions != null && budgetFractions != null) {
      throw new IllegalArgumentException(
          "give only one of --capacities, --weight-fractions and --budget-fractions");
    }
    ReadOptions options = increments ? start.withIncrements() : start;
    if (capacities != null) {
      options = options.withCapacities(numbers("--capacities", capacities));
    } else if (weightFractions != null) {
      options = options.withWeightFractions(numbers("--weight-fractions", weightFractions));
    } else if (budgetFractions != null) {
      options = options.withBudgetFractions(numbers("--budget-fractions", budgetFractions));
    }
    options = deltas != null ? options.withDeltas(numbers("--deltas", deltas)) : options;
    if (labels != null) {
      options = options.withLabels(Stream.of(labels.split(",", -1)).map(String::strip).toList());
    }
    return periodsFile != null ? options.withPeriodsFile(periodsFile) : options;
  }

  private static List<BigDecimal> numbers(String option, String list) {
    List<BigDecimal> numbers = new ArrayList<>();
    for (String text : list.split(",", -1)) {
      String problem =
          option + ", value " + (numbers.size() + 1) + ": " + Text.quoted(text.strip());
      String remedy = "; write numbers without thousands separators, as in 1000,2500.5";
      if (!numbers.isEmpty() && text.length() >= 3 && text.matches("0\\d\\d(\\.\\d*)?")) {
        throw new IllegalArgumentException(
            problem + " looks like part of a larger number" + remedy);
      }
      try {
        numbers.add(new BigDecimal(text.strip()));
      } catch (NumberFormatException e) {
        throw new IllegalArgumentException(problem + " is not a number" + remedy, e);
      }
    }
    return numbers;
  }

  private static <E extends Enum<E>> E choice(String option, String given, E[] choices) {
    List<String> labels =
        Stream.of(choices).map(e -> e.name().toLowerCase(Locale.ROOT).replace('_', '-')).toList();
    int index = labels.indexOf(given.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new IllegalArgumentException(
          option
              + " "
              + Text.quoted(given)
              + " is unknown; choose from "
              + String.join(", ", labels));
    }
    return choices[index];
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding " + Text.quoted(name) + " is unknown; use a name such as windows-1250", e);
    }
  }
}
