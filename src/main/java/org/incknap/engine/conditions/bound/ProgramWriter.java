package org.incknap.engine.conditions.bound;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.lp.ChainProgram;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.ResourceChange;
import org.incknap.engine.conditions.problem.ScheduleWindows;
import org.incknap.engine.run.WorkMeter;
import org.incknap.util.RadixOrder;

/**
 * Writes the constraints of a {@link ScheduleProgram}. Row t is the capacity of period t, and the
 * rows of the resources follow.
 */
final class ProgramWriter {
  private static final int COST_PER_ENTRY = 6;
  // An item is charged to so many periods before its own at most, which keeps the size linear.
  private static final int LONGEST_SAVING = 32;

  final ChainProgram.Builder program = new ChainProgram.Builder();
  private final ConditionedProblem problem;
  private final ItemColumns columns;
  private final ScheduleWindows scope;
  private final long mostSize;
  private final WorkMeter meter;
  // The capacities without the fixed items, and none above a later one.
  private final long[] capacity;
  private final ResourceChange change;
  private long charged;

  ProgramWriter(ConditionedProblem problem, ItemColumns columns, long mostSize, WorkMeter meter) {
    this.problem = problem;
    this.columns = columns;
    this.mostSize = mostSize;
    this.meter = meter;
    scope = columns.scope;
    change = new ResourceChange(problem.resources);
    int[] fixed = new int[problem.size];
    Arrays.setAll(fixed, item -> hasColumns(item) ? problem.periods : scope.due[item]);
    capacity = problem.room(fixed);
    for (int t = problem.periods - 2; t >= 0; t--) {
      capacity[t] = Math.min(capacity[t], capacity[t + 1]);
    }
    meter.spend(
        10L * (problem.size + problem.limits()) + problem.pairs + 4 * problem.resources.uses);
  }

  /** Counts steps, and says if the program has grown too large or the run has ended, for good. */
  boolean isAbandoned(long steps) {
    boolean over = meter.spend(steps + COST_PER_ENTRY * (program.size() - charged));
    charged = program.size();
    return over || charged > mostSize;
  }

  void writeConstraints() {
    writeLimits();
    for (int item = 0; item < problem.size; item++) {
      if (hasColumns(item)) {
        writeColumns(item);
      }
    }
    writeCounts();
    Arrays.stream(problem.choices).forEach(this::writeChoice);
  }

  /** Each row's limit is what is left of it if every item is inserted when it is due. */
  private void writeLimits() {
    long[] limit = capacity.clone();
    long[] due = new long[problem.periods + 1];
    for (int item = 0; item < problem.size; item++) {
      if (hasColumns(item) && scope.due[item] < problem.periods) {
        due[scope.due[item]] += problem.weight[item];
        for (int t = scope.due[item] - 1; t >= 0 && usage(item, scope.due[item], t) > 0; t--) {
          limit[t] -= usage(item, scope.due[item], t);
        }
      }
    }
    long load = 0;
    for (int t = 0; t < problem.periods; t++) {
      load += due[t];
      program.addRow(limit[t] - load);
    }
    Arrays.stream(problem.resources.room(scope.due)).forEach(program::addRow);
  }

  private void writeColumns(int item) {
    program.addChain(columns.start[item + 1] - columns.start[item]);
    for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
      if (isAbandoned(columns.nextPeriod(item, j) - columns.period[j])) {
        return;
      }
      writeUsage(item, j);
      writeResources(item, j);
      writePrerequisites(item, j);
    }
  }

  private void writeChoice(int[] choice) {
    int[] open = Arrays.stream(choice).filter(this::hasColumns).toArray();
    if (open.length > 1) {
      int row = program.addRow(1);
      Arrays.stream(open).forEach(item -> program.addEntry(row, columns.start[item + 1] - 1, 1));
    }
  }

  /** No more items can be held than the lightest ones that fit. */
  private void writeCounts() {
    int[] lightestFirst =
        RadixOrder.sorted(
            IntStream.range(0, problem.size)
                .filter(i -> hasColumns(i) && problem.weight[i] > 0)
                .toArray(),
            item -> problem.weight[item]);
    long[] room = problem.room(scope.due);
    for (int t = 0; t < problem.periods && !isAbandoned(lightestFirst.length); t++) {
      writeCount(lightestFirst, t, room[t]);
    }
  }

  private void writeCount(int[] lightestFirst, int t, long room) {
    int[] open = new int[lightestFirst.length];
    int count = 0;
    int fitting = 0;
    long load = 0;
    for (int item : lightestFirst) {
      int column = columns.isSure(item, t) ? -1 : columns.column(item, t);
      if (column >= 0) {
        open[count++] = column;
        load += problem.weight[item];
        fitting += load <= room ? 1 : 0;
      }
    }
    if (fitting < count) {
      int row = program.addRow(fitting);
      for (int k = 0; k < count; k++) {
        program.addEntry(row, open[k], 1);
      }
    }
  }

  private void writeUsage(int item, int column) {
    int next = columns.nextPeriod(item, column);
    for (int t = next - 1; t >= 0 && usage(item, columns.period[column], t) > 0; t--) {
      long more = usage(item, columns.period[column], t) - usage(item, next, t);
      if (more > 0) {
        program.addEntry(t, column, more);
      }
    }
  }

  /** A column moves its item from the next column's period to its own. */
  private void writeResources(int item, int column) {
    change.clear();
    change.move(item, columns.nextPeriod(item, column), columns.period[column]);
    for (int k = 0; k < change.count; k++) {
      if (change.added[change.rows[k]] != 0) {
        program.addEntry(problem.periods + change.rows[k], column, change.added[change.rows[k]]);
      }
    }
    meter.spend(2L * change.steps);
  }

  private void writePrerequisites(int item, int column) {
    for (int needed : problem.prerequisites[item]) {
      if (!columns.isSure(needed, columns.period[column])) {
        int row = program.addRow(0);
        program.addEntry(row, column, 1);
        program.addEntry(row, columns.column(needed, columns.period[column]), -1);
      }
    }
  }

  /** What the item takes of the capacity of period t if it is inserted in the given period. */
  private long usage(int item, int inserted, int t) {
    if (inserted <= t) {
      return problem.weight[item];
    }
    return inserted == problem.periods || inserted - t > LONGEST_SAVING
        ? 0
        : Math.max(0, problem.weight[item] - (capacity[inserted] - capacity[t]));
  }

  private boolean hasColumns(int item) {
    return columns.start[item + 1] > columns.start[item];
  }
}
