package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.conditions;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What people write in a column of conditions, beside the items Dam, Lock, Weir and Pier. */
class ConditionCellsTest extends ReadingTestBase {
  private static final ReadOptions YEARS =
      ReadOptions.DEFAULT
          .withCapacities(Fixtures.numbers("5,10,20"))
          .withLabels(List.of("2027", "2028", "2030"));

  private Path sheet(String heading, String cells) throws IOException {
    String[] cell = (cells + ",,,").split(",", -1);
    return Fixtures.file(
        folder,
        "data",
        "Ref,Name,Cost,Value,%s\nW1,Dam,1,9,%s\nW2,Lock,2,4,%s\nW3,Weir,4,7,%s\nW4,Pier,3,1,%s"
            .formatted(heading, cell[0], cell[1], cell[2], cell[3]));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          choice | Lock,Dam | Dam[in Dam or Lock] Lock[in Dam or Lock]
          choice | Lock | Dam[in Dam or Lock] Lock[in Dam or Lock]
          choice | W2,W1 | Dam[in Dam or Lock] Lock[in Dam or Lock]
          choice | Lock; Weir,Dam; Weir,Dam; Lock | Dam[in Dam or Lock or Weir] Lock[in Dam or Lock or Weir] Weir[in Dam or Lock or Weir]
          choice | Dam,Dam | Dam[in Dam] Lock[in Dam]
          choice | Yes,yes,No,No | Dam[in Yes] Lock[in Yes]
          choice | Y,Y,N,N | Dam[in Y] Lock[in Y]
          choice | east,east,FALSE,FALSE | Dam[in east] Lock[in east]
          choice | Dam site,Dam site | Dam[in Dam site] Lock[in Dam site]
          choice | Damp,Damp,Damp | Dam[in Damp] Lock[in Damp] Weir[in Damp]
          choice | X,X,Y,Y | Dam[in X] Lock[in X] Weir[in Y] Pier[in Y]
          choice | 0,0,1 | Dam[in 0] Lock[in 0] Weir[in 1]
          choice | road/a,road/a,road/b,road/b | Dam[in road/a] Lock[in road/a] Weir[in road/b] Pier[in road/b]
          requires | NA,Dam,0,No | Lock[needs Dam]
          requires | ,W1,NA,W1 W2 | Lock[needs Dam] Pier[needs Dam needs Lock]
          earliest | 2025,2029,2031,NA | Lock[from 3] Weir[excluded]
          latest | 2025,2029,2035,2030 | Dam[excluded] Lock[to 2] Pier[to 3]
          latest | 2027-06-30,31/12/2028,FY2027,FY28 | Dam[to 1] Lock[to 2] Weir[to 1] Pier[to 2]
          latest | Q3 2027,30 June 2028,2027-03,1.3.2028 | Dam[to 1] Lock[to 2] Weir[to 1] Pier[to 2]
          """)
  void aColumnIsReadAsMeant(String column, String cells, String meant) throws IOException {
    assertThat(conditions(read(sheet("Rule", cells), YEARS.withColumn(column, "Rule"))))
        .isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          choice | east + west,east,east | one choice or several
          choice | a/b,b/c,d,d | one choice or several
          choice | Weir,Weir,,east | may be a rival or a choice
          choice | not with Weir,not with Weir | --column choice= --column rivals=Rule
          choice | weir,weir | --column choice= --column rivals=Rule
          choice | east,east,no Dam then | name only rivals in all cells
          rivals | not with Wier or Pier,not with Wier or Pier | unknown id
          rivals | Wier Pier,Pier | unknown id 'Wier'
          choice | Kyllä,Kyllä,Ei,Ei | --none Kyllä or --none Ei
          choice | Ja,Ja,Nei | --none Nei
          required | Kyllä | --yes Kyllä
          choice | Lock,Damm | nearest to 'Dam'
          choice | east,East,west,west | spell them alike
          choice | east,west | binds nothing
          choice | 1,1,0,0 | --none 0
          choice | EU,EU,NA,NA | --none NA
          choice | A,A,keine,keine | --none keine
          choice | G1,G1,Stand alone,Stand alone | --none "Stand alone"
          choice | Nord,Nord und Süd,Süd,Süd | one choice or several
          requires | keine,Dam,keine,Lock | --none keine
          required | no,no | binds nothing
          requires | Dam,-,none | binds nothing
          requires | ,W9 | unknown id 'W9'
          latest | before 2028 | there is no period
          latest | 2027/28 | there is no period
          """)
  void aColumnInDoubtIsRefused(String column, String cells, String message) {
    assertThatThrownBy(() -> read(sheet("Rule", cells), YEARS.withColumn(column, "Rule")))
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          choice | east; west,east,west | Dam-Lock Dam-Weir
          choice | a; b,b; c,c; a | Dam-Lock Dam-Weir Lock-Weir
          choice | Lock; Weir,Dam,Dam | Dam-Lock Dam-Weir
          choice | Weir,Weir | Dam-Weir Lock-Weir
          choice | W3,W3 | Dam-Weir Lock-Weir
          choice | Lock,Weir,Pier | Dam-Lock Lock-Weir Weir-Pier
          rivals | weir,weir; PIER | Dam-Weir Lock-Weir Lock-Pier
          rivals | not with Weir,Not with weir or Pier | Dam-Weir Lock-Weir Lock-Pier
          rivals | W2; W3,,,W1 | Dam-Lock Dam-Weir Dam-Pier
          """)
  void anItemMayBeInSeveralChoices(String column, String cells, String clashes) throws IOException {
    Instance instance = read(sheet("Rule", cells), YEARS.withColumn(column, "Rule"));
    List<String> found = new ArrayList<>();
    for (int one = 0; one < 4; one++) {
      for (int other = one + 1; other < 4; other++) {
        int[] periods = {Plan.NEVER, Plan.NEVER, Plan.NEVER, Plan.NEVER};
        periods[one] = 0;
        periods[other] = 2;
        if (!Evaluation.violations(instance, Plan.of(periods)).isEmpty()) {
          found.add(instance.id(one) + "-" + instance.id(other));
        }
      }
    }
    assertThat(String.join(" ", found)).isEqualTo(clashes);
  }

  @Test
  void aDateDoesNotShowItsFiscalYear() throws IOException {
    ReadOptions fiscal =
        YEARS.withLabels(List.of("FY27", "FY28", "FY29")).withColumn("latest", "Rule");
    assertThat(conditions(read(sheet("Rule", "2028,FY35"), fiscal))).isEqualTo("Dam[to 2]");
    assertThatThrownBy(() -> read(sheet("Rule", "2027-11-01"), fiscal))
        .hasMessageContaining("there is no period");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          required | Kyllä,Ei,kyllä | Ei | Dam[required] Weir[required]
          excluded | ,Kyllä | Ei | Lock[excluded]
          choice | Kyllä,Kyllä,Ei,Ei | Ei | Dam[in Kyllä] Lock[in Kyllä]
          choice | by Weir,by Weir | none | Dam[in by Weir] Lock[in by Weir]
          """)
  void wordsInDoubtAreSettledByOptions(String column, String cells, String none, String meant)
      throws IOException {
    ReadOptions options =
        YEARS.withColumn(column, "Rule").with("yes", List.of("Kyllä")).with("none", List.of(none));
    assertThat(conditions(read(sheet("Rule", cells), options))).isEqualTo(meant);
  }

