package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResourceOutputTest {
  private static final String SHEET =
      "Name,Cost,Crew,Vans,Value/Dam,40,3,1,9/Weir,25,2,1,5/Lock,30,2,1,4";
  private static final String LIMITS =
      "--resource Cost=50,60 --resource Crew=3,9 --resource Vans=7";

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text.replace('/', '\n'));
  }

  @Test
  void aPlanShowsEachUseAgainstItsLimit() throws IOException {
    Object[] line = {
      "evaluate", file("s.csv", SHEET), file("p.csv", "id,period/Dam,1/Weir,2"), LIMITS
    };
    assertThat(Invocation.of(line).out())
        .containsPattern("Cost +1 +50 +40 +binds")
        .containsPattern("Cost +2 +60 +25\\R")
        .contains("'Crew' binds in period 1.", "'Vans' does not bind.")
        .doesNotContain("Budget");
    JsonNode crew =
        Invocation.of(line[0], line[1], line[2], LIMITS, "--json").json().get("resources").get(1);
    assertThat(crew.toString().replace('"', '\''))
        .isEqualTo(
            "{'name':'Crew','carry':false,'limit':[3,9],'available':[3,9],'used':[3,2],'binds':[true,false]}");
  }

  @Test
  void thePlanPageShowsThemToo() throws IOException {
    Path page = folder.resolve("plan.html");
    Invocation.of("solve", file("s.csv", SHEET), LIMITS, "--report", page);
    assertThat(page)
        .content()
        .contains("binds in period", "does not bind", "Use against limit", "Dam uses 3 of")
        .doesNotContain("Budget and use");
  }

  @Test
  void anExplanationTellsAClashFromASearchThatRanOut() throws IOException {
    file("items.csv", "id,profit/a,1/b,1/c,1/d,5");
    file("resource-limits.csv", "resource,period,limit/m,1,10/m,2,10");
    file("resource-uses.csv", "id,resource,amount/a,m,6/b,m,6/c,m,6/d,m,4");
    Path start = file("start.txt", "id,period/a,1/b,2");
    assertThat(
            Invocation.of("explain --json", folder, "d --period 2 --start", start)
                .json()
                .at("/alternative/cost")
                .asInt())
        .isEqualTo(5);
    Invocation clash = Invocation.of("explain", folder, "c --require a --require b --start", start);
    assertThat(clash.status()).isZero();
    assertThat(clash.out()).contains("is impossible", "'m'");
    Invocation open =
        Invocation.of(
            "explain",
            folder,
            "c --require a --require b --solver greedy --work-limit 1 --start",
            start);
    assertThat(open.status()).isEqualTo(1);
    assertThat(open.out()).contains("is undecided").doesNotContain("impossible");
  }

  @Test
  void whatIsCarriedOverIsShown() throws IOException {
    file("items.csv", "id,profit/a,1/b,1");
    file("resource-limits.csv", "resource,period,limit,carry/fund,1,10,yes/fund,2,5,");
    file("resource-uses.csv", "id,resource,amount/a,fund,4/b,fund,11");
    assertThat(Invocation.of("evaluate", folder, file("p.csv", "id,period/a,1/b,2")).out())
        .containsPattern("fund +2 +11 +11 +binds \\(the limit includes 6 carried over");
  }
}
