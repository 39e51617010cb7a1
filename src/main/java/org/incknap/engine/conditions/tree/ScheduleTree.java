package org.incknap.engine.conditions.tree;

import org.incknap.engine.conditions.bound.ItemColumns;
import org.incknap.engine.conditions.bound.ScheduleProgram;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.conditions.tree.ReliabilityBranching.Split;
import org.incknap.engine.conditions.tree.ScheduleNode.Origin;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.run.Run;
import org.incknap.engine.tree.OpenNodes;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on "item i is inserted by period t", with the {@link ScheduleProgram} as its
 * relaxation. It is exact for any function: a node is dropped only when propagation in whole
 * numbers or a rigorous ray empties it, when a rigorous bound is no more than the best value, or
 * when its one schedule has been offered. Exponential at worst.
 *
 * <p>A whole solution that does not close its node means that the relaxation overstates the
 * function, or that rounding hides small numbers. Either is cured by relaxing the children anew.
 */
public final class ScheduleTree {
  private static final int NODES_PER_SUGGESTION = 12;

  // A child is taken at once while its bound is within this share of the gap.
  private static final double PLUNGE = 0.5;

  private final ConditionsWorkspace workspace;
  private final ConditionedProblem problem;
  private final Run run;

  private final ReliabilityBranching branching;
  private final OpenNodes<ScheduleNode> open;
  private final long mostSize;
  private @Nullable ScheduleNode current;
  private @Nullable SimplexRelaxation relaxed;
  private boolean loaded;
  private boolean failed;
  private long stepsOnNode;
  private long nodes;

  /**
   * @param root windows that {@link ScheduleWindows#fit} has accepted
   * @param mostSize the largest relaxation to be solved
   */
  public ScheduleTree(
      ConditionsWorkspace workspace, ScheduleWindows root, long mostSize, long bytes) {
    this(
        workspace,
        new ScheduleNode(root.copy(), root, workspace.run.bound(), null),
        null,
        new ReliabilityBranching(workspace.problem),
        mostSize,
        bytes);
  }

  /** Starts from a relaxation of the root's scope, if there is one. */
  ScheduleTree(
      ConditionsWorkspace workspace,
      ScheduleNode root,
      @Nullable SimplexRelaxation relaxed,
      ReliabilityBranching branching,
      long mostSize,
      long bytes) {
    this.workspace = workspace;
    this.relaxed = relaxed;
    this.branching = branching;
    this.mostSize = Math.min(mostSize, bytes / 2 / SimplexRelaxation.BYTES_PER_ENTRY);

    problem = workspace.problem;
    run = workspace.run;
    open = new OpenNodes<>(bytes / 2);
    current = root;
  }

  /** No schedule of the root is worth more than this. It is at least the run's value. */
  public long bound() {
    return open.bound(current == null ? run.value() : Math.max(run.value(), current.bound()));
  }

  /** Works on one node. False if the search is complete, or cannot go on for lack of room. */
  public boolean step() {
    if (failed || open.isFull() || bound() == run.value()) {
      return false;
    }
    ScheduleNode node = current != null ? current : open.take();
    current = node;
    if (node == null || node.bound() <= run.value()) {
      finish(null, false);
      return true;
    }
    SimplexRelaxation lp = relax(node);
    failed = lp == null;
    if (lp != null) {
      solve(node, lp);
    }
    return !failed;
  }

  private @Nullable SimplexRelaxation relax(ScheduleNode node) {
    if (relaxed == null || relaxed.model().columns.scope != node.scope()) {
      // The old one must go before the new one is made.
      relaxed = null;
      relaxed = SimplexRelaxation.of(workspace, node.scope(), mostSize);
      loaded = false;
    }
    SimplexRelaxation lp = relaxed;
    if (lp != null && stepsOnNode++ == 0) {
      lp.model().restrictTo(node.windows());
      lp.simplex().setBounds(lp.model().lower, lp.model().upper);
      if (!loaded && node.origin() != null) {
        lp.simplex().loadBasis(node.origin().basis());
      }
    }
    return lp;
  }

