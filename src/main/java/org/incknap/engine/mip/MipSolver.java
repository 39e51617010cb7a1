package org.incknap.engine.mip;

import java.util.Map;
import java.util.Optional;
import org.incknap.engine.anytime.AnytimeSolver;
import org.incknap.engine.conditions.ConditionsSearch;
import org.incknap.engine.mip.model.Formulation;
import org.incknap.engine.mip.model.Magnitudes;
import org.incknap.engine.problem.DensityGreedy;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.submodular.SubmodularSolvers;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;
import org.incknap.oracle.internal.FunctionKind;

/**
 * A MIP solver on the {@link Formulation}, as someone without this library would run it. Unless
 * asked, it gets no starting plan, so that every plan reported under its name is its own. Branch
 * and cut takes exponential time at worst. The bound is the lesser of a quick one of ours and the
 * solver's own, raised by its {@link BoundRounding}.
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
    return Map.of("threads", "auto", "warm-start", "none");
  }

  @Override
  public boolean isPeer() {
    return true;
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return FunctionKind.of(instance.function()).hasMipModel();
  }

  @Override
  public boolean acceptsConditions(Instance instance) {
    return true;
  }

  @Override
  public boolean acceptsResources(Instance instance) {
    return true;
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
    Magnitudes numbers = Magnitudes.of(instance);
    boolean tooLarge =
        numbers.totalWeight() > GREATEST_CP_SAT_TOTAL
            || numbers.totalEarning() > (double) GREATEST_CP_SAT_TOTAL;
    return backend == Backend.CP_SAT && tooLarge
        ? Optional.of(
            "needs the total weight or use, and total profit times total delta, within 2^61")
        : Optional.empty();
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    Magnitudes numbers = Magnitudes.of(instance);
    boolean exact = backend == Backend.CP_SAT;
    double epsilon = settings.limits().epsilon();
    if (instance.hasConditions()) {
      // The optimum may be negative, and then only all of it is a share.
      return exact && epsilon == 0 ? 1 : 0;
    }
    return exact || (numbers.areModerate() && numbers.totalWeight() <= GREATEST_SAFE_TOTAL)
        ? (1 - epsilon) * (1 - rounding(instance).relative())
        : 0;
  }

  @Override
  public void solve(Instance instance, Run run) {
    int threads = threads(run.settings());
    boolean greedy = startsGreedily(run.settings());
    Formulation formulation = new Formulation(instance);
    if (formulation.variables() == 0 || instance.trivialBound() == run.value()) {
      run.offerBound(run.value());
      return;
    }
    if (greedy) {
      offerGreedyPlan(instance, run);
    }
    PeerReports reports = new PeerReports(backend.title, instance, rounding(instance), run);
    if (fitsMemory(formulation, run)) {
      Optional<Plan> start =
          Optional.of(run.plan())
              .filter(plan -> run.hasPlan() && !plan.equals(Plan.minimal(instance)));
      formulation
          .build(run::shouldStop)
          .map(program -> new Job(formulation, program, run, threads, start))
          .ifPresentOrElse(
              job -> new Supervisor(job, reports, run).run(backend.load()),
              () -> run.note("The run ended before " + backend.title + " was started."));
    }
    if (!run.hasPlan() && !run.shouldStop()) {
      // Its word that there is no plan proves nothing, and names nothing that clashes.
      run.note(backend.title + " finished with no plan, so this one is from the solver exact.");
      AnytimeSolver.EXACT.solve(instance, run);
    }
    if (instance.hasConditions()) {
      ConditionsSearch.quickBound(instance, run);
    } else {
      run.offerBound(ModularProblem.of(instance).fractionalBound());
    }
    reports.noteClaim();
  }

  private static void offerGreedyPlan(Instance instance, Run run) {
    if (instance.hasConditions()) {
      ConditionsSearch.greedy(instance, run);
    } else if (instance.isModular()) {
      ModularProblem problem = ModularProblem.of(instance);
      run.offer(problem.plan(DensityGreedy.schedule(problem)));
    } else {
      SubmodularSolvers.LAZY_GREEDY.solve(instance, run);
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
    Magnitudes numbers = Magnitudes.of(instance);
    return numbers.areModerate()
        ? BoundRounding.TOLERANT.withCancellation(
            instance.hasConditions() ? numbers.greatestEarning() : 0)
        : BoundRounding.DISTRUST;
  }

  private static int threads(Settings settings) {
    String text = settings.parameter("threads");
    if (text.equals("auto")) {
      return Math.min(MOST_THREADS, settings.threads());
    }
    int threads = text.matches("[0-9]{1,9}") ? Integer.parseInt(text) : 0;
    if (threads < 1 || threads > MOST_THREADS) {
      throw new IllegalArgumentException(
          "the parameter threads must be auto or a whole number from 1 to "
              + MOST_THREADS
              + ", not '"
              + text
              + "'");
    }
    return threads;
  }

  private static boolean startsGreedily(Settings settings) {
    String text = settings.parameter("warm-start");
    if (!text.equals("none") && !text.equals("greedy")) {
      throw new IllegalArgumentException(
          "the parameter warm-start must be none or greedy, not '" + text + "'");
    }
    return text.equals("greedy");
  }
}
