package org.incknap.engine.mip.ortools;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.jna.NativeLibrary;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.incknap.model.Instance;
import org.incknap.solve.IncKnap;
import org.incknap.solve.Options;
import org.incknap.solve.Solvers;
import org.incknap.testing.Scripted;
import org.incknap.testing.SmallInstances;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What native code does to its process, which only another process can show. */
@Timeout(300)
class NativeProcessTest {
  private static final List<String> PEERS = List.of("scip", "cp-sat", "highs");
  // On this instance HiGHS repairs a solution, which is when it prints.
  private static final Instance NOISY = SmallInstances.modular(330, 10, 6);

  @TempDir private Path folder;

  @BeforeAll
  static void skipOnAPlatformWithoutOrTools() {
    assumeTrue(Solvers.named("highs").refusal(NOISY).isEmpty());
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void printsNothingAndLeavesNoLibrariesWhenHalted() throws Exception {
    assertThat(outputOf(Halted.class, Map.of())).isEqualTo("done");
    assertThat(folder.resolve("tmp")).isEmptyDirectory();
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void highsGetsItsNumbersUnderADecimalComma() throws Exception {
    assumeTrue(Files.exists(Path.of("/usr/share/i18n/locales/de_DE")));
    String locale = folder.resolve("de_DE.UTF-8").toString();
    assumeTrue(
        new ProcessBuilder("localedef", "-i", "de_DE", "-f", "UTF-8", locale).start().waitFor()
            == 0);
    assertThat(
            outputOf(
                ReadsBack.class, Map.of("LOCPATH", folder.toString(), "LC_ALL", "de_DE.UTF-8")))
        .isEqualTo("C reads 0,5 as 0.5; HiGHS has 1.0E-4 and 0.95");
  }

  private String outputOf(Class<?> program, Map<String, String> environment)
      throws IOException, InterruptedException {
    Path out = folder.resolve("out");
    ProcessBuilder java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.io.tmpdir=" + Files.createDirectory(folder.resolve("tmp")),
                "-cp",
                System.getProperty("java.class.path"),
                program.getName())
            .redirectOutput(out.toFile())
            .redirectError(ProcessBuilder.Redirect.DISCARD);
    java.environment().putAll(environment);
    assertThat(java.start().waitFor()).isZero();
    return Files.readString(out);
  }

  static final class Halted {
    private Halted() {}

    public static void main(String[] args) {
      for (String peer : PEERS) {
        IncKnap.solve(NOISY, Options.DEFAULT.withSolver(peer).withLimits(Scripted.AMPLE));
      }
      System.out.print("done");
      System.out.flush();
      NativeLibrary.getProcess().getFunction("fflush").invokeInt(new Object[] {null});
      Runtime.getRuntime().halt(0);
    }
  }

  static final class ReadsBack {
    private ReadsBack() {}

    public static void main(String[] args) {
      Solvers.named("highs").refusal(NOISY);
      double half =
          NativeLibrary.getProcess().getFunction("atof").invokeDouble(new Object[] {"0,5"});
      double[] gap = new double[1];
      double[] seconds = new double[1];
      try (HighsApi highs = new HighsApi(HighsApi.library())) {
        highs.setOption("output_flag", false);
        highs.setOption("mip_rel_gap", 0.0001);
        highs.setOption("time_limit", 0.95);
        highs.require("getDoubleOptionValue", "mip_rel_gap", gap);
        highs.require("getDoubleOptionValue", "time_limit", seconds);
      }
      System.out.print("C reads 0,5 as " + half + "; HiGHS has " + gap[0] + " and " + seconds[0]);
    }
  }
}
