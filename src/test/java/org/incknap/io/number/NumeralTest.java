package org.incknap.io.number;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class NumeralTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          007 | 7
          9223372036854775807 | 9223372036854775807
          12.50 | 12.5
          12,5 | 12.5
          .5 | 0.5
          +5. | 5
          0,125 | 0.125
          1234,567 | 1234.567
          1,234,567 | 1234567
          1.234.567,89 | 1234567.89
          1 234,5 | 1234.5
          1'234.5 | 1234.5
          12,34,567 | 1234567
          $1,234.50 | 1234.5
          12,50 € | 12.5
          EUR 12 | 12
          R$ 3,5 | 3.5
          kr.5 | 5
          100,- | 100
          $ - | 0
          95% | 0.95
          1.234E+05 | 123400
          5,05e-05 | 0.0000505
          -0.0 | 0
          -3 | -3
          (3) | -3
          3- | -3
          $-3 | -3
          −3,5 | -3.5
          $ (1,234.50) | -1234.5
          １２．５ | 12.5
          """)
  void readsNumbersAsPeopleWriteThem(String text, BigDecimal value) throws Exception {
    assertThat(Numeral.parse(text).value()).isEqualByComparingTo(value);
    assertThat(Numeral.parse(text).doubtful()).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"1,234", "12.345", "€999,000"})
  void marksWhatMayBeThousands(String text) throws Exception {
    assertThat(Numeral.parse(text).doubtful()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          - | not a number
          --3 | not a number
          (3 | not a number
          NaN | not a number
          5k | not a number
          10² | not a number
          0x10 | not a number
          1-2 | not a number
          1 2 | not a number
          1.2.3 | not a number
          1,23,4 | not a number
          1,234,567,8 | not a number
          1.234,567.5 | not a number
          12.03.2027 | not a number
          1e | not a number
          1e999999999999 | exponent beyond
          1e-31 | 30 decimal places
          9223372036854775808 | overflows
          """)
  void refusesTheRest(String text, String fault) {
    assertThatThrownBy(() -> Numeral.parse(text)).hasMessageContaining(fault);
  }

  @ParameterizedTest
  @ValueSource(strings = {"en-US", "de-DE", "fr-FR", "de-CH", "pl-PL", "pt-BR", "sv-SE", "en-IN"})
  void readsBackWhatTheJdkFormatsAsMoney(String locale) throws Exception {
    NumberFormat money = NumberFormat.getCurrencyInstance(Locale.forLanguageTag(locale));
    Random random = new Random(1);
    for (int k = 0; k < 300; k++) {
      BigDecimal amount = BigDecimal.valueOf(random.nextLong() >>> (20 + random.nextInt(44)), 2);
      assertThat(Numeral.parse(money.format(amount)).value()).isEqualByComparingTo(amount);
    }
  }
}
