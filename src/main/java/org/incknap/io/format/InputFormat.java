package org.incknap.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/**
 * A kind of text file. The enum {@code org.incknap.io.Format} lists them. A format is recognised by
 * words of its own, or else by how well the whole file fits it.
 */
public abstract class InputFormat {
  /** As given to --format. */
  public final String name;

  public final String description;

  /** How well a file without keywords fits a format, worst first. */
  enum Fit {
    NONE,
    /** It can be read on request, but is more likely in no known format. */
    UNLIKELY,
    /** It is in the format, but is cut short or has a damaged line. */
    BROKEN,
    /** Its counts agree, but its numbers make little sense. */
    POOR,
    /** It can be read, but little speaks for it. */
    WEAK,
    /** Its counts agree, or its numbers are typical. */
    GOOD,
    /** It could hardly fit by chance. */
    STRONG
  }

  InputFormat(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Whether these first lines, of which there is at least one, hold the format's own words. */
  boolean hasKeywords(List<String> head) {
    return false;
  }

  Fit fit(LineShape shape) {
    return Fit.NONE;
  }

  /** Whether --instance or --objective means anything here. */
  public boolean takes(String option) {
    return false;
  }

  public abstract ItemData read(TextFile file, ReadContext input);

  /** The prefix with each number from 1 to {@code count}. */
  static List<String> numbered(String prefix, int count) {
    List<String> names = new ArrayList<>(count);
    for (int number = 1; number <= count; number++) {
      names.add(prefix + number);
    }
    return names;
  }

  static String firstBut(List<String> lines, String comment) {
    Pattern pattern = Pattern.compile(comment);
    return lines.stream().filter(line -> !pattern.matcher(line).matches()).findFirst().orElse("");
  }
}
