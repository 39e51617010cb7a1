package org.incknap.engine.submodular;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import java.util.stream.LongStream;
import org.incknap.engine.search.RoundingError;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.oracle.IncrementalForm;
import org.incknap.oracle.OracleException;
import org.incknap.oracle.SetFunction;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrong gains and undefined numbers must never become a bound. */
class InconsistentFunctionTest {
  @ParameterizedTest
  @CsvSource({"0, 0, 'i1 alone is worth 10, but 0 by'", "10, 4, 'a plan is worth 50, but 26 by'"})
  void formThatUnderstatesGainsIsReported(long first, long later, String expected) {
    Instance instance =
        Instance.builder()
            .weights(LongStream.generate(() -> 1).limit(100).toArray())
            .capacities(5)
            .function(new TenEach(first, later))
            .build();
    Options options = Options.DEFAULT.withLimits(Limits.DEFAULT.withWork(1_000_000));
    String message =
        assertThrows(OracleException.class, () -> IncKnap.solve(instance, options)).toString();
    assertTrue(message.contains(expected), message);
  }

  @Test
  void undefinedSumBoundsNothing() {
    assertEquals(Long.MAX_VALUE, (long) RoundingError.above(Double.NaN, 1, 1));
    assertEquals(Long.MAX_VALUE, (long) RoundingError.above(1, Double.NaN, 1));
  }

  /** Each item is worth 10, but the form reports other gains for the first item and the rest. */
  private record TenEach(long first, long later) implements SetFunction {
    @Override
    public long value(int[] items) {
      return 10L * items.length;
    }

    @Override
    public Optional<IncrementalForm> incremental() {
      return Optional.of(
          new IncrementalForm() {
            private boolean empty = true;

            @Override
            public long gain(int item) {
              return empty ? first : later;
            }

            @Override
            public long add(int item) {
              long gain = gain(item);
              empty = false;
              return gain;
            }

            @Override
            public void clear() {
              empty = true;
            }
          });
    }
  }
}
