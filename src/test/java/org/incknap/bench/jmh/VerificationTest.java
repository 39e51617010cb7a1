package org.incknap.bench.jmh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.incknap.bench.store.Status;
import org.incknap.bench.store.TracePoint;
import org.incknap.bench.suite.Suites;
import org.incknap.bench.suite.Variant;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.model.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class VerificationTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(3, 4).weights(1, 1).capacities(1, 2).build();

  @Test
  void aPlanMustFitAndBeWorthWhatIsClaimed() {
    assertThatCode(() -> verify(Plan.of(1, 0), 11)).doesNotThrowAnyException();
    assertThatThrownBy(() -> verify(Plan.of(0, 1), 11)).hasMessageContaining("verification");
    assertThatThrownBy(() -> verify(Plan.of(0, 0), 14)).hasMessageContaining("over the capacity");
  }

  @Test
  void aLongTraceIsThinnedToTruePointsAndKeepsItsBestPlanAndItsEnd() {
    TraceRecorder trace = new TraceRecorder();
    for (int step = 1; step <= 100_000; step++) {
      trace.add(new Progress(step, Math.min(step, 77_777), 200_000 - step), "", "");
    }
    List<TracePoint> points = trace.in(Units.WHOLE);
    assertThat(points)
        .hasSizeBetween(400, 460)
        .allMatch(at -> at.bound().doubleValue() == 200_000 - at.seconds())
        .extracting(TracePoint::seconds)
        .isSorted()
        .startsWith(1.0, 2.0, 3.0)
        .contains(77_777.0);
    assertThat(points.get(points.size() - 1).seconds()).isEqualTo(100_000);
  }

  @Test
  void theLeastCallsCountTheBasesThatMustBeToldApart() {
    // Two classes of 9 items and rank 2 have 8 bases each: 3^2 >= 8, and 7^3 >= 64 > 7^2.
    long[] profits = LongStream.range(0, 18).map(item -> item < 9 ? 5 : 10).toArray();
    Instance instance =
        Instance.builder().profits(profits).weights(profits).capacities(999).build();
    assertThat(LeastCalls.of(instance, new int[] {0, 1, 9, 10})).isEqualTo(new LeastCalls(3, 4));
    assertThat(LeastCalls.of(instance, new int[] {0, 9})).isEqualTo(new LeastCalls(0, 0));
    assertThat(LeastCalls.of(instance, new int[0])).isEqualTo(new LeastCalls(0, 0));
  }

  @Test
  void aProofThatNoPlanExistsIsAResultAndNoFailure(@TempDir Path folder) throws IOException {
    // The crew's two periods have room for 6 in all, but each for only one of the three items.
    Files.writeString(folder.resolve("items.csv"), "id,profit,weight\na,5,1\nb,7,1\nc,1,1\n");
    Files.writeString(folder.resolve("periods.csv"), "capacity\n9\n9\n");
    Files.writeString(
        folder.resolve("conditions.csv"), "id,status\na,required\nb,required\nc,required\n");
    Files.writeString(folder.resolve("resource-limits.csv"), "resource,period,limit\ncrew,,3\n");
    Files.writeString(
        folder.resolve("resource-uses.csv"), "id,resource,amount\na,crew,2\nb,crew,2\nc,crew,2\n");
    Path suite =
        Files.writeString(
            folder.resolve("s.toml"),
            "[[experiment]]\nname = 'e'\nfiles = '.'\nsolvers = 'exact'\nwork-limit = 1e7");
    Trial trial = new SolveTrial(Suites.load(suite.toString(), null, List.of()).jobs().get(0));
    trial.run();
    assertThat(trial.outcome().status())
        .isEqualTo(Status.IMPOSSIBLE)
        .matches(status -> !status.isFailure());
    assertThat(trial.outcome().message()).contains("'crew'");
  }

  @Test
  void ownCodeThatGetsNoProcessorMeansABusyMachine() throws InterruptedException {
    Variant greedy =
        new Variant("", "greedy", Map.of(), Map.of(), Variant.Launch.LIBRARY, null, false, 0);
    CpuWatch.Reading reading;
    int attempts = 0;
    // Until this JVM's compiler has fallen idle.
    do {
      CpuWatch watch = new CpuWatch(greedy);
      Thread.sleep(100);
      reading = watch.stop();
    } while (!reading.busy() && ++attempts < 200);
    assertThat(reading.busy()).isTrue();
    assertThat(reading.share()).isLessThan(0.8);
    assertThat(CpuWatch.losesTime(0.9, 1)).isFalse();
    assertThat(CpuWatch.losesTime(0.001, 0.005)).as("too brief to tell").isFalse();
  }

  private static void verify(Plan plan, long value) {
    Solution.Effort effort = new Solution.Effort(0, 0, 0, 0, 0);
    Solutions.verify(
        INSTANCE, new Solution(plan, value, 99, StopReason.FINISHED, true, effort, List.of()));
  }
}
