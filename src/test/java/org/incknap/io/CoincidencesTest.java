package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How often random sheets are questioned, with and without a summary under an unknown label. */
class CoincidencesTest extends ReadingTestBase {
  private static final int SHEETS = Integer.getInteger("sheets", 100);

  @ParameterizedTest
  @CsvSource({
    // The largest number, the last row, whether names are serial, and the percentage's range.
    "10, none, false, 0, 4",
    "10, none, true, 0, 1",
    "10, spacers, false, 0, 8",
    "100, none, false, 0, 1",
    "100, spacers, false, 0, 4",
    "10, sum, false, 97, 100",
    "10, mean, false, 90, 100",
    "100, sum, false, 100, 100",
    "100, sum, true, 99, 100",
    "100, mean, false, 99, 100"
  })
  void fewInnocentSheetsAndNearlyAllOthersAreQuestioned(
      int largest, String extra, boolean serial, int least, int most) throws IOException {
    Random random = new Random(largest);
    int questioned = 0;
    for (int round = 0; round < SHEETS; round++) {
      String sheet = sheet(random, largest, extra, serial);
      try {
        InstanceFiles.read(file("data", sheet), Fixtures.ONE_PERIOD);
      } catch (InputException e) {
        assertThat(e).hasMessageContaining("--skip-rows");
        questioned++;
      }
    }
    assertThat(100.0 * questioned / SHEETS).isBetween((double) least, (double) most);
  }

  private static String sheet(Random random, int largest, String extra, boolean serial) {
    StringBuilder text = new StringBuilder("Name,Cost,Value");
    int size = 3 + random.nextInt(18);
    double weights = 0;
    double profits = 0;
    for (int item = 0; item < size; item++) {
      int weight = 1 + random.nextInt(largest);
      int profit = 1 + random.nextInt(largest);
      text.append(extra.equals("spacers") && random.nextInt(4) == 0 ? "//" : "/");
      text.append(name(item, serial) + "," + weight + "," + profit);
      weights += weight;
      profits += profit;
    }
    if (extra.equals("sum") || extra.equals("mean")) {
      int divisor = extra.equals("sum") ? 1 : size;
      text.append(
          String.format(
              Locale.ROOT,
              "/%s,%.2f,%.2f",
              name(size, serial),
              weights / divisor,
              profits / divisor));
    }
    return text.toString();
  }

  private static String name(int item, boolean serial) {
    return serial ? "Site " + item : (char) ('A' + item) + "field";
  }
}
