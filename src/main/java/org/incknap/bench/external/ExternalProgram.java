package org.incknap.bench.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.incknap.bench.store.Digest;
import org.incknap.util.Text;

/**
 * A command with placeholders. Each word reaches the program as one argument; no shell sees it.
 *
 * @param command the program and its arguments
 * @param folder where it runs, as an absolute path
 */
public record ExternalProgram(List<String> command, String folder) implements Serializable {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([A-Za-z][\\w-]*)}");
  private static final int BLOCK = 1 << 16;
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

  /**
   * Changes when the words do, or the content of the program or of a file that a word names. It
   * does not depend on where the folder lies.
   */
  public String fingerprint() {
    Digest digest = new Digest();
    for (String word : command) {
      digest.add((word + '\0').getBytes(UTF_8));
      // As in --config=FILE, or in a class path.
      Stream.concat(Stream.of(word), Stream.of(word.split("[=,:;]", -1)))
          .distinct()
          .flatMap(name -> Stream.of(inFolder(name), onPath(name)))
          .flatMap(Optional::stream)
          .forEach(file -> addContent(digest, file));
    }
    return digest.finish();
  }

  boolean uses(String placeholder) {
    return command.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /** The words with the program located and the placeholders filled in. */
  List<String> words(Map<String, String> values) {
    List<String> words = new ArrayList<>(List.of(executable().toString()));
    for (String word : command.subList(1, command.size())) {
      words.add(
          PLACEHOLDER
              .matcher(word)
              .replaceAll(
                  found ->
                      Matcher.quoteReplacement(
                          values.getOrDefault(found.group(1), found.group()))));
    }
    return words;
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

  private static void addContent(Digest digest, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      for (byte[] block = in.readNBytes(BLOCK); block.length > 0; block = in.readNBytes(BLOCK)) {
        digest.add(block);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
