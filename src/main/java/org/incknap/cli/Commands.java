package org.incknap.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;

/** The registry of commands. Only the class of the one asked for is loaded. */
final class Commands {
  /** In the order of the help. */
  static final List<String> NAMES =
      List.of(
          "solve",
          "evaluate",
          "explain",
          "check",
          "convert",
          "export",
          "generate",
          "list",
          "bench",
          "report",
          "compare",
          "verify",
          "records",
          "completion",
          "help");

  private Commands() {}

  /** A command whose options are still to be set. */
  static Object create(String name, PrintWriter out, PrintWriter err) {
    Object command =
        switch (name) {
          case "solve" -> new SolveCommand();
          case "evaluate" -> new EvaluateCommand();
          case "explain" -> new ExplainCommand();
          case "check" -> new CheckCommand();
          case "convert" -> new ConvertCommand();
          case "export" -> new ExportCommand();
          case "generate" -> new GenerateCommand();
          case "list" -> new ListCommand();
          case "bench" -> new BenchCommand();
          case "report" -> new ReportCommand();
          case "compare" -> new CompareCommand();
          case "verify" -> new VerifyCommand();
          case "records" -> new RecordsCommand();
          case "completion" -> new CompletionCommand();
          case "help" -> new CommandLine.HelpCommand();
          default -> throw new IllegalArgumentException("unknown command '" + name + "'");
        };
    if (command instanceof Subcommand subcommand) {
      subcommand.connect(out, err);
    }
    return command;
  }
}
