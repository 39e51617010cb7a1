package org.incknap.python;

import java.math.BigDecimal;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.incknap.reduce.Verdict;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** A JSON object, in which a whole result crosses to Python at once. A table is one of columns. */
final class Answer {
  private final StringJoiner fields = new StringJoiner(",", "{", "}");

  static Answer of(Verdict verdict) {
    return of(verdict.method(), verdict.finding(), verdict.explanation());
  }

  static Answer of(Verdict.Method method, Verdict.Finding finding, String explanation) {
    return new Answer()
        .put("all_or_nothing", finding == Verdict.Finding.ALL_OR_NOTHING)
        .put("method", method.label())
        .put("finding", finding.label())
        .put("explanation", explanation);
  }

  /** Takes text, numbers, booleans, null, answers and lists of these. */
  Answer put(String name, @Nullable Object value) {
    fields.add(Text.json(name) + ":" + json(value));
    return this;
  }

  Answer column(String name, int rows, IntFunction<?> cell) {
    return put(name, IntStream.range(0, rows).mapToObj(cell).toList());
  }

  private static String json(@Nullable Object value) {
    if (value instanceof List<?> list) {
      StringJoiner elements = new StringJoiner(",", "[", "]");
      list.forEach(element -> elements.add(json(element)));
      return elements.toString();
    } else if (value instanceof BigDecimal number) {
      return number.toPlainString();
    }
    return value instanceof String text ? Text.json(text) : String.valueOf(value);
  }

  @Override
  public String toString() {
    return fields.toString();
  }
}
