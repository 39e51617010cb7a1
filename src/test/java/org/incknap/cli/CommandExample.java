package org.incknap.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.engine.Algorithms;
import org.incknap.model.Instance;

/**
 * One line of a shell block in the docs, with the output shown below it.
 *
 * <p>An incknap command must exit with 0, or as its comment "# exit 1" says, and print what is
 * shown; standard error counts only if it exits with 2. So that this takes seconds, bench makes a
 * dry run without its plug-ins, and report and compare get a small stored run for each folder that
 * is missing. "cat FILE" checks the file or, if there is none, writes it.
 */
record CommandExample(String line, List<String> shown) {
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:\\$ )?(?:java (?:-\\S+ )*-jar \\S*incknap\\.jar|(?:\\S*/)?incknap) (.*?)( +[#|>].*)?$");
  private static final Pattern CAT = Pattern.compile("\\$ cat (\\S+)");
  private static final Pattern ARGUMENT = Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)+");
  private static final Pattern STATUS = Pattern.compile("# exit (\\d)");

  boolean isRunnable() {
    return CAT.matcher(line).matches() || (COMMAND.matcher(line).matches() && !lacksOrTools());
  }

  private boolean lacksOrTools() {
    Instance any = Instance.builder().profits(1).weights(1).capacities(1).build();
    return Algorithms.ALL.stream()
        .filter(solver -> solver.isPeer() && line.contains("--solver " + solver.name()))
        .anyMatch(solver -> solver.refusal(any).isPresent());
  }

  void run(Path storedRun) throws IOException {
    Matcher cat = CAT.matcher(line);
    if (cat.matches()) {
      cat(Path.of(cat.group(1)));
      return;
    }
    Matcher stated = STATUS.matcher(line);
    int status = stated.find() ? Integer.parseInt(stated.group(1)) : 0;
    Invocation run = Invocation.run(arguments(storedRun));
    if (run.status() != status) {
      throw new AssertionError("exit " + run.status() + "\n" + run.err() + run.out());
    }
    if (!shown.isEmpty()) {
      DocExamples.requireMatch(shown, status == 2 ? run.err() : run.out());
    }
  }

  private void cat(Path file) throws IOException {
    if (Files.exists(file)) {
      DocExamples.requireMatch(shown, Files.readString(file).replace("\uFEFF", ""));
    } else {
      Files.createDirectories(file.toAbsolutePath().getParent());
      Files.write(file, shown);
    }
  }

  private List<String> arguments(Path storedRun) throws IOException {
    String words = COMMAND.matcher(line).replaceFirst("$1");
    if (words.startsWith("bench")) {
      words = words.replaceAll(" --plugin[ =]\\S+| --dry-run", "") + " --dry-run";
    }
    List<String> args = new ArrayList<>();
    ARGUMENT.matcher(words).results().forEach(arg -> args.add(arg.group().replaceAll("[\"']", "")));
    if (List.of("report", "compare").contains(args.get(0))) {
      for (String folder : args.stream().skip(1).takeWhile(arg -> !arg.startsWith("-")).toList()) {
        if (!Files.exists(Path.of(folder))) {
          DocExamples.copy(storedRun, Path.of(folder));
        }
      }
    }
    return args;
  }
}
