package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.incknap.generate.Families;
import org.incknap.solve.Solvers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandsTest {
  private static final String ODD_ID = "=\"é\\\u001b[2J<b>";

  @TempDir Path folder;

  /** The optimum holds the first item throughout and adds the second: 2.5 + 0.5 * 6.5. */
  @BeforeEach
  void writeInstance() throws IOException {
    String odd = '"' + ODD_ID.replace("\"", "\"\"") + '"';
    Files.writeString(
        folder.resolve("items.csv"), "id,profit,weight\n" + odd + ",2.5,1.5\n007,4,3\nbig,99,50\n");
    Files.writeString(
        folder.resolve("periods.csv"), "period,capacity,delta\n2027,2,1\n2028,5,0.5\n");
  }

  @Test
  void jsonIsInTheUsersUnitsAndKeepsTheirText() throws IOException {
    Invocation run = Invocation.of("solve --json", folder);
    JsonNode json = run.json();
    assertThat(json.get("value").decimalValue()).isEqualByComparingTo("5.75");
    assertThat(json.get("bound").decimalValue()).isEqualByComparingTo("5.75");
    assertThat(json.get("status").textValue()).isEqualTo("optimal");
    assertThat(json.get("stopReason").textValue()).isEqualTo("proved");
    assertThat(json.get("allOrNothing").booleanValue()).isTrue();
    assertThat(json.get("plan").findValuesAsText("id")).containsExactly(ODD_ID, "007");
    assertThat(json.get("plan").findValuesAsText("period")).containsExactly("1", "2");
    assertThat(json.at("/periods/1/used").decimalValue()).isEqualByComparingTo("4.5");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aPersonSeesEachPeriodAndNoControlCharacters() {
    assertThat(Invocation.of("solve", folder).out())
        .containsPattern("2028 +5 +4.5 +6.5 +007")
        .contains("Value  5.75", "Bound  5.75", "0 % (optimal)")
        .doesNotContain("\u001b");
  }

  @Test
  void aLimitedRunSaysWhyItStopped() throws IOException {
    Path hard = folder.resolve("hard");
    Invocation.of("generate strong --n 2000 --periods 40 --out", hard);
    JsonNode json = Invocation.of("solve --json --work-limit 1e3", hard).json();
    assertThat(json.get("status").textValue()).isEqualTo("feasible");
    assertThat(json.get("stopReason").textValue()).isEqualTo("work-limit");
    assertThat(Invocation.of("solve --work-limit 1e3", hard).out()).contains(" more", "--plan");
  }

  @Test
  void thePlanAndThePageAreWritten() {
    Path plan = folder.resolve("new/plan.csv");
    Path page = folder.resolve("plan.html");
    assertThat(Invocation.of("solve", folder, "--plan", plan, "--report", page).status()).isZero();
    assertThat(plan).content().contains("\"'=", "007,2,2028,3,4");
    assertThat(page).content().contains("&lt;b&gt;", "5.75");
  }

  @ParameterizedTest
  @ValueSource(strings = {"items.csv", "./periods.csv", "groups.csv", "link.csv"})
  void anInputIsNeverOverwritten(String name) throws IOException {
    Files.createLink(folder.resolve("link.csv"), folder.resolve("items.csv"));
    Invocation run = Invocation.of("solve", folder, "--plan", folder.resolve(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("never overwritten");
    assertThat(Invocation.of("solve", folder).out()).contains("Value  5.75");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --solver best | unknown solver 'best'
          --reduction none | unknown reduction
          --param c=2 | has no parameter
          --time-limit -1 | --time-limit must be
          --time-limit NaN | --time-limit must be
          --work-limit 1.5 | not a whole number
          --memory-limit lots | not a size
          --epsilon 1 | epsilon must be
          --capacities 5,4 | --increments
          --capacities 1,000,2,000 | thousands separators
          --capacities 1,,2 | value 2: '' is not a number
          --capacities 1 --weight-fractions 1 | only one of
          --decimal-mark dot | choose from point, comma
          --encoding klingon | --encoding 'klingon' is unknown
          --objective voters | leave out --objective
          --plan . | it is a folder
          --frobnicate | Unknown option
          """)
  void badUsageGivesStatusTwoAndAMessage(String options, String message) {
    Invocation run = Invocation.of("solve", folder, options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("Exception");
    assertThat(run.out()).isEmpty();
  }

  @Test
  void checkNeedsNoPeriodsAndGivesAWitness() throws IOException {
    assertThat(Invocation.of("check", folder).status()).isZero();
    Path file = Files.writeString(folder.resolve("a.csv"), "id,weight,covers\nA,1,x y\nB,1,y\n");
    Invocation run = Invocation.of("check --json", file);
    assertThat(run.status()).isEqualTo(1);
    assertThat(Invocation.parse(run.out()).get("witness").toString())
        .isEqualTo("{\"set\":[\"B\"],\"item\":\"A\",\"gain\":1,\"profit\":2}");
    assertThat(Invocation.of("solve --capacities 1", file).out())
        .contains("Theorem 1 does not apply");
  }

  @Test
  void aConvertedFileSolvesAlike() throws IOException {
    Path graph = Path.of("examples/villages.gr");
    Path out = folder.resolve("out");
    assertThat(Invocation.of("convert", graph, "--capacities 40,111 --out", out).status()).isZero();
    assertThat(Invocation.of("solve --json", out).json().get("value").intValue()).isEqualTo(2 + 4);
  }

  @Test
  void generateKeepsAnotherInstanceUnlessForced() {
    assertThat(Invocation.of("generate weak --out", folder).status()).isEqualTo(2);
    assertThat(folder.resolve("items.csv")).content().contains("007");
    assertThat(Invocation.of("generate weak --n 3 --force --out", folder).status()).isZero();
    assertThat(folder.resolve("items.csv")).content().hasLineCount(4);
  }

  @Test
  void listShowsEverything() {
    String list = Invocation.of("list").out();
    Solvers.all().forEach(solver -> assertThat(list).contains("  " + solver.name() + " "));
    Families.all().forEach(family -> assertThat(list).contains("  " + family.name() + " "));
    assertThat(list).contains("split", "smoke");
    assertThat(Invocation.of("list graphic").out()).contains("edges-per-node=");
    assertThat(Invocation.of("list modular").out()).startsWith("uncorrelated: ");
    assertThat(Invocation.of("list nothing").status()).isEqualTo(2);
  }

  @Test
  void everyCommandHasHelp() {
    for (String command : Commands.NAMES) {
      Invocation run = Invocation.of(command, "--help");
      assertThat(run.status()).isZero();
      assertThat(run.out()).contains("Usage: incknap " + command);
    }
  }

  @Test
  void aMalformedOptionIsExplainedWithoutJavaTypes() {
    assertThat(Invocation.of("solve x --time-limit 5s").err()).contains("not a plain number");
    assertThat(Invocation.of("solve x --seed 1.5").err()).contains("not a whole number");
  }
}
