package org.incknap.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.incknap.engine.run.Run;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Search;
import org.incknap.solve.Searches;
import org.incknap.solve.Solver;

/** A solver that runs a test's own code, which is the only way to get hold of a {@link Run}. */
public record Scripted(BiConsumer<Instance, Run> script) implements Solver {
  /** Limits that no test reaches. */
  public static final Limits AMPLE = Limits.DEFAULT.withTime(Duration.ofHours(1));

  /** Runs code with a search that nothing but the limits can stop. */
  public static <T> T withSearch(Limits limits, Function<Run, T> code) {
    List<T> result = new ArrayList<>();
    IncKnap.solve(
        Instance.builder().profits(1).weights(1).capacities(1).build(),
        options((instance, search) -> result.add(code.apply(search))).withLimits(limits));
    return result.get(0);
  }

  public static Options options(BiConsumer<Instance, Run> script) {
    return new Scripted(script).within(AMPLE);
  }

  /** Options that run this script within the limits. */
  public Options within(Limits limits) {
    return Options.DEFAULT.withSolver(this).withLimits(limits);
  }

  @Override
  public String name() {
    return "scripted";
  }

  @Override
  public String guarantee() {
    return "none";
  }

  @Override
  public boolean acceptsSubmodular(Instance instance) {
    return true;
  }

  @Override
  public void solve(Instance instance, Search search) {
    script.accept(instance, Searches.run(search));
  }
}
