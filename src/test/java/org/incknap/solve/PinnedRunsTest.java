package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.incknap.generate.Families;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Solution;
import org.incknap.oracle.SetFunction;
import org.junit.jupiter.api.Test;

/**
 * Work-limited runs give the stored values, bounds and work, on any machine and after any change
 * that is meant to change no result. After one that is, store them anew with {@code mvn test
 * -Dtest=PinnedRunsTest -Dpin=true} and read the difference.
 */
class PinnedRunsTest {
  private static final Path PINNED = Path.of("src/test/resources/org/incknap/solve/pinned.csv");
  private static final Limits LIMITS = Limits.DEFAULT.withWork(4_000_000).withMemoryBytes(32 << 20);
  // Their work is their own libraries' business, and their limit is the clock.
  private static final List<String> MIP = List.of("scip", "cp-sat", "highs");

  @Test
  void everySolverOnEveryKindOfFunction() throws IOException {
    List<String> rows = new ArrayList<>(List.of("instance,solver,value,bound,work,calls"));
    instances()
        .forEach(
            (name, instance) ->
                Solvers.all().stream()
                    .filter(solver -> !MIP.contains(solver.name()))
                    .forEach(solver -> rows.add(name + "," + run(instance, solver))));
    if (Boolean.getBoolean("pin")) {
      Files.writeString(PINNED, String.join("\n", rows) + "\n");
    }
    assertThat(rows).containsExactlyElementsOf(Files.readAllLines(PINNED));
  }

  private static String run(Instance instance, Solver solver) {
    try {
      Solution solution =
          IncKnap.solve(instance, Options.DEFAULT.withSolver(solver).withLimits(LIMITS));
      Solution.Effort effort = solution.effort();
      return "%s,%s,%s,%s,%s"
          .formatted(
              solver.name(),
              solution.value(),
              solution.bound(),
              effort.work(),
              effort.oracleCalls());
    } catch (IllegalArgumentException refusal) {
      return solver.name() + ",,,,";
    }
  }

  private static Map<String, Instance> instances() {
    Map<String, Recipe> recipes = new LinkedHashMap<>();
    for (int[] size : new int[][] {{16, 4}, {60, 12}, {300, 1}, {300, 2}, {400, 40}}) {
      String suffix = " " + size[0] + "x" + size[1];
      for (String family : List.of("weak", "strong", "subset-sum")) {
        recipes.put(family + suffix, Recipe.of(family, size[0], size[1], 1));
      }
      for (String family : List.of("laminar", "graphic", "linear", "transversal")) {
        Recipe recipe = Recipe.of(family, size[0], size[1], 1);
        recipes.put("mixed " + family + suffix, recipe.with("mixed", "true"));
        if (size[0] == 60) {
          recipes.put(family + suffix, recipe);
        }
      }
      recipes.put(
          "coverage" + suffix, Recipe.of("coverage", size[0], size[1], 1).with("overlap", "0.5"));
    }
    Map<String, Instance> instances = new LinkedHashMap<>();
    recipes.forEach((name, recipe) -> instances.put(name, Families.generate(recipe)));
    for (String name : List.of("coverage 16x4", "coverage 60x12", "coverage 300x2")) {
      SetFunction known = instances.get(name).function();
      SetFunction blackBox = items -> known.value(items.clone());
      instances.put("hidden " + name, instances.get(name).toBuilder().function(blackBox).build());
    }
    return instances;
  }
}
