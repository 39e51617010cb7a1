package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InputOptionsTest {
  private static final String SHEET =
      "Name,Cost,Value,Start\na,1,5.4,\nb,1,3,2028\nc,,9,\nd,1,-1,\n";

  @TempDir Path folder;

  private Invocation solve(String options) throws IOException {
    return Invocation.of(
        "solve --json --capacities 2,3",
        Files.writeString(folder.resolve("s.csv"), SHEET),
        options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --skip-incomplete | 16.8
          --skip-incomplete --round 0 | 16
          --skip-incomplete --require d | 15.8
          --skip-incomplete --exclude a --exclude c | 6
          --skip-incomplete --labels 2027,2028 --column earliest=Start | 13.8
          """)
  void anOptionChangesTheAnswer(String options, String value) throws IOException {
    assertThat(solve(options).json().get("value").decimalValue()).isEqualByComparingTo(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --quiet | --skip-incomplete
          --round -1 | 0 to 18 decimal places
          --sheet Bids | leave out --sheet
          --objective points | leave out --objective
          --skip-incomplete --labels 2027 | the number of labels, 1
          --skip-incomplete --column earliest=Start | name the periods with --labels
          --skip-incomplete --require a --exclude a | no plan meets the conditions
          """)
  void aRefusalNamesTheWayOut(String options, String message) throws IOException {
    Invocation run = solve(options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Tag("reference")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacity-first-read-as-graph.txt | --capacities 5 | 27
          count-line-read-as-edge.txt | --capacities 10 | 3
          matrix-market-size-line.mtx | --capacities 3 | 3
          timestamp-as-length.txt | --capacities 2,3 --column weight= | 5
          descriptive-column-as-structure.csv | --capacities 100 --column from= --column to= | 24
          pabulib-points-ignored.pb | --objective points | 18
          item-names-dropped.csv | --capacities 5 | 9
          repeated-names-refused.csv | --capacities 70 | 17
          one-negative-row-refuses-sheet.csv | --capacities 100 | 35
          accounting-dash.csv | --capacities 1200 | 45
          xlsx-refused.xlsx | --capacities 70 | 17
          float-noise-overflow.tntp | --capacities 6000 --round 6 | 2
          tntp-sparse-node-ids.tntp | --capacities 5 | 2
          dimacs-p-edges.col | --capacities 5 | 3
          dimacs-node-lines.clq | --capacities 5 | 2
          dimacs-doubled-count.clq | --capacities 5 | 3
          kplib-two-line-header.kp | --quiet | 220
          rail-column-layout.txt | --capacities 3 | 4
          """)
  void referenceCases(String name, String options, long value) throws IOException {
    Path file = Path.of(System.getProperty("reference.dir", ""), "cases", name);
    assertThat(Invocation.of("solve --json", file, options).json().get("value").asLong())
        .isEqualTo(value);
  }
}
