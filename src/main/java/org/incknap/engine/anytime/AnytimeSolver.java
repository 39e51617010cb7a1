package org.incknap.engine.anytime;

import org.incknap.engine.conditions.ConditionsSearch;
import org.incknap.engine.modular.ModularSearch;
import org.incknap.engine.problem.ModularProblem;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.submodular.SubmodularSearch;
import org.incknap.engine.subsets.SubsetDp;
import org.incknap.model.Instance;
import org.incknap.model.StopReason;

/** A plan at once, then better plans and tighter bounds until they meet or a limit is reached. */
public record AnytimeSolver(String name, boolean proofFirst) implements Algorithm {
  /** Shares its effort between plans and bounds. */
  public static final Algorithm AUTO = new AnytimeSolver("auto", false);

  /** Spends most of its effort on the proof. */
  public static final Algorithm EXACT = new AnytimeSolver("exact", true);

  @Override
  public String guarantee() {
    return "optimal, or within epsilon, unless a limit stops it; "
        + (proofFirst
            ? "most effort goes to the proof"
            : "effort is shared between plans and bounds");
  }

  @Override
  public double ratio(Instance instance, Settings settings) {
    return 1 - settings.limits().epsilon();
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public boolean acceptsConditions(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Run run) {
    if (instance.hasConditions()) {
      ConditionsSearch.solve(instance, run, proofFirst, this::solve);
    } else if (instance.isModular()) {
      solveModular(instance, run);
    } else if (proofFirst) {
      SubmodularSearch.prove(instance, run);
    } else {
      SubmodularSearch.solve(instance, run);
    }
  }

  private void solveModular(Instance instance, Run run) {
    ModularProblem problem = ModularProblem.of(instance);
    long subsetWork = SubsetDp.work(instance, run.memoryBytes());
    if (subsetWork == Long.MAX_VALUE) {
      ModularSearch.solve(problem, run, proofFirst);
    } else {
      // The search is nearly always quicker, but only the DP over subsets is sure to end.
      ModularSearch.certify(problem, run, subsetWork, () -> false);
      if (!run.shouldStop()) {
        SubsetDp.solve(instance, run);
      }
    }
    // Unless the run has stopped already, the search ran out of room.
    run.stop(StopReason.MEMORY_LIMIT);
  }
}
