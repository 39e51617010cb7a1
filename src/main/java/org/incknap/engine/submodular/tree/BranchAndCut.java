package org.incknap.engine.submodular.tree;

import java.util.List;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.bound.RootNode;
import org.incknap.engine.submodular.bound.WarmStart;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.engine.tree.OpenNodes;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound (Land and Doig, 1960) on "is this item held by that period", below a {@link
 * RootNode} with cuts. A node goes if its {@link LagrangianRelaxation} is at most the incumbent's
 * value, so no plan is worth more than the incumbent or the highest open node. Exponential at
 * worst; a node costs a few sweeps of the relaxation.
 */
public final class BranchAndCut implements Method {
  // These three were tuned on elections and on coverage with spread weights.
  private static final int LEAST_SWEEPS = 3;
  private static final int MOST_SWEEPS = 60;
  // A node is branched on once this many more sweeps like the last would not prune it.
  private static final double PATIENCE = 20;

  private static final double TINY_GAP = 1e-4;

  private final LagrangianRelaxation lp;
  private final Branching branching;
  private final OpenNodes<Node> open;
  private final RootNode root;
  private final SubmodularWorkspace workspace;
  // The warm start that the relaxation is at, if it has not moved since.
  private @Nullable WarmStart loaded;
  // Of the present node: its proven bound, and the same before rounding.
  private long bound;
  private double estimate;

  /** The relaxation and the open nodes take at most so many bytes. */
  public BranchAndCut(SubmodularWorkspace workspace, long bytes) {
    this.workspace = workspace;
    SubmodularProblem problem = workspace.problem;
    root = new RootNode(workspace);
    lp = root.lp;
    branching = new Branching(lp, workspace.run);
    long nodeBytes =
        Math.min(bytes, workspace.spareBytes())
            - LagrangianRelaxation.bytes(workspace.structure(), problem.size, problem.periods);
    open = new OpenNodes<>(nodeBytes);
  }

  @Override
  public boolean step() {
    if (root.isSolved()) {
      Node node = open.take();
      if (node != null && node.bound() > workspace.value()) {
        search(node);
      }
    } else {
      root.step();
      if (root.isSolved() && root.bound() > workspace.value()) {
        bound = root.bound();
        estimate = lp.estimate();
        branch();
      }
    }
    return bound() > workspace.value() && !(root.isSolved() && open.isFull());
  }

  @Override
  public long bound() {
    return root.isSolved() ? open.bound(0) : root.bound();
  }

  /** Solves the node, and prunes it or branches. */
  private void search(Node node) {
    bound = node.bound();
    if (node.start() != loaded) {
      node.start().restore(lp);
    }
    loaded = null;
    node.decision().apply(lp.windows);
    boolean promising = lp.restrict() && solve() && !isTie();
    workspace.fractional = promising ? lp : null;
    if (promising) {
      branch();
    }
  }

  /** Sweeps while that pays. False if the node holds no better plan. */
  private boolean solve() {
    estimate = Double.MAX_VALUE;
    double progress = 0;
    for (int sweep = 1; ; sweep++) {

      bound = Math.min(bound, lp.sweep(workspace.value()));
      if (bound <= workspace.value()) {
        return false;
      }
      double gain = sweep == 1 ? 0 : Math.abs(estimate - lp.estimate());
      progress = sweep == 2 ? gain : (progress + 2 * gain) / 3;
      estimate = Math.min(estimate, lp.estimate());
      boolean stalled =
          sweep >= LEAST_SWEEPS && PATIENCE * progress < lp.gap(estimate, workspace.value());
      boolean done = stalled || sweep == MOST_SWEEPS || workspace.run.spend(0);
      if ((done || sweep % 8 == 0) && lp.fixByReducedCost(workspace.value())) {
        if (!(done ? lp.windows.propagate() : lp.restrict())) {
          return false;
        }
      }
      if (done) {

        return true;
      }
    }
  }

  /**
   * With large numbers, doubles cannot tell a tie from a small gain. So if the gap is tiny, this
   * checks in integers that sum over t of delta(t) f(all items allowed by t) &le; the incumbent.
   */
  private boolean isTie() {
    if (estimate > (1 + TINY_GAP) * (double) workspace.value() + 1) {
      return false;
    }
    MeteredOracle oracle = workspace.oracle;
    oracle.clear();
    long most = 0;
    for (int item : lp.problem.order(lp.windows.first)) {
      most += oracle.add(item) * lp.problem.payout[lp.windows.first[item]];
      if (most > workspace.value() || oracle.mustStop()) {
        return false;
      }
    }
    return true;
  }

  private void branch() {
    List<BranchDecision> sides = branching.choose();

    if (sides.isEmpty()) {
      workspace.run.offer(lp.problem.plan(lp.problem.order(lp.windows.last)));
      return;
    }
    WarmStart start = new WarmStart(lp);
    loaded = start;

    // The siblings leave at about the same time, so one counts the memory of both.
    open.add(new Node(start, sides.get(1), bound, estimate, start.bytes() + 200));
    open.add(new Node(start, sides.get(0), bound, estimate, 0));
  }

  /** A decision, with its parent's warm start, bound, and bound before rounding. */
  private record Node(
      WarmStart start, BranchDecision decision, long bound, double estimate, long bytes)
      implements OpenNodes.Node {}
}
