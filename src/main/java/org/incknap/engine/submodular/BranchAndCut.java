package org.incknap.engine.submodular;

import java.util.List;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.exact.BranchAndBound;
import org.incknap.engine.submodular.exact.RootNode;
import org.incknap.engine.submodular.heuristic.Advice;
import org.incknap.engine.submodular.heuristic.HeuristicPortfolio;
import org.incknap.engine.submodular.shared.SubmodularProblem;

/**
 * Branch and cut on several threads. The first worker solves the root. Then each has a part of the
 * tree, and between rounds the highest nodes are dealt out anew.
 */
final class BranchAndCut implements Prover {
  private final SearchTeam team;
  private final LagrangianRelaxation rootLp;
  private final RootNode root;
  private final long nodeMemory;
  private final LagrangianRelaxation[] lps;
  private List<BranchAndBound> parts = List.of();
  private Advice advice;

  /** The memory must hold at least one relaxation. */
  BranchAndCut(
      SubmodularProblem problem, FunctionStructure structure, SearchTeam team, long memory) {
    this.team = team;
    SearchWorker first = team.first();
    advice = team.advice();
    rootLp =
        new LagrangianRelaxation(
            problem, structure, problem.schedule(first.plan()), advice.duals(), first);
    root = new RootNode(rootLp, first);
    long bytes = LagrangianRelaxation.bytes(structure, problem.size, problem.periods);
    lps = new LagrangianRelaxation[(int) Math.max(1, Math.min(team.size(), memory / 2 / bytes))];
    nodeMemory = memory / lps.length - bytes;
  }

  @Override
  public boolean step(SearchWorker worker) {
    HeuristicPortfolio heuristics = team.heuristics(worker);
    if (worker.index < parts.size()) {
      BranchAndBound part = parts.get(worker.index);
      boolean stepped = !part.isOutOfMemory() && part.step();
      if (stepped && part.isAtOpenNode()) {
        heuristics.roundIfDue(lps[worker.index]);
      }
      return stepped;
    }
    if (worker.index > 0 || root.isSolved()) {
      return false;
    }
    if (root.step()) {
      advice = new Advice(rootLp.promising(), rootLp.capacityDuals());
      heuristics.advise(advice);
      heuristics.roundIfDue(rootLp);
    }
    worker.offerBound(Math.max(root.bound(), worker.value()));
    return true;
  }

  @Override
  public void reconcile() {
    team.advise(advice);
    if (parts.isEmpty() && root.isSolved()) {
      plant();
    }
    if (parts.size() > 1) {
      BranchAndBound.share(parts);
    }
  }

  @Override
  public long bound() {
    return parts.stream().mapToLong(BranchAndBound::bound).max().orElse(root.bound());
  }

  @Override
  public boolean isExhausted() {
    return parts.stream().anyMatch(BranchAndBound::isOutOfMemory);
  }

  private void plant() {
    BranchAndBound[] planted = new BranchAndBound[lps.length];
    team.each(
        planted.length,
        worker -> {
          LagrangianRelaxation lp = worker.index == 0 ? rootLp : rootLp.copy(worker);
          lps[worker.index] = lp;
          planted[worker.index] = new BranchAndBound(lp, nodeMemory, worker.oracle, worker, worker);
        });
    parts = List.of(planted);
    planted[0].branchOnRoot(root.bound());
  }
}
