package org.incknap.engine.conditions.plan;

import java.util.stream.IntStream;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.conditions.problem.CoverRows;
import org.incknap.engine.conditions.problem.FunctionShape;
import org.incknap.engine.conditions.problem.MatroidSlots;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.WorkMeter;
import org.incknap.engine.search.FastRandom;

/** Keeps the value of a schedule up to date under moves. */
public interface ScheduleValue {
  /** Starts from the schedule, and returns its value. */
  long reset(int[] schedule);

  /** What the move, which has been made, gains. It stands unless {@link #undo} comes next. */
  long gain(CompoundMove move);

  void undo();

  /** A random item whose worth depends on this one; it may be the item itself. */
  int substitute(int item, FastRandom random);

  static ScheduleValue of(
      ConditionedProblem problem, FunctionShape shape, MeteredOracle oracle, WorkMeter meter) {
    if (shape instanceof CoverRows rows) {
      return new CoverValue(problem, rows, meter);
    }
    if (shape instanceof MatroidSlots slots) {
      return new OracleValue(problem, slots.components(), oracle, meter);
    }
    return shape == FunctionShape.Plain.ADDITIVE
        ? new Additive(problem)
        : new OracleValue(
            problem, new int[][] {IntStream.range(0, problem.size).toArray()}, oracle, meter);
  }

  /** Each item earns on its own. */
  record Additive(ConditionedProblem problem) implements ScheduleValue {
    @Override
    public long reset(int[] schedule) {
      long value = 0;
      for (int item = 0; item < schedule.length; item++) {
        value += problem.earning(item, schedule[item]);
      }
      return value;
    }

    @Override
    public long gain(CompoundMove move) {
      return move.mostGained();
    }

    @Override
    public void undo() {}

    @Override
    public int substitute(int item, FastRandom random) {
      return item;
    }
  }
}
