package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Path;
import org.incknap.bench.Verification;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "verify",
    description = "Checks every value in a results folder by evaluating its stored plan again.",
    footer = {
      "",
      "Exit status 1 means that a value does not hold, or lies above a bound.",
      "Exit status 2 means that some instances need --data or --plugin."
    })
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class VerifyCommand extends Subcommand {
  @Parameters(
      paramLabel = "DIR",
      description = "A folder written by bench, or one that holds the folders of its shards.")
  private Path folder;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Where the instance files are, if they were not copied into the folder.")
  private @Nullable Path data;

  @Mixin private PluginOption plugins = new PluginOption();

  @Override
  public Integer call() throws Exception {
    return plugins.call(this::run);
  }

  private int run() throws IOException {
    Verification verification = new Verification(folder, data);
    verification
        .failures()
        .forEach(line -> err().println("incknap: FAILED " + Text.printable(line)));
    verification.obstacles().forEach(line -> err().println("incknap: " + Text.printable(line)));
    err().flush();
    verification.summary().forEach(out()::println);
    out().flush();
    if (!verification.failures().isEmpty()) {
      return Failures.FAILED;
    }
    return verification.obstacles().isEmpty() ? 0 : Failures.BAD_INPUT;
  }
}
