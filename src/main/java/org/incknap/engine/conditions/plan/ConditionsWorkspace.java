package org.incknap.engine.conditions.plan;

import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.function.AdditiveValuation;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.function.Valuation;
import org.incknap.engine.run.BoundSink;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;
import org.incknap.engine.search.Workspace;
import org.incknap.model.Instance;
import org.incknap.model.Plan;

/** What one worker's methods share: the problem, the incumbent, and a relaxation to go by. */
public final class ConditionsWorkspace implements Workspace {
  private static final int FEW_ITEMS = 3000;

  public final ConditionedProblem problem;
  public final FunctionStructure structure;

  /** These hold an optimal schedule. Only the methods that come first may narrow them. */
  public final ScheduleWindows windows;

  public final Run run;
  public final MeteredOracle oracle;
  public final FastRandom random;
  public final TopologicalRounding rounding;

  /** Solves an instance without conditions. */
  public final BiConsumer<Instance, Run> ordinary;

  /** The solution of the best relaxation so far, which steers the heuristics. */
  public RelaxedSchedule guide;

  /** About the most that each period is worth alone, beyond the items that are due by then. */
  public double[] periodBounds;

  private final Valuation valuation;
  private Plan plan;
  private int[] schedule;

  private ConditionsWorkspace(
      ConditionedProblem problem,
      FunctionStructure structure,
      ScheduleWindows windows,
      Run run,
      BiConsumer<Instance, Run> ordinary) {
    this.problem = problem;
    this.structure = structure;
    this.windows = windows;
    this.run = run;
    this.ordinary = ordinary;
    oracle = new MeteredOracle(problem.instance, run.oracle(), run);
    random = new FastRandom(run.settings().seed());
    rounding =
        new TopologicalRounding(problem, windows, run, rounded -> offer(affordable(rounded)));
    guide = RelaxedSchedule.of(windows.due, problem.limits());
    periodBounds = new double[problem.periods];
    valuation = newValuation();
    plan = run.plan();
    schedule = windows.within(plan);
  }

  public static ConditionsWorkspace of(
      Instance instance, Run run, BiConsumer<Instance, Run> ordinary) {
    ConditionedProblem problem = new ConditionedProblem(instance);
    run.spend(40L * problem.size + 4 * (problem.pairs + problem.statedEarnings + problem.periods));
    FunctionStructure structure =
        FunctionStructure.of(instance.function(), IntStream.range(0, problem.size).toArray(), run);
    ConditionsWorkspace workspace =
        new ConditionsWorkspace(problem, structure, ScheduleWindows.of(problem), run, ordinary);
    // A given plan gains by losing its useless items.
    workspace.offer(workspace.schedule);
    return workspace;
  }

  /** The workspace of another thread, which starts from what this one knows. */
  public ConditionsWorkspace forWorker(Run worker) {
    ConditionsWorkspace own =
        new ConditionsWorkspace(problem, structure, windows, worker, ordinary);
    own.guide = guide;
    own.periodBounds = periodBounds;
    return own;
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
    return run.value();
  }

  /**
   * The best schedule, which lies within the windows. Not to be changed. Until the run has a plan
   * it breaks a resource's limit.
   */
  public int[] incumbent() {
    if (!run.plan().equals(plan)) {
      plan = run.plan();
      schedule = windows.within(plan);
    }
    return schedule;
  }

  /**
   * Passes a schedule on to the run if it is the best so far. It must meet all conditions but the
   * resources. Returns its value, which may be understated once the run has stopped, or the least
   * long if it breaks a resource's limit.
   */
  public long offer(int[] candidate) {
    run.spend(4 * problem.resources.uses + 2L * problem.resources.count);
    if (!problem.resources.admit(candidate)) {
      return Long.MIN_VALUE;
    }
    long value = valuation.reset(candidate);
    run.spend(2L * problem.size);
    if (value > run.value() || (!problem.instance.isModular() && run.shouldStop())) {
      run.offer(problem.plan(candidate));
      run.spend(20L * problem.size + 2 * problem.pairs + 10L * problem.limits());
    }
    return value;
  }

  public Valuation newValuation() {
    return problem.instance.isModular()
        ? new AdditiveValuation(problem::earning)
        : Valuation.of(structure, problem.payout, oracle, run);
  }

  /** The schedule without the optional items that would make a large one slow to value. */
  private int[] affordable(int[] rounded) {
    if (problem.instance.isModular() || problem.size <= FEW_ITEMS) {
      return rounded;
    }
    int[] required = problem.plan(windows.due).items();
    int[] kept = windows.due.clone();
    for (int item :
        problem.prerequisitesFirst(oracle.affordable(required, problem.plan(rounded).items()))) {
      kept[item] = rounded[item];
    }
    run.spend(30L * problem.size + problem.pairs);
    return kept;
  }
}
