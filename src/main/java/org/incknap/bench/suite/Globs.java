package org.incknap.bench.suite;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.PatternSyntaxException;

/** Paths with a {@code *} in their last part. */
final class Globs {
  private Globs() {}

  /** The paths that match, sorted and written like the given one. One without a star is itself. */
  static List<String> matches(TomlTable entry, String given, Function<String, Path> locate)
      throws IOException {
    String folder = given.substring(0, given.lastIndexOf('/') + 1);
    String pattern = given.substring(folder.length());
    if (!pattern.contains("*")) {
      return List.of(given);
    }
    if (!Files.isDirectory(locate.apply(folder))) {
      return List.of();
    }
    List<String> names = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(locate.apply(folder), pattern)) {
      files.forEach(file -> names.add(folder + file.getFileName()));
    } catch (PatternSyntaxException e) {
      throw entry.error("'" + pattern + "' is not a valid pattern: " + e.getDescription());
    }
    return names.stream().sorted().toList();
  }
}
