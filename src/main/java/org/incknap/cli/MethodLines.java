package org.incknap.cli;

import java.io.PrintWriter;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import org.incknap.model.MethodStats;
import org.jspecify.annotations.Nullable;

/** Listens to a run's methods, and prints what they did for {@code solve --stats}. */
final class MethodLines implements Consumer<MethodStats> {
  private @Nullable MethodStats latest;

  @Override
  public void accept(MethodStats stats) {
    latest = stats;
  }

  void print(PrintWriter out) {
    MethodStats stats = Objects.requireNonNull(latest);
    long total = Math.max(1, stats.methods().stream().mapToLong(MethodStats.Entry::work).sum());
    TextTable table = new TextTable("", 1, 2, 3, 4);
    table.add("Method", "Work", "Share", "Plans", "Bounds", "Gave");
    for (MethodStats.Entry method : stats.methods()) {
      table.add(
          method.name(),
          Long.toString(method.work()),
          String.format(Locale.ROOT, "%.1f %%", 100.0 * method.work() / total),
          Long.toString(method.plans()),
          Long.toString(method.bounds()),
          gave(stats, method.name()));
    }
    out.println();
    table.print(out);
  }

  void put(JsonObject json) {
    MethodStats stats = Objects.requireNonNull(latest);
    json.array("methods", stats.methods().size(), (line, k) -> put(stats.methods().get(k), line));
    json.put("planBy", stats.planBy()).put("boundBy", stats.boundBy());
  }

  private static void put(MethodStats.Entry method, JsonLine line) {
    line.put("name", method.name())
        .put("work", method.work())
        .put("plans", method.plans())
        .put("bounds", method.bounds());
  }

  private static String gave(MethodStats stats, String method) {
    if (method.equals(stats.planBy())) {
      return method.equals(stats.boundBy()) ? "the plan and the bound" : "the plan";
    }
    return method.equals(stats.boundBy()) ? "the bound" : "";
  }
}
