package org.incknap.bench.jmh;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.io.FileUtils;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.InstanceSource;
import org.incknap.io.InstanceFiles;
import org.incknap.io.ReadOptions;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * Reads one instance: a suite's file as it is, or a family's from the folder that generate writes.
 */
final class ReadTrial implements Trial {
  private final Instance expected;
  private final Path path;
  private final ReadOptions options;
  private @Nullable Instance latest;

  ReadTrial(CellJob job, Path scratch) throws IOException {
    expected = job.instance();
    if (job.source() instanceof InstanceSource.Stored stored) {
      path = Path.of(stored.path());
      options = stored.options();
    } else {
      InstanceFiles.write(expected, scratch);
      path = scratch;
      options = ReadOptions.DEFAULT;
    }
  }

  @Override
  public Object run() {
    latest = InstanceFiles.read(path, options);
    return latest;
  }

  @Override
  public Outcome outcome() {
    Instance read = Objects.requireNonNull(latest);
    if (read.size() != expected.size()
        || read.periods() != expected.periods()
        || IntStream.range(0, read.size())
            .anyMatch(
                i ->
                    read.weight(i) != expected.weight(i) || read.profit(i) != expected.profit(i))) {
      return Outcome.of(Status.ERROR, "another instance was read than was written");
    }
    return Outcome.of(Status.MEASURED, "")
        .with(Metric.INPUT_BYTES, BigDecimal.valueOf(FileUtils.sizeOf(path.toFile())));
  }
}
