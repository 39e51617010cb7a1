package org.incknap.bench.external;

import java.io.File;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.io.FilenameUtils;
import org.incknap.util.Text;

/**
 * A command with placeholders. Each word reaches the program as one argument; no shell sees it.
 *
 * @param command the program and its arguments
 * @param folder where it runs, as an absolute path
 */
public record ExternalProgram(List<String> command, String folder) implements Serializable {
  /** An absolute path within a word. */
  public static final Pattern ABSOLUTE_PATH = Pattern.compile("(?<![^=,:;\\s'\"])/[^=,:;\\s'\"]+");

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z][\\w-]*)}");
  private static final Set<String> BUILT_IN =
      Set.of("instance", "model", "seconds", "seed", "threads", "epsilon");

  public ExternalProgram {
    command = List.copyOf(command);
  }

  /**
   * Refuses a command that could not run as it was meant to.
   *
   * @param parameters the placeholders that the suite defines
   * @throws IllegalArgumentException naming the mistake
   */
  public void check(Set<String> parameters) {
    if (command.isEmpty()) {
      throw new IllegalArgumentException("the command is empty");
    }
    for (String parameter : new TreeSet<>(parameters)) {
      if (BUILT_IN.contains(parameter) || !uses(parameter)) {
        throw new IllegalArgumentException(
            "the parameter "
                + Text.quoted(parameter)
                + (BUILT_IN.contains(parameter)
                    ? " has the name of a built-in placeholder"
                    : " is not in the command; write it there in braces"));
      }
    }
    Set<String> known = new TreeSet<>(BUILT_IN);
    known.addAll(parameters);
    for (String word : command) {
      // A word with blanks in it may be a script, whose braces are its own.
      Matcher found = PLACEHOLDER.matcher(word.chars().anyMatch(c -> c <= ' ') ? "" : word);
      while (found.find()) {
        if (!known.contains(found.group(1))) {
          throw new IllegalArgumentException(
              "unknown placeholder " + found.group() + "; choose from " + String.join(", ", known));
        }
      }
    }
    executable();
  }

  /** This command with some of its placeholders filled in. */
  public ExternalProgram filledIn(Map<String, String> values) {
    return new ExternalProgram(
        command.stream().map(word -> filledIn(word, values)).toList(), folder);
  }

  /** The words in one text that does not depend on where their files lie. */
  public String portableWords() {
    return command.stream()
        .map(
            word ->
                inFolder(word)
                    .filter(file -> Path.of(word).isAbsolute())
                    .map(file -> String.valueOf(file.getFileName()))
                    .orElse(word))
        .map(
            word ->
                ABSOLUTE_PATH
                    .matcher(word)
                    .replaceAll(
                        found -> Matcher.quoteReplacement(FilenameUtils.getName(found.group()))))
        .collect(Collectors.joining("\0"));
  }

  /**
   * What the command takes from the machine: programs on the PATH, and an interpreter that it names
   * outside its folder or through a link, as in a virtual environment.
   */
  public List<Path> installed() {
    Stream<Path> interpreter =
        inFolder(command.get(0)).map(Path::normalize).stream()
            .filter(
                file ->
                    Files.isSymbolicLink(file)
                        || (Path.of(command.get(0)).isAbsolute() && !file.startsWith(folder)));
    return Stream.concat(interpreter, names().stream().flatMap(name -> onPath(name).stream()))
        .toList();
  }

  /** Whether the command has an absolute path to a file of this name. */
  public boolean namesAbsolutely(Path file) {
    String name = String.valueOf(file.getFileName());
    return command.stream()
        .flatMap(
            word ->
                Stream.concat(
                    Stream.of(word), ABSOLUTE_PATH.matcher(word).results().map(MatchResult::group)))
        .anyMatch(path -> FilenameUtils.getPrefixLength(path) > 0 && path.endsWith(name));
  }

  /** The words and their parts that may name files, as in --config=FILE or in a class path. */
  List<String> names() {
    return command.stream()
        .flatMap(
            word ->
                Stream.concat(Stream.of(word, word + ".exe"), Stream.of(word.split("[=,:;]", -1))))
        .distinct()
        .toList();
  }

  boolean uses(String placeholder) {
    return command.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /** The words with the program located and the placeholders filled in. */
  List<String> words(Map<String, String> values) {
    List<String> words = new ArrayList<>(List.of(executable().toString()));
    command.subList(1, command.size()).forEach(word -> words.add(filledIn(word, values)));
    return words;
  }

  private static String filledIn(String word, Map<String, String> values) {
    return PLACEHOLDER
        .matcher(word)
        .replaceAll(
            found -> Matcher.quoteReplacement(values.getOrDefault(found.group(1), found.group())));
  }

  private Path executable() {
    String name = command.get(0);
    Optional<Path> found = isBare(name) ? onPath(name) : inFolder(name);
    if (found.isPresent() && Files.isExecutable(found.get())) {
      return found.get();
    }
    String problem = " was not found";
    if (found.isPresent()) {
      problem = " is not executable; name its interpreter first, or allow it with chmod +x";
    } else if (inFolder(name).isPresent()) {
      problem = " is not on the PATH; for the file beside the suite, begin with ./";
    } else if (name.contains(" ")) {
      problem += "; no shell splits a command, so give each word its own quotes";
    }
    throw new IllegalArgumentException("the program " + Text.quoted(name) + problem);
  }

  private Optional<Path> inFolder(String name) {
    return file(Path.of(folder), name);
  }

  private Optional<Path> onPath(String name) {
    String path = isBare(name) ? Objects.requireNonNullElse(System.getenv("PATH"), "") : "";
    return Stream.of(path.split(File.pathSeparator, -1))
        .filter(entry -> !entry.isEmpty())
        .flatMap(entry -> inFolder(entry + File.separator + name).stream())
        .filter(Files::isExecutable)
        .findFirst();
  }

  private static boolean isBare(String name) {
    return !name.contains("/") && !name.contains(File.separator);
  }

  private static Optional<Path> file(Path base, String name) {
    try {
      return Stream.of(base.resolve(name), base.resolve(name + ".exe"))
          .filter(Files::isRegularFile)
          .findFirst();
    } catch (InvalidPathException noFileName) {
      return Optional.empty();
    }
  }
}
