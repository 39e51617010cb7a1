package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.incknap.bench.jmh.ForkChannel;
import org.incknap.bench.jmh.Outcome;
import org.incknap.bench.store.Digest;
import org.incknap.bench.store.Environment;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Row;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Timing;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;

/** One supervised JMH fork. Each cell is stored as its last iteration ends, not when JMH does. */
final class Fork {
  private static final String CLASS_PATH = "java.class.path";
  private static final String JMH_CHATTER =
      "(# |\\s|</?std|Result|Benchmark had|<.*Benchmark caught).*";
  private static final double SECONDS_TO_START = 120;
  private static final double SECONDS_TO_EXIT = 3;
  private static final double SECONDS_WITHOUT_LIMIT = 600;

  static {
    // JMH's lock is one per machine, which would stop shards that share a node.
    System.setProperty("jmh.ignoreLock", "true");
  }

  private final List<CellJob> batch;
  private final Ledger ledger;
  private final Environment environment;
  private final Consumer<Row> onStored;
  private final ForkChannel channel;
  private final Watchdog watchdog;
  private final JmhReport report = new JmhReport();
  private final String jmhFile;
  private Measurement measurement;
  private int iterations;
  private int stored;
  private @Nullable IOException storeFailure;

  Fork(
      List<CellJob> batch,
      int round,
      Ledger ledger,
      Environment environment,
      Consumer<Row> onStored)
      throws IOException {
    this.batch = batch;
    this.ledger = ledger;
    this.environment = environment;
    this.onStored = onStored;
    channel = ForkChannel.create();
    watchdog = new Watchdog(channel);
    measurement = ledger.start(batch.get(0));
    // Named after all the cells and their origins, so that a later run does not replace what
    // earlier rows point to.
    Digest name = new Digest();
    batch.forEach(job -> name.add((job.cell().key() + ledger.origin(job)).getBytes(UTF_8)));
    jmhFile =
        "jmh/"
            + batch.get(0).cell().experiment()
            + "-"
            + name.finish()
            + "-"
            + (round + 1)
            + ".json";
  }

  /** Returns how many cells it stored: all, unless the JVM ended early, and at least one. */
  int run(Build build) throws IOException, InterruptedException {
    JmhListener listener = new JmhListener(this::iterationStarted, this::iterationEnded);
    String ownClassPath = System.getProperty(CLASS_PATH);
    try (watchdog) {
      channel.send(batch);
      watchdog.allow(SECONDS_TO_START);
      // JMH gives a fork this property as its class path, and has no option for it.
      System.setProperty(CLASS_PATH, build.classPathOption());
      try {
        new Runner(JmhOptions.of(batch, channel), listener).run();
      } catch (RunnerException | IllegalStateException e) {
        listener.println("<" + e + ">");
      }
      return finish(listener.output());
    } finally {
      System.setProperty(CLASS_PATH, ownClassPath);
    }
  }

  private synchronized int finish(String output) throws IOException, InterruptedException {
    if (storeFailure != null) {
      throw storeFailure;
    }
    if (stored < batch.size() && !(stored > 0 && channel.isRetired())) {
      store(measurement.unmeasured(causeOfDeath(output), environment.id()));
    }
    return stored;
  }

  private Outcome causeOfDeath(String output) throws InterruptedException {
    if (watchdog.timedOut()) {
      String waited = TimeForecast.inWords(timeout(batch.get(stored)));
      return Outcome.of(Status.TIMEOUT, "killed after " + waited + "; 'timeout' sets this");
    }
    if (output.contains("java.lang.OutOfMemoryError")) {
      return Outcome.of(Status.OUT_OF_MEMORY, "the heap was exhausted; 'heap-mb' sets its size");
    }
    if (watchdog.isShuttingDown() || Thread.interrupted()) {
      throw new InterruptedException("the run was stopped; the same command resumes it");
    }
    String lines =
        output
            .lines()
            .filter(line -> !line.isBlank() && !line.matches(JMH_CHATTER))
            .distinct()
            .collect(Collectors.joining(" "));
    return Outcome.of(
        Status.ERROR, "the JVM ended: " + lines.substring(Math.max(0, lines.length() - 400)));
  }

  private synchronized void iterationStarted() {
    CellJob job = batch.get(stored);
    watchdog.allow(timeout(job) + 2 * job.timing().warmupSeconds());
  }

  private synchronized void iterationEnded(IterationResult iteration) {
    if (storeFailure != null) {
      return;
    }
    watchdog.allow(SECONDS_TO_START);
    try {
      measurement.add(iteration, channel.reply(iterations));
      if (measurement.isComplete()) {
        Row row = measurement.row(environment.id(), jmhFile);
        if (row.status().isMeasured()) {
          report.add(row.cell(), measurement.iterations());
          ledger.attach(row.jmhFile(), report.json());
        }
        store(row);
      }
      if (stored == batch.size()) {
        watchdog.allow(SECONDS_TO_EXIT);
      }
      channel.acknowledge(iterations++);
    } catch (IOException e) {
      storeFailure = e;
      watchdog.kill();
    }
  }

  private void store(Row row) throws IOException {
    ledger.add(measurement, row, environment);
    onStored.accept(row);
    stored++;
    measurement = ledger.start(batch.get(Math.min(stored, batch.size() - 1)));
  }

  private static double timeout(CellJob job) {
    Timing timing = job.timing();
    if (timing.timeoutSeconds() > 0) {
      return timing.timeoutSeconds();
    }
    boolean limited = job.cell().kind() == Kind.SOLVE && Double.isFinite(job.variant().seconds());
    return limited
        ? 2 * job.variant().seconds() + 30
        : SECONDS_WITHOUT_LIMIT + 10 * TimeForecast.ofCell(job);
  }
}
