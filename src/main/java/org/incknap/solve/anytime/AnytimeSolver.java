package org.incknap.solve.anytime;

import org.incknap.model.Instance;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.incknap.solve.modular.ModularProblem;
import org.incknap.solve.submodular.SubmodularSearch;

/** A plan at once, then better plans and tighter bounds until they meet or a limit is reached. */
public final class AnytimeSolver implements Solver {
  /** Shares its effort between plans and bounds. */
  public static final Solver AUTO = new AnytimeSolver("auto", false);

  /** Spends most of its effort on the proof. */
  public static final Solver EXACT = new AnytimeSolver("exact", true);

  private final String name;
  private final boolean proofFirst;

  private AnytimeSolver(String name, boolean proofFirst) {
    this.name = name;
    this.proofFirst = proofFirst;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public String guarantee() {
    return "optimal, or within epsilon, unless a limit stops it; "
        + (proofFirst
            ? "most effort goes to the proof"
            : "effort is shared between plans and bounds");
  }

  @Override
  public double ratio(Instance instance, Options options) {
    return 1 - options.limits().epsilon();
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Search search) {
    if (instance.isModular()) {
      new ModularSearch(ModularProblem.of(instance), search).run(new WorkShares(proofFirst));
    } else if (proofFirst) {
      SubmodularSearch.prove(instance, search);
    } else {
      SubmodularSearch.solve(instance, search);
    }
  }
}
