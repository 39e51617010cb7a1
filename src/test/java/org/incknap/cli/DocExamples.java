package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the examples in README.md and docs/, each page in a fresh copy of examples/ and generators/.
 *
 * <p>In an sh block, each incknap command must exit with 0, or as its comment "# exit 1" says. In a
 * console block it must also print the lines below it, where "..." stands for any lines; standard
 * error counts only for a command that exits with 2. Commands that benchmark or need stored results
 * are only parsed. Java blocks go to {@link JavaExample}. A block under {@code <!-- not run -->} is
 * skipped.
 */
final class DocExamples {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(<!-- not run -->\\s*)?^ *```(\\w*)\\n(.*?)^ *```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:\\$ )?(?:java (?:-\\S+ )*-jar \\S*incknap\\.jar|incknap) (.*?)( +[#|>].*)?");
  private static final Pattern ARGUMENT = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
  private static final Pattern STATUS = Pattern.compile("# exit (\\d)");
  private static final Pattern SECONDS = Pattern.compile("[\\d.]+ s\\b|\"seconds\": [\\d.]+");
  private static final Set<String> ONLY_PARSED = Set.of("bench", "report", "compare");

  private int ran;
  private int failed;

  public static void main(String[] args) throws IOException {
    Path project = Path.of(args[0]);
    DocExamples examples = new DocExamples();
    try (Stream<Path> docs = Files.list(project.resolve("docs"))) {
      for (Path page :
          Stream.concat(Stream.of(project.resolve("README.md")), docs.sorted()).toList()) {
        if (page.toString().endsWith(".md") && Files.exists(page)) {
          resetWorkingFolder(project);
          examples.runPage(page);
        }
      }
    }
    System.out.println(examples.ran + " examples ran, " + examples.failed + " failed");
    System.exit(examples.failed == 0 ? 0 : 1);
  }

  private static void resetWorkingFolder(Path project) throws IOException {
    Path here = Path.of("").toAbsolutePath();
    if (project.toRealPath().startsWith(here.toRealPath())) {
      throw new IOException("run this in an empty scratch folder, which it clears");
    }
    try (Stream<Path> files = Files.walk(here)) {
      for (Path file : files.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
    for (String folder : List.of("examples", "generators")) {
      try (Stream<Path> files = Files.walk(project.resolve(folder))) {
        for (Path file : files.toList()) {
          Files.copy(file, here.resolve(project.relativize(file)));
        }
      }
    }
  }

  private void runPage(Path page) throws IOException {
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      String language = block.group(1) == null ? block.group(2) : "";
      String code = block.group(3);
      if (language.equals("java")) {
        attempt(page, code, () -> JavaExample.run(code));
      } else if (Set.of("sh", "bash", "console").contains(language)) {
        runCommands(
            page, code.replaceAll(" *\\\\\n *", " ").lines().toList(), language.equals("console"));
      }
    }
  }

  private void runCommands(Path page, List<String> lines, boolean withOutput) {
    for (int k = 0; k < lines.size(); k++) {
      Matcher command = COMMAND.matcher(lines.get(k).strip());
      if (command.matches()) {
        List<String> expected =
            lines.stream()
                .skip(k + 1L)
                .takeWhile(line -> withOutput && !line.startsWith("$ "))
                .toList();
        attempt(page, lines.get(k), () -> runCommand(command, expected));
      }
    }
  }

  private static void runCommand(Matcher command, List<String> expected) {
    List<String> args = new ArrayList<>();
    ARGUMENT
        .matcher(command.group(1))
        .results()
        .forEach(arg -> args.add(arg.group().replaceAll("[\"']", "")));
    if (ONLY_PARSED.contains(args.get(0))) {
      String[] words = args.toArray(String[]::new);
      Main.commandLine(words).parseArgs(words);
      return;
    }
    Matcher stated = STATUS.matcher(command.group());
    int status = stated.find() ? Integer.parseInt(stated.group(1)) : 0;
    Invocation run = Invocation.run(args);
    if (run.status() != status
        || (!expected.isEmpty() && !matches(expected, status == 2 ? run.err() : run.out()))) {
      throw new AssertionError("exit " + run.status() + "\n" + run.err() + run.out());
    }
  }

  static boolean matches(List<String> expected, String actual) {
    StringBuilder pattern = new StringBuilder();
    for (String line : timeless(String.join("\n", expected)).lines().toList()) {
      pattern.append(line.strip().equals("...") ? "(?s:.*\n)?" : Pattern.quote(line + "\n"));
    }
    return timeless(actual).matches(pattern.toString());
  }

  private static String timeless(String text) {
    return SECONDS.matcher(text.replace("\r", "").stripTrailing()).replaceAll("TIME") + "\n";
  }

  private interface Example {
    void run() throws Exception;
  }

  private void attempt(Path page, String text, Example example) {
    ran++;
    try {
      example.run();
    } catch (Exception | AssertionError e) {
      failed++;
      Throwable cause = e.getCause() != null ? e.getCause() : e;
      System.out.println("FAILED in " + page.getFileName() + ":\n" + text + "\n" + cause + "\n");
    }
  }
}
