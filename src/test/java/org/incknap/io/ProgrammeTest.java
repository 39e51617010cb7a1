package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Sheets as cities and firms keep them: with gaps, namesakes, losses and columns of all kinds. */
class ProgrammeTest extends ReadingTestBase {
  private static final String GAPS =
      "Name,Cost,NPV/Dam,,5/Weir,TBD,/Lock,3,4/Sluice,-2,1/,7,7/Pier,5,#REF!/Total,13,17/Source: the harbour board";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Name,Cost,NPV/a,1,-4/b,2,(2.50)/Total,3,-6.5 | a:-4/1 b:-2.5/2
          Name,Cost,Value/a, - ,4/b,2,– | a:4/0 b:0/2
          Tasks,Value,Cost/Login,5,2/Export,4,3 | Login:5/2 Export:4/3
          Dept,What,Value,Cost/IT,Login,5,2/IT,,4,3/IT,Search,1,1/IT,Export,1,1 | Login:5/2 i2:4/3 Search:1/1 Export:1/1
          Dept,Value,Cost/IT,5,2/IT,4,3/IT,1,1 | i1:5/2 i2:4/3 i3:1/1
          Project,Title,Value,Cost/P1,Login,5,2 | P1:5/2
          Name,Fund,Site,Cost,Value/Ramp,A,East,1,2/Path,A,East,3,4/Ramp,A,West,5,6 | Ramp (East):2/1 Path:4/3 Ramp (West):6/5
          Project ID,Cost,Value/7,1,2/7,3,4/7 (line 3),5,6 | 7 (line 2):2/1 7 (line 3) (line 3):4/3 7 (line 3):6/5
          id,Cost,Value/i1,1,2/i2,3,4/i4,5,6 | i1:2/1 i2:4/3 i4:6/5
          Name,Cost,Value/a,1,2/Name,Cost,Value/b,3,4 | a:2/1 b:4/3
          Ref No,Name,Start year,Ward,Estimated cost,Annual benefit/17,a,2027,4,1,2 | a:2/1
          Name,Cost,Running cost,Annual benefit/a,1,9,2 | a:2/1
          """)
  void anOrdinarySheetIsRead(String text, String items) throws IOException {
    assertThat(items(read(text, ONE_PERIOD))).isEqualTo(items);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Name,Cost,Hours saved,Urgency score/a,1,2,3 | both 'Urgency score' and 'Hours saved' may be the profit
          Name,Cost,Savings per year,Book value/a,1,2,3 | --column profit=
          Name,Value,Funding required,Unit price/a,1,2,3 | --column weight=
          Street,Length,Total cost,Benefit/a,1,2,3 | both 'Length' and 'Total cost' may be the weight
          """)
  void aGuessBesideAnotherCandidateIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, ONE_PERIOD)).hasMessageContaining(message);
  }

  @Test
  void headingsInAnotherLanguageAreListed() {
    assertThatThrownBy(
            () -> read("Plan, Stand Mai/Projekt;Kosten;Nutzen/Dach;1.200,50;4", ONE_PERIOD))
        .hasMessageContaining(
            "line 2: there is no column 'profit' among 'Projekt', 'Kosten', 'Nutzen'");
  }

  @Test
  void aMissingColumnShowsEveryHeadingOverNumbers() {
    String remarks =
        IntStream.range(0, 30).mapToObj(k -> "Remark " + k).collect(Collectors.joining(","));
    String heading = "Savings in the first ten years, discounted at the rate that the council set";
    assertThatThrownBy(
            () ->
                read(remarks + ",Cost,\"" + heading + "\"/" + "x,".repeat(30) + "1,2", ONE_PERIOD))
        .hasMessageContainingAll("'Cost', '" + heading + "'", "10 more without numbers");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"Gain\u00a0d\u2019e\u0301te\u0301", "\"GAIN /d'été\"", "Gain \u202f d'été\u200b"})
  void aHeadingIsChosenAsItLooks(String heading) throws IOException {
    assertThat(
            items(read("Cost," + heading + "/1,2", ONE_PERIOD.withColumn("profit", "Gain d'été"))))
        .isEqualTo("i1:2/1");
  }

  @Test
  void aStructureIsNotedWithTheWayToUndoIt() throws IOException {
    String paving = "Street,From,To,Cost,Value/Elm,A,B,1,5/Oak,A,B,1,3";
    assertThat(value(read(paving, ONE_PERIOD), 0, 1)).isEqualTo(5);
    assertNoted("'From' and 'To'", "graph", "--column from= --column to=");
    assertThat(value(read(paving, ONE_PERIOD.withColumn("from", "").withColumn("to", "")), 0, 1))
        .isEqualTo(8);
    assertThat(value(read(paving, ONE_PERIOD.withColumn("from", "")), 0, 1)).isEqualTo(8);
    read("Group,Cost,Value/Parks,1,5", ONE_PERIOD);
    assertNoted("'Group' makes groups", "--column group=");
  }

  @Test
  void aFoldersOwnTableKeepsItsNumbersAndNeedsNoNote() throws IOException {
    file("periods.csv", "capacity/5");
    file("items.csv", "profit,weight,from,to,remark/1,2,a,b,new/3,4,b,c,old");
    assertThat(items(read(folder, ReadOptions.DEFAULT))).isEqualTo("i1:1/2 i2:3/4");
    assertThat(notes).singleElement().asString().endsWith("ignored 'remark'");
  }

  @Test
  void oneRunReportsAllBadCells() {
    assertThatThrownBy(() -> read(GAPS + "/x,,1".repeat(6), ONE_PERIOD))
        .hasMessageContainingAll(
            "13 cells cannot be used",
            "missing numbers (8): fill it in, with 0 for none, or leave such rows out with --skip-incomplete",
            "line 2, column 2 (Cost): the number is missing",
            "and 3 more",
            "text where a number belongs (2)",
            "line 7, column 3 (NPV): '#REF!' is not a number",
            "negative numbers (1)",
            "missing names (1)",
            "short rows (1)");
  }

  @Test
  void incompleteRowsAreLeftOutOnRequestAndStillCountInTotals() throws IOException {
    assertThat(items(read(GAPS, ONE_PERIOD.withSkipIncomplete()))).isEqualTo("Lock:4/3");
    assertNoted(
        "left out 6 rows: line 2 'Dam', line 3 'Weir', line 5 'Sluice', line 6, line 7 'Pier', line 9");
  }

  @Test
  void aShiftedRowIsNeverLeftOut() {
    assertThatThrownBy(() -> read("Name,Cost,Value/a,1,200,5", ONE_PERIOD.withSkipIncomplete()))
        .hasMessageContaining("more cells");
  }

  @Test
  void numbersAreRoundedOnlyOnRequest() throws IOException {
    String noisy =
        "Name,Cost,Value/a,90000.125,-0.005/b,0.30000000000000004,1e-40/c,1,0.1234567890123456789012345";
    assertThatThrownBy(() -> read(noisy, ONE_PERIOD))
        .hasMessageContainingAll("too many digits (2)", "--round");
    assertThatThrownBy(() -> read(noisy.substring(0, noisy.indexOf("1e-40")) + "1", ONE_PERIOD))
        .hasMessageContainingAll("overflows", "--round");
    assertThat(items(read(noisy, ONE_PERIOD.withRounding(2))))
        .isEqualTo("a:-0.01/90000.13 b:0/0.3 c:0.12/1");
    assertNoted("line 2, column 2 (Cost): rounded to 90000.13 by --round 2, like 1 more");
  }

  @Test
  void roundingWaitsForTheDecimalMarkAndTheTotals() throws IOException {
    String sheet = "Name;Cost;Value/a;1.499;0,4/b;2,4;0,4/c;1,4;0,4/North total;1.502,8;1,2";
    assertThat(items(read(sheet, ONE_PERIOD.withRounding(0)))).isEqualTo("a:0/1499 b:0/2 c:0/1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "North ward; Old town/1,Old town",
        "\"North ward, Old town\"/1,Old town",
        "North ward;Old town;/1,Old town;"
      })
  void namesInAListMayHoldSpaces(String cells) throws IOException {
    Path sheet = file("data", "weight,covers/1," + cells);
    InstanceFiles.convert(sheet, ONE_PERIOD, folder.resolve("out"));
    for (Path path : List.of(sheet, folder.resolve("out"))) {
      Instance instance = read(path, ONE_PERIOD);
      assertThat(items(instance)).isEqualTo("i1:2/1 i2:1/1");
      assertThat(value(instance, 0, 1)).isEqualTo(2);
    }
  }

  @Test
  void listedElementsWithSpacesNeedNoSemicolon() throws IOException {
    file("elements.csv", "element,value/North ward,5/Docks,2");
    file("items.csv", "weight,covers/1,North ward/1,Docks North ward");
    assertThat(items(read(folder, ONE_PERIOD))).isEqualTo("i1:5/1 i2:7/1");
  }
}
