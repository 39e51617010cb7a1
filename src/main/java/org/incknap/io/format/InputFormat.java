package org.incknap.io.format;

import java.util.List;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** A kind of file. The enum {@code org.incknap.io.Format} lists them. */
public abstract class InputFormat {
  /** As given to --format. */
  public final String name;

  public final String description;

  InputFormat(String name, String description) {
    this.name = name;
    this.description = description;
  }

  /** Whether these first lines, of which there is at least one, hold the format's own words. */
  boolean hasKeywords(List<String> head) {
    return false;
  }

  public abstract ItemData read(TextFile file, ReadContext input);

  static String firstBut(List<String> lines, String comment) {
    return lines.stream().filter(line -> !line.matches(comment)).findFirst().orElse("");
  }
}
