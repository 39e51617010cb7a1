package org.incknap.io.format;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadOption;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.TableSchema;
import org.incknap.io.table.names.NameLists;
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
    ForeignLayouts.refuse(file, head);
    LineShape shape = new LineShape(file);
    Map<InputFormat.Fit, List<InputFormat>> byFit =
        formats.stream().collect(Collectors.groupingBy(format -> format.fit(shape)));
    Optional<Reading> fitting = best(file, byFit, input);
    if (fitting.isEmpty() && !header.headsTable(file)) {
      throw unknown(file, formats, byFit.getOrDefault(InputFormat.Fit.UNLIKELY, List.of()));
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

  private static Optional<Reading> best(
      TextFile file, Map<InputFormat.Fit, List<InputFormat>> byFit, ReadContext input) {
    InputFormat.Fit top = Collections.max(byFit.keySet());
    List<InputFormat> broken = byFit.getOrDefault(InputFormat.Fit.BROKEN, List.of());
    if (top.compareTo(InputFormat.Fit.BROKEN) <= 0) {
      // If no format can read it, the place of the damage is more use than a choice.
      return broken.stream().findFirst().map(Recogniser::withCaveat);
    }
    List<InputFormat> best = byFit.getOrDefault(top, List.of());
    boolean convincing = top.compareTo(InputFormat.Fit.WEAK) > 0;
    if (best.size() > 1 || (!convincing && !broken.isEmpty())) {
      List<String> readings = new ArrayList<>();
      best.forEach(format -> readings.add(format.description));
      if (!convincing) {
        broken.forEach(format -> readings.add(format.description + ", but cut short or damaged"));
      }
      throw file.place()
          .error(
              "it may be " + String.join(", or ", readings),
              (best.size() > 1 ? "choose with " : "if it is the first, say so with ")
                  + options(best));
    }
    InputFormat format = best.get(0);
    List<InputFormat> others =
        Stream.of(InputFormat.Fit.POOR, InputFormat.Fit.WEAK, InputFormat.Fit.GOOD)
            .filter(fit -> fit != top)
            .flatMap(fit -> byFit.getOrDefault(fit, List.of()).stream())
            .toList();
    String unconfirmed =
        !convincing && format instanceof EdgeListFormat
            ? ", which has no counts to confirm it; a table of items needs a header row"
            : "";
    String otherwise = others.isEmpty() ? "" : "; " + options(others) + " reads it otherwise";
    input.note(file.place(), "read as " + format.description + unconfirmed + otherwise);
    return Optional.of(withCaveat(format));
  }

  private static Reading withCaveat(InputFormat format) {
    return new Reading(format, " (if it is not " + format.description + ", use --format)");
  }

  private static String options(List<InputFormat> formats) {
    return formats.stream()
        .map(format -> "--format " + format.name)
        .collect(Collectors.joining(" or "));
  }

  private static BadInput unknown(
      TextFile file, List<InputFormat> formats, List<InputFormat> unlikely) {
    String known = formats.stream().map(format -> format.name).collect(Collectors.joining(", "));
    String settling =
        unlikely.stream()
            .map(format -> ", or if it is " + format.description + " say --format " + format.name)
            .collect(Collectors.joining());
    return file.place()
        .error(
            "the layout is not recognised",
            "give a table a header row such as id,profit,weight"
                + settling
                + ". The formats that are read are "
                + known);
  }
}
