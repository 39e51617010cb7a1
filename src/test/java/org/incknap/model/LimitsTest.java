package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.time.Duration;
import org.junit.jupiter.api.Test;

class LimitsTest {
  private static final Limits DEFAULT = Limits.DEFAULT;

  @Test
  void aWorkLimitLiftsTheDefaultTimeLimitButNotAChosenOne() {
    Duration second = Duration.ofSeconds(1);
    assertThat(DEFAULT.time()).hasSeconds(5);
    assertThat(DEFAULT.withWork(10).time()).isGreaterThan(Duration.ofDays(36_500));
    assertThat(DEFAULT.withWork(10).withTime(second).time()).isEqualTo(second);
    assertThat(DEFAULT.withTime(second).withWork(10).time()).isEqualTo(second);
  }

  @Test
  void eachChangeKeepsTheOthers() {
    Limits limits = DEFAULT.withEpsilon(0.5).withMemoryBytes(7).withWork(9).withTime(Duration.ZERO);
    assertThat(limits.epsilon()).isEqualTo(0.5);
    assertThat(limits.memoryBytes()).isEqualTo(7);
    assertThat(limits.work()).isEqualTo(9);
  }

  @Test
  void anEndlessTimeStillFitsNanoseconds() {
    assertThat(DEFAULT.withTime(Duration.ofSeconds(Long.MAX_VALUE)).time().toNanos())
        .isEqualTo(Long.MAX_VALUE);
  }

  @Test
  void refusesLimitsThatMeanNothing() {
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withTime(Duration.ofNanos(-1)));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withWork(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withMemoryBytes(0));
    for (double epsilon : new double[] {-0.1, 1, Double.NaN}) {
      assertThatIllegalArgumentException().isThrownBy(() -> DEFAULT.withEpsilon(epsilon));
    }
  }
}
