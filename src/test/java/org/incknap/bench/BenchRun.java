package org.incknap.bench;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.incknap.bench.store.Results;
import org.incknap.bench.suite.Suite;
import org.incknap.cli.Main;
import org.incknap.solve.Solver;

/** The bench command on a suite in a temporary folder, with {@link Saboteur} plugged in. */
final class BenchRun {
  private final Path folder;
  String out = "";
  String err = "";

  BenchRun(Path folder, String suite) throws IOException {
    this.folder = folder;
    Path services = Files.createDirectories(folder.resolve("plugin/META-INF/services"));
    Files.writeString(services.resolve(Solver.class.getName()), Saboteur.class.getName());
    rewrite(suite);
  }

  void rewrite(String suite) throws IOException {
    String brisk =
        "warmup = 0\nforks = 1\nheap-mb = 64\njvm-options = ['-XX:TieredStopAtLevel=1']\n";
    Files.writeString(folder.resolve("suite.toml"), brisk + suite);
  }

  List<String> arguments(String... more) {
    List<String> arguments = new ArrayList<>(List.of("bench", folder + "/suite.toml"));
    arguments.addAll(List.of("--out=" + results(), "--plugin=" + folder.resolve("plugin")));
    arguments.addAll(List.of(more));
    return arguments;
  }

  int run(String... more) {
    return command(arguments(more).toArray(String[]::new));
  }

  /** Any command of incknap. */
  int command(String... arguments) {
    StringWriter output = new StringWriter();
    StringWriter errors = new StringWriter();
    int status = Main.run(arguments, new PrintWriter(output), new PrintWriter(errors));
    out = output.toString();
    err = errors.toString();
    return status;
  }

  /** For tests that measure nothing. */
  static Study study(Suite suite) throws IOException {
    Study.Command command = new Study.Command("s", List.of(), List.of());
    return new Study(
        suite, Build.current(List.of()), command, false, new PrintWriter(new StringWriter()));
  }

  Path results() {
    return folder.resolve("out");
  }

  Results read() throws IOException {
    return Results.read(results());
  }
}
