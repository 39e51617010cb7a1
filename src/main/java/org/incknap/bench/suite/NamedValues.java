package org.incknap.bench.suite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Named values: their combinations, and their one spelling in labels. */
final class NamedValues {
  private NamedValues() {}

  static <V> List<Map<String, V>> product(Map<String, List<V>> choices) {
    List<Map<String, V>> picks = List.of(Map.of());
    for (Map.Entry<String, List<V>> choice : choices.entrySet()) {
      List<Map<String, V>> longer = new ArrayList<>();
      for (Map<String, V> pick : picks) {
        for (V value : choice.getValue()) {
          Map<String, V> next = new TreeMap<>(pick);
          next.put(choice.getKey(), value);
          longer.add(next);
        }
      }
      picks = longer;
    }
    return picks;
  }

  static String words(Map<String, String> values) {
    return new TreeMap<>(values)
        .entrySet().stream()
            .map(entry -> entry.getKey() + "=" + entry.getValue())
            .collect(Collectors.joining(" "));
  }

  static String plain(BigDecimal number) {
    return number.stripTrailingZeros().toPlainString();
  }
}
