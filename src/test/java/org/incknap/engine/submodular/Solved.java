package org.incknap.engine.submodular;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import org.incknap.engine.function.FunctionStructure;
import org.incknap.engine.function.MeteredOracle;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.engine.search.Method;
import org.incknap.engine.submodular.bound.LagrangianRelaxation;
import org.incknap.engine.submodular.problem.SubmodularProblem;
import org.incknap.engine.submodular.problem.SubmodularWorkspace;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.oracle.BuiltInFunction;
import org.incknap.oracle.SetFunction;
import org.incknap.oracle.SmallFunctions;
import org.incknap.solve.IncKnap;
import org.incknap.testing.BruteForce;
import org.incknap.testing.Scripted;

/** A small instance with its optimum by brute force. None is all-or-nothing, or worth nothing. */
public record Solved(long seed, Instance instance, long optimum) {
  public static final List<Solved> CASES =
      LongStream.iterate(0, seed -> seed + 1)
          .mapToObj(Solved::of)
          .filter(known -> known.optimum > 0)
          .filter(known -> ((BuiltInFunction) known.instance.function()).violation().isPresent())
          .limit(Integer.getInteger("instances", 1000))
          .toList();

  private static Solved of(long seed) {
    Instance instance =
        seed % 2 == 0 ? SmallFunctions.mixed(seed / 2, 10) : SmallFunctions.spread(seed / 2, 10);
    if (seed % 11 == 0 && instance.size() <= 7) {
      instance = SmallFunctions.withManyPeriods(instance, SmallFunctions.random(seed));
    }
    return new Solved(seed, instance, BruteForce.optimum(instance));
  }

  /** The same as a black box. */
  public Solved hidden() {
    return new Solved(seed, SmallFunctions.hidden(instance), optimum);
  }

  /**
   * A run for one method alone. Half the runs pretend to have a plan that is worth one less than
   * the optimum: then as much as possible is pruned, and pruning one schedule too many is noticed.
   */
  public Bench bench() {
    return new Bench(this, seed / 2 % 2 == 0 ? optimum - 1 : 0);
  }

  public Solution run(BiConsumer<Instance, Run> steps, long work) {
    return IncKnap.solve(instance, new Scripted(steps).within(Limits.DEFAULT.withWork(work)));
  }

  public void assertBetween(long value, long bound) {
    assertThat(optimum).as("seed %s", seed).isBetween(value, bound);
  }

  /** Stands in for the run: it never says stop, and checks every plan and bound. */
  public static final class Bench implements Run {
    public final SubmodularWorkspace workspace;
    public final SubmodularProblem problem;
    public final MeteredOracle oracle;
    private final Solved known;
    private Plan plan;
    private long value;
    private long bound = Long.MAX_VALUE;
    private long work;

    Bench(Solved known, long value) {
      this.known = known;
      this.value = value;
      workspace = new SubmodularWorkspace(known.instance, this);
      problem = workspace.problem;
      oracle = workspace.oracle;
      plan = Plan.empty(problem.size);
    }

    public FunctionStructure structure() {
      return workspace.structure();
    }

    /** A relaxation that starts from the empty plan and multipliers of 0. */
    public LagrangianRelaxation relaxation() {
      return new LagrangianRelaxation(
          problem, structure(), problem.schedule(plan), new double[problem.periods], this);
    }

    /** Steps until the method ends or has done that much work, and checks each of its bounds. */
    public void drive(Method method, long mostWork) {
      for (boolean going = true; going && work < mostWork && value < bound; ) {
        going = method.step();
        workspace.exchange();
        offerBound(Math.max(method.bound(), value));
      }
    }

    public boolean isProved() {
      return value == bound;
    }

    @Override
    public Settings settings() {
      return new Settings("bench", Limits.DEFAULT, 1, 1, Map.of());
    }

    @Override
    public SetFunction oracle() {
      return known.instance.function();
    }

    @Override
    public Duration timeLeft() {
      return Limits.DEFAULT.time();
    }

    @Override
    public void stop(StopReason reason) {}

    @Override
    public void claimBound(long stated) {}

    @Override
    public void note(String remark) {}

    @Override
    public void inParallel(int workers, ObjIntConsumer<Run> task) {
      task.accept(this, 0);
    }

    @Override
    public long offer(Plan candidate) {
      long candidateValue = Evaluation.of(known.instance, candidate).value();
      plan = candidateValue > value ? candidate : plan;
      value = Math.max(value, candidateValue);
      return candidateValue;
    }

    @Override
    public void offerBound(long proven) {
      known.assertBetween(value, proven);
      bound = Math.min(bound, proven);
    }

    @Override
    public Plan plan() {
      return plan;
    }

    @Override
    public long value() {
      return value;
    }

    @Override
    public long bound() {
      return bound;
    }

    @Override
    public boolean spend(long units) {
      work += units;
      return false;
    }

    @Override
    public boolean shouldStop() {
      return false;
    }

    @Override
    public boolean allows(String method) {
      return true;
    }

    @Override
    public <T> T as(String method, Supplier<T> step) {
      return step.get();
    }

    @Override
    public long work() {
      return work;
    }

    @Override
    public long memoryBytes() {
      return 1 << 24;
    }
  }
}
