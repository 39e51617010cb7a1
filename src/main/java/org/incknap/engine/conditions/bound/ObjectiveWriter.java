package org.incknap.engine.conditions.bound;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.lp.ChainProgram;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.function.CoverageRows;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.function.SlotMatroid;

/**
 * Writes the objective of a {@link ScheduleProgram}, with the columns and rows that the function
 * needs. Every schedule has a solution that is worth at least its value.
 */
final class ObjectiveWriter {
  private final ConditionedProblem problem;
  private final FunctionStructure structure;
  private final MeteredOracle oracle;
  private final ItemColumns columns;
  private final ProgramWriter writer;
  private final ChainProgram.Builder program;
  // The columns that carry the function's value in the period being written, and their profits.
  private final IntArrayList carriers = new IntArrayList();
  private final LongArrayList profits = new LongArrayList();

  ObjectiveWriter(ConditionsWorkspace workspace, ItemColumns columns, ProgramWriter writer) {
    this.columns = columns;
    this.writer = writer;
    problem = workspace.problem;
    structure = workspace.structure;
    oracle = workspace.oracle;
    program = writer.program;
  }

  /** Returns the constant part. */
  long write() {
    long offset = 0;
    if (structure instanceof CoverageRows rows) {
      for (int row = 0; row < rows.value.length && !writer.isAbandoned(1); row++) {
        offset += writeCover(rows.cover.itemsOf(row), rows.value[row]);
      }
    } else if (structure == FunctionStructure.Plain.ADDITIVE) {
      for (int item = 0; item < problem.size; item++) {
        offset += writeEarnings(item);
      }
    } else {
      for (int t = 0; t < problem.periods && !writer.isAbandoned(problem.size); t++) {
        offset += problem.instance.delta(t) > 0 ? writePeriod(t) : 0;
      }
    }
    return offset;
  }

  private long writeEarnings(int item) {
    for (int j = columns.start[item]; j < columns.start[item + 1]; j++) {
      long next = problem.earning(item, columns.nextPeriod(item, j));
      program.addCost(j, problem.earning(item, columns.period[j]) - next);
    }
    return problem.earning(item, columns.scope.due[item]);
  }

  /** A row is covered by z <= the sum of its items' x. Periods with the same x share a z. */
  private long writeCover(int[] items, long value) {
    int sure = problem.periods;
    int possible = problem.periods;
    for (int item : items) {
      sure = Math.min(sure, columns.scope.due[item]);
      possible = Math.min(possible, columns.scope.first[item]);
    }
    IntArrayList before = new IntArrayList();
    int carrier = -1;
    for (int t = possible; t < sure && !writer.isAbandoned(items.length); t++) {
      IntArrayList coverers = new IntArrayList();
      for (int item : items) {
        int column = columns.column(item, t);
        if (column >= 0) {
          coverers.add(column);
        }
      }
      if (!coverers.equals(before)) {
        carrier = coverers.size() == 1 ? coverers.getInt(0) : writeUnion(coverers);
        before = coverers;
      }
      if (carrier >= 0) {
        program.addCost(carrier, value * problem.instance.delta(t));
      }
    }
    return value * problem.payout[sure];
  }

  private int writeUnion(IntArrayList coverers) {
    int union = program.addChain(1);
    int row = program.addRow(0);
    program.addEntry(row, union, 1);
    coverers.forEach((int column) -> program.addEntry(row, column, -1));
    return union;
  }

  private long writePeriod(int t) {
    carriers.clear();
    profits.clear();
    if (structure instanceof SlotMatroid slots) {
      writeSlots(slots, t);
      if (slots.isLinear() || !oracle.canValue(problem.size)) {
        return 0;
      }
    }
    return writeGains(t);
  }

  /** Each held item may take one of its slots, and earns its profit if it does. */
  private void writeSlots(SlotMatroid slots, int t) {
    int[] rowOf = new int[slots.limit.length];
    Arrays.fill(rowOf, -1);
    for (int item = 0; item < problem.size && !writer.isAbandoned(1); item++) {
      boolean sure = columns.isSure(item, t);
      if (problem.instance.profit(item) == 0 || (!sure && columns.column(item, t) < 0)) {
        continue;
      }
      int held = program.addRow(sure ? 1 : 0);
      if (!sure) {
        program.addEntry(held, columns.column(item, t), -1);
      }
      for (int slot : slots.slots.rowsOf(item)) {
        int takes = addCarrier(problem.instance.profit(item), t);
        program.addEntry(held, takes, 1);
        for (int s = slot; s != SlotMatroid.NONE; s = slots.parent[s]) {
          rowOf[s] = rowOf[s] < 0 ? program.addRow(slots.limit[s]) : rowOf[s];
          program.addEntry(rowOf[s], takes, 1);
        }
      }
    }
  }

  /**
   * With S the items surely held and P those possibly held, any set X between them has f(X) <= f(P)
   * and, by submodularity, f(X) <= f(S) + the sum over X - S of each item's gain on S.
   */
  private long writeGains(int t) {
    oracle.clear();
    long sure = 0;
    for (int item = 0; item < problem.size && !oracle.mustStop(); item++) {
      sure += columns.isSure(item, t) ? oracle.add(item) : 0;
    }
    int[] possible =
        IntStream.range(0, problem.size)
            .filter(item -> columns.isSure(item, t) || columns.column(item, t) >= 0)
            .toArray();
    long most = oracle.value(possible.clone());
    long offset = 0;
    if (structure == FunctionStructure.Plain.OPAQUE) {
      // One column for the share of f(P) - f(S) that is reached.
      addCarrier(Math.max(0, most - sure), t);
      offset = sure;
    } else {
      limitCarriers(most);
    }
    int row = limitCarriers(sure - offset);
    for (int item : possible) {
      if (!columns.isSure(item, t) && !oracle.mustStop()) {
        program.addEntry(row, columns.column(item, t), -oracle.gain(item));
      }
    }
    return offset * problem.instance.delta(t);
  }

  private int addCarrier(long profit, int t) {
    int column = program.addChain(1);
    program.addCost(column, profit * problem.instance.delta(t));
    carriers.add(column);
    profits.add(profit);
    return column;
  }

  private int limitCarriers(long limit) {
    int row = program.addRow(limit);
    for (int k = 0; k < carriers.size(); k++) {
      program.addEntry(row, carriers.getInt(k), profits.getLong(k));
    }
    return row;
  }
}
