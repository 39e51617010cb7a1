package org.incknap.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.incknap.bench.jmh.Benchmarks;
import org.incknap.bench.jmh.ForkChannel;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Kind;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Timing;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** JMH's settings for one batch. */
final class JmhOptions {
  private JmhOptions() {}

  static Options of(List<CellJob> batch, ForkChannel channel) {
    Cell first = batch.get(0).cell();
    Timing timing = batch.get(0).timing();
    List<String> jvm = new ArrayList<>(channel.jvmOptions());
    jvm.addAll(timing.jvmOptions());
    // The library survives a full heap, but a timing taken that way must not pass as normal.
    jvm.addAll(List.of("-XX:+ExitOnOutOfMemoryError", "--enable-native-access=ALL-UNNAMED"));

    String method = Benchmarks.class.getName() + "." + first.kind().label();
    return new OptionsBuilder()
        .include("^" + Pattern.quote(method) + "$")
        // A solve warms up on a small instance while it is set up, not for its whole time limit.
        .warmupIterations(first.kind() == Kind.SOLVE || timing.warmupSeconds() == 0 ? 0 : 1)
        .warmupTime(time(timing.warmupSeconds()))
        .measurementIterations(batch.size() * timing.repeats())
        .measurementTime(time(timing.iterationSeconds()))
        .timeout(TimeValue.days(365))
        .shouldFailOnError(true)
        .jvmArgs(jvm.toArray(String[]::new))
        .build();
  }

  private static TimeValue time(double seconds) {
    return TimeValue.milliseconds(Math.max(1, Math.round(seconds * 1000)));
  }
}
