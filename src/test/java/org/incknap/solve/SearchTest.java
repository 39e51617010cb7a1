package org.incknap.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.incknap.model.Plan.NEVER;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.incknap.engine.run.Referee;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.StopReason;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;

class SearchTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(30, 75).weights(1, 2).capacities(2).build();
  private static final Plan POOR = Plan.of(0, NEVER);
  private static final Plan BEST = Plan.of(NEVER, 0);

  private final List<String> trace = new ArrayList<>();

  private Search search(Limits limits) {
    Options options =
        Options.DEFAULT
            .withLimits(limits)
            .withListener(progress -> trace.add(progress.value() + ".." + progress.bound()));
    return new Search(
        options,
        new Referee(INSTANCE, options.settings(INSTANCE), options.listeners(), System.nanoTime()));
  }

  @Test
  void keepsAndReportsOnlyImprovements() {
    Search search = search(Scripted.AMPLE);
    search.offer(BEST);
    assertThat(search.offer(POOR)).isEqualTo(30);
    search.offerBound(90);
    search.offerBound(95);
    assertThat(search.plan()).isEqualTo(BEST);
    assertThat(search.shouldStop()).isFalse();
    search.offerBound(75);
    assertThat(search.shouldStop()).isTrue();
    assertThat(search.referee().stopReason()).isEqualTo(StopReason.PROVED);
    assertThat(trace).containsExactly("75..105", "75..90", "75..75");
  }

  @Test
  void aSolversFaultIsNeverSwallowed() {
    assertThatIllegalStateException()
        .isThrownBy(() -> search(Scripted.AMPLE).offer(Plan.of(0, 0)))
        .withMessageContaining("auto offered an infeasible plan");
    Search planFirst = search(Scripted.AMPLE);
    planFirst.offer(BEST);
    assertThatIllegalStateException()
        .isThrownBy(() -> planFirst.offerBound(74))
        .withMessageContaining("invalid bound");
    Search boundFirst = search(Scripted.AMPLE);
    boundFirst.offerBound(74);
    assertThatIllegalStateException()
        .isThrownBy(() -> boundFirst.offer(BEST))
        .withMessageContaining("invalid bound");
  }

  @Test
  void stopsExactlyWhenEpsilonIsEstablished() {
    Search search = search(Scripted.AMPLE.withEpsilon(0.25));
    search.offer(BEST);
    search.offerBound(101);
    assertThat(search.shouldStop()).isFalse();
    search.offerBound(100);
    assertThat(search.spend(0)).isTrue();
    assertThat(search.referee().stopReason()).isEqualTo(StopReason.EPSILON);
  }

  @Test
  void stopsExactlyAtTheWorkLimitAndKeepsTheFirstReason() {
    Search search = search(Scripted.AMPLE.withWork(10));
    assertThat(search.spend(9)).isFalse();
    assertThat(search.spend(1)).isTrue();
    search.stop(StopReason.MEMORY_LIMIT);
    assertThat(search.referee().stopReason()).isEqualTo(StopReason.WORK_LIMIT);
  }

  @Test
  void aProofOutranksALimit() {
    Search search = search(Scripted.AMPLE.withTime(Duration.ZERO));
    assertThat(search.spend(1)).isTrue();
    assertThat(search.timeLeft()).isZero();
    assertThat(search.referee().stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    search.offer(BEST);
    search.offerBound(75);
    assertThat(search.referee().stopReason()).isEqualTo(StopReason.PROVED);
  }

  @Test
  void spendingNoticesAnInterruptSoon() {
    Search search = search(Scripted.AMPLE);
    assertThat(search.spend(1)).isFalse();
    Thread.currentThread().interrupt();
    boolean stopped = search.spend(100_000);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(stopped).isTrue();
    assertThat(search.referee().stopReason()).isEqualTo(StopReason.INTERRUPTED);
  }

  @Test
  void theMemoryCapNeverExceedsTheHeap() {
    assertThat(search(Scripted.AMPLE.withMemoryBytes(1000)).memoryBytes()).isEqualTo(1000);
    assertThat(search(Scripted.AMPLE.withMemoryBytes(Long.MAX_VALUE)).memoryBytes())
        .isLessThan(Runtime.getRuntime().maxMemory());
  }
}
