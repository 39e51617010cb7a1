package org.incknap.oracle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;

class CountingFunctionTest {
  @Test
  void countsValuesAndIncrementalCalls() {
    CountingFunction counted = new CountingFunction(new ModularFunction(1, 2, 4));
    assertEquals(7, counted.value(new int[] {0, 1, 2}));
    IncrementalForm form = IncrementalForm.of(counted);
    assertEquals(2, form.gain(1));
    assertEquals(2, form.add(1));
    assertEquals(3, counted.calls());
    assertEquals(5, counted.itemsPassed());
  }

  @Test
  void addingTheItemJustAskedAboutCostsABlackBoxNoSecondCall() {
    CountingFunction counted = new CountingFunction(items -> Math.min(3, 2L * items.length));
    IncrementalForm form = IncrementalForm.of(counted);
    assertEquals(2, form.gain(0));
    assertEquals(2, form.add(0));
    assertEquals(1, form.gain(1));
    assertEquals(2, counted.calls());
    form.clear();
    assertEquals(2, form.add(1));
  }

  @Test
  void failuresSayWhatWasAsked() {
    IncrementalForm form = IncrementalForm.of(new CountingFunction(new ModularFunction(1)));
    assertTrue(
        assertThrows(OracleException.class, () -> form.add(9))
            .toString()
            .contains("item at index 9"));
    SetFunction unfinished =
        new SetFunction() {
          @Override
          public long value(int[] items) {
            return 0;
          }

          @Override
          public Optional<IncrementalForm> incremental() {
            throw new UnsupportedOperationException();
          }
        };
    String message =
        assertThrows(OracleException.class, new CountingFunction(unfinished)::incremental)
            .toString();
    assertTrue(message.contains("to make its incremental form"), message);
  }
}
