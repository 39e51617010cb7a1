package org.incknap.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.bench.store.Labels;
import org.incknap.io.Format;
import org.incknap.io.ReadOptions;

/**
 * How a file is read: the options of {@code solve}, under the same names.
 *
 * @param words the options that are text; a switch is there only if it is on
 * @param numbers the schedule and the deltas
 */
record ReadingOptions(Map<String, List<String>> words, Map<String, List<BigDecimal>> numbers)
    implements Serializable {
  private static final List<String> SCHEDULES =
      List.of("capacities", "weight-fractions", "budget-fractions");
  private static final List<String> SWITCHES =
      List.of("increments", "skip-incomplete", "skip-hidden");
  private static final List<String> NAMES = List.of("sheet", "format", "encoding", "decimal-mark");
  private static final List<String> LISTS = List.of("column", "require", "exclude", "labels");

  // A list under one of these makes several instances.
  private static final List<String> SWEPT = List.of("instance", "objective");

  static final List<String> KEYS =
      Stream.of(SCHEDULES, SWITCHES, NAMES, LISTS, SWEPT, List.of("deltas", "round"))
          .flatMap(List::stream)
          .toList();

  /** The entry's options, with one value picked for each swept key. */
  static ReadingOptions of(TomlTable entry, Map<String, String> picked) {
    Map<String, List<BigDecimal>> numbers = new TreeMap<>();
    SCHEDULES.stream().filter(entry::has).forEach(key -> numbers.put(key, entry.numbers(key)));
    if (numbers.size() > 1) {
      throw entry.error("give only one of " + String.join(", ", SCHEDULES));
    }
    if (entry.has("deltas")) {
      numbers.put("deltas", entry.numbers("deltas"));
    }
    Map<String, List<String>> words = new TreeMap<>();
    picked.forEach((key, value) -> words.put(key, List.of(value)));
    SWITCHES.stream().filter(entry::flag).forEach(key -> words.put(key, List.of("true")));
    NAMES.stream().filter(entry::has).forEach(key -> words.put(key, List.of(entry.text(key))));
    LISTS.stream().filter(entry::has).forEach(key -> words.put(key, entry.texts(key)));
    if (entry.has("round")) {
      words.put("round", List.of(Long.toString(entry.whole("round", 0, 18, 0))));
    }
    return new ReadingOptions(words, numbers);
  }

  /** As sorted {@code name=value} words. */
  String describe() {
    Map<String, String> all = new TreeMap<>();
    words.forEach((key, list) -> all.put(key, String.join("/", list)));
    numbers.forEach(
        (key, list) ->
            all.put(key, list.stream().map(NamedValues::plain).collect(Collectors.joining("/"))));
    return NamedValues.words(all);
  }

  ReadOptions toOptions() {
    ReadOptions options = ReadOptions.DEFAULT;
    for (Map.Entry<String, List<BigDecimal>> list : numbers.entrySet()) {
      options =
          switch (list.getKey()) {
            case "capacities" -> options.withCapacities(list.getValue());
            case "weight-fractions" -> options.withWeightFractions(list.getValue());
            case "budget-fractions" -> options.withBudgetFractions(list.getValue());
            default -> options.withDeltas(list.getValue());
          };
    }
    for (Map.Entry<String, List<String>> list : words.entrySet()) {
      if (list.getKey().equals("labels")) {
        options = options.withLabels(list.getValue());
        continue;
      }
      for (String word : list.getValue()) {
        options = with(options, list.getKey(), word);
      }
    }
    return options;
  }

  private static ReadOptions with(ReadOptions options, String key, String word) {
    return switch (key) {
      case "increments" -> options.withIncrements();
      case "skip-incomplete" -> options.withSkipIncomplete();
      case "skip-hidden" -> options.withSkipHidden();
      case "round" -> options.withRounding(Integer.parseInt(word));
      case "instance" -> options.withInstance(word);
      case "sheet" -> options.withSheet(word);
      case "require" -> options.withRequired(word);
      case "exclude" -> options.withExcluded(word);
      case "objective" -> options.withObjective(Labels.parse(ReadOptions.Objective.class, word));
      case "decimal-mark" ->
          options.withDecimalMark(Labels.parse(ReadOptions.DecimalMark.class, word));
      case "format" -> options.withFormat(Labels.parse(Format.class, word));
      case "encoding" -> options.withEncoding(charset(word));
      case "column" -> {
        String[] parts = word.split("=", 2);
        if (parts.length < 2) {
          throw new IllegalArgumentException(
              "a 'column' is written NAME=HEADING, not '" + word + "'");
        }
        yield options.withColumn(parts[0], parts[1]);
      }
      default -> throw new IllegalStateException("no reading option " + key);
    };
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("unknown encoding '" + name + "'", e);
    }
  }
}
