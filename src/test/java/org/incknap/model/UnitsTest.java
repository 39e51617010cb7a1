package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class UnitsTest {
  @Test
  void eachKindOfNumberHasItsOwnPlacesAndValuesHaveTwoKinds() {
    Units units = new Units(1, 2, 3);
    assertThat(units.profit(125)).hasToString("12.5");
    assertThat(units.weight(125)).hasToString("1.25");
    assertThat(units.delta(125)).hasToString("0.125");
    assertThat(units.value(125)).hasToString("0.0125");
  }

  @Test
  void wholeNumbersPrintWithoutPlacesOrExponent() {
    assertThat(new Units(2, 0, 0).profit(120_000)).hasToString("1200");
    assertThat(new Units(2, 0, 0).profit(0)).hasToString("0");
    assertThat(Units.WHOLE.value(Long.MAX_VALUE)).hasToString("9223372036854775807");
  }
}
