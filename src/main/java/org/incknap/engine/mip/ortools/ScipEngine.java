package org.incknap.engine.mip.ortools;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPObjective;
import com.google.ortools.linearsolver.MPSolver;
import com.google.ortools.linearsolver.MPSolverParameters;
import com.google.ortools.linearsolver.MPVariable;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.mip.Engine;
import org.incknap.engine.mip.Job;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.model.StopReason;

/** SCIP through OR-Tools' linear solver, which gives its plan and bound only at the end. */
final class ScipEngine implements Engine {
  @Override
  public Outcome solve(Job job) {
    MPSolver solver =
        new MPSolver("", MPSolver.OptimizationProblemType.SCIP_MIXED_INTEGER_PROGRAMMING);
    MPSolverParameters parameters = new MPSolverParameters();
    try {
      Scaling scaling = new Scaling(job.program);
      MPVariable[] variables = addVariables(solver, job, scaling);
      addRows(solver, variables, job, scaling);
      if (job.isCancelled()) {
        return new Outcome(StopReason.TIME_LIMIT, 0);
      }
      configure(solver, parameters, job);
      job.start.ifPresent(start -> passStart(solver, variables, start));
      job.onCancel(solver::interruptSolve);
      MPSolver.ResultStatus status = solver.solve(parameters);
      boolean solved =
          status == MPSolver.ResultStatus.OPTIMAL || status == MPSolver.ResultStatus.FEASIBLE;
      if (solved) {
        job.reportSolution(x -> variables[x].solutionValue());
        job.reportBound(scaling.unscaled(solver.objective().bestBound()));
      }
      long nodes = solver.nodes();
      return new Outcome(reason(status, nodes, job), job.workOf(nodes));
    } finally {
      job.onCancel(() -> {});
      parameters.delete();
      solver.delete();
    }
  }

  private static MPVariable[] addVariables(MPSolver solver, Job job, Scaling scaling) {
    MPVariable[] variables = new MPVariable[job.program.variables()];
    MPObjective objective = solver.objective();
    objective.setMaximization();
    for (int x = 0; x < variables.length && !job.isCancelled(); x++) {
      variables[x] = solver.makeVar(0, job.program.upper(x), job.program.isInteger(x), "");
      objective.setCoefficient(variables[x], scaling.objective(x));
    }
    return variables;
  }

  private static void addRows(MPSolver solver, MPVariable[] variables, Job job, Scaling scaling) {
    IntegerProgram program = job.program;
    for (int row = 0; row < program.rows() && !job.isCancelled(); row++) {
      MPConstraint constraint = solver.makeConstraint(Double.NEGATIVE_INFINITY, scaling.limit(row));
      for (int at = program.rowStart(row); at < program.rowStart(row + 1); at++) {
        constraint.setCoefficient(variables[program.column(at)], scaling.coefficient(row, at));
      }
    }
  }

  private static void passStart(MPSolver solver, MPVariable[] variables, IntList start) {
    solver.setHint(
        Arrays.copyOf(variables, start.size()), start.intStream().asDoubleStream().toArray());
  }

  private static void configure(MPSolver solver, MPSolverParameters parameters, Job job) {
    solver.suppressOutput();
    solver.setTimeLimit((long) Math.ceil(1000 * job.secondsLeft()));
    parameters.setDoubleParam(
        MPSolverParameters.DoubleParam.RELATIVE_MIP_GAP, job.limits.epsilon());
    String settings =
        String.join(
            "\n",
            "misc/catchctrlc = FALSE",
            "randomization/randomseedshift = " + job.seed,
            "heuristics/completesol/maxunknownrate = 1",
            "constraints/knapsack/dualpresolving = " + (knapsackTableFits(job) ? "TRUE" : "FALSE"),
            "limits/totalnodes = " + job.nodeLimit(),
            "limits/memory = " + Math.min(1L << 42, Math.max(1, job.limits.memoryBytes() >> 20)));
    if ((job.threads > 1 && !solver.setNumThreads(job.threads))
        || !solver.setSolverSpecificParametersAsString(settings)) {
      throw new IllegalStateException("SCIP rejected its settings");
    }
  }

  /**
   * SCIP's presolve solves a row that stands alone by a table of doubles, its length times its
   * limit. It does not look at the memory limit first, and then stops at it without any plan.
   */
  private static boolean knapsackTableFits(Job job) {
    IntegerProgram program = job.program;
    return IntStream.range(0, program.rows())
        .mapToDouble(
            row ->
                (double) program.limit(row) * (program.rowStart(row + 1) - program.rowStart(row)))
        .allMatch(cells -> cells * Double.BYTES <= job.limits.memoryBytes() / 2.0);
  }

  /** OR-Tools does not say which limit SCIP reached. */
  private static StopReason reason(MPSolver.ResultStatus status, long nodes, Job job) {
    if (status == MPSolver.ResultStatus.OPTIMAL) {
      return StopReason.FINISHED;
    }
    if (nodes >= job.nodeLimit()) {
      return StopReason.WORK_LIMIT;
    }
    if (job.isCancelled() || job.secondsLeft() < 0.1) {
      return StopReason.TIME_LIMIT;
    }
    if (status == MPSolver.ResultStatus.FEASIBLE || status == MPSolver.ResultStatus.NOT_SOLVED) {
      return StopReason.MEMORY_LIMIT;
    }
    return job.giveUp(status + ", which means numerical trouble or too little memory");
  }
}
