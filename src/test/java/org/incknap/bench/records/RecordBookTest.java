package org.incknap.bench.records;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import org.incknap.generate.Recipe;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecordBookTest {
  private static final String HEADING =
      "name,family,n,periods,seed,parameters,value,bound,solver\n";
  private static final String ROW = "a,weak,30,5,7,fill=0.5 range=10,-90,95,auto\n";

  @Test
  void readsWhatItWrites() {
    Recipe recipe = Recipe.of("weak", 30, 5, 7).with("range", "10").with("fill", "0.5");
    assertThat(RecordBook.parse(HEADING + ROW, "set"))
        .containsExactly(new RecordEntry("a", recipe, -90, 95, "auto"));
    String withNewRow = HEADING + ROW + "b,strong,9,1,1,,,,\n";
    assertThat(RecordBook.format(RecordBook.parseAll(withNewRow, "set"))).isEqualTo(withNewRow);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A,weak,9,1,1,,1,1,x | line 3: the name A is used twice
          ../b,weak,9,1,1,,1,1,x | line 3: the name '../b' must be
          b,weak,nine,1,1,,1,1,x | line 3: n is 'nine'
          b,weak,9,0,1,,1,1,x | line 3: periods must be
          b,weak,9,1,1,range,1,1,x | line 3: parameters are words
          b,weak,9,1,1,,2,1,x | line 3: the value is above the bound
          b,weak,9 | line 3: the row does not have
          b,weak,9,1,1,,,, | b has no record yet
          """)
  void badRowsAreRefusedWithTheirCause(String row, String message) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> RecordBook.parse(HEADING + ROW + row + "\n", "set"))
        .withMessageContaining(message);
  }
}
