package org.incknap.bench.suite;

import java.io.Serializable;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.incknap.bench.store.Kind;

/**
 * How an experiment's cells are measured.
 *
 * @param forks the JVMs that measure each cell, one after another
 * @param repeats JMH iterations per cell and fork
 * @param iterationSeconds how long an iteration repeats a reduction; a solve runs once
 * @param warmupSeconds the warm-up of each fork
 * @param warmupItems the most items in the instance that a solver warms up on
 * @param timeoutSeconds when an iteration is killed; 0 derives it from the limits
 * @param batch the most cells in one fork
 * @param heapMegabytes the fork's heap
 * @param jvmOptions the fork's options
 */
public record Timing(
    int forks,
    int repeats,
    double iterationSeconds,
    double warmupSeconds,
    int warmupItems,
    double timeoutSeconds,
    int batch,
    long heapMegabytes,
    List<String> jvmOptions)
    implements Serializable {
  static final List<String> KEYS =
      List.of(
          "forks",
          "repeats",
          "iteration",
          "warmup",
          "warmup-n",
          "timeout",
          "batch",
          "heap-mb",
          "jvm-options");

  static Timing read(TomlTable table, Kind kind) {
    boolean thorough = kind == Kind.REDUCTION || kind == Kind.READ;
    if (table.number("timeout").filter(seconds -> seconds.signum() == 0).isPresent()) {
      throw table.error("'timeout' must be above 0");
    }
    long heap = table.whole("heap-mb", 16, 1 << 24, 1024);
    return new Timing(
        (int) table.whole("forks", 1, 1000, thorough ? 3 : 1),
        (int) table.whole("repeats", 1, 10_000, thorough ? 5 : 1),
        seconds(table, "iteration", thorough ? 0.2 : 0.05),
        seconds(table, "warmup", thorough ? 1 : 0.5),
        (int) table.whole("warmup-n", 1, Integer.MAX_VALUE, 200),
        seconds(table, "timeout", 0),
        (int) table.whole("batch", 1, 1000, 100),
        heap,
        jvmOptions(table, heap));
  }

  private static double seconds(TomlTable table, String key, double fallback) {
    return table.number(key).map(BigDecimal::doubleValue).orElse(fallback);
  }

  private static List<String> jvmOptions(TomlTable table, long heap) {
    List<String> given = table.texts("jvm-options");
    List<String> options = new ArrayList<>(List.of("-Xms" + heap + "m", "-Xmx" + heap + "m"));
    // Else the first use of each page is timed, which can cost more than the code being measured.
    options.add("-XX:+AlwaysPreTouch");
    // One thread, so that no collector works on a second core while the clock runs.
    if (given.stream().noneMatch(option -> option.matches("-XX:\\+Use\\w+GC"))) {
      options.add("-XX:+UseSerialGC");
    }
    for (String option : given) {
      if (!option.startsWith("-")) {
        throw table.error("'jvm-options' lists '" + option + "', which does not start with -");
      }
      options.add(option);
    }
    return List.copyOf(options);
  }
}
