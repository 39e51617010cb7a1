package org.incknap.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.util.LinkedHashMap;
import java.util.Map;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The entry point of the runnable jar. */
@Command(
    name = "incknap",
    description = "Solves and benchmarks incremental knapsack problems.",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = ScopeType.INHERIT,
    sortOptions = false,
    abbreviateSynopsis = true,
    usageHelpWidth = 100)
public final class Main {
  private Main() {}

  private static Map<String, Class<?>> commands() {
    Map<String, Class<?>> commands = new LinkedHashMap<>();
    commands.put("solve", SolveCommand.class);
    commands.put("check", CheckCommand.class);
    commands.put("convert", ConvertCommand.class);
    commands.put("generate", GenerateCommand.class);
    commands.put("list", ListCommand.class);
    commands.put("bench", BenchCommand.class);
    commands.put("report", ReportCommand.class);
    commands.put("compare", CompareCommand.class);
    commands.put("help", CommandLine.HelpCommand.class);
    return commands;
  }

  /** Runs a command and exits with its status. */
  public static void main(String[] args) {
    System.exit(run(args, writer(FileDescriptor.out, false), writer(FileDescriptor.err, true)));
  }

  /** Runs a command: 0 if done, 2 on bad input or usage, 1 on any other failure. */
  public static int run(String[] args, PrintWriter out, PrintWriter err) {
    int status;
    try {
      status = execute(args, out, err);
    } catch (RuntimeException | Error failure) {
      status = Failures.report(failure, err);
    }
    if (out.checkError() && status == 0) {
      err.println("incknap: could not write to standard output");
      status = 1;
    }
    err.flush();
    return status;
  }

  private static int execute(String[] args, PrintWriter out, PrintWriter err) {
    CommandLine line = commandLine(args).setOut(out).setErr(err);
    line.setParameterExceptionHandler((failure, given) -> Failures.reportUsage(failure, err));
    line.setExecutionExceptionHandler((failure, command, parsed) -> Failures.report(failure, err));
    if (args.length == 0) {
      line.usage(err);
      return Failures.BAD_INPUT;
    }
    return line.execute(args);
  }

  /** A parser for these arguments. */
  static CommandLine commandLine(String[] args) {
    CommandLine line = new CommandLine(new Main());
    Map<String, Class<?>> commands = commands();
    // Reflecting on a command takes longer than a small solve, so only the one in use is added.
    boolean named = args.length > 0 && commands.containsKey(args[0]) && !args[0].equals("help");
    commands.keySet().removeIf(name -> named && !name.equals(args[0]));
    commands.forEach(line::addSubcommand);
    NumberConverter.register(line);
    return line.setExpandAtFiles(false).setCaseInsensitiveEnumValuesAllowed(true);
  }

  private static PrintWriter writer(FileDescriptor stream, boolean flushLines) {
    // Only a Windows console needs its own code page; files and pipes get UTF-8.
    String console = System.getProperty("sun.stdout.encoding");
    boolean windows = System.getProperty("os.name", "").startsWith("Windows");
    Charset charset =
        windows && console != null && Charset.isSupported(console)
            ? Charset.forName(console)
            : UTF_8;
    return new PrintWriter(
        new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset), 1 << 16),
        flushLines);
  }

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"incknap " + (version != null ? version : "(not packaged)")};
    }
  }
}
