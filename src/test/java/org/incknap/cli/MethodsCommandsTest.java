package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MethodsCommandsTest {
  private static final List<String> LISTED =
      Invocation.of("list methods").out().lines().map(line -> line.split(" ", 2)[0]).toList();

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"strong", "strong --periods 1", "graphic", "vertex-cover", "network"})
  void everyPlanBoundAndUnitOfWorkHasAListedSource(String family) throws IOException {
    Invocation.of("generate", family, "--out", folder);
    for (String threads : List.of("1", "2")) {
      JsonNode json = solve("--threads " + threads);
      List<String> ran = json.get("methods").findValuesAsText("name");
      assertThat(ran).isSubsetOf(LISTED).doesNotHaveDuplicates();
      assertThat(List.of(json.get("planBy").asText(), json.get("boundBy").asText()))
          .isSubsetOf(ran)
          .doesNotContain("start");
      long work = json.get("methods").findValues("work").stream().mapToLong(JsonNode::asLong).sum();
      assertThat(work).isEqualTo(json.get("work").asLong());
    }
    JsonNode all = solve("--threads 1");
    JsonNode none = solve("--param without=" + String.join(",", LISTED));
    assertThat(none.get("methods").findValuesAsText("name")).containsExactly("start");
    assertThat(none.get("bound").asLong()).isGreaterThanOrEqualTo(all.get("value").asLong());
    assertThat(none.get("stopReason").asText()).isEqualTo("finished");
  }

  @Test
  void anUnknownMethodIsRefusedWithThoseThatExist() {
    Invocation solve = Invocation.of("solve examples/campus --param without=greedy,block");
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains("'block'", "blocks");
  }

  @Test
  void aSolverWithoutMethodsCountsAsOne() throws IOException {
    JsonNode json = Invocation.of("solve examples/campus --solver rigid --stats --json").json();
    assertThat(json.get("planBy").asText()).isEqualTo("rigid");
  }

  private JsonNode solve(String options) throws IOException {
    return Invocation.of("solve", folder, "--work-limit 5e6 --stats --json", options).json();
  }
}
