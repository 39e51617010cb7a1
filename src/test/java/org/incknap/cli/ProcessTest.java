package org.incknap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What only a JVM of its own can show. */
@Timeout(120)
class ProcessTest {
  private static final String MAIN = Main.class.getName();

  @TempDir Path folder;

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aSignalPrintsAndSavesTheBestPlanSoFar() throws Exception {
    Invocation.of("generate strong --n 3000 --periods 200 --out", folder);
    Path out = folder.resolve("out.json");
    Path plan = folder.resolve("plan.csv");
    Process process =
        Invocation.java(MAIN, "solve", "" + folder, "--time-limit=60", "--json", "--plan=" + plan)
            .redirectOutput(out.toFile())
            .start();
    try (BufferedReader progress = process.errorReader(UTF_8)) {
      String line = progress.readLine();
      while (line != null && !line.contains("value")) {
        line = progress.readLine();
      }
      assertThat(line).matches("\\d+ s: value \\d+, bound \\d+, gap [\\d.]+ %");
      process.toHandle().destroy();
      assertThat(process.waitFor()).isZero();
    } finally {
      process.destroyForcibly();
    }
    JsonNode json = Invocation.parse(Files.readString(out));
    assertThat(json.get("stopReason").textValue()).isEqualTo("interrupted");
    assertThat(Files.readAllLines(plan)).hasSize(json.get("plan").size() + 1).hasSizeGreaterThan(1);
  }

  @Test
  void runningOutOfMemoryGivesAdviceNotATrace() throws Exception {
    Process process =
        Invocation.java("-Xmx16m", MAIN, "generate", "weak", "--n=9000000", "--out=" + folder)
            .start();
    String err = new String(process.getErrorStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(err).contains("out of memory", "-Xmx").hasLineCount(1);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void solveReadsAPipeInAnyLocaleAndLoadsNoHeavyLibrary() throws Exception {
    Process process =
        Invocation.java(
                "-verbose:class",
                "-Duser.language=tr",
                MAIN,
                "solve",
                "/dev/stdin",
                "--capacities=2")
            .start();
    try (OutputStream in = process.getOutputStream()) {
      in.write("ID,PROFIT,WEIGHT\né,1.5,2\n".getBytes(UTF_8));
    }
    String out = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).isZero();
    assertThat(out.lines()).anyMatch(line -> line.endsWith("1.5  é"));
    assertThat(out.lines().filter(line -> line.contains("source:")))
        .anyMatch(line -> line.contains("QuickParser"))
        .noneMatch(line -> line.contains("FullParser"))
        .noneMatch(
            line -> line.matches(".*] (org.openjdk.jmh|com.fasterxml|com.google|java.awt).*"));
  }
}
