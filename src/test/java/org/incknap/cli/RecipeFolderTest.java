package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.incknap.generate.Family;
import org.incknap.generate.Parameter;
import org.incknap.generate.Recipe;
import org.incknap.model.Instance;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecipeFolderTest {
  @TempDir Path scratch;
  private Path plugin;
  private Path folder;

  /** Four items, of which the first of each colour earns 1. */
  public static final class Colours implements Family {
    @Override
    public String name() {
      return "colours";
    }

    @Override
    public String description() {
      return "a black box";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(Parameter.integer("colours", 2, 1, 4, "how many"));
    }

    @Override
    public Instance generate(Recipe recipe) {
      long colours = recipe.integer("colours");
      return Instance.builder()
          .allOrNothing(
              new long[] {1, 1, 1, 1},
              items -> Arrays.stream(items).mapToLong(item -> item % colours).distinct().count())
          .weights(1, 1, 1, 1)
          .capacities(1, 4)
          .build();
    }
  }

  @BeforeEach
  void generate() throws IOException {
    plugin = scratch.resolve("plugin");
    folder = scratch.resolve("own");
    Path services = Files.createDirectories(plugin.resolve("META-INF/services"));
    Files.writeString(services.resolve(Family.class.getName()), Colours.class.getName());
    assertThat(generate("--param colours=3").status()).isZero();
  }

  @Test
  void aPlugInsFunctionIsCheckedSolvedAndEvaluated() throws IOException {
    Path plan = scratch.resolve("plan.csv");
    assertThat(json("check", "allOrNothing")).isEqualTo("true");
    assertThat(json("solve --plan " + plan, "value")).isEqualTo("4");
    Invocation valued = Invocation.of("evaluate", folder, plan, "--json --plugin", plugin);
    assertThat(valued.json().get("value").asInt()).isEqualTo(4);
  }

  @Test
  void withoutThePlugInTheMessageAsksForIt() {
    Invocation solve = Invocation.of("solve", folder);
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains("'colours'", "--plugin");
  }

  @Test
  void anOptionThatWouldBeIgnoredIsRefused() {
    Invocation solve = Invocation.of("solve", folder, "--capacities 3 --plugin", plugin);
    assertThat(solve.status()).isEqualTo(2);
    assertThat(solve.err()).contains("leave out --capacities");
  }

  @Test
  void anotherRecipeIsReplacedOnlyByForce() throws IOException {
    assertThat(generate("--param colours=3").status()).isZero();
    assertThat(generate("--param colours=2").err()).contains("--force");
    assertThat(generate("--param colours=2 --force").status()).isZero();
    assertThat(json("solve", "value")).isEqualTo("3");
  }

  private Invocation generate(String options) {
    return Invocation.of("generate colours", options, "--plugin", plugin, "--out", folder);
  }

  private String json(String command, String field) throws IOException {
    return Invocation.of(command, folder, "--json --plugin", plugin).json().get(field).asText();
  }
}
