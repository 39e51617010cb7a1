package org.incknap.io.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.SourceLocation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvRowsTest {
  private static final String ALPHABET = "ab1,,,\"\"\n\n\r \t\u00a0";

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void readsWhatCommonsCsvReads(boolean lenient) throws IOException {
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 3000; round++) {
      StringBuilder text =
          new StringBuilder(round % 50 == 0 ? "x".repeat((1 << 14) - 8) + "," : "");
      random
          .ints(random.nextInt(25), 0, ALPHABET.length())
          .forEach(k -> text.append(ALPHABET.charAt(k)));
      List<String> expected = byLibrary(text.toString(), lenient);
      assertThat(byUs(text.toString(), lenient)).as("%s", text).isEqualTo(expected);
      refused += expected.contains("refused") ? 1 : 0;
    }
    assertThat(refused > 100).isNotEqualTo(lenient);
  }

  private static List<String> byUs(String text, boolean lenient) {
    List<String> all = new ArrayList<>();
    try (CsvRows rows = new CsvRows(new StringReader(text), SourceLocation.of("f"), ',', lenient)) {
      while (rows.next()) {
        all.add(rows.line() + ":" + IntStream.range(0, rows.size()).mapToObj(rows::cell).toList());
      }
    } catch (BadInput e) {
      all.add("refused");
    }
    return all;
  }

  private static List<String> byLibrary(String text, boolean lenient) throws IOException {
    CSVFormat format =
        CSVFormat.DEFAULT
            .builder()
            .setIgnoreEmptyLines(false)
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(lenient)
            .setLenientEof(lenient)
            .get();
    List<String> all = new ArrayList<>();
    try (CSVParser parser = format.parse(new StringReader(text))) {
      long line = 1;
      for (var record : parser) {
        List<String> cells = record.stream().map(Blanks::trim).toList();
        if (!String.join("", cells).isEmpty()) {
          all.add(line + ":" + cells);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (UncheckedIOException e) {
      all.add("refused");
    }
    return all;
  }
}
