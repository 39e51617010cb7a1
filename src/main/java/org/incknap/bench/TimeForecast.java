package org.incknap.bench;

import java.util.List;
import java.util.Locale;
import org.incknap.bench.store.Cell;
import org.incknap.bench.suite.CellJob;
import org.incknap.bench.suite.Timing;
import org.incknap.bench.suite.Variant;
import org.incknap.engine.run.Algorithm;

/** Rough running times in seconds, for planning only. A search is taken to use its whole limit. */
final class TimeForecast {
  private static final double JVM_START = 0.8;
  private static final double PER_CELL = 0.04;
  private static final double PER_ITEM_BUILT = 4e-7;
  private static final double PER_ITEM_HANDLED = 2e-7;
  private static final double PER_WORK_UNIT = 5e-9;
  private static final double PER_ITEM_PASSED = 1e-8;

  private TimeForecast() {}

  static double ofAll(List<Batches.Batch> batches) {
    return batches.stream()
        .mapToDouble(
            batch ->
                ofFork(batch.jobs().get(0))
                    + batch.jobs().stream().mapToDouble(TimeForecast::ofCell).sum())
        .sum();
  }

  static double ofFork(CellJob first) {
    return JVM_START + first.timing().warmupSeconds();
  }

  /** In one fork. */
  static double ofCell(CellJob job) {
    Timing timing = job.timing();
    double measured =
        switch (job.cell().kind()) {
          case SOLVE -> timing.warmupSeconds() / 10 + timing.repeats() * ofSolve(job);
          case CALLS, REDUCTION ->
              timing.repeats() * Math.max(timing.iterationSeconds(), ofReduction(job.cell()));
          case READ ->
              timing.repeats()
                  * Math.max(timing.iterationSeconds(), job.cell().n() * PER_ITEM_BUILT);
        };
    return PER_CELL + job.cell().n() * PER_ITEM_BUILT + measured;
  }

  static String inWords(double seconds) {
    if (seconds < 90) {
      return Math.round(seconds) + " s";
    }
    return seconds < 5400
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }

  private static double ofSolve(CellJob job) {
    Variant variant = job.variant();
    double onePass =
        job.cell().n() * PER_ITEM_HANDLED
            + (variant.launch() == Variant.Launch.WHOLE_COMMAND ? JVM_START / 2 : 0);
    if (variant.algorithm().filter(Algorithm::isConstructive).isPresent()) {
      return onePass;
    }
    Number work = variant.limits().get(Variant.WORK);
    double byWork = work == null ? Double.POSITIVE_INFINITY : work.doubleValue() * PER_WORK_UNIT;
    return onePass + Math.min(variant.seconds(), byWork);
  }

  private static double ofReduction(Cell cell) {
    double n = cell.n();
    double itemsPassed =
        switch (cell.reduction()) {
          case "paper" -> n * n / 4;
          case "split" -> n * n / 20;
          default -> 0;
        };
    return n * (PER_ITEM_HANDLED + cell.oracleCostNanos() / 1e9) + itemsPassed * PER_ITEM_PASSED;
  }
}
