package org.incknap.bench.suite;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import org.incknap.bench.external.ExternalProgram;
import org.incknap.bench.store.InputIndex;
import org.jspecify.annotations.Nullable;

/**
 * Where the files are that a suite names, as absolute paths.
 *
 * @param home where programs run
 * @param data where the paths of instances count from
 * @param copies if the suite is the one in a results folder, that folder's copies of its files
 * @param original the folder that those copy, if the suite has absolute paths; else empty
 */
public record Places(Path home, Path data, @Nullable Path copies, String original) {
  /** For a suite in a folder of the user's. */
  static Places beside(Path folder, @Nullable Path data) {
    return new Places(folder, data == null ? folder : data.toAbsolutePath().normalize(), null, "");
  }

  /** For the suite in a results folder. */
  static Places inside(Path results, InputIndex index, @Nullable Path data) {
    Path home = results.resolve(index.home());
    return new Places(
        Files.isDirectory(home) ? home : results,
        (data == null ? results.resolve(index.data()) : data.toAbsolutePath()).normalize(),
        results.resolve(InputIndex.COPIES),
        index.original());
  }

  /** An instance's file or folder, or a table of records. */
  Path inData(String name) {
    Path path = data.resolve(name).normalize();
    return copies != null && data.startsWith(copies) ? copied(path) : path;
  }

  /** A program's file or folder. */
  Path inHome(String name) {
    return copied(home.resolve(name).normalize());
  }

  /** A word of a command, with the absolute path of each file that was copied leading there. */
  String relocated(String word) {
    if (original.isEmpty()) {
      return word;
    }
    String whole = copiedFile(word);
    return !whole.equals(word)
        ? whole
        : ExternalProgram.ABSOLUTE_PATH
            .matcher(word)
            .replaceAll(found -> Matcher.quoteReplacement(copiedFile(found.group())));
  }

  private String copiedFile(String name) {
    try {
      Path copy = copied(Path.of(name));
      return !copy.equals(Path.of(name)) && Files.isRegularFile(copy) ? copy.toString() : name;
    } catch (InvalidPathException noFileName) {
      return name;
    }
  }

  private Path copied(Path path) {
    if (copies == null
        || original.isEmpty()
        || path.startsWith(copies)
        || !path.startsWith(original)) {
      return path;
    }
    Path copy = copies.resolve(Path.of(original).relativize(path));
    return Files.exists(copy) ? copy : path;
  }
}