  private void solve(ScheduleNode node, SimplexRelaxation lp) {
    // Values are whole, so an objective below this rounds down to the best value.
    double cutoff = (double) run.value() - (double) lp.model().offset + 0.9;
    // A cutoff that was reached without proving anything is not used again.
    boolean mayCut = stepsOnNode == 1;
    boolean ended = lp.advance(mayCut ? cutoff : Double.NEGATIVE_INFINITY);
    long bound = lp.bound(node.bound());
    run.spend(lp.model().program.workOfPass());
    ended = ended && !(mayCut && lp.simplex().objective() < cutoff);
    boolean stalled = lp.isStalled(stepsOnNode);
    Origin origin = node.origin();
    if (bound > run.value() && !ended && !stalled) {
      current = new ScheduleNode(node.windows(), node.scope(), bound, origin);
      return;
    }
    if (origin != null) {
      double reached = bound <= run.value() ? cutoff : Math.max(cutoff, lp.simplex().objective());
      branching.observe(origin.split(), origin.inserted(), origin.objective() - reached);
    }
    if (bound > run.value() && nodes++ % NODES_PER_SUGGESTION == 0) {
      workspace.rounding.round(lp.suggestion());
    }
    run.spend(lp.model().program.columns + problem.workOfWindows() + 200);
    if (bound <= run.value() || !lp.model().narrow(node.windows(), run.value())) {
      finish(null, false);
      return;
    }
    Split split = branching.choose(lp.model().columns, node.windows(), lp.simplex(), cutoff);
    if (split != null) {
      branch(node, bound, split, workspace.structure == FunctionStructure.Plain.OPAQUE ? null : lp);
    } else {
      closeOrRefine(node, bound, lp);
    }
  }

  /** For a solution that is whole wherever the node is still open. */
  private void closeOrRefine(ScheduleNode node, long bound, SimplexRelaxation lp) {
    ScheduleWindows windows = node.windows();
    ItemColumns columns = lp.model().columns;
    double[] x = lp.simplex().values();
    ScheduleWindows whole = windows.copy();
    boolean feasible = true;
    boolean cutOff = false;
    Split split = null;
    double stake = -1;
    for (int item = 0; item < problem.size; item++) {
      for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
        int t = columns.period[j];
        if (t < windows.first[item] || t >= windows.due[item]) {
          cutOff |=
              lp.model().lower[j] < lp.model().upper[j]
                  && Math.abs(x[j] - (t < windows.first[item] ? 0 : 1))
                      > ReliabilityBranching.WHOLE;
          continue;
        }
        feasible = feasible && (x[j] < 0.5 || whole.notAfter(item, t));
        double size = (1 + Math.abs((double) problem.earning(item, t))) * (x[j] < 0.5 ? 1 : 4);
        if (size > stake) {
          stake = size;
          split = new Split(item, t, x[j]);
        }
      }
    }
    if (feasible && whole.fit()) {
      workspace.offer(whole.due);
    }
    if (split == null || bound <= run.value()) {
      finish(null, false);
    } else if (cutOff) {
      finish(new ScheduleNode(windows, node.scope(), bound, null), true);
    } else {
      branch(node, bound, split, null);
    }
  }

  /** Without a relaxation to inherit, each child gets its own. */
  private void branch(ScheduleNode node, long bound, Split split, @Nullable SimplexRelaxation lp) {
    boolean inserting = split.share() > 0.5;
    ScheduleNode other = child(node, bound, split, !inserting, lp);
    ScheduleNode preferred = child(node, bound, split, inserting, lp);
    if (other != null && preferred != null) {
      open.add(other);
    }
    ScheduleNode next = preferred != null ? preferred : other;
    long top = open.bound(bound);
    if (next != null && !open.isDepthFirst() && top - bound > PLUNGE * (top - run.value())) {
      open.add(next);
      next = null;
    }
    finish(next, next != null);
  }

  private @Nullable ScheduleNode child(
      ScheduleNode node,
      long bound,
      Split split,
      boolean inserted,
      @Nullable SimplexRelaxation lp) {
    ScheduleWindows windows = node.windows().copy();
    boolean possible =
        inserted
            ? windows.notAfter(split.item(), split.period())
            : windows.notBefore(split.item(), split.period() + 1);
    if (!possible || !windows.fit()) {
      return null;
    }
    if (lp == null) {
      return new ScheduleNode(windows.copy(), windows, bound, null);
    }
    Origin origin = new Origin(lp.simplex().saveBasis(), lp.simplex().objective(), split, inserted);
    return new ScheduleNode(windows, node.scope(), bound, origin);
  }

  private void finish(@Nullable ScheduleNode next, boolean keepsBasis) {
    current = next;
    loaded = keepsBasis;
    stepsOnNode = 0;
  }
}
