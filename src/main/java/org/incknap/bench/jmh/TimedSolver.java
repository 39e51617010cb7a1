package org.incknap.bench.jmh;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.incknap.bench.store.Credits;
import org.incknap.model.Instance;
import org.incknap.model.MethodStats;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.jspecify.annotations.Nullable;

/** One solve of any solver, which remembers what that had achieved by a deadline. */
final class TimedSolver implements Solver {
  /**
   * What a solver had at some time.
   *
   * @param given the instance that it was handed, so the reduced one if there is one
   * @param plan its plan for that instance; null if it had none that keeps to the resources
   */
  record Standing(Instance given, @Nullable Plan plan, long value, long bound) {}

  private final Solver solver;
  private final double deadline;
  private final TraceRecorder trace = new TraceRecorder();
  private @Nullable Search search;
  private @Nullable Standing inTime;
  private @Nullable Progress claim;
  private MethodStats latestStats = new MethodStats(List.of(), "", "");
  private MethodStats statsInTime = latestStats;
  private boolean returned;
  private boolean late;

  /** The deadline is in seconds from the start of the solve. */
  TimedSolver(Solver solver, double deadline) {
    this.solver = solver;
    this.deadline = deadline;
  }

  /** The options with this solver and its listeners. */
  Options watching(Options options) {
    return options
        .withSolver(this)
        .withListener(this::improved)
        .withClaimListener(this::claimed)
        .withMethodListener(stats -> latestStats = stats);
  }

  @Override
  public void solve(Instance instance, Search running) {
    search = running;
    inTime =
        new Standing(
            instance, running.hasPlan() ? running.plan() : null, running.value(), running.bound());
    try {
      solver.solve(instance, running);
    } finally {
      returned = true;
    }
  }

  /** Null if the solver never started, since the time was up during the reduction. */
  @Nullable Standing inTime() {
    return inTime;
  }

  /** The last claim that came in time. */
  @Nullable Progress claim() {
    return claim;
  }

  /** Whether a better plan, bound or claim came after the deadline. */
  boolean wasLate() {
    return late;
  }

  /** Whether the solver's bound leaves room for no plan at all. */
  boolean provedImpossible() {
    return search != null && !search.hasPlan() && search.bound() <= search.value();
  }

  TraceRecorder trace() {
    return trace;
  }

  /** The work is all that was done, and the sources are those of the plan and bound that count. */
  Credits credits() {
    MethodStats sources = late ? statsInTime : latestStats;
    return new Credits(
        sources.planBy(),
        sources.boundBy(),
        latestStats.methods().stream()
            .map(
                method ->
                    new Credits.Method(
                        method.name(), method.work(), method.plans(), method.bounds()))
            .toList());
  }

  private void improved(Progress now) {
    if (inTime == null || search == null) {
      return;
    }
    if (returned) {
      // The bound that we add for a solver that gave none, so not on its clock.
      inTime = new Standing(inTime.given, inTime.plan, inTime.value, now.bound());
    } else if (now.seconds() > deadline) {
      late = true;
    } else {
      inTime = new Standing(inTime.given, search.plan(), now.value(), now.bound());
      statsInTime = latestStats;
      trace.add(now, latestStats.planBy(), latestStats.boundBy());
    }
  }

  private void claimed(Progress now) {
    if (now.seconds() > deadline) {
      late = true;
    } else {
      claim = now;
    }
  }

  @Override
  public String name() {
    return solver.name();
  }

  @Override
  public String guarantee() {
    return solver.guarantee();
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return solver.acceptsSubmodular(instance);
  }

  @Override
  public boolean acceptsConditions(Instance instance) {
    return solver.acceptsConditions(instance);
  }

  @Override
  public boolean acceptsResources(Instance instance) {
    return solver.acceptsResources(instance);
  }

  @Override
  public Optional<String> refusal(Instance instance) {
    return solver.refusal(instance);
  }

  @Override
  public Map<String, String> parameters() {
    return solver.parameters();
  }
}
