package org.incknap.engine.conditions.tree;

import org.incknap.engine.conditions.bound.ScheduleProgram;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.Run;
import org.incknap.engine.search.Method;
import org.jspecify.annotations.Nullable;

/**
 * Solves the whole problem's relaxation, and then searches a {@link ScheduleTree}. Whenever the
 * root's reduced costs have closed enough periods, it starts again on the smaller relaxation, with
 * the pseudo-costs that it has.
 */
public final class RestartingTree implements Method {
  /** The size of the largest relaxation that it takes on. */
  public static final long LARGEST = 400_000;

  // The simplex method solves the root within about this work times the square of its size.
  private static final double ROOT_WORK = 0.16;
  private static final double DENSE_ROOT_WORK = 0.8;

  // The search starts again once no more than this share of the columns is open.
  private static final double RESTART_BELOW = 0.85;

  private final ConditionsWorkspace workspace;
  private final Run run;
  private final long bytes;
  private final double estimatedSize;
  private final ReliabilityBranching branching;
  // These hold every schedule that beats the incumbent, or one that is as good.
  private final ScheduleWindows windows;
  // The root's relaxation while it is being solved, and then only its multipliers' bound.
  private @Nullable SimplexRelaxation relaxed;
  private @Nullable ScheduleProgram root;
  private @Nullable ScheduleTree tree;
  private long bound = NO_BOUND;

  private long narrowedAt;
  private long steps;

  public RestartingTree(ConditionsWorkspace workspace, long bytes) {
    this.workspace = workspace;
    this.bytes = bytes;
    run = workspace.run;
    estimatedSize = ScheduleProgram.closerSize(workspace);
    branching = new ReliabilityBranching(workspace.problem);
    windows = workspace.windows.copy();
  }

  @Override
  public boolean step() {
    if (tree == null || root == null) {
      return stepAtRoot();
    }
    if (run.value() > narrowedAt) {
      if (!narrow(root)) {
        return false;
      }
      if (restartIfSmaller(root)) {
        return true;
      }
    }
    boolean more = tree.step();
    bound = Math.min(bound, tree.bound());
    return more;
  }

  @Override
  public long bound() {
    return bound;
  }

  /** A large root waits until the run has lasted long enough to solve it. */
  @Override
  public double nextWork() {
    double perSquare = workspace.problem.hasDensePairs() ? DENSE_ROOT_WORK : ROOT_WORK;
    return bound == NO_BOUND ? perSquare * estimatedSize * estimatedSize : 0;
  }

  @Override
  public boolean isStarting() {
    return tree == null;
  }

  private boolean stepAtRoot() {
    if (relaxed == null) {

      relaxed = SimplexRelaxation.of(workspace, windows.copy(), mostSize());
      return relaxed != null;
    }
    ScheduleProgram model = relaxed.model();
    boolean ended = relaxed.advance(Double.NEGATIVE_INFINITY) || relaxed.isStalled(++steps);
    long reached = Math.max(run.value(), relaxed.bound(NO_BOUND));
    bound = Math.min(bound, reached);
    if (run.spend(model.program.workOfPass()) || !ended) {
      return true;
    }
    steps = 0;
    RelaxedSchedule fractional = relaxed.suggestion();
    workspace.guide = root == null ? fractional : workspace.guide;
    workspace.rounding.round(fractional);
    // The tree overwrites the bounds and the reduced costs of its own program.
    root = model.copy();
    root.bound(relaxed.simplex().multipliers(), NO_BOUND);
    if (!narrow(root)) {
      return false;
    }
    if (!restartIfSmaller(root)) {
      ScheduleNode node = new ScheduleNode(windows.copy(), model.columns.scope, bound, null);
      tree = new ScheduleTree(workspace, node, relaxed, branching, LARGEST, bytes);
      relaxed = null;
    }
    return true;
  }

  /** False if no better schedule is left. */
  private boolean narrow(ScheduleProgram model) {
    narrowedAt = run.value();
    run.spend(model.program.columns + workspace.problem.workOfWindows());
    if (bound > narrowedAt && model.narrow(windows, narrowedAt)) {
      return true;
    }
    bound = narrowedAt;
    return false;
  }

  private boolean restartIfSmaller(ScheduleProgram model) {
    if (model.columns.openWithin(windows) >= RESTART_BELOW * model.columns.period.length) {
      return false;
    }
    relaxed = null;
    tree = null;

    return true;
  }

  private long mostSize() {
    return Math.min(LARGEST, bytes / 2 / SimplexRelaxation.BYTES_PER_ENTRY);
  }
}
