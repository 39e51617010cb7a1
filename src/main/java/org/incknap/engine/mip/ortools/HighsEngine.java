package org.incknap.engine.mip.ortools;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import it.unimi.dsi.fastutil.ints.IntList;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.incknap.engine.mip.Engine;
import org.incknap.engine.mip.Job;
import org.incknap.engine.mip.model.IntegerProgram;
import org.incknap.model.StopReason;

/** HiGHS, which reports plans and bounds as it finds them. */
final class HighsEngine implements Engine {
  // From highs_c_api.h.
  private static final int ROW_WISE = 2;
  private static final int MAXIMISE = -1;
  private static final int ON_IMPROVING_SOLUTION = 4;
  private static final int ON_MIP_INTERRUPT = 6;
  private static final int FEASIBLE = 2;
  private static final int OPTIMAL = 7;
  private static final int TIME_LIMIT = 13;
  private static final int SOLUTION_LIMIT = 16;
  private static final int INTERRUPT = 17;

  private final NativeLibrary library;

  HighsEngine(NativeLibrary library) {
    this.library = library;
  }

  @Override
  public Outcome solve(Job job) {
    Scaling scaling = new Scaling(job.program);
    try (HighsApi highs = new HighsApi(library)) {
      highs.setOption("output_flag", false);
      passModel(highs, job.program, scaling);
      configure(highs, job);
      job.start.ifPresent(start -> passStart(highs, start));
      HighsApi.Listener listener =
          (type, message, out, in, user) -> listen(highs, job, scaling, type, out, in);
      highs.require("setCallback", listener, Pointer.NULL);
      highs.require("startCallback", ON_IMPROVING_SOLUTION);
      highs.require("startCallback", ON_MIP_INTERRUPT);
      try {
        NativeOutput.divertDuring(() -> highs.call("run"));
      } finally {
        // JNA holds callbacks weakly.
        Reference.reachabilityFence(listener);
      }
      return collect(highs, job, scaling);
    }
  }

  private static void passModel(HighsApi highs, IntegerProgram program, Scaling scaling) {
    double[] costs = new double[program.variables()];
    Arrays.setAll(costs, scaling::objective);
    double[] uppers = new double[program.variables()];
    Arrays.setAll(uppers, program::upper);
    int[] whole = new int[program.variables()];
    Arrays.setAll(whole, x -> program.isInteger(x) ? 1 : 0);
    double[] noFloor = new double[program.rows()];
    Arrays.fill(noFloor, Double.NEGATIVE_INFINITY);
    double[] limits = new double[program.rows()];
    Arrays.setAll(limits, scaling::limit);
    // JNA cannot pass an empty array, hence the spare entry.
    double[] values = new double[program.entries() + 1];
    int[] columns = new int[values.length];
    for (int row = 0; row < program.rows(); row++) {
      for (int at = program.rowStart(row); at < program.rowStart(row + 1); at++) {
        columns[at] = program.column(at);
        values[at] = scaling.coefficient(row, at);
      }
    }
    highs.require(
        "passMip",
        program.variables(),
        program.rows(),
        program.entries(),
        ROW_WISE,
        MAXIMISE,
        0.0,
        costs,
        new double[program.variables()],
        uppers,
        noFloor,
        limits,
        IntStream.range(0, program.rows()).map(program::rowStart).toArray(),
        columns,
        values,
        whole);
  }

  /**
   * HiGHS finds the missing values by an LP. If an integer variable had none, it would solve a MIP
   * with the others fixed, and report that one's bounds to the listener as if they were ours.
   */
  private static void passStart(HighsApi highs, IntList start) {
    int[] variables = IntStream.range(0, start.size()).toArray();
    double[] values = start.intStream().asDoubleStream().toArray();
    highs.require("setSparseSolution", variables.length, variables, values);
  }

  private static void configure(HighsApi highs, Job job) {
    highs.setOption("threads", job.threads);
    highs.setOption("random_seed", job.seed);
    highs.setOption("mip_rel_gap", job.limits.epsilon());
    highs.setOption("mip_abs_gap", 0.0);
    highs.setOption("mip_max_nodes", (int) Math.min(Integer.MAX_VALUE, job.nodeLimit()));
    highs.setOption("time_limit", job.secondsLeft());
  }

  private static void listen(
      HighsApi highs, Job job, Scaling scaling, int type, Pointer out, Pointer in) {
    if (type == ON_IMPROVING_SOLUTION) {
      double[] values = highs.field(out, "mip_solution").getDoubleArray(0, job.program.variables());
      job.reportSolution(x -> values[x]);
    } else {
      job.reportBound(scaling.unscaled(highs.field(out, "mip_dual_bound").getDouble(0)));
      in.setInt(0, job.isCancelled() ? 1 : 0);
    }
  }

  private static Outcome collect(HighsApi highs, Job job, Scaling scaling) {
    int status = highs.call("getModelStatus");
    StopReason reason =
        switch (status) {
          case OPTIMAL -> StopReason.FINISHED;
          case SOLUTION_LIMIT -> StopReason.WORK_LIMIT;
          case TIME_LIMIT, INTERRUPT -> StopReason.TIME_LIMIT;
          default -> job.giveUp(Integer.toString(status));
        };
    int[] solutionStatus = new int[1];
    highs.require("getIntInfoValue", "primal_solution_status", solutionStatus);
    if (solutionStatus[0] == FEASIBLE && (status == OPTIMAL || reason != StopReason.FINISHED)) {
      double[] values = new double[job.program.variables()];
      highs.require("getSolution", values, Pointer.NULL, Pointer.NULL, Pointer.NULL);
      job.reportSolution(x -> values[x]);
      double[] bound = new double[1];
      highs.require("getDoubleInfoValue", "mip_dual_bound", bound);
      job.reportBound(scaling.unscaled(bound[0]));
    }
    long[] nodes = new long[1];
    highs.require("getInt64InfoValue", "mip_node_count", nodes);
    return new Outcome(reason, job.workOf(Math.max(0, nodes[0])));
  }
}
