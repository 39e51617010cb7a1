package org.incknap.bench.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.incknap.bench.store.Status;
import org.incknap.model.Instance;
import org.incknap.model.Limits;
import org.incknap.model.Plan;
import org.incknap.model.Progress;
import org.incknap.model.Solution;
import org.incknap.model.StopReason;
import org.incknap.model.Units;
import org.incknap.oracle.LaminarMatroid;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.testing.Scripted;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs are shell scripts, which need nothing installed. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class ExternalSolverTest {
  /** "plan 1 0" is worth 4, and the optimum "plan 0 2" 100. The LP bound is 103. */
  private static final Instance TRAP =
      Instance.builder().profits(2, 100).weights(1, 100).capacities(1, 100).build();

  private static final Limits BRIEF = Limits.DEFAULT.withTime(Duration.ofMillis(300));

  @TempDir private Path folder;
  private final List<String> log = new ArrayList<>();

  @Test
  void plansAreVerifiedAsTheyArriveAndBoundsStayClaims() {
    List<Long> values = new ArrayList<>();
    List<Progress> claims = new ArrayList<>();
    // The program goes on only once its first plan has been seen.
    String script =
        "echo plan 1 0; until [ -e seen ]; do sleep 0.05; done; echo bound 1.025e2;"
            + " echo plan found; echo bound 7 is near; echo plan 1 1 >&2;"
            + " printf 'plan 0 2\\r\\nbound 99.9999996'";
    Options options =
        options(script)
            .withClaimListener(claims::add)
            .withListener(
                progress -> {
                  values.add(progress.value());
                  folder.resolve("seen").toFile().mkdir();
                });
    Solution solution = IncKnap.solve(TRAP, options);
    assertThat(values).startsWith(4L, 100L);
    assertThat(claims).extracting(Progress::bound).containsExactly(102L, 102L, 100L);
    assertThat(solution.isOptimal()).isFalse();
    assertThat(solution.notes()).isEmpty();
    assertThat(log).containsExactlyInAnyOrder("plan found", "bound 7 is near", "plan 1 1");
  }

  @Test
  void getsTheReducedInstanceInWholeNumbersAndItsPlanIsMappedBack() {
    Instance instance =
        Instance.builder()
            .function(LaminarMatroid.uniform(new long[] {25, 25, 25}, 2))
            .weights(90, 15, 30)
            .capacities(15, 45)
            .units(new Units(1, 1, 0))
            .build();
    String script = "cat \"$1/items.csv\" \"$1/periods.csv\" \"$2\"; echo \"$1\"; echo plan 1 2";
    Solution solution = IncKnap.solve(instance, options(script, "{instance}", "{model}"));
    assertThat(solution.plan()).isEqualTo(Plan.of(Plan.NEVER, 0, 1));
    assertThat(log)
        .startsWith("id,profit,weight", "i1,25,15", "i2,25,30", "capacity,delta", "15,1", "45,1")
        .contains(" x_2_2 value -25");
    assertThat(Path.of(log.get(log.size() - 1)).getParent()).doesNotExist();
  }

  @Test
  void wordsReachTheProgramAsTheyAre() {
    List<String> command =
        List.of("printf", "%s\\n", "$HOME; *", "-s{seed}", "{threads}", "{epsilon}", "{my-rate}");
    ExternalProgram program = new ExternalProgram(command, folder.toString());
    Options options =
        Options.DEFAULT
            .withSolver(new ExternalSolver("mine", program, Set.of("my-rate"), log::add))
            .withParameter("my-rate", "$1 {seed}")
            .withLimits(Scripted.AMPLE.withEpsilon(1e-4))
            .withThreads(3)
            .withSeed(7);
    assertThat(IncKnap.solve(TRAP, options).notes())
        .containsExactly("The program printed no plan.");
    assertThat(log).containsExactly("$HOME; *", "-s7", "3", "0.0001", "$1 {seed}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          echo plan 1 1                       | ERROR   | infeasible plan
          echo plan 1                         | ERROR   | 1 periods, but items.csv has 2 rows
          echo plan 0 3                       | ERROR   | '3' for item 2, which is no period
          echo plan 1.0 0                     | ERROR   | '1.0' for item 1
          echo plan 0 2; echo bound 99        | ERROR   | the bound 99, but a plan is worth 100
          echo bound 99; echo plan 0 2        | ERROR   | the bound 99, but a plan is worth 100
          echo plan 1 0; echo oh >&2; exit 3  | ERROR   | ended with the status 3: oh
          kill -KILL $$                       | ERROR   | ended with the status 137
          echo no dates >&2; exit 77          | SKIPPED | declined the instance: no dates
          yes no use                          | ERROR   | flooded
          cat /dev/zero >&2                   | ERROR   | flooded
          """)
  void aProgramThatFailsIsRecorded(String script, Status status, String message) {
    ExternalFailure failure = failure(options(script));
    assertThat(failure.status()).isEqualTo(status);
    assertThat(failure).hasMessageContaining(message);
    assertThat(String.join("\n", log).length()).isLessThan((1 << 20) + 100);
  }

  @Test
  void aPlanThatBreaksAConditionIsInfeasible() {
    Instance instance = TRAP.with(more -> more.require(0));
    assertThat(
            catchThrowableOfType(
                ExternalFailure.class, () -> IncKnap.solve(instance, options("echo plan 0 2"))))
        .hasMessageContainingAll("infeasible", "required");
  }

  @Test
  void aProgramThatHangsIsStoppedWithItsChildren() throws Exception {
    // The child drops the variable that marks it, so only its parent gives it away.
    String script = "trap '' TERM; echo $$; env -i sleep 100 & echo $!; printf 'plan 1 0'; wait";
    assertThat(failure(options(script).withLimits(BRIEF)).status()).isEqualTo(Status.TIMEOUT);
    assertEnded(2);
  }

  @Test
  void aProgramThatOverrunsKeepsItsPlan() {
    Solution solution = IncKnap.solve(TRAP, options("yes plan 1 0").withLimits(BRIEF));
    assertThat(solution.value()).isEqualTo(4);
    assertThat(solution.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(solution.notes()).anyMatch(note -> note.contains("was stopped"));
  }

  @Test
  void aProgramBehindAShellAnswersSigterm() {
    // The outer shell dies of the signal. Both lines come after that.
    String inner =
        "trap 'sleep 0.1; echo plan 1 0; sleep 0.1; echo plan 0 2; exit' TERM; sleep 100 & wait";
    Options options = options("sh -c \"$1\"; echo not reached", inner);
    Solution solution =
        IncKnap.solve(TRAP, options.withLimits(BRIEF.withTime(Duration.ofSeconds(1))));
    assertThat(solution.value()).isEqualTo(100);
    assertThat(solution.stopReason()).isEqualTo(StopReason.TIME_LIMIT);
    assertThat(log).doesNotContain("not reached");
  }

  @Test
  void anInterruptStopsIt() throws Exception {
    Options options =
        options("echo $$; echo plan 1 0; exec sleep 100")
            .withListener(progress -> Thread.currentThread().interrupt());
    Solution solution = IncKnap.solve(TRAP, options);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(solution.stopReason()).isEqualTo(StopReason.INTERRUPTED);
    assertEnded(1);
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void orphansAreStoppedButNoBystander() throws Exception {
    Process bystander = new ProcessBuilder("sleep", "100").start();
    try {
      String script = "sleep 100 & echo $!; (setsid sleep 100 >&- 2>&- & echo $!); echo plan 0 2";
      Solution solution = IncKnap.solve(TRAP, options(script));
      assertThat(solution.value()).isEqualTo(100);
      assertThat(solution.notes()).anyMatch(note -> note.contains("left 2 processes"));
      assertEnded(2);
      assertThat(bystander.isAlive()).isTrue();
    } finally {
      bystander.destroyForcibly();
    }
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void whatADeadJvmLeftIsFoundByItsTemporaryFolder() throws Exception {
    Process left = sleeper(folder.resolve("a fork/run"));
    Process other = sleeper(folder.resolve("a fork2/run"));
    try {
      ProcessFamily.stopAllOf(folder.resolve("a fork"));
      assertThat(left.waitFor()).isEqualTo(137);
      assertThat(other.isAlive()).isTrue();
    } finally {
      left.destroyForcibly();
      other.destroyForcibly();
    }
  }

  @Test
  void needsATimeLimit() {
    Options options = options("echo plan 0 2").withLimits(Limits.DEFAULT.withWork(1000));
    assertThat(failure(options).status()).isEqualTo(Status.SKIPPED);
  }

  private static Process sleeper(Path scratch) throws IOException {
    return ProcessFamily.start(new ProcessBuilder("sleep", "100"), scratch).head();
  }

  /** The log holds the ids of so many processes, which end soon if they have not yet. */
  private void assertEnded(int count) throws InterruptedException {
    assertThat(log).hasSize(count);
    for (String pid : log) {
      for (int tries = 0; tries < 200 && isRunning(pid); tries++) {
        Thread.sleep(25);
      }
      assertThat(isRunning(pid)).as(pid).isFalse();
    }
  }

  private static boolean isRunning(String pid) {
    return ProcessHandle.of(Long.parseLong(pid)).flatMap(p -> p.info().command()).isPresent();
  }

  private static ExternalFailure failure(Options options) {
    return catchThrowableOfType(ExternalFailure.class, () -> IncKnap.solve(TRAP, options));
  }

  private Options options(String script, String... arguments) {
    List<String> command = new ArrayList<>(List.of("sh", "-c", script, "script"));
    command.addAll(List.of(arguments));
    ExternalProgram program = new ExternalProgram(command, folder.toString());
    return Options.DEFAULT
        .withSolver(new ExternalSolver("mine", program, Set.of(), log::add))
        .withLimits(Scripted.AMPLE);
  }
}
