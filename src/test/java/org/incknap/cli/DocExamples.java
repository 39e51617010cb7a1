package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Runs the examples in README.md and docs/, each page in a fresh copy of the folders they read.
 *
 * <p>Lines of sh and console blocks go to {@link CommandExample}, and Java blocks to {@link
 * JavaExample}. What a Java block prints must stand in a text block after it, at most one line of
 * prose away. In shown output, "..." stands for any lines. A toml block with an experiment is saved
 * as suite.toml and checked by a dry run. A block under {@code <!-- not run -->} is skipped.
 */
final class DocExamples {
  private static final Pattern BLOCK =
      Pattern.compile(
          "(<!-- not run -->\\s*)?^ *```(\\w*)\\n(.*?)^ *```$", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern PRINTED =
      Pattern.compile("\\s*(?:[^`\\n]+\\s*)?```text\\n(.*?)```", Pattern.DOTALL);
  private static final Pattern SECONDS = Pattern.compile("[\\d.]+ s\\b|\"seconds\": [\\d.]+");

  private final Path storedRun;
  private int ran;
  private int failed;

  private DocExamples(Path project) {
    storedRun = project.resolve("src/test/resources/org/incknap/released/results");
  }

  public static void main(String[] args) throws IOException {
    Path project = Path.of(args[0]);
    DocExamples examples = new DocExamples(project);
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
    for (String folder : List.of("examples", "generators", "benchmark", "adapters")) {
      copy(project.resolve(folder), here.resolve(folder));
    }
  }

  static void copy(Path folder, Path target) throws IOException {
    Files.createDirectories(target.toAbsolutePath().getParent());
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.toList()) {
        Files.copy(file, target.resolve(folder.relativize(file)));
      }
    }
  }

  private void runPage(Path page) throws IOException {
    String text = Files.readString(page);
    Matcher block = BLOCK.matcher(text);
    while (block.find()) {
      String code = block.group(3);
      switch (block.group(1) == null ? block.group(2) : "") {
        case "java" -> {
          Matcher printed = PRINTED.matcher(text.substring(block.end()));
          List<String> shown = printed.lookingAt() ? printed.group(1).lines().toList() : List.of();
          attempt(page, code, () -> requireMatch(shown, JavaExample.run(code)));
        }
        case "toml" -> {
          if (code.contains("[[experiment]]")) {
            Files.writeString(Path.of("suite.toml"), code);
            runCommands(page, "incknap bench suite.toml", false);
          }
        }
        case "sh", "bash" -> runCommands(page, code, false);
        case "console" -> runCommands(page, code, true);
        default -> {}
      }
    }
  }

  private void runCommands(Path page, String code, boolean withOutput) {
    List<String> lines = code.replaceAll(" *\\\\\n *", " ").lines().toList();
    for (int k = 0; k < lines.size(); k++) {
      List<String> shown =
          lines.stream()
              .skip(k + 1L)
              .takeWhile(line -> withOutput && !line.startsWith("$ "))
              .toList();
      CommandExample command = new CommandExample(lines.get(k).strip(), shown);
      if (command.isRunnable() && (!withOutput || command.line().startsWith("$ "))) {
        attempt(page, command.line(), () -> command.run(storedRun));
      }
    }
  }

  static void requireMatch(List<String> expected, String actual) {
    if (!matches(expected, actual)) {
      throw new AssertionError("the page does not show what is printed:\n" + actual);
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
