package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.report.PlanPage.Item;
import org.incknap.report.PlanPage.Period;
import org.junit.jupiter.api.Test;

class PlanPageTest {
  @Test
  void itShowsTheGapAndWhatIsAddedWhen() {
    List<Period> periods =
        List.of(
            period("2027", 10, 8, List.of(new Item("<roof> & walls", BigDecimal.valueOf(8)))),
            period("2028", 20, 8, List.of()));
    String html =
        new PlanPage(
                "town",
                new BigDecimal("1237.5"),
                new BigDecimal("1250"),
                periods,
                List.of("A note."))
            .html();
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
    assertThat(new PlanPage("none", BigDecimal.ZERO, BigDecimal.ZERO, periods, List.of()).html())
        .contains("optimal", "Nothing is added.");
  }

  @Test
  void aHugePlanMakesASmallPage() {
    List<Item> thousand = Collections.nCopies(1000, new Item("x", BigDecimal.ONE));
    List<Period> periods =
        IntStream.rangeClosed(1, 1000)
            .mapToObj(t -> period("" + t, 1001L * t, 1000L * t, thousand))
            .toList();
    String html = new PlanPage("huge", BigDecimal.ONE, BigDecimal.TEN, periods, List.of()).html();
    assertThat(html).contains("1,000,000", "1 to 17", "987 to 1000", "and 16,990 more");
    assertThat(html.length()).isLessThan(400_000);
  }

  private static Period period(String label, long capacity, long used, List<Item> added) {
    return new Period(
        label,
        BigDecimal.valueOf(capacity),
        BigDecimal.valueOf(used),
        BigDecimal.valueOf(used),
        added);
  }
}
