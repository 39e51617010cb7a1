package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.Optional;
import org.incknap.engine.conditions.lp.ChainProgram;
import org.incknap.engine.conditions.lp.DualBound;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.RelaxedSchedule;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.SlotMatroid;

/**
 * The linear relaxation of the schedules within some windows. With x(i, t) for "inserted by t", a
 * prerequisite is x(i, t) <= x(needed, t), and the last variables of a choice sum to at most 1.
 *
 * <p>The capacity rows are lifted. An item of weight w inserted in period u > t needs w - (W(u) -
 * W(t)) of the capacity of t to have been saved, so
 *
 * <pre>load(t) + sum over such items of max(0, w - (W(u) - W(t))) <= W(t).</pre>
 *
 * This follows from the capacity of the last period u with a positive term.
 */
public final class ScheduleProgram {
  public final ItemColumns columns;
  public final ChainProgram program;
  public final DualBound dualBound;
  public final double[] lower;
  public final double[] upper;

  /** The part of the value that the columns do not carry. */
  public final long offset;

  private final ConditionedProblem problem;

  private ScheduleProgram(
      ConditionedProblem problem, ItemColumns columns, ChainProgram program, long offset) {
    this.problem = problem;
    this.columns = columns;
    this.program = program;
    this.offset = offset;
    dualBound = new DualBound(program);
    lower = new double[program.columns];
    upper = new double[program.columns];
    Arrays.fill(upper, 1);
  }

  /** About the size of the relaxation of the whole problem, without making it. */
  public static long estimatedSize(ConditionsWorkspace workspace) {
    long size = ItemColumns.estimatedSize(workspace.problem, workspace.windows);
    if (workspace.structure instanceof CoverageRows rows) {
      for (int row = 0; row < rows.cover.rows; row++) {
        int length = rows.cover.length(row);
        size += length > 1 ? (long) length * workspace.problem.periods : 0;
      }
    }
    return workspace.structure instanceof SlotMatroid slots
        ? size + 3 * slots.entries() * workspace.problem.periods
        : size;
  }

  /** A closer estimate, which takes a pass over all periods: erratic earnings leave few columns. */
  public static double closerSize(ConditionsWorkspace workspace) {
    ScheduleWindows windows = workspace.windows;
    long cells = 1;
    for (int item : windows.freeItems()) {
      cells +=
          Math.min(workspace.problem.latest[item] + 1, windows.due[item]) - windows.first[item];
    }
    workspace.run.spend(3 * cells);
    return (double) estimatedSize(workspace)
        * new ItemColumns(workspace.problem, windows).period.length
        / cells;
  }

  /** Empty if it would be larger than {@code mostSize}, or if the run ends. */
  public static Optional<ScheduleProgram> of(
      ConditionsWorkspace workspace, ScheduleWindows scope, long mostSize) {
    ConditionedProblem problem = workspace.problem;
    if (ItemColumns.estimatedSize(problem, scope) > mostSize) {
      return Optional.empty();
    }
    ItemColumns columns = new ItemColumns(problem, scope);
    ProgramWriter writer = new ProgramWriter(problem, columns, mostSize, workspace.run);
    writer.writeConstraints();
    long offset = new ObjectiveWriter(workspace, columns, writer).write();

    return writer.isAbandoned(1)
        ? Optional.empty()
        : Optional.of(new ScheduleProgram(problem, columns, writer.program.build(), offset));
  }

  /** The same program, with bounds and reduced costs of its own. */
  public ScheduleProgram copy() {
    return new ScheduleProgram(problem, columns, program, offset);
  }

  /** Sets {@link #lower} and {@link #upper} to windows within the scope. */
  public void restrictTo(ScheduleWindows windows) {
    for (int item = 0; item < problem.size; item++) {
      for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
        lower[j] = columns.period[j] >= windows.due[item] ? 1 : 0;
        upper[j] = columns.period[j] >= windows.first[item] ? 1 : 0;
      }
    }
  }

  /** The bound that the multipliers prove between lower and upper, or {@code known} if less. */
  public long bound(double[] multipliers, long known) {
    return whole(dualBound.evaluate(multipliers, lower, upper), known);
  }

  /**
   * Reduced-cost fixing, after {@link #bound}: closes the periods at either end of each window that
   * no schedule worth more than {@code value} uses. False if no such schedule is left.
   */
  public boolean narrow(ScheduleWindows windows, long value) {
    int[] first = windows.first.clone();
    int[] due = windows.due.clone();
    narrowEach(first, due, value);
    return windows.notBefore(first) && windows.notAfter(due) && windows.fit();
  }

  private void narrowEach(int[] first, int[] due, long value) {
    double[] bounds = new double[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      int from = columns.start[item];
      int to = columns.start[item + 1];
      while (from < to && upper[from] == 0) {
        from++;
      }
      while (from < to && lower[to - 1] == 1) {
        to--;
      }
      if (from < to) {
        dualBound.boundIfOpening(from, to, columns.start[item + 1], bounds);
        int low = 0;
        int high = to - from;
        while (low < high && whole(bounds[low], Long.MAX_VALUE) <= value) {
          low++;
        }
        while (low < high && whole(bounds[high], Long.MAX_VALUE) <= value) {
          high--;
        }
        first[item] = low > 0 ? columns.nextPeriod(item, from + low - 1) : first[item];
        due[item] = from + high < to ? columns.period[from + high] : due[item];
      }
    }
  }

  /** What a solution suggests; an item opens in the first period that holds half of it. */
  public RelaxedSchedule suggestion(double[] x, double[] multipliers) {
    double[] expected = new double[problem.size];
    int[] opening = columns.scope.due.clone();
    for (int item = 0; item < problem.size; item++) {
      expected[item] = opening[item];
      for (int j = columns.start[item + 1] - 1; j >= columns.start[item]; j--) {
        expected[item] -= x[j] * (columns.nextPeriod(item, j) - columns.period[j]);
        opening[item] = x[j] >= 0.5 ? columns.period[j] : opening[item];
      }
    }
    double[] ofLimits = new double[problem.limits()];
    Arrays.setAll(ofLimits, t -> program.price(multipliers, t));
    return new RelaxedSchedule(expected, opening, ofLimits);
  }

  /** Values are whole, so a bound may be rounded down. The cast saturates, but makes NaN 0. */
  private long whole(double bound, long known) {
    long part = (long) Math.floor(bound);
    long sum = offset + part;
    boolean overflows = ((offset ^ sum) & (part ^ sum)) < 0;
    return overflows || part == Long.MAX_VALUE || Double.isNaN(bound)
        ? known
        : Math.min(known, sum);
  }
}
