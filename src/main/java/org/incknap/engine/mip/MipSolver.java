package org.incknap.engine.mip;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;
import org.incknap.oracle.internal.FunctionKind;

/**
 * A MIP solver on the {@link Formulation}, as someone without this library would run it. It gets no
 * starting plan, so that every plan reported under its name is its own. Branch and cut takes
 * exponential time at worst. The bound is the lesser of the LP bound and the solver's own, raised
 * by its {@link BoundRounding}.
 */
public final class MipSolver implements Algorithm {
  public static final Algorithm SCIP = new MipSolver(Backend.SCIP);
  public static final Algorithm CP_SAT = new MipSolver(Backend.CP_SAT);
  public static final Algorithm HIGHS = new MipSolver(Backend.HIGHS);

  private static final int MOST_THREADS = 64;
  private static final long HEAP_BYTES_PER_ENTRY = 120;
  private static final long FIXED_ENTRIES = 10_000;
  private static final long MOST_ENTRIES = 1 << 28;
  // CP-SAT rejects a model in which a sum could come near 2^62.
  private static final long GREATEST_CP_SAT_TOTAL = 1L << 61;
  // Up to here, tolerances of 1e-6 on each item and on the row stay below one unit of weight.
  private static final long GREATEST_SAFE_TOTAL = 400_000;

  private final Backend backend;

  private MipSolver(Backend backend) {
    this.backend = backend;
  }

  @Override
  public String name() {
    return backend.solverName;
  }

  @Override
  public String guarantee() {
    return backend.title
        + " on the \"in by t\" model: optimal"
        + (backend == Backend.CP_SAT ? "" : " within its tolerances")
        + " unless a limit stops it; needs OR-Tools";
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of("threads", "1");
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return FunctionKind.of(instance.function()).hasMipModel();
  }

  @Override
  public Optional<String> refusal(Instance instance) {
    try {
      backend.load();
    } catch (LinkageError | RuntimeException e) {
      return Optional.of(
          "needs OR-Tools (com.google.ortools:ortools-java) with the native libraries for "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + ", which could not be loaded: "
              + e);
    }
    long weight = totalWeight(instance);
    long profit = IntStream.range(0, instance.size()).mapToLong(instance::profit).sum();
    long delta = IntStream.range(0, instance.periods()).mapToLong(instance::delta).sum();
    return backend == Backend.CP_SAT && Math.max(weight, profit * delta) > GREATEST_CP_SAT_TOTAL
        ? Optional.of("needs the total weight, and total profit times total delta, within 2^61")
        : Optional.empty();
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    BoundRounding rounding = rounding(instance);
    boolean mayOverfill = backend != Backend.CP_SAT && totalWeight(instance) > GREATEST_SAFE_TOTAL;
    return mayOverfill || rounding.equals(BoundRounding.DISTRUST)
        ? 0
        : (1 - settings.limits().epsilon()) * (1 - rounding.relative());
  }

  @Override
  public void solve(Instance instance, Run run) {
    int threads = threads(run.settings());
    Formulation formulation = new Formulation(instance);
    if (formulation.variables() == 0) {
      run.offerBound(0);
      return;
    }
    if (fitsMemory(formulation, run)) {
      BoundRounding rounding = rounding(instance);
      if (rounding.equals(BoundRounding.DISTRUST)) {
        run.note(
            "The numbers are too large for "
                + backend.title
                + "'s tolerances, so its bound is not used.");
      }
      formulation
          .build(run::shouldStop)
          .map(program -> new Job(program, run, threads))
          .ifPresent(job -> new Supervisor(job, formulation, rounding, run).run(backend.load()));
    }
    run.offerBound(ModularProblem.of(instance).fractionalBound());
    if (run.value() == 0 && run.bound() > 0) {
      run.note(backend.title + " found no plan, so the plan is empty.");
    }
  }

  private boolean fitsMemory(Formulation formulation, Run run) {
    // An engine's fixed needs are counted as a model of some size.
    long entries = formulation.entries() + FIXED_ENTRIES;
    if (entries <= MOST_ENTRIES
        && entries <= run.settings().limits().memoryBytes() / backend.bytesPerEntry
        && entries <= run.memoryBytes() / HEAP_BYTES_PER_ENTRY) {
      return true;
    }
    run.stop(StopReason.MEMORY_LIMIT);
    run.note(
        "The model was not built: its "
            + formulation.variables()
            + " variables need a memory cap of about "
            + mebibytes(entries, backend.bytesPerEntry)
            + " MiB and a Java heap of "
            + mebibytes(entries, 3 * HEAP_BYTES_PER_ENTRY)
            + " MiB.");
    return false;
  }

  private static long mebibytes(long entries, long bytesPerEntry) {
    return (long) Math.ceil((double) entries * bytesPerEntry / (1 << 20));
  }

  private BoundRounding rounding(Instance instance) {
    if (backend == Backend.CP_SAT) {
      return BoundRounding.EXACT;
    }
    long weight = IntStream.range(0, instance.size()).mapToLong(instance::weight).max().orElse(0);
    long profit = IntStream.range(0, instance.size()).mapToLong(instance::profit).max().orElse(0);
    long delta = IntStream.range(0, instance.periods()).mapToLong(instance::delta).max().orElse(0);
    return weight <= Scaling.GREATEST_WEIGHT && profit * delta <= Scaling.GREATEST_EARNING
        ? BoundRounding.TOLERANT
        : BoundRounding.DISTRUST;
  }

  private static long totalWeight(Instance instance) {
    return IntStream.range(0, instance.size()).mapToLong(instance::weight).sum();
  }

  private static int threads(Settings settings) {
    String text = settings.parameter("threads");
    int threads = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "the parameter threads must be a whole number from 1 to "
              + MOST_THREADS
              + ", not '"
              + text
              + "'");
    }
    return threads;
  }
}
