package org.incknap.bench.suite;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.incknap.io.ReadOptions;
import org.incknap.io.context.ReadOption;
import org.incknap.io.read.ParsedInput;

/**
 * How a file is read: the options of {@code solve}, under the same names.
 *
 * @param values by key; a switch is there only if it is on
 * @param located by key, where the files among them are
 */
record ReadingOptions(Map<String, List<String>> values, Map<String, String> located)
    implements Serializable {
  static final List<String> KEYS =
      Stream.of(ReadOption.values()).map(option -> option.key).toList();

  /** The entry's options, with one value picked for each key whose list makes several instances. */
  static ReadingOptions of(
      TomlTable entry, Map<String, String> picked, Function<String, Path> locate) {
    Map<String, String> located = new TreeMap<>();
    Map<String, List<String>> values = new TreeMap<>();
    for (ReadOption option : ReadOption.values()) {
      String key = option.key;
      if (picked.containsKey(key)) {
        values.put(key, List.of(picked.get(key)));
      } else if (option.form == ReadOption.Form.SWITCH ? entry.flag(key) : entry.has(key)) {
        values.put(key, valuesOf(option, entry));
      }
      if (option.form == ReadOption.Form.FILE && entry.has(key)) {
        located.put(key, locate.apply(entry.text(key)).toString());
      }
    }
    return new ReadingOptions(values, located);
  }

  private static List<String> valuesOf(ReadOption option, TomlTable entry) {
    return switch (option.form) {
      case SWITCH -> List.of();
      case TEXT, FILE -> List.of(entry.text(option.key));
      case WHOLE -> List.of(Long.toString(entry.whole(option.key, 0, Integer.MAX_VALUE, 0)));
      case NUMBERS -> entry.numbers(option.key).stream().map(NamedValues::plain).toList();
      case TEXTS, REPEATED -> entry.texts(option.key);
    };
  }

  /** Every file that is opened when {@code path} is read with these options. */
  List<Path> files(Path path) {
    return Stream.concat(
            ParsedInput.filesOf(path).stream(), located.values().stream().map(Path::of))
        .toList();
  }

  /** As sorted {@code name=value} words. */
  String describe() {
    Map<String, String> all = new TreeMap<>();
    values.forEach((key, list) -> all.put(key, list.isEmpty() ? "true" : String.join("/", list)));
    return NamedValues.words(all);
  }

  ReadOptions toOptions() {
    ReadOptions options = ReadOptions.DEFAULT;
    for (Map.Entry<String, List<String>> entry : values.entrySet()) {
      String key = entry.getKey();
      options =
          options.with(
              key, located.containsKey(key) ? List.of(located.get(key)) : entry.getValue());
    }
    return options;
  }
}
