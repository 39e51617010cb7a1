package org.incknap.io.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadOption;
import org.incknap.io.table.Header;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.NameLists;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.TableSchema;
import org.incknap.io.text.TextFile;

/**
 * Tells a file's format from its content: by a format's keywords, by the header of a table, or by
 * which format the whole file fits best. A tie is refused, and so is a file that fits none.
 */
public final class Recogniser {
  private static final int HEAD_LINES = 2000;

  /** A format, and what to add to its errors if it was chosen without keywords. */
  public record Reading(InputFormat format, String caveat) {
    public ItemData read(TextFile file, ReadContext input) {
      try {
        return format.read(file, input);
      } catch (BadInput e) {
        throw e.adding(caveat);
      }
    }
  }

  private Recogniser() {}

  /** The format that the user named, or else the file's own. Empty for a table of items. */
  public static Optional<Reading> of(TextFile file, List<InputFormat> formats, ReadContext input) {
    String stated = input.settings.text(ReadOption.FORMAT);
    List<String> head = headOf(file);
    for (InputFormat format : formats) {
      if (stated != null
          ? format.name.equals(stated)
          : !head.isEmpty() && format.hasKeywords(head)) {
        if (stated == null) {
          input.note(file.place(), "read as " + format.description);
        }
        return Optional.of(new Reading(format, ""));
      }
    }
    Header header = Header.find(file, TableSchema.ITEMS, input.settings);
    if (head.isEmpty() || header.isComplete()) {
      return Optional.empty();
    }
    Optional<Reading> fitting = byFit(new LineShape(file), formats, input);
    if (fitting.isEmpty() && !header.headsTable(file)) {
      throw unknown(file, formats);
    }
    return fitting;
  }

  /** The first lines that hold anything, with one space between their words. */
  static List<String> headOf(TextFile file) {
    return file.head()
        .lines()
        .map(line -> String.join(" ", NameLists.split(line, ' ')))
        .filter(line -> !line.isEmpty())
        .limit(HEAD_LINES)
        .toList();
  }

  private static Optional<Reading> byFit(
      LineShape shape, List<InputFormat> formats, ReadContext input) {
    TreeMap<InputFormat.Fit, List<InputFormat>> byFit = new TreeMap<>();
    formats.forEach(
        format -> byFit.computeIfAbsent(format.fit(shape), fit -> new ArrayList<>()).add(format));
    byFit.remove(InputFormat.Fit.NONE);
    List<InputFormat> broken =
        Objects.requireNonNullElse(byFit.remove(InputFormat.Fit.BROKEN), List.of());
    boolean convincing = !byFit.isEmpty() && byFit.lastKey() != InputFormat.Fit.WEAK;
    List<InputFormat> best =
        new ArrayList<>(byFit.isEmpty() ? List.of() : byFit.pollLastEntry().getValue());
    // If no format can read it, the place of the damage is more use than a choice.
    best.addAll(
        convincing ? List.of() : best.isEmpty() ? broken.stream().limit(1).toList() : broken);
    if (best.size() > 1) {
      String readings =
          best.stream()
              .map(
                  format ->
                      format.description
                          + (broken.contains(format) ? " that is cut short or damaged" : ""))
              .collect(Collectors.joining(", or "));
      throw shape.file.place().error("it may be " + readings, "choose with " + options(best));
    } else if (best.isEmpty()) {
      return Optional.empty();
    }
    InputFormat format = best.get(0);
    List<InputFormat> others = byFit.values().stream().flatMap(List::stream).toList();
    if (!broken.contains(format)) {
      input.note(
          shape.file.place(),
          "read as "
              + format.description
              + (convincing || !(format instanceof EdgeListFormat)
                  ? ""
                  : ", which has no counts to confirm it; a table of items needs a header row")
              + (others.isEmpty() ? "" : "; " + options(others) + " reads it otherwise"));
    }
    return Optional.of(
        new Reading(format, " (if it is not " + format.description + ", use --format)"));
  }

  private static String options(List<InputFormat> formats) {
    return formats.stream()
        .map(format -> "--format " + format.name)
        .collect(Collectors.joining(" or "));
  }

  private static BadInput unknown(TextFile file, List<InputFormat> formats) {
    String known = formats.stream().map(format -> format.name).collect(Collectors.joining(", "));
    return file.place()
        .error(
            "the layout is not recognised",
            "give a table a header row such as id,profit,weight, or name one of the known formats with --format: "
                + known);
  }
}
