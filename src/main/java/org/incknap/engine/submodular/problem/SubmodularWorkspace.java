package org.incknap.engine.submodular.problem;

import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Workspace;
import org.incknap.model.Instance;
import org.jspecify.annotations.Nullable;

/**
 * What the methods of one worker share: the problem, the incumbent, and what others have learnt.
 */
public final class SubmodularWorkspace implements Workspace {
  // What the structure and a valuation take together, for each of the function's entries.
  private static final int BYTES_PER_ENTRY = 28;

  public final SubmodularProblem problem;
  public final Run run;
  public final MeteredOracle oracle;
  public final FastRandom random;
  public final PeriodBounds periodBounds;

  /** The items of a greedy plan, in the order of their choice. */
  public int[] greedyOrder = {};

  /** What the relaxation, or else a greedy plan, suggests to local search. */
  public Advice advice;

  /** Whether a method of this worker solves the relaxation of all periods. */
  public boolean hasRelaxation;

  /** Whether that method has yet to solve the root, so that the advice may be far off. */
  public boolean awaitsAdvice;

  /** The relaxation's solution, while it is new and worth rounding. */
  public @Nullable FractionalPlan fractional;

  /** The best rounding since a local search last started from one. */
  public int @Nullable [] rounded;

  /** Whether the scheduler favours the proof. */
  public boolean proofFirst;

  /** Whether a local search gives up once it has long found nothing. */
  public boolean givesUp;

  private @Nullable FunctionStructure structure;
  // A local search's best schedule. Offering it takes a pass over the plan, so that is put off.
  private int[] unoffered = {};
  private long unofferedValue;

  public SubmodularWorkspace(Instance instance, Run run) {
    this(SubmodularProblem.of(instance), run);
  }

  private SubmodularWorkspace(SubmodularProblem problem, Run run) {
    this.problem = problem;
    this.run = run;
    oracle = new MeteredOracle(problem.instance, run.oracle(), run);
    random = new FastRandom(run.settings().seed());
    periodBounds = new PeriodBounds(problem, run, run);
    advice = new Advice(problem.useful, new double[problem.periods]);
  }

  /** A further worker's workspace, which starts from what this one knows. */
  public SubmodularWorkspace forWorker(Run worker) {
    SubmodularWorkspace other = new SubmodularWorkspace(problem, worker);
    other.structure = structure;
    other.advice = advice;
    other.givesUp = givesUp;
    other.proofFirst = proofFirst;
    other.periodBounds.adopt(periodBounds);
    return other;
  }

  /** A function whose structure would not fit into memory is treated as a black box. */
  public FunctionStructure structure() {
    if (structure == null) {
      boolean fits = BYTES_PER_ENTRY * oracle.entries() <= run.memoryBytes();
      structure =
          fits
              ? FunctionStructure.of(problem.instance.function(), problem.useful, run)
              : FunctionStructure.Plain.OPAQUE;
    }
    return structure;
  }

  /** The memory that the structure and a valuation leave. */
  public long spareBytes() {
    boolean hasTables = !(structure() instanceof FunctionStructure.Plain);
    return Math.max(0, run.memoryBytes() - (hasTables ? BYTES_PER_ENTRY * oracle.entries() : 0));
  }

  @Override
  public WorkMeter meter() {
    return run;
  }

  @Override
  public BoundSink bounds() {
    return run;
  }

  @Override
  public long value() {
    return Math.max(run.value(), unofferedValue);
  }

  /** A schedule of its own that is worth at least {@link #value}. */
  public int[] incumbent() {
    run.spend(2L * problem.size);
    return unofferedValue > run.value()
        ? problem.schedule(problem.order(unoffered))
        : problem.schedule(run.plan());
  }

  /** Whether a schedule of this value beats the incumbent. After a stop, values are not exact. */
  public boolean isRecord(long value) {
    return value > value() && !oracle.mustStop();
  }

  /** Makes the schedule the incumbent. It is not copied, and may change only into a better one. */
  public void improve(int[] schedule, long value) {
    unoffered = schedule;
    unofferedValue = value;
  }

  @Override
  public void exchange() {
    if (unofferedValue > run.value()) {
      int[] order = problem.order(unoffered);
      run.offer(problem.plan(order));
      run.spend(2L * problem.size + oracle.costOfAdding(order));
    }
    unofferedValue = 0;
  }
}
