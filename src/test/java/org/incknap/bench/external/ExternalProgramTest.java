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
  @TempDir private Path root;

  @Test
  void aProgramIsWhatItsCommandNamesAndWhatThoseFilesImport() throws IOException {
    write("run", "#!/bin/sh\n. \"$HERE/lib/env.sh\"; echo done >>calls.log");
    write(
        "a.py",
        "# Run by suite.toml\nimport os, helper\nfrom moves.swap import best\ndef rival(): open('.token')");
    write("helper.py", "def f():\n  from . import deep\n  open('weights.json')");
    write("suite.toml", "[[experiment]]");
    for (String file :
        List.of(
            "b.toml",
            "c.jar",
            "lib/env.sh",
            "deep.py",
            "moves/swap.py",
            "moves/notes.txt",
            "rival.py",
            "calls.log",
            "weights.json",
            ".token",
            "classes/A.class",
            "tool.py",
            "extra/x.bin")) {
      write(file, "");
    }
    List<String> command =
        List.of(
            "./run", "a.py", "--config=b.toml", "lib.jar:c.jar:classes:.", "-m", "tool", "{seed}");
    ProgramFiles files =
        new ProgramFiles(
            new ExternalProgram(command, root.toString()), List.of(root.resolve("extra")));
    assertThat(files.code())
        .map(file -> root.relativize(file).toString())
        .containsExactlyInAnyOrder(
            "run",
            "lib/env.sh",
            "a.py",
            "helper.py",
            "deep.py",
            "moves/swap.py",
            "b.toml",
            "c.jar",
            "classes/A.class",
            "tool.py",
            "extra/x.bin");
    assertThat(files.mentioned())
        .map(file -> root.relativize(file).toString())
        .containsExactlyInAnyOrder("calls.log", "weights.json");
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

  private void write(String name, String text) throws IOException {
    Files.createDirectories(root.resolve(name).getParent());
    Files.writeString(root.resolve(name), text);
  }
}
