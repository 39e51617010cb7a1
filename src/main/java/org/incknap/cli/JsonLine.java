package org.incknap.cli;

import java.math.BigDecimal;
import java.util.List;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** A JSON object on one line. */
final class JsonLine {
  private final StringBuilder json;
  private final int start;

  /** Opens the object at the end of {@code json}; a plan's million steps share one buffer. */
  JsonLine(StringBuilder json) {
    this.json = json.append('{');
    start = json.length();
  }

  JsonLine put(String name, long value) {
    name(name).append(value);
    return this;
  }

  JsonLine put(String name, @Nullable Object value) {
    encode(value, name(name));
    return this;
  }

  StringBuilder end() {
    return json.append('}');
  }

  private StringBuilder name(String name) {
    return json.append(json.length() > start ? ", \"" : "\"").append(name).append("\": ");
  }

  /** Takes strings, numbers, booleans, null, lists of these, and what {@link #end} gives. */
  static StringBuilder encode(@Nullable Object value, StringBuilder json) {
    if (value instanceof String text) {
      return json.append(Text.json(text));
    } else if (value instanceof BigDecimal number) {
      return json.append(number.toPlainString());
    } else if (value instanceof List<?> list) {
      json.append('[');
      String separator = "";
      for (Object element : list) {
        encode(element, json.append(separator));
        separator = ", ";
      }
      return json.append(']');
    }
    return json.append(value);
  }
}
