package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.incknap.util.Text;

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

  JsonObject text(String name, String value) {
    return raw(name, Text.json(value));
  }

  JsonObject number(String name, BigDecimal value) {
    return raw(name, value.toPlainString());
  }

  /** A value whose {@code toString} is JSON. */
  JsonObject raw(String name, Object json) {
    out.print(",\n  \"" + name + "\": " + json);
    return this;
  }

  /** An array with each element, given as JSON, on a line of its own. */
  void array(String name, int size, IntFunction<String> element) {
    raw(name, "[");
    // Once the reader has gone, as after "| head", every write fails slowly.
    for (int k = 0; k < size && !(k % ELEMENTS_PER_CHECK == 0 && out.checkError()); k++) {
      out.print(k == 0 ? "\n    " : ",\n    ");
      out.print(element.apply(k));
    }
    out.print(size == 0 ? "]" : "\n  ]");
  }

  void end() {
    out.print("\n}\n");
  }

  static String texts(List<String> texts) {
    StringJoiner array = new StringJoiner(", ", "[", "]");
    texts.forEach(text -> array.add(Text.json(text)));
    return array.toString();
  }
}
