package org.incknap.engine.conditions.lp;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxIter;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/** A linear program over columns from 0 to 1, solved by Commons Math. */
public final class ReferenceProgram {
  private final double[] cost;
  private final List<LinearConstraint> rows = new ArrayList<>();

  public ReferenceProgram(double[] cost) {
    this.cost = cost;
    IntStream.range(0, cost.length).forEach(column -> cap(column, 1));
  }

  public void addRow(double[] entries, double limit) {
    rows.add(new LinearConstraint(entries, Relationship.LEQ, limit));
  }

  public void cap(int column, double most) {
    double[] entries = new double[cost.length];
    entries[column] = 1;
    addRow(entries, most);
  }

  public void order(int smaller, int larger) {
    double[] entries = new double[cost.length];
    entries[smaller] += 1;
    entries[larger] -= 1;
    addRow(entries, 0);
  }

  public double maximum() {
    return new SimplexSolver()
        .optimize(
            new LinearObjectiveFunction(cost, 0),
            new LinearConstraintSet(rows),
            GoalType.MAXIMIZE,
            new NonNegativeConstraint(true),
            PivotSelectionRule.BLAND,
            new MaxIter(100_000))
        .getValue();
  }
}
