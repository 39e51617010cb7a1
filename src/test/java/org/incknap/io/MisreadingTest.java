package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sheets that could pass for another problem than the one meant. A slash is a line end. */
class MisreadingTest extends ReadingTestBase {
  private String periods(String text) throws IOException {
    file("items.csv", "profit,Cost (EUR)/1,$2");
    file("periods.csv", text);
    return Fixtures.periods(
        InstanceFiles.read(folder, ReadOptions.DEFAULT.withListener(notes::add)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,profit,weight/a,1,2/b,3,4/Subtotal,4,6/c,5,6/Subtotal,5,6/Total,9,12 | a:1/2 b:3/4 c:5/6
          id,profit,weight/a,1,2/North Total,1,2/b,3,4/South Total,3,4/Grand Total,4,6 | a:1/2 b:3/4
          id,profit,weight/a,1,2/b,3,4/Total cost,,6 | a:1/2 b:3/4
          id;profit;weight/a;1;33,3/b;3;33,3/Summe;4;66,7 | a:1/33.3 b:3/33.3
          ,,profit,weight/,,1,2/,,3,4/,Total,4,6 | i1:1/2 i2:3/4
          id;profit;weight/a;1;1.200/Total;1;1.200/b;1;0,5 | a:1/1200 b:1/0.5
          id,profit,weight/Total,4,6/a,1,2/b,3,4 | a:1/2 b:3/4
          id,profit,weight/Total,-2,6/a,1,2/b,-3,4 | a:1/2 b:-3/4
          id,profit,weight/Grand total,9,12/North total,4,6/a,1,2/b,3,4/South total,,6/c,5,6 | a:1/2 b:3/4 c:5/6
          id,profit,weight/Total,9,12/a,1,2/b,3,4/Subtotal,4,6/c,5,6/Subtotal,5,6 | a:1/2 b:3/4 c:5/6
          id;profit;weight/Summe;2;1.200,5/a;1;1.200/b;1;0,5 | a:1/1200 b:1/0.5
          id,profit,weight/a,1,2/b,3,4/Parks - Sub-Total (2),4,6 | a:1/2 b:3/4
          Dept,id,profit,weight/Parks,a,1,2/Parks,b,3,4/Parks total,all,4,6 | a:1/2 b:3/4
          Region,id,profit,weight/Somme,a,1,2/Somme,b,3,2/Somme,c,5,4 | a:1/2 b:3/2 c:5/4
          id,profit,weight/Total station,7,6/a,1,2/b,3,4 | Total station:7/6 a:1/2 b:3/4
          id,profit,weight/a,1,2/b,3,4/,4,6 | a:1/2 b:3/4
          id,profit,weight/a,1,2/Total,7,2 | a:1/2 Total:7/2
          id,profit,weight/a,1,2/Total station,7,2 | a:1/2 Total station:7/2
          profit,weight/1,"12.500,-" | i1:1/12500
          profit,weight,year/1,234,2027,/2,345,2028, | i1:1/234 i2:2/345
          """)
  void theItemsAreThoseMeant(String text, String meant) throws IOException {
    assertThat(Fixtures.items(read(text, ONE_PERIOD))).isEqualTo(meant);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,profit,weight,note/a,1,234,5,/b,1,2, | line 2, column 5: the row has more cells
          id,profit,weight,note/b,1,2,/a,7,1,234, | line 3, column 5: the row has more cells
          id,profit,weight,year/a,5,2027/b,1,2,2028 | line 2, column 4 (year): the row is short
          profit,weight/7,1.200 EUR | '1.200 EUR' is ambiguous
          """)
  void aNumberInDoubtIsRefused(String text, String message) {
    assertThatThrownBy(() -> read(text, ONE_PERIOD)).hasMessageContaining(message);
  }

  @Test
  void conditionsUnderAnotherNameAreSaidToBeUnused() throws IOException {
    file("condition.csv", "id,status/i1,excluded");
    periods("capacity/5");
    assertNoted("condition.csv: not used", "conditions.csv");
  }

  @Test
  void dataThatIsSkippedIsPointedOut() throws IOException {
    assertThat(read("a,1,2,/id,profit,weight,/z,1,234,5", ONE_PERIOD).size()).isEqualTo(1);
    assertThat(notes).hasSize(2);
    assertThat(notes.get(0)).contains("line 1: this looks like data");
    assertThat(notes.get(1)).contains("line 3, column 4: numbers without a heading");
  }

  @Test
  void aTotalIsNoPeriodUnderAnyHeading() throws IOException {
    assertThat(periods("FY,capacity/27,5/28,6/Total,11")).isEqualTo("1:5*1 2:6*1");
  }

  @Test
  void theFirstOfTwoLabelsIsUsed() throws IOException {
    assertThat(periods("Quarter,Date,capacity/Q1,Jan,5")).isEqualTo("Q1:5*1");
  }

  @Test
  void aBudgetBesideItsRunningTotalNeedsAChoice() {
    assertThatThrownBy(() -> periods("Budget,Cumulative budget/5,5/6,11"))
        .hasMessageContaining("--column capacity=HEADING");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Annual budget/5/5 | use --increments
          Budget (kEUR)/5 | in 'kEUR' but weights in 'EUR'
          Budget/GBP 5 | in 'GBP' but weights in '$'
          """)
  void aSuspectBudgetIsPointedOut(String text, String remark) throws IOException {
    assertThat(periods(text)).startsWith("1:5*1");
    assertThat(notes).anyMatch(note -> note.contains(remark));
  }

  @Test
  void percentagesForFractionsArePointedOut() throws IOException {
    read("profit,weight/1,2", ReadOptions.DEFAULT.withWeightFractions(Fixtures.numbers("25,50")));
    assertThat(notes).singleElement().asString().contains("0.25");
  }

  @Test
  void aChosenColumnThatNoTableHasIsRefused() {
    assertThatThrownBy(
            () -> read("Score,Savings,Cost/1,2,3", ONE_PERIOD.withColumn("value", "Savings")))
        .hasMessageContaining("--column value: no table");
  }

  @Test
  void valuesBesideASheetOfAnotherNameAreSaidToBeUnused() throws IOException {
    file("elements.csv", "element,value/x,9");
    read("weight,covers/1,x", ONE_PERIOD);
    assertThat(notes).last().asString().contains("elements.csv: not used");
  }
}
