package org.incknap.bench;

import java.util.List;
import java.util.stream.Collectors;

/** Commands as a POSIX shell reads them. */
public final class Shell {
  private Shell() {}

  /** The words on one line, each quoted if it needs to be. */
  public static String line(List<String> words) {
    return words.stream().map(Shell::quoted).collect(Collectors.joining(" "));
  }

  private static String quoted(String word) {
    return word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }
}
