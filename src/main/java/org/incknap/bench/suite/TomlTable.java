package org.incknap.bench.suite;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.incknap.io.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A TOML table whose errors say where it is. A key it lacks is looked up in the table around it.
 */
record TomlTable(JsonNode table, String where, @Nullable TomlTable defaults) {

  IllegalArgumentException error(String cause) {
    return new IllegalArgumentException(where + ": " + cause);
  }

  /** Runs a check made elsewhere, adding this table's place to its complaint. */
  <T> T located(Supplier<T> check) {
    try {
      return check.get();
    } catch (IllegalArgumentException | InputException e) {
      throw new IllegalArgumentException(where + ": " + e.getMessage(), e);
    }
  }

  void allowOnly(Collection<String> keys) {
    for (Map.Entry<String, JsonNode> entry : table.properties()) {
      if (!keys.contains(entry.getKey())) {
        throw error(
            "unknown key '%s'; the keys here are %s"
                .formatted(entry.getKey(), String.join(", ", new TreeSet<>(keys))));
      }
    }
  }

  boolean has(String key) {
    return table.has(key);
  }

  String text(String key) {
    if (!has(key)) {
      throw error("'" + key + "' is missing");
    }
    return text(key, "");
  }

  String text(String key, String fallback) {
    return has(key) ? asText(key, table.get(key)) : fallback;
  }

  boolean flag(String key) {
    if (has(key) && !table.get(key).isBoolean()) {
      throw error("'" + key + "' must be true or false, not " + table.get(key));
    }
    return table.path(key).asBoolean();
  }

  List<String> texts(String key) {
    return values(key).stream().map(value -> asText(key, value)).toList();
  }

  List<BigDecimal> numbers(String key) {
    return values(key).stream().map(value -> asNumber(key, value)).toList();
  }

  Optional<BigDecimal> number(String key) {
    return find(key).map(value -> asNumber(key, value));
  }

  long whole(String key, long least, long most, long fallback) {
    return find(key).map(value -> asWhole(key, value, least, most)).orElse(fallback);
  }

  List<Long> wholes(String key, long least, long most, List<Long> fallback) {
    List<JsonNode> values = values(key);
    return values.isEmpty()
        ? fallback
        : values.stream().map(value -> asWhole(key, value, least, most)).toList();
  }

  /** The tables of a list, where a bare string is short for a table with only {@code nameKey}. */
  List<TomlTable> entries(String key, String nameKey) {
    List<TomlTable> entries = new ArrayList<>();
    for (JsonNode value : values(key)) {
      JsonNode entry =
          value.isTextual() ? JsonNodeFactory.instance.objectNode().set(nameKey, value) : value;
      if (!entry.isObject()) {
        throw error("'" + key + "' must list names or tables, not " + value);
      }
      String name = entry.has(nameKey) ? entry.get(nameKey).toString() : "" + (entries.size() + 1);
      entries.add(new TomlTable(entry, where + ", " + key + " " + name, this));
    }
    return entries;
  }

  /** Every way to pick one value for each name of the table {@code parameters}. */
  List<Map<String, String>> parameters() {
    JsonNode parameters = table.path("parameters");
    if (has("parameters") && !parameters.isObject()) {
      throw error("'parameters' must be a table, such as { classes = [1, 10] }");
    }
    TomlTable inner = new TomlTable(parameters, where, null);
    Map<String, List<String>> choices = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : parameters.properties()) {
      String name = entry.getKey();
      choices.put(name, inner.values(name).stream().map(value -> spelling(name, value)).toList());
    }
    return NamedValues.product(choices);
  }

  /** The names and values of the table under this key, if there is one. */
  Map<String, String> pairs(String key) {
    if (has(key) && !table.get(key).isObject()) {
      throw error("'" + key + "' must be a table, such as { name = 1 }");
    }
    Map<String, String> pairs = new TreeMap<>();
    for (Map.Entry<String, JsonNode> entry : table.path(key).properties()) {
      pairs.put(entry.getKey(), spelling(entry.getKey(), entry.getValue()));
    }
    return pairs;
  }

  private Optional<JsonNode> find(String key) {
    if (has(key)) {
      return Optional.of(table.get(key));
    }
    return defaults == null ? Optional.empty() : defaults.find(key);
  }

  /** A list's elements; a single value is a list of one. */
  private List<JsonNode> values(String key) {
    List<JsonNode> values = new ArrayList<>();
    Optional<JsonNode> found = find(key);
    if (found.isPresent() && found.get().isArray()) {
      found.get().forEach(values::add);
      if (values.isEmpty()) {
        throw error("'" + key + "' is an empty list");
      }
    } else {
      found.ifPresent(values::add);
    }
    return values;
  }

  private String spelling(String key, JsonNode value) {
    if (value.isArray() && key.equals(SolverEntries.WITHOUT)) {
      List<String> names = new ArrayList<>();
      value.forEach(name -> names.add(asText(key, name)));
      return String.join(",", names);
    }
    if (value.isContainerNode()) {
      throw error("the parameter '" + key + "' must be a value or a list of values");
    }
    return value.isNumber() ? NamedValues.plain(decimal(key, value)) : value.asText();
  }

  private String asText(String key, JsonNode value) {
    if (!value.isTextual()) {
      throw error("'" + key + "' must be text in quotes, not " + value);
    }
    return value.asText();
  }

  private BigDecimal asNumber(String key, JsonNode value) {
    if (!value.isNumber() || decimal(key, value).signum() < 0) {
      throw error("'" + key + "' must be a number that is not negative, not " + value);
    }
    return value.decimalValue();
  }

  private long asWhole(String key, JsonNode value, long least, long most) {
    if (!value.isNumber()
        || decimal(key, value).stripTrailingZeros().scale() > 0
        || !value.canConvertToLong()
        || value.asLong() < least
        || value.asLong() > most) {
      throw error(
          "'" + key + "' must be a whole number from " + least + " to " + most + ", not " + value);
    }
    return value.asLong();
  }

  private BigDecimal decimal(String key, JsonNode value) {
    if (!Double.isFinite(value.asDouble()) || Math.abs(value.decimalValue().scale()) > 30) {
      throw error("'" + key + "' is out of range: " + value);
    }
    return value.decimalValue();
  }
}
