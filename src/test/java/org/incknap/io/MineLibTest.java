package org.incknap.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MineLibTest extends ReadingTestBase {
  private static final String PIT = Fixtures.sample(Format.MINELIB);
  private static final String PRECEDENCES = "0 0\n1 0\n2 2 0 1\n";

  private Instance pit(String text, String precedences) throws IOException {
    Files.write(folder.resolve("a.prec.gz"), Fixtures.gzip(precedences.getBytes(UTF_8)));
    return read(file("a.cpit", text), ReadOptions.DEFAULT);
  }

  @Test
  void aPitHasDiscountedValuesAndLimitsThatLapse() throws IOException {
    Instance pit = pit(PIT, PRECEDENCES);
    assertThat(Fixtures.items(pit)).isEqualTo("0:-2/0 1:-10/0 2:30.5/0");
    assertThat(pit.conditions().prerequisites(2)).containsExactly(0, 1);
    Plan plan = Plan.of(0, 1, 1);
    assertThat(pit.units().value(Evaluation.of(pit, plan).value())).isEqualByComparingTo("14.4");
    Resource mining = pit.conditions().resources().get(0);
    assertThat(mining.used(plan, 2)).containsExactly(100, 200);
    assertThat(mining.available(new long[2])).containsExactly(105, 200);
    assertThat(pit.conditions().resources().get(1).available(new long[2])).containsExactly(7, 7);
  }

  @Test
  void aLargePitIsValuedToAboutNineDigits() throws IOException {
    int blocks = 5000;
    StringBuilder text =
        new StringBuilder(
            "TYPE: CPIT/NBLOCKS: 5000/NPERIODS: 20/DISCOUNT_RATE: 0.1/OBJECTIVE_FUNCTION:/");
    StringBuilder precedences = new StringBuilder();
    Random random = new Random(1);
    int[] periods = random.ints(blocks, 0, 20).toArray();
    double value = 0;
    for (int block = 0; block < blocks; block++) {
      double own = 800_000 * random.nextDouble() - 100_000;
      value += own / Math.pow(1.1, periods[block]);
      text.append(block + " " + own + "/");
      precedences.append(block + " 0\n");
    }
    Instance pit = pit(text + "EOF", precedences.toString());
    double read = pit.units().value(Evaluation.of(pit, Plan.of(periods)).value()).doubleValue();
    assertThat(read / value).isCloseTo(1, within(1e-8));
    assertNoted("values are counted to 1 decimal places, and discount factors to 8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          I 0 20 | I 5 20 | line 9, column 4: this I limit states a minimum
          G -infinity | G 0.5 | minimums are not supported
          CPIT | PCPSP | the mine's .cpit file
          1 1 L 7 | % | the resource 1 has no limit for the period 1
          2 1 7 | 2 2 7 | '2' is not a resource from 0 to 1
          2 1 7 | 2 1 -7 | is negative
          2 30.5 | 0 30.5 | line 15: an earlier line has stated this
          2 30.5 | % | 2 of 3 blocks' values
          EOF | % | truncated
          """)
  void aFaultIsNamed(String text, String replacement, String message) {
    assertThatThrownBy(() -> pit(PIT.replace(text, replacement), PRECEDENCES))
        .hasMessageContaining(message);
  }

  @Test
  void thePrecedencesMustBeThereAndWhole() throws IOException {
    Path alone = file("b.cpit", PIT);
    assertThatThrownBy(() -> read(alone, ReadOptions.DEFAULT)).hasMessageContaining("NAME.prec");
    assertThatThrownBy(() -> read(alone, Fixtures.ONE_PERIOD))
        .hasMessageContaining("leave out --capacities");
    assertThatThrownBy(() -> pit(PIT, "0 0\n1 0\n"))
        .hasMessageContainingAll("a.prec.gz", "2 of 3 blocks");
  }
}
