package org.incknap.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import org.incknap.report.stats.Estimate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|0",
        "1|1.00",
        "0.012345|0.0123",
        "99.96|100",
        "999.7|1,000",
        "-123456.7|-123,457",
        "0.00001234|1.23e-5",
        "2e-3|0.00200"
      })
  void numbersShowThreeDigits(double number, String shown) {
    assertThat(Numbers.shown(number)).isEqualTo(shown);
  }

  @Test
  void exactNumbersKeepEveryDigit() {
    assertThat(Numbers.grouped(new BigDecimal("9223372036854775807.0125")))
        .isEqualTo("9,223,372,036,854,775,807.0125");
  }

  @Test
  void textStaysTextInMarkdown() {
    assertThat(Markdown.of(holding("a|b\n<i>*c* [d](http://e) $f$ \\")))
        .contains("| a\\|b \\<i\\>\\*c\\* \\[d\\](http\\://e) \\$f\\$ \\\\ |");
  }

  @Test
  void textStaysTextInLatex() {
    assertThat(LatexText.escape("[R&D] 5% \\input{x} --a_b é中"))
        .isEqualTo("{[}R\\&D{]} 5\\% \\textbackslash{}input\\{x\\} -{}-a\\_b \\'{e}{[}U+4E2D{]}");
    assertThat(Latex.of(holding("R&D"), "t")).contains("R\\&D & $-$1.50");
  }

  @Test
  void textStaysTextInCsvAndNumbersStayNumbers() {
    assertThat(CsvTable.of(holding("=SUM(1,\"2\")")))
        .isEqualTo("name,x,x low,x high\n\"'=SUM(1,\"\"2\"\")\",-1.5,-2,-1\n");
  }

  @Test
  void textStaysTextInHtmlAndOnATerminal() {
    assertThat(new Html("<t>").table(holding("<b x=\"&\">")).finish())
        .contains("<title>&lt;t&gt;", "&lt;b x=&quot;&amp;&quot;&gt;")
        .doesNotContain("<t>", "<b x");
    assertThat(Terminal.of(holding("a\u001b[2Jb"))).contains("a [2Jb");
  }

  @Test
  void aLongLatexTableContinuesOnFurtherPages() {
    Table table = new Table("t", "Long", "The note.");
    for (int k = 0; k < 100; k++) {
      table.addLine().put("k", Entry.exact(k));
    }
    String tex = Latex.of(table, "t");
    assertThat(tex.lines().filter(line -> line.matches("\\d+ \\\\\\\\"))).hasSize(100);
    assertThat(tex.lines().filter(line -> line.contains("(continued)"))).hasSize(2);
    assertThat(tex).containsOnlyOnce("\\label").containsOnlyOnce("The note.");
  }

  @Test
  void aWideLatexTableIsSplitAndKeepsItsKeysAndEveryNumber() {
    Table table = new Table("t", "Wide", "");
    for (String key : List.of("first", "second")) {
      Table.Line line = table.addLine().put("instance", Entry.text(key));
      for (int solver = 0; solver < 15; solver++) {
        line.put("value", "annealing cooling=0.99" + solver, Entry.exact(100 + solver));
      }
    }

    List<LatexPanel> panels = LatexPanel.of(table);
    assertThat(panels)
        .hasSizeGreaterThan(2)
        .allMatch(
            panel -> panel.width() <= LatexPanel.LINE && panel.tabular(0, 2).contains("second &"));
    String tex = Latex.of(table, "t");
    assertThat(tex).doesNotContain("resizebox", "scriptsize");
    for (int solver = 0; solver < 15; solver++) {
      assertThat(tex.split("& " + (100 + solver), -1)).hasSize(3);
    }
  }

  @Test
  void aLongFirstKeyHeadsItsLinesInsteadOfFillingEveryPanel() {
    Table table = new Table("t", "Pairs", "");
    for (int pair = 0; pair < 12; pair++) {
      Table.Line line =
          table
              .addLine()
              .put("solver", Entry.text("annealing with slow cooling " + pair / 4))
              .put("against", Entry.text("annealing with fast cooling " + pair % 4));
      for (int column = 0; column < 8; column++) {
        line.put("statistic " + column, Entry.exact(100_000 + pair));
      }
    }
    List<LatexPanel> panels = LatexPanel.of(table);
    assertThat(panels).hasSizeLessThan(4);
    assertThat(panels.get(0).tabular(0, 12))
        .containsOnlyOnce("solver: annealing with slow cooling 2");
  }

  @Test
  void latexDecimalsArePaddedToLineUp() {
    Table table = new Table("t", "Decimals", "");
    for (double number : new double[] {1234, 12.5, 0.125}) {
      table.addLine().put("x", Entry.number(number));
    }

    assertThat(Latex.of(table, "t"))
        .contains("1,234\\phantom{.125} \\\\\n12.5\\phantom{25} \\\\\n0.125 \\\\");
  }

  @Test
  void aLogarithmicAxisCanEndInZero() {
    Scale scale = new Scale(Plot.Axis.log("gap"), new double[] {0, 0.02, 3});

    assertThat(scale.ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("0", "0.01", "0.1", "1", "10");
    assertThat(scale.position(0)).isZero();
    assertThat(scale.position(1)).isEqualTo(0.75);
  }

  @Test
  void aLinearAxisHasRoundTicksAndHoldsZero() {
    assertThat(new Scale(Plot.Axis.linear("x"), new double[] {-1100, 4100}).ticks())
        .extracting(Scale.Tick::label)
        .containsExactly("−1,000", "0", "1,000", "2,000", "3,000", "4,000");
  }

  @Test
  void allThatTieForBestAreBold() {
    Table table = new Table("t", "Ties", "");
    for (double number : new double[] {2.001, 3, 2.002, Double.NaN}) {
      table.addLine().put("x", Entry.number(number));
    }
    table.boldDown(Table.Best.LEAST, "x");
    assertThat(Markdown.of(table)).endsWith("| **2.00** |\n| 3.00 |\n| **2.00** |\n| - |\n");
  }

  private static Table holding(String text) {
    Table table = new Table("t", "Title", "");
    table
        .addLine()
        .put("name", Entry.text(text))
        .put("x", Entry.number(new Estimate(-1.5, -2, -1)));
    return table;
  }
}
