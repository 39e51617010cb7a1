package org.incknap.bench.external;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@DisabledOnOs(OS.WINDOWS)
class ExternalProgramTest {
  private static final List<String> FILES = List.of("run", "a.py", "b.toml", "c.jar");
  private static final List<String> COMMAND =
      List.of("./run", "a.py", "--config=b.toml", "lib.jar:c.jar", "{seed}");

  @TempDir private Path root;

  @Test
  void theFingerprintFollowsTheWordsAndFilesButNotTheFolder() throws IOException {
    String original = new ExternalProgram(COMMAND, filled("original").toString()).fingerprint();
    Path moved = filled("moved");
    Files.writeString(moved.resolve("notes.txt"), "no part of the program");
    assertThat(new ExternalProgram(COMMAND, moved.toString()).fingerprint()).isEqualTo(original);
    assertThat(new ExternalProgram(COMMAND.subList(0, 4), moved.toString()).fingerprint())
        .isNotEqualTo(original);
    for (String file : FILES) {
      Path changed = filled("changed " + file);
      Files.writeString(changed.resolve(file), "version 2");
      assertThat(new ExternalProgram(COMMAND, changed.toString()).fingerprint())
          .as(file)
          .isNotEqualTo(original);
    }
  }

  @Test
  void mistakesAreNamedBeforeAnythingRuns() throws IOException {
    Files.writeString(root.resolve("mine.py"), "");
    assertRefused("empty", Set.of());
    assertRefused("unknown placeholder {second}", Set.of(), "sh", "--time={second}");
    assertRefused("'rate' is not in the command", Set.of("rate"), "sh");
    assertRefused("built-in placeholder", Set.of("seed"), "sh", "{seed}");
    assertRefused("no shell splits a command", Set.of(), "sh mine.py");
    assertRefused("is not executable", Set.of(), "./mine.py");
    assertRefused("begin with ./", Set.of(), "mine.py");
    assertRefused("'./absent' was not found", Set.of(), "./absent");
    new ExternalProgram(List.of("sh", "-c", "echo ${HOME}", "{rate}"), root.toString())
        .check(Set.of("rate"));
  }

  private void assertRefused(String message, Set<String> parameters, String... command) {
    ExternalProgram program = new ExternalProgram(List.of(command), root.toString());
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.check(parameters))
        .withMessageContaining(message);
  }

  private Path filled(String name) throws IOException {
    Path folder = Files.createDirectory(root.resolve(name));
    for (String file : FILES) {
      Files.writeString(folder.resolve(file), "version 1");
    }
    return folder;
  }
}
