package org.incknap.cli;

import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import org.incknap.io.internal.Text;

/** Streams one flat JSON object; loading a JSON library would take longer than a small solve. */
final class JsonObject {
  /** Raised when a field changes its meaning or goes away, not when one is added. */
  static final int FORMAT_VERSION = 1;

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
  JsonObject array(String name, Iterable<String> elements) {
    raw(name, "[");
    boolean empty = true;
    for (String element : elements) {
      out.print(empty ? "\n    " : ",\n    ");
      out.print(element);
      empty = false;
    }
    out.print(empty ? "]" : "\n  ]");
    return this;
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
