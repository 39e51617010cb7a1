package org.incknap.engine.anytime;

import java.util.Map;
import java.util.Optional;
import org.incknap.engine.conditions.ConditionsSearch;
import org.incknap.engine.modular.ModularSearch;
import org.incknap.engine.presolve.Presolve;
import org.incknap.engine.presolve.Presolved;
import org.incknap.engine.run.Algorithm;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.submodular.SubmodularSearch;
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
  public boolean acceptsResources(Instance instance) {
    return true;
  }

  @Override
  public boolean hasMethods() {
    return true;
  }

  @Override
  public Map<String, String> parameters() {
    return Map.of(Settings.WITHOUT, "");
  }

  @Override
  public void check(String parameter, String value) {
    for (String name : Settings.methodNames(value)) {
      MethodCatalogue.require(name);
    }
  }

  @Override
  public void solve(Instance instance, Run run) {
    Optional<Presolved> smaller = presolve(instance, run);
    if (smaller.isPresent() && run instanceof Referee referee) {
      referee.solveDerived(smaller.get(), this::search);
    } else {
      search(instance, run);
    }
    // Unless the run has stopped already, no method could go on: for want of room, if all are on.
    if (!run.shouldStop()) {
      run.stop(run.settings().without().isEmpty() ? StopReason.MEMORY_LIMIT : StopReason.FINISHED);
    }
  }

  private static Optional<Presolved> presolve(Instance instance, Run run) {
    // Its rules delay items, which can break a resource's limit.
    return instance.hasConditions() && !instance.hasResources() && run.allows(Presolve.NAME)
        ? run.as(Presolve.NAME, () -> Presolve.of(instance, run))
        : Optional.empty();
  }

  private void search(Instance instance, Run run) {
    if (instance.hasConditions()) {
      ConditionsSearch.solve(instance, run, proofFirst, this::search);
    } else if (instance.isModular()) {
      ModularSearch.solve(instance, run, proofFirst);
    } else {
      SubmodularSearch.solve(instance, run, proofFirst);
    }
  }
}
