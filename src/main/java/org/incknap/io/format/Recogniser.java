package org.incknap.io.format;

import java.util.List;
import java.util.regex.Pattern;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.Header;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.TableSchema;
import org.incknap.io.text.TextFile;

/** Tells a file's format from its content. */
public final class Recogniser {
  private static final Pattern BLANKS = Pattern.compile("\\h");
  private static final Pattern LENGTH_HEADING =
      Pattern.compile("weight|length|cost|distance", Pattern.CASE_INSENSITIVE);

  private Recogniser() {}

  /** The format that the user named, or else the one that the file seems to have. */
  public static InputFormat formatOf(TextFile file, List<InputFormat> formats, ReadContext input) {
    String stated = input.settings.format;
    String name = stated != null ? stated : recognise(file, formats, input);
    InputFormat format = formats.stream().filter(f -> f.name.equals(name)).findAny().orElseThrow();
    if (stated == null && !(format instanceof TableFormat)) {
      input.note(file.place(), "read as " + format.description);
    }
    return format;
  }

  private static String recognise(TextFile file, List<InputFormat> formats, ReadContext input) {
    String text = BLANKS.matcher(file.head()).replaceAll(" ");
    List<String> head = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    for (InputFormat format : formats) {
      if (!head.isEmpty() && format.hasKeywords(head)) {
        return format.name;
      }
    }
    boolean table = head.isEmpty() || Header.find(file, TableSchema.ITEMS, input).isComplete();
    return (table ? new TableFormat() : byShape(file)).name;
  }

  /** The remaining formats have no keywords, and differ only in how their words fall into lines. */
  private static InputFormat byShape(TextFile file) {
    LineShape shape = new LineShape(file);
    if (shape.commented || shape.separated || !shape.startsWithNumbers()) {
      return isEdgeList(shape) ? new EdgeListFormat() : new TableFormat();
    }
    InputFormat likely = ofNumbers(shape);
    if (likely instanceof SetCoverFormat
        || (likely instanceof EdgeListFormat && shape.isRectangular())) {
      return likely;
    }
    // Set cover may be laid out in any way, so it can look like any of the others.
    return reads(new SetCoverFormat(), file) && !reads(likely, file)
        ? new SetCoverFormat()
        : likely;
  }

  private static boolean isEdgeList(LineShape shape) {
    List<String> first = shape.first;
    if (first.size() < 2 || first.size() > 3) {
      return first.isEmpty() && shape.commented;
    } else if (EdgeListFormat.areEndHeadings(first.get(0), first.get(1))) {
      return first.size() == 2 || LENGTH_HEADING.matcher(first.get(2)).matches();
    } else if (shape.separated && !shape.commented) {
      return false;
    }
    // Words above numbers are the headings of some table.
    boolean headed =
        first.size() == 3
            ? !LineShape.isNumber(first.get(2))
            : !LineShape.isNumber(first.get(0)) && shape.secondEndsWithNumber;
    return !headed && shape.widest <= 3;
  }

  /** A damaged line is to be reported as such, so the answer rests on most lines, not on all. */
  private static InputFormat ofNumbers(LineShape shape) {
    long size = Numeral.wholeNumber(shape.first.get(0));
    int width = shape.first.size();
    if (width == 1 && shape.mostlyOfWidth(3)) {
      return new JookenFormat();
    } else if (width == 2 && shape.mostlyOfWidth(2)) {
      boolean counted =
          shape.lines <= size
              || (shape.lines == size + 1 && shape.lastIsBinary)
              || shape.lastWidth > 3
              || (size < 0 && shape.first.get(0).chars().allMatch(Character::isDigit));
      return counted ? new PisingerFormat() : new EdgeListFormat();
    }
    return width == 3 && shape.mostlyOfWidth(3) ? new EdgeListFormat() : new SetCoverFormat();
  }

  private static boolean reads(InputFormat format, TextFile file) {
    try {
      format.read(file, new ReadContext(new ReadSettings(), List.of()));
      return true;
    } catch (BadInput e) {
      return false;
    }
  }
}
