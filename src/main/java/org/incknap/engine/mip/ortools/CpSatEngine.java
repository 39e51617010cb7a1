package org.incknap.engine.mip.ortools;

import com.google.ortools.sat.ConstraintProto;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpModelProto;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverResponse;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.IntegerVariableProto;
import com.google.ortools.sat.LinearConstraintProto;
import com.google.ortools.sat.SatParameters;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.stream.IntStream;
import org.incknap.engine.mip.Engine;
import org.incknap.engine.mip.Job;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.model.StopReason;

/**
 * CP-SAT, which takes the program in exact integers. With several threads it runs its own portfolio
 * of searches, LP relaxations and large neighbourhoods, one worker on each.
 */
final class CpSatEngine implements Engine {
  // CP-SAT's work clock is calibrated to about a second.
  private static final double WORK_PER_DETERMINISTIC_SECOND = 1e8;
  // One presolve rule of 9.15 adds up a row in 32 bits, and then "proves" wrong optima:
  // https://github.com/google/or-tools/issues/5293
  private static final long GREATEST_TOTAL_FOR_INCLUSION = 1L << 29;

  @Override
  public Outcome solve(Job job) {
    CpModel model = new CpModel();
    addVariables(model.getBuilder(), job.program);
    addRows(model.getBuilder(), job);
    job.start.ifPresent(start -> addHint(model.getBuilder(), start));
    if (job.isCancelled()) {
      return new Outcome(StopReason.TIME_LIMIT, 0);
    }
    CpSolver solver = new CpSolver();
    configure(solver.getParameters(), job);
    job.onCancel(solver::stopSearch);
    CpSolverStatus status = solver.solve(model, new Reporter(job));
    CpSolverResponse response = solver.response();
    if (status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE) {
      job.reportSolution(x -> (double) response.getSolution(x));
      job.reportBound(response.getBestObjectiveBound());
    } else if (status != CpSolverStatus.UNKNOWN) {
      return new Outcome(job.giveUp(status + " " + response.getSolutionInfo()), 0);
    }
    long work = (long) Math.ceil(response.getDeterministicTime() * WORK_PER_DETERMINISTIC_SECOND);
    return new Outcome(reason(status, work, job), work);
  }

  /** CP-SAT minimises, so the objective is negated and its reports are scaled back. */
  private static void addVariables(CpModelProto.Builder model, IntegerProgram program) {
    IntegerVariableProto binary = upTo(1);
    CpObjectiveProto.Builder objective = CpObjectiveProto.newBuilder().setScalingFactor(-1);
    for (int x = 0; x < program.variables(); x++) {
      model.addVariables(program.upper(x) == 1 ? binary : upTo(program.upper(x)));
      if (program.objective(x) != 0) {
        objective.addVars(x).addCoeffs(-program.objective(x));
      }
    }
    model.setObjective(objective);
  }

  private static IntegerVariableProto upTo(int upper) {
    return IntegerVariableProto.newBuilder().addDomain(0).addDomain(upper).build();
  }

  private static void addHint(CpModelProto.Builder model, IntList start) {
    for (int x = 0; x < start.size(); x++) {
      model.getSolutionHintBuilder().addVars(x).addValues(start.getInt(x));
    }
  }

  private static void addRows(CpModelProto.Builder model, Job job) {
    IntegerProgram program = job.program;
    for (int row = 0; row < program.rows() && !job.isCancelled(); row++) {
      LinearConstraintProto.Builder linear = LinearConstraintProto.newBuilder();
      for (int at = program.rowStart(row); at < program.rowStart(row + 1); at++) {
        linear.addVars(program.column(at)).addCoeffs(program.coefficient(at));
      }
      linear.addDomain(Long.MIN_VALUE).addDomain(program.limit(row));
      model.addConstraints(ConstraintProto.newBuilder().setLinear(linear));
    }
  }

  private static void configure(SatParameters.Builder parameters, Job job) {
    double epsilon = job.limits.epsilon();
    parameters
        .setNumWorkers(job.threads)
        .setRandomSeed(job.seed)
        .setCatchSigintSignal(false)
        .setAbsoluteGapLimit(0)
        .setRelativeGapLimit(epsilon)
        .setMaxTimeInSeconds(job.secondsLeft())
        .setMaxDeterministicTime(job.limits.work() / WORK_PER_DETERMINISTIC_SECOND);
    // Workers that race each other are faster, but only ones that take turns repeat a result.
    parameters.setInterleaveSearch(job.threads > 1 && job.limits.work() < Long.MAX_VALUE);
    if (IntStream.range(0, job.program.rows())
        .anyMatch(row -> job.program.magnitudes(row).sum() > GREATEST_TOTAL_FOR_INCLUSION)) {
      parameters.setPresolveInclusionWorkLimit(0);
    }
  }

  private static StopReason reason(CpSolverStatus status, long work, Job job) {
    if (status == CpSolverStatus.OPTIMAL) {
      return StopReason.FINISHED;
    }
    return work >= job.limits.work() ? StopReason.WORK_LIMIT : StopReason.TIME_LIMIT;
  }

  /** Also the only source of early bounds: OR-Tools 9.15's bound callback fails from Java. */
  private static final class Reporter extends CpSolverSolutionCallback {
    private final Job job;

    Reporter(Job job) {
      this.job = job;
    }

    @Override
    public void onSolutionCallback() {
      job.reportSolution(x -> (double) solutionIntegerValue(x));
      job.reportBound(bestObjectiveBound());
    }
  }
}