  @Test
  void theWordForNoneCanBeGiven() throws IOException {
    Path sheet = sheet("Rule", "1,1,0,0");
    ReadOptions options = YEARS.withColumn("choice", "Rule");
    assertThat(conditions(read(sheet, options.with("none", List.of("0")))))
        .isEqualTo("Dam[in 1] Lock[in 1]");
    assertThat(conditions(read(sheet, options.with("none", List.of("none")))))
        .endsWith("Pier[in 0]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Prerequisites | ,Dam | requires
          Depends on project | ,Dam | requires
          Predecessor IDs | ,W1 | requires
          exclusive_group | a,a | choice
          Conflicts with | Lock,Dam | choice
          Mandatory | must,never | status
          Prerequisite for | Lock |
          Predecessor of | Lock |
          Dependents | Lock |
          Required by | Lock |
          Dependency count | 0,1,2,0 |
          Has prerequisite | no,yes |
          Depends on | ,the weather |
          Mandatory | ,, |
          """)
  void onlyAnOptionThatFitsIsAdvised(String heading, String cells, String column)
      throws IOException {
    read(sheet(heading, cells), YEARS);
    assertThat(notes.stream().filter(note -> note.contains("would enforce")))
        .hasSize(column == null ? 0 : 1)
        .allMatch(note -> note.contains(column + "=" + heading));
  }
}
