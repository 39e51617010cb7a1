package org.incknap.cli;

import java.io.PrintWriter;
import java.util.function.ObjIntConsumer;
import org.jspecify.annotations.Nullable;

/** Streams a JSON object. Jackson's generator would add 80 classes and 30 ms to a start. */
final class JsonObject {
  /** Raised when a field changes its meaning or goes away, not when one is added. */
  static final int FORMAT_VERSION = 1;

  private static final int CHUNK = 1 << 16;

  private final PrintWriter out;
  private final String outerLine;
  private final String line;
  private String separator = "{";

  /** Starts a command's output. */
  JsonObject(PrintWriter out) {
    this(out, "\n");
    put("formatVersion", FORMAT_VERSION);
  }

  private JsonObject(PrintWriter out, String outerLine) {
    this.out = out;
    this.outerLine = outerLine;
    line = outerLine + "  ";
  }

  /** Adds a field; see {@link JsonLine#encode} for its value. */
  JsonObject put(String name, @Nullable Object value) {
    name(name);
    out.print(JsonLine.encode(value, new StringBuilder()));
    return this;
  }

  /** Starts an object within this one, to be ended before this one goes on. */
  JsonObject object(String name) {
    name(name);
    return new JsonObject(out, line);
  }

  /** An array of objects, each on a line of its own. */
  void array(String name, int size, ObjIntConsumer<JsonLine> element) {
    name(name);
    StringBuilder chunk = new StringBuilder("[");
    for (int k = 0; k < size; k++) {
      chunk.append(k == 0 ? "" : ",").append(line).append("  ");
      JsonLine fields = new JsonLine(chunk);
      element.accept(fields, k);
      fields.end();
      if (chunk.length() >= CHUNK) {
        out.print(chunk);
        chunk.setLength(0);
        // Once the reader has gone, as after "| head", every write fails slowly.
        if (out.checkError()) {
          return;
        }
      }
    }
    out.print(chunk.append(size == 0 ? "" : line).append(']'));
  }

  void end() {
    out.print(outerLine.equals("\n") ? "\n}\n" : outerLine + "}");
  }

  private void name(String name) {
    out.print(separator + line + '"' + name + "\": ");
    separator = ",";
  }
}
