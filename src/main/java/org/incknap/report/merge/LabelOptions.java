package org.incknap.report.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads names from options. Labels hold commas and equals signs, so the known ones decide. */
final class LabelOptions {
  private LabelOptions() {}

  /** From each {@code OLD=NEW}, in which OLD is the longest known name that fits. */
  static Map<String, String> renamings(List<String> options, List<String> known, String noun) {
    Map<String, String> renamed = new LinkedHashMap<>();
    for (String option : options) {
      String old =
          longestBefore(option, "=", known)
              .orElseThrow(
                  () ->
                      unknown("'" + option + "' does not start with OLD= for any " + noun, known));
      String name = option.substring(old.length() + 1).strip();
      if (name.isEmpty() || renamed.put(old, name) != null) {
        throw new IllegalArgumentException(
            "the " + noun + " '" + old + "' needs exactly one new name");
      }
    }
    return renamed;
  }

  /** The names in lists of the form {@code A,B}. */
  static List<String> listed(List<String> options, List<String> known) {
    List<String> names = new ArrayList<>();
    for (String option : options) {
      String rest = option.strip() + ",";
      while (!rest.isEmpty()) {
        String first = rest.substring(0, rest.indexOf(','));
        String name =
            longestBefore(rest, ",", known)
                .orElseThrow(() -> unknown("there is no solver '" + first + "'", known));
        names.add(name);
        rest = rest.substring(name.length() + 1).stripLeading();
      }
    }
    return names;
  }

  private static Optional<String> longestBefore(String text, String mark, List<String> known) {
    return known.stream()
        .filter(name -> text.startsWith(name + mark))
        .max(Comparator.comparingInt(String::length));
  }

  private static IllegalArgumentException unknown(String problem, List<String> known) {
    return new IllegalArgumentException(
        problem + "; the results have '" + String.join("', '", known) + "'");
  }
}
