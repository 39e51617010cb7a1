package org.incknap.engine.mip.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.incknap.engine.mip.ConditionedCase;
import org.incknap.engine.mip.model.ModelFile;
import org.incknap.model.Instance;
import org.incknap.model.Units;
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
    for (int seed = 1000; seed < 1060; seed++) {
      ConditionedCase given = ConditionedCase.of(seed);
      Instance instance =
          given.instance().toBuilder()
              .ids(IDS.subList(0, given.instance().size()))
              .units(new Units(1, 3, 1))
              .build();
      assertThat(optimum(instance, syntax))
          .as("seed " + seed)
          .isCloseTo((double) given.optimum() / 100, within(1e-4));
    }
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
