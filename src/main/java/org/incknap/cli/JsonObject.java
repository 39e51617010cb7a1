package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Streams one flat JSON object. Jackson's generator would add 80 classes and 30 ms to a start. */
final class JsonObject {
  /** Raised when a field changes its meaning or goes away, not when one is added. */
  static final int FORMAT_VERSION = 1;

  private static final int ELEMENTS_PER_CHECK = 4096;

  private final PrintWriter out;

  JsonObject(PrintWriter out) {
    this.out = out;
    out.print("{\n  \"formatVersion\": " + FORMAT_VERSION);
  }

  /** Adds a field; see {@link #encode} for its value. */
  JsonObject put(String name, @Nullable Object value) {
    out.print(",\n  \"" + name + "\": " + encode(value));
    return this;
  }

  /** An array with each element on a line of its own. */
  void array(String name, int size, IntFunction<?> element) {
    out.print(",\n  \"" + name + "\": [");
    // Once the reader has gone, as after "| head", every write fails slowly.
    for (int k = 0; k < size && !(k % ELEMENTS_PER_CHECK == 0 && out.checkError()); k++) {
      out.print(k == 0 ? "\n    " : ",\n    ");
      out.print(encode(element.apply(k)));
    }
    out.print(size == 0 ? "]" : "\n  ]");
  }

  void end() {
    out.print("\n}\n");
  }

  /** Takes strings, numbers, booleans, null, inline objects and lists of these. */
  private static String encode(@Nullable Object value) {
    if (value instanceof String text) {
      return Text.json(text);
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    } else if (value instanceof List<?> list) {
      StringJoiner array = new StringJoiner(", ", "[", "]");
      for (Object element : list) {
        array.add(encode(element));
      }
      return array.toString();
    }
    return String.valueOf(value);
  }

  /** An object on one line. */
  static final class Inline {
    private final StringBuilder json = new StringBuilder("{");

    Inline put(String name, Object value) {
      json.append(json.length() > 1 ? ", \"" : "\"").append(name).append("\": ");
      json.append(encode(value));
      return this;
    }

    @Override
    public String toString() {
      return json + "}";
    }
  }
}
