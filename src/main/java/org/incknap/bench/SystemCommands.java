package org.incknap.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;
import java.util.Optional;

/** Runs the operating system's and the scheduler's own small programs. */
interface SystemCommands {
  /** Runs them for real. */
  SystemCommands REAL = SystemCommands::execute;

  /**
   * What the command prints, or nothing if its program is not installed.
   *
   * @throws IOException with what it said, if it fails
   */
  Optional<String> output(List<String> command) throws IOException, InterruptedException;

  private static Optional<String> execute(List<String> command)
      throws IOException, InterruptedException {
    Process process;
    try {
      process = new ProcessBuilder(command).redirectErrorStream(true).start();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
    process.getOutputStream().close();
    String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    if (process.waitFor() != 0) {
      throw new IOException(
          command.get(0) + " ended with status " + process.exitValue() + ": " + said);
    }
    return Optional.of(said);
  }
}
