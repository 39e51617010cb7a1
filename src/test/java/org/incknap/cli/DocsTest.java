package org.incknap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocsTest {
  /** In a JVM of its own, since the examples use paths relative to the working folder. */
  @Test
  void theExamplesInTheDocsWork(@TempDir Path folder) throws Exception {
    Process process =
        Invocation.java(DocExamples.class.getName(), Path.of("").toAbsolutePath().toString())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String report = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(report).isZero();
    assertThat(report).containsPattern("[1-9]\\d* examples ran");
  }

  @Test
  void expectedOutputIsComparedLineByLine() {
    assertThat(DocExamples.matches(List.of("a", "...", "After 0.1 s"), "a\nb\nAfter 2.75 s\n"))
        .isTrue();
    assertThat(DocExamples.matches(List.of("Value 1"), "Value 12\n")).isFalse();
    assertThat(DocExamples.matches(List.of("a"), "a\nb\n")).isFalse();
    assertThat(DocExamples.matches(List.of(), "a\n")).isFalse();
  }
}
