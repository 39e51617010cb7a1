package org.incknap.cli;

import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** Picocli's reading of a command line, with the help and the usage errors. */
@Command(
    name = "incknap",
    description = "Solves and benchmarks incremental knapsack problems.",
    mixinStandardHelpOptions = true,
    versionProvider = FullParser.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
final class FullParser {
  private FullParser() {}

  static int execute(String[] args, PrintWriter out, PrintWriter err) {
    // Reflecting on a command takes longer than a small solve, so only the one in use is added.
    boolean named = args.length > 0 && Commands.NAMES.contains(args[0]) && !args[0].equals("help");
    CommandLine line = of(named ? List.of(args[0]) : Commands.NAMES, out, err);
    if (args.length == 0) {
      line.usage(err);
      return Failures.BAD_INPUT;
    }
    return line.execute(args);
  }

  /** A parser that knows these commands. */
  static CommandLine of(List<String> commands, PrintWriter out, PrintWriter err) {
    CommandLine line = new CommandLine(new FullParser());
    commands.forEach(name -> line.addSubcommand(name, Commands.create(name, out, err)));
    NumberConverter.TYPES.forEach(type -> new NumberConverter<>(type).register(line));
    return line.setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure, err))
        .setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err))
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = FullParser.class.getPackage().getImplementationVersion();
      return new String[] {"incknap " + (version != null ? version : "(not packaged)")};
    }
  }
}
