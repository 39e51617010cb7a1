package org.incknap.bench.jmh;

import java.util.concurrent.TimeUnit;
import org.incknap.reduce.Reduced;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One benchmark for each kind of experiment, named after it. Suites set the iterations. */
@Fork(1)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@BenchmarkMode(Mode.AverageTime)
public class Benchmarks {
  /** Oracle calls and items passed. */
  @Benchmark
  public Object calls(ForkState cells, Counters counters) {
    return counters.count(cells.run());
  }

  /** The time of a reduction or a yardstick. */
  @Benchmark
  public Object reduction(ForkState cells, Counters counters) {
    return counters.count(cells.run());
  }

  /** The time to read an instance. */
  @Benchmark
  public Object read(ForkState cells) {
    return cells.run();
  }

  /** One whole solve per iteration. */
  @Benchmark
  @BenchmarkMode(Mode.SingleShotTime)
  public Object solve(ForkState cells) {
    return cells.run();
  }

  /** Totals over an iteration. JMH only adds these up, so each is divided by the reductions. */
  @State(Scope.Thread)
  @AuxCounters(AuxCounters.Type.EVENTS)
  public static class Counters {
    public long reductions;
    public long oracleCalls;
    public long itemsPassed;
    public long sortNanos;
    public long oracleNanos;

    /** Starts an iteration. */
    @Setup(Level.Iteration)
    public void reset() {
      reductions = 0;
      oracleCalls = 0;
      itemsPassed = 0;
      sortNanos = 0;
      oracleNanos = 0;
    }

    Object count(Object result) {
      if (result instanceof Reduced reduced) {
        reductions++;
        oracleCalls += reduced.oracleCalls();
        itemsPassed += reduced.itemsPassed();
        sortNanos += reduced.sortNanos();
        oracleNanos += reduced.oracleNanos();
      }
      return result;
    }
  }
}
