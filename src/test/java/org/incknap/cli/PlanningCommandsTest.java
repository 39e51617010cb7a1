package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions, evaluate, explain and --start, on numbers worked out by hand. */
class PlanningCommandsTest {
  @TempDir Path folder;
  @TempDir Path scratch;

  /** The optimum is a in 2027 and b in 2028: 2 * 5.5 + 4 = 15. */
  @BeforeEach
  void writeInstance() throws IOException {
    table("items.csv", "id,profit,weight", "a,5.5,2", "b,4,2", "c,3,2", "huge,99,9");
    table("periods.csv", "period,capacity", "2027,2", "2028,4");
  }

  @Test
  void evaluateValuesAPlanGivenByNumberOrLabel() throws IOException {
    Path plan = plan("c,1", "b,2028");
    JsonNode json = Invocation.of("evaluate --json", folder, plan).json();
    assertThat(json.get("feasible").booleanValue()).isTrue();
    assertThat(json.get("value").intValue()).isEqualTo(2 * 3 + 4);
    assertThat(Invocation.of("evaluate", folder, plan).out()).contains("Value  10", "is feasible");
  }

  @Test
  void evaluateNamesAllThatAPlanBreaks() throws IOException {
    table("conditions.csv", "id,status", "c,required");
    Path plan = plan("a,1", "b,1");
    Invocation run = Invocation.of("evaluate", folder, plan);
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("2027", "capacity", "'c'", "required");
    run = Invocation.of("evaluate --json", folder, plan);
    assertThat(run.status()).isEqualTo(1);
    JsonNode json = Invocation.parse(run.out());
    assertThat(json.get("feasible").booleanValue()).isFalse();
    assertThat(json.get("value").isNull()).isTrue();
    assertThat(json.get("violations")).hasSize(2);
    assertThat(Invocation.of("evaluate", folder, plan("nothing,1")).status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx"})
  void aWrittenPlanIsReadBack(String name) throws IOException {
    Path plan = scratch.resolve(name);
    assertThat(Invocation.of("solve", folder, "--plan", plan).status()).isZero();
    assertThat(value(Invocation.of("evaluate --json", folder, plan).json())).isEqualTo(15);
  }

  @Test
  void aStartIsKeptUnlessBeatenAndNeverOverwritten() throws IOException {
    table("items.csv", "id,profit,weight", "dense,3,1", "best,4,2");
    Path start = plan("best,1");
    String greedy = "solve --json --capacities 2 --solver rigid --work-limit 0";
    assertThat(value(Invocation.of(greedy, folder, "--start", start).json())).isEqualTo(4);
    assertThat(value(Invocation.of("solve --json", folder, "--start", start).json())).isEqualTo(11);
    Invocation run = Invocation.of("solve", folder, "--start", start, "--plan", start);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("never overwritten");
    run = Invocation.of("solve", folder, "--start", plan("best,1", "dense,1"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("cannot start from", "given.csv", "capacity");
  }

  @Test
  void explainInsertsWhatWasLeftOut() throws IOException {
    JsonNode json = Invocation.of("explain --json", folder, "c").json();
    assertThat(value(json)).isEqualTo(15);
    JsonNode other = json.get("alternative");
    assertThat(value(other)).isEqualTo(14);
    assertThat(other.get("bound").intValue()).isEqualTo(14);
    assertThat(other.get("status").textValue()).isEqualTo("optimal");
    assertThat(other.get("cost").intValue()).isEqualTo(1);
    assertThat(other.get("plan").findValuesAsText("id")).containsExactly("a", "c");
    assertThat(Invocation.of("explain", folder, "c").out())
        .contains("The plan leaves out 'c'.", "Inserting it costs 1.")
        .containsPattern("displaced +2028 +- +b");
  }

  @Test
  void explainLeavesOutOrMovesWhatWasInserted() throws IOException {
    assertThat(value(alternative("a"))).isEqualTo(2 * 4 + 3);
    JsonNode moved = alternative("b --period 2027");
    assertThat(value(moved)).isEqualTo(2 * 4 + 5.5);
    assertThat(moved.get("changes").findValuesAsText("change")).containsExactly("later", "earlier");
    JsonNode same = alternative("b --period 2");
    assertThat(value(same)).isEqualTo(15);
    assertThat(same.get("changes")).isEmpty();
  }

  @Test
  void explainSaysWhyThereIsNoAlternative() throws IOException {
    assertThat(alternative("huge").isNull()).isTrue();
    table("conditions.csv", "id,status,earliest", "c,required,2028");
    assertThat(alternative("c").isNull()).isTrue();
    assertThat(alternative("c --period 2027").isNull()).isTrue();
    assertThat(Invocation.of("explain", folder, "c").out())
        .contains("in period 2028: required.", "Leaving it out is impossible");
  }

  @Test
  void explainRefusesAnUnknownItemOrPeriod() {
    Invocation run = Invocation.of("explain", folder, "hugo");
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'hugo'", "'huge'");
    assertThat(Invocation.of("explain", folder, "a --period 2031").status()).isEqualTo(2);
  }

  @Test
  void impossibleConditionsAreBadInput() {
    Invocation run = Invocation.of("solve --require a --require b --require c", folder);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("'a'", "'b'", "'c'", "2028");
  }

  @Test
  void lossesAndEarningsAreShown() throws IOException {
    table("items.csv", "id,profit,weight", "tax,-10,1", "grant,1,1");
    table("conditions.csv", "id,status,latest", "tax,required,1");
    table("earnings.csv", "id,period,earning", "grant,2,7.5");
    Path page = scratch.resolve("plan.html");
    JsonNode json = Invocation.of("solve --json", folder, "--report", page).json();
    assertThat(value(json)).isEqualTo(2 * -10 + 7.5);
    assertThat(json.get("gap").intValue()).isZero();
    assertThat(json.get("periods").findValuesAsText("earnings")).containsExactly("0", "7.5");
    assertThat(page).content().contains("tax [required]", "stated earnings");
    assertThat(Invocation.of("solve", folder).out())
        .containsPattern("2028 +4 +2 +-10 +7.5 +grant")
        .contains("Earnings", "Value  -12.5");
    assertThat(Invocation.of("check", folder).out()).contains("yes", "covers no earnings");
  }

  @Test
  void aGapBetweenLossesIsPositiveAndRoundedUp() {
    assertThat(Result.percent(-300, -200)).isEqualTo("33.4 %");
    assertThat(Result.percent(-1, 0)).isEqualTo("100 %");
    assertThat(Result.percent(0, 0)).isEqualTo("0 %");
  }

  @Test
  void aWorkLimitMeansOneThreadUnlessMoreAreAsked() throws IOException {
    assertThat(threads("")).isEqualTo(Runtime.getRuntime().availableProcessors());
    assertThat(threads(" --work-limit 1e6")).isEqualTo(1);
    assertThat(threads(" --work-limit 1e6 --threads 3")).isEqualTo(3);
    assertThat(Invocation.of("solve --threads 0", folder).status()).isEqualTo(2);
  }

  private int threads(String options) throws IOException {
    return Invocation.of("solve --json" + options, folder).json().get("threads").intValue();
  }

  private JsonNode alternative(String question) throws IOException {
    return Invocation.of("explain --json", folder, question).json().get("alternative");
  }

  private static double value(JsonNode json) {
    return json.get("value").doubleValue();
  }

  private void table(String name, String... lines) throws IOException {
    Files.writeString(folder.resolve(name), String.join("\n", lines) + "\n");
  }

  private Path plan(String... rows) throws IOException {
    return Files.writeString(scratch.resolve("given.csv"), "id,period\n" + String.join("\n", rows));
  }
}
