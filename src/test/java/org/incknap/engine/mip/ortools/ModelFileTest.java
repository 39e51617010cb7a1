package org.incknap.engine.mip.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.engine.mip.model.Magnitudes;
import org.incknap.engine.mip.model.ModelFile;
import org.incknap.model.DrawnConditions;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.incknap.oracle.internal.FunctionKind;
import org.incknap.solve.Solvers;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** HiGHS's own readers find the optimum in the files. */
class ModelFileTest {
  private static final List<String> IDS =
      List.of("End", "a\nENDATA", "\\ * é", "x_1_1", "\"", "9".repeat(3000), " <= 0");

  @TempDir private Path folder;

  @ParameterizedTest
  @EnumSource(ModelFile.Syntax.class)
  void theOptimumIsTheInstancesInTheUsersUnits(ModelFile.Syntax syntax) throws IOException {
    Instance worthless = Instance.builder().profits(0).weights(1).capacities(1).build();
    assumeTrue(Solvers.named("highs").refusal(worthless).isEmpty());
    assertThat(optimum(worthless, syntax)).isZero();
    int checked = 0;
    for (int seed = 1000; checked < 60; seed++) {
      DrawnConditions drawn = new DrawnConditions(seed, IDS.size());
      Instance instance = drawn.ifPossible().filter(ModelFileTest::isExactInDoubles).orElse(null);
      if (instance != null) {
        checked++;
        Instance.Builder named = instance.toBuilder().ids(IDS.subList(0, instance.size()));
        assertThat(optimum(named.units(new Units(1, 3, 1)).build(), syntax))
            .as("seed " + seed)
            .isCloseTo((double) drawn.optimum().orElseThrow() / 100, within(1e-3));
      }
    }
  }

  /** Thirds with Excel's 15 digits, which as whole numbers have up to 18. */
  @ParameterizedTest
  @EnumSource(ModelFile.Syntax.class)
  void rowsOfHugeNumbersAreScaled(ModelFile.Syntax syntax) throws IOException {
    Instance instance =
        Instance.builder()
            .profits(1, 60, 70, 90)
            .weights(
                333333333333333L, 333333333333333000L, 466666666666667000L, 566666666666667000L)
            .capacities(500000000000000000L, 850000000000000000L)
            .units(new Units(0, 15, 0))
            .build();
    assumeTrue(Solvers.named("highs").refusal(instance).isEmpty());
    assertThat(optimum(instance, syntax)).isCloseTo(71 + 131, within(1e-3));
  }

  private static boolean isExactInDoubles(Instance instance) {
    Magnitudes numbers = Magnitudes.of(instance);
    return FunctionKind.of(instance.function()).hasMipModel()
        && numbers.totalWeight() < 1e5
        && numbers.totalEarning() < 1e6;
  }

  private double optimum(Instance instance, ModelFile.Syntax syntax) throws IOException {
    Path file = folder.resolve(syntax == ModelFile.Syntax.LP ? "model.lp" : "model.mps");
    try (Writer out = Files.newBufferedWriter(file)) {
      ModelFile.of(instance).write(out, syntax);
    }
    double[] value = new double[1];
    try (HighsApi highs = new HighsApi(HighsApi.library())) {
      highs.setOption("output_flag", false);
      highs.setOption("mip_rel_gap", 0.0);
      highs.require("readModel", file.toString());
      highs.require("run");
      highs.require("getDoubleInfoValue", "objective_function_value", value);
    }
    return syntax == ModelFile.Syntax.MPS ? 0 - value[0] : value[0];
  }
}
