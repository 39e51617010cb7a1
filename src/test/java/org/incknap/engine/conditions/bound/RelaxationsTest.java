package org.incknap.engine.conditions.bound;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.incknap.engine.conditions.lp.DualSimplex;
import org.incknap.engine.conditions.lp.ReferenceProgram;
import org.incknap.engine.conditions.plan.ConditionsWorkspace;
import org.incknap.engine.conditions.problem.ConditionedProblem;
import org.incknap.engine.run.Listeners;
import org.incknap.engine.run.Referee;
import org.incknap.engine.run.Run;
import org.incknap.engine.run.Settings;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.testing.CountingMeter;
import org.jgrapht.Graph;
import org.jgrapht.alg.flow.EdmondsKarpMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;
import org.junit.jupiter.api.Test;

/** The bounds must be as tight as they claim: held to other solvers. */
class RelaxationsTest {
  @Test
  void closuresAreWorthWhatAMinimumCutLeaves() {
    for (int seed = 0; seed < 200; seed++) {
      Instance instance = drawn(seed, 5 + seed % 60, 1);
      int size = instance.size();
      ConditionedProblem problem = new ConditionedProblem(instance);
      ClosureFlow flow = new ClosureFlow(problem, new CountingMeter(Long.MAX_VALUE));
      Arrays.setAll(flow.balance, instance::profit);
      int[] items = IntStream.range(0, size).toArray();
      List<Integer> closure = Arrays.stream(items, 0, flow.split(items, 0, size)).boxed().toList();
      closure.forEach(
          i -> assertThat(Arrays.stream(problem.prerequisites[i])).allMatch(closure::contains));
      assertThat(closure.stream().mapToLong(instance::profit).sum())
          .as("seed %d", seed)
          .isEqualTo(maximumClosure(problem));
    }
  }

  @Test
  void criticalMultipliersSolveThePlainRelaxationAndTheProgramIsNoWeaker() {
    int tighter = 0;
    for (int seed = 0; seed < 60; seed++) {
      ConditionsWorkspace workspace = workspace(drawn(seed, 12, 1 + seed % 3));
      double plain = plainRelaxation(workspace);
      CriticalMultipliers.solve(
          workspace.problem, workspace.windows, new CountingMeter(Long.MAX_VALUE), workspace.run);
      assertThat((double) workspace.run.bound())
          .as("seed %d", seed)
          .isBetween(plain - 1, plain + 1e-3);
      workspace = workspace(workspace.problem.instance);
      Optional<ScheduleProgram> model = ScheduleProgram.of(workspace, workspace.windows, 1 << 20);
      if (model.isPresent()) {
        long bound = model.get().bound(solved(model.get()).multipliers(), Long.MAX_VALUE);
        assertThat((double) bound).as("seed %d", seed).isLessThan(plain + 1);
        tighter += bound < plain - 1 ? 1 : 0;
      }
    }
    assertThat(tighter).isGreaterThan(10);
  }

  /** Signed profits, and from no prerequisites to many, with a few cycles. */
  private static Instance drawn(int seed, int size, int periods) {
    Random random = new Random(seed);
    Conditions.Builder pairs = Conditions.builder();
    for (int k = seed % 5 * size; k > 0; k--) {
      int item = 1 + random.nextInt(size - 1);
      pairs.prerequisite(item, random.nextInt(k % 40 == 0 ? size : item));
    }
    return Instance.builder()
        .profits(
            IntStream.range(0, size)
                .mapToLong(i -> random.nextInt(2000) - 1000 + 1000L * i / size)
                .toArray())
        .weights(random.longs(size, 10, 100).toArray())
        .capacities(random.longs(periods, 10L * size, 40L * size).sorted().toArray())
        .conditions(pairs.build())
        .build();
  }

  private static ConditionsWorkspace workspace(Instance instance) {
    Settings settings = new Settings("test", Limits.DEFAULT.withWork(1L << 40), 1, 1, Map.of());
    Run run = new Referee(instance, settings, Listeners.NONE, System.nanoTime());
    return ConditionsWorkspace.of(instance, run, (rest, nested) -> {});
  }

  private static DualSimplex solved(ScheduleProgram model) {
    DualSimplex simplex = new DualSimplex(model.program, new CountingMeter(Long.MAX_VALUE));
    assertThat(simplex.solve(10_000, Double.NEGATIVE_INFINITY)).isTrue();
    return simplex;
  }

  private static long maximumClosure(ConditionedProblem problem) {
    Graph<Integer, DefaultWeightedEdge> graph =
        new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);
    int source = -1;
    int sink = -2;
    IntStream.range(sink, problem.size).forEach(graph::addVertex);
    long gains = 0;
    for (int item = 0; item < problem.size; item++) {
      long profit = problem.instance.profit(item);
      gains += Math.max(0, profit);
      graph.setEdgeWeight(
          profit > 0 ? graph.addEdge(source, item) : graph.addEdge(item, sink),
          (double) Math.abs(profit));
      for (int needed : problem.prerequisites[item]) {
        if (needed != item) {
          graph.setEdgeWeight(graph.addEdge(item, needed), 1e9);
        }
      }
    }
    return gains - Math.round(new EdmondsKarpMFImpl<>(graph).getMaximumFlowValue(source, sink));
  }

  /** The textbook model within the windows, with a column for each item and period. */
  private static double plainRelaxation(ConditionsWorkspace workspace) {
    ConditionedProblem problem = workspace.problem;
    int periods = problem.periods;
    double[] cost = new double[problem.size * periods];
    Arrays.setAll(
        cost, j -> problem.instance.profit(j / periods) * problem.instance.delta(j % periods));
    ReferenceProgram program = new ReferenceProgram(cost);
    for (int t = 0; t < periods; t++) {
      double[] load = new double[cost.length];
      for (int item = 0; item < problem.size; item++) {
        int column = item * periods + t;
        load[column] = (double) problem.weight[item];
        program.order(column, t + 1 < periods ? column + 1 : column);
        program.cap(column, t < workspace.windows.first[item] ? 0 : 1);
        for (int needed : problem.prerequisites[item]) {
          program.order(column, needed * periods + t);
        }
      }
      program.addRow(load, (double) problem.capacity[t]);
    }
    return program.maximum();
  }
}
