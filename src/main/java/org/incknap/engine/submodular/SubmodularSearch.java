package org.incknap.engine.submodular;

import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.MethodRow;
import org.incknap.engine.search.MethodTable;
import org.incknap.engine.search.Team;
import org.incknap.engine.submodular.bound.GainBound;
import org.incknap.engine.submodular.heuristic.GreedyPlans;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.model.Instance;

/** The ways to solve an instance whose function is monotone submodular. */
public final class SubmodularSearch {
  // What a worker takes at least, and for each item and each entry of the function.
  private static final long WORKER_BYTES = 4 << 20;
  private static final long BYTES_PER_ITEM = 400;
  private static final long BYTES_PER_ENTRY = 32;
  // And about so much for each item and period, if it solves the relaxation.
  private static final long BYTES_PER_VARIABLE = 200;

  private SubmodularSearch() {}

  /** Improves plan and bound until they meet or a limit is reached. */
  public static void solve(Instance instance, Run run, boolean proofFirst) {
    search(SubmodularMethods.TABLE.rows(), instance, run, proofFirst);
  }

  /** Plain period-by-period greedy, with the bound from gains. */
  public static void plainGreedy(Instance instance, Run run) {
    SubmodularWorkspace workspace = new SubmodularWorkspace(instance, run);
    GreedyPlans.plain(workspace);
    GainBound.offerProfits(workspace);
    GainBound.offerGains(workspace);
  }

  /** The best of three greedy plans, and the bound from gains. */
  static void lazyGreedy(Instance instance, Run run) {
    table(SubmodularMethods.GREEDY).open(workspace(instance, run));
  }

  /** {@link #lazyGreedy}, then local search until it stops finding better plans. */
  static void localSearch(Instance instance, Run run) {
    List<MethodRow<SubmodularWorkspace>> rows = new ArrayList<>(SubmodularMethods.GREEDY);
    rows.addAll(SubmodularMethods.LOCAL_SEARCH);
    search(rows, instance, run, false);
  }

  private static void search(
      List<MethodRow<SubmodularWorkspace>> rows, Instance instance, Run run, boolean proofFirst) {
    SubmodularWorkspace first = workspace(instance, run);
    first.proofFirst = proofFirst;
    // With no proof to wait for, the run should end by itself.
    first.givesUp =
        rows.stream()
            .noneMatch(row -> row.stage() == MethodRow.Stage.BOUNDS && run.allows(row.name()));
    Team.solve(table(rows), first, run, proofFirst, workerBytes(first), first::forWorker);
  }

  /** Threads must not divide the memory so far that the DP or the relaxation no longer fits. */
  private static long workerBytes(SubmodularWorkspace first) {
    long memory = first.run.memoryBytes();
    if (SubmodularMethods.suitsSubsetDp(first)) {
      return memory;
    }
    SubmodularProblem problem = first.problem;
    long least =
        WORKER_BYTES + BYTES_PER_ITEM * problem.size + BYTES_PER_ENTRY * first.oracle.entries();
    long relaxation = BYTES_PER_VARIABLE * problem.size * problem.periods;
    return least + (relaxation <= memory ? relaxation : 0);
  }

  private static SubmodularWorkspace workspace(Instance instance, Run run) {
    SubmodularWorkspace workspace = new SubmodularWorkspace(instance, run);
    if (workspace.problem.useful.length == 0) {
      run.offerBound(0);
    }
    return workspace;
  }

  private static MethodTable<SubmodularWorkspace> table(List<MethodRow<SubmodularWorkspace>> rows) {
    return new MethodTable<>(SubmodularMethods.TABLE.kind(), rows);
  }
}
