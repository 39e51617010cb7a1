package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.incknap.report.PlanPage.Item;
import org.incknap.report.PlanPage.Period;
import org.incknap.report.page.Plot;
import org.junit.jupiter.api.Test;

class PlanPageTest {
  private static final PlanPage.LeftOut NONE = new PlanPage.LeftOut(0, List.of());

  @Test
  void itShowsTheGapAndWhatIsAddedWhen() {
    List<Period> periods =
        List.of(
            period("2027", 10, 8, List.of(item("<roof> & walls", 8, ""))),
            period("2028", 20, 8, List.of()));
    String html =
        new PlanPage(
                "town",
                new BigDecimal("1237.5"),
                new BigDecimal("1250"),
                periods,
                NONE,
                List.of("A note."))
            .html(List.of(), Map.of());
    assertThat(html)
        .containsSubsequence("1,237.5", "1,250", "1.00 %", "width:99.00%", "A note.")
        .containsSubsequence(
            "2027",
            "width:50.00%",
            "width:80.00%\">&lt;roof&gt; &amp; walls",
            "2028",
            "Nothing is added.")
        .doesNotContain("<roof>");
  }

  @Test
  void anEmptyPlanWithNoBudgetIsOptimal() {
    List<Period> periods = List.of(period("1", 0, 0, List.of()));
    assertThat(
            new PlanPage("none", BigDecimal.ZERO, BigDecimal.ZERO, periods, NONE, List.of())
                .html(List.of(), Map.of()))
        .contains("optimal", "Nothing is added.");
  }

  @Test
  void aHugePlanMakesASmallPage() {
    List<Item> thousand = Collections.nCopies(1000, item("x", 1, ""));
    List<Period> periods =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(t -> period("" + t, 1001L * t, 1000L * t, thousand))
            .toList();
    String html =
        new PlanPage("huge", BigDecimal.ONE, BigDecimal.TEN, periods, NONE, List.of())
            .html(List.of(), Map.of());
    assertThat(html).contains("1,000,000", "1 to 17", "987 to 1000", "and 16,990 more");
    assertThat(html.length()).isLessThan(400_000);
  }

  @Test
  void itMarksWhatAConditionForcedAndListsWhatIsLeftOut() {
    List<Period> periods =
        List.of(period("2027", 10, 9, List.of(item("dyke", 5, "required"), item("park", 4, ""))));
    var leftOut =
        new PlanPage.LeftOut(1002, List.of(item("mall", 7, "excluded"), item("pier", 9, "")));
    String html =
        new PlanPage("town", BigDecimal.ONE, BigDecimal.ONE, periods, leftOut, List.of())
            .html(List.of(), Map.of());
    assertThat(html)
        .containsOnlyOnce("class=\"forced\"")
        .containsSubsequence("class=\"forced\" title=\"dyke", "dyke [required] · park<")
        .containsSubsequence("What is left out", "mall", "excluded", "pier", "1,000 more");
  }

  @Test
  void aLossHasAPositiveGapAndAnEmptyMeter() {
    List<Period> periods = List.of(period("1", 1, 1, List.of()));
    BigDecimal loss = BigDecimal.valueOf(-200);
    assertThat(
            new PlanPage("loss", loss, BigDecimal.valueOf(-150), periods, NONE, List.of())
                .html(List.of(), Map.of()))
        .containsSubsequence("25.0 %", "width:0.00%", "at most 50.");
  }

  @Test
  void theAxesNameThePeriodsAndEarningsHaveTheirChart() {
    BigDecimal none = BigDecimal.ZERO;
    Period earning = new Period("2028", none, none, none, BigDecimal.TEN, List.of());
    List<Plot> plots = new PlanFigures(List.of(period("2027", 0, 0, List.of()), earning)).plots();
    assertThat(plots).extracting(Plot::title).containsExactly("Budget and use", "Stated earnings");
    assertThat(plots)
        .extracting(Plot::x)
        .containsOnly(Plot.Axis.named("period", List.of("2027", "2028")));
  }

  private static Item item(String id, long weight, String condition) {
    return new Item(id, BigDecimal.valueOf(weight), BigDecimal.ONE, condition);
  }

  private static Period period(String label, long capacity, long used, List<Item> added) {
    return new Period(
        label,
        BigDecimal.valueOf(capacity),
        BigDecimal.valueOf(used),
        BigDecimal.valueOf(used),
        BigDecimal.ZERO,
        added);
  }
}
