package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.Collection;
import java.util.function.Consumer;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.infra.IterationParams;
import org.openjdk.jmh.results.BenchmarkResult;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.IterationType;
import org.openjdk.jmh.runner.format.OutputFormat;

/**
 * Takes the place of JMH's console: passes on iterations as they end, and keeps the last output.
 */
final class JmhListener implements OutputFormat {
  private static final int KEPT_CHARACTERS = 1 << 14;

  private final Runnable onStart;
  private final Consumer<IterationResult> onMeasured;
  private final StringBuilder output = new StringBuilder();

  JmhListener(Runnable onStart, Consumer<IterationResult> onMeasured) {
    this.onStart = onStart;
    this.onMeasured = onMeasured;
  }

  synchronized String output() {
    return output.toString();
  }

  @Override
  public void iteration(BenchmarkParams benchmark, IterationParams params, int number) {
    onStart.run();
  }

  @Override
  public void iterationResult(
      BenchmarkParams benchmark, IterationParams params, int number, IterationResult result) {
    if (params.getType() == IterationType.MEASUREMENT) {
      onMeasured.accept(result);
    }
  }

  @Override
  public synchronized void print(String text) {
    output.append(text);
    if (output.length() > 2 * KEPT_CHARACTERS) {
      output.delete(0, output.length() - KEPT_CHARACTERS);
    }
  }

  @Override
  public void println(String text) {
    print(text + "\n");
  }

  @Override
  public void write(int oneByte) {
    write(new byte[] {(byte) oneByte});
  }

  @Override
  public void write(byte[] bytes) {
    print(new String(bytes, UTF_8));
  }

  @Override
  public void startBenchmark(BenchmarkParams benchmark) {}

  @Override
  public void endBenchmark(BenchmarkResult result) {}

  @Override
  public void startRun() {}

  @Override
  public void endRun(Collection<RunResult> results) {}

  @Override
  public void verbosePrintln(String text) {}

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
