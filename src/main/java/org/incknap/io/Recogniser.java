package org.incknap.io;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its content. */
final class Recogniser {
  private static final Pattern BLANKS = Pattern.compile("\\h");
  private static final Pattern PABULIB = Pattern.compile("\"?META\"?;*", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIMACS = Pattern.compile("p +(sp|edge|col)\\b.*");
  private static final Pattern DIMACS_COMMENT = Pattern.compile("c( .*)?");
  private static final Pattern TNTP = Pattern.compile("<[A-Z][A-Z ]+(>.*)?");
  private static final Pattern TNTP_COMMENT = Pattern.compile("~.*");
  private static final Pattern BLOCK_SIZE = Pattern.compile("n +\\d+[,; ]*");
  private static final Pattern LENGTH_HEADING =
      Pattern.compile("weight|length|cost|distance", Pattern.CASE_INSENSITIVE);

  private Recogniser() {}

  static Format formatOf(TextFile file, Input input) {
    String text = BLANKS.matcher(file.head()).replaceAll(" ");
    List<String> head = text.lines().map(String::strip).filter(line -> !line.isEmpty()).toList();
    if (head.isEmpty()) {
      return Format.CSV;
    } else if (PABULIB.matcher(head.get(0)).matches()) {
      return Format.PABULIB;
    } else if (TNTP.matcher(firstBut(head, TNTP_COMMENT)).matches()) {
      return Format.TNTP;
    } else if (isDimacs(head)) {
      return Format.DIMACS;
    } else if (head.size() > 1
        && BLOCK_SIZE.matcher(head.get(1)).matches()
        && (head.size() == 2 || head.get(2).startsWith("c"))) {
      return Format.PISINGER_MULTI;
    }
    return Header.find(file, Layout.ITEMS, input).isComplete() ? Format.CSV : byShape(file);
  }

  private static boolean isDimacs(List<String> head) {
    String line = firstBut(head, DIMACS_COMMENT);
    return line.isEmpty() || DIMACS.matcher(line).matches();
  }

  private static String firstBut(List<String> lines, Pattern comment) {
    return lines.stream().filter(line -> !comment.matcher(line).matches()).findFirst().orElse("");
  }

  /** The remaining formats have no keywords, and differ only in how their words fall into lines. */
  private static Format byShape(TextFile file) {
    Shape shape = new Shape(file);
    if (shape.commented || shape.separated || !shape.startsWithNumbers()) {
      return isEdgeList(shape) ? Format.EDGE_LIST : Format.CSV;
    }
    Format likely = ofNumbers(shape);
    if (likely == Format.SET_COVER || (likely == Format.EDGE_LIST && shape.isRectangular())) {
      return likely;
    }
    // Set cover may be laid out in any way, so it can look like any of the others.
    return reads(Format.SET_COVER, file) && !reads(likely, file) ? Format.SET_COVER : likely;
  }

  private static boolean isEdgeList(Shape shape) {
    List<String> first = shape.first;
    if (first.size() < 2 || first.size() > 3) {
      return first.isEmpty() && shape.commented;
    } else if (GraphFormats.areEndHeadings(first.get(0), first.get(1))) {
      return first.size() == 2 || LENGTH_HEADING.matcher(first.get(2)).matches();
    } else if (shape.separated && !shape.commented) {
      return false;
    }
    // Words above numbers are the headings of some table.
    boolean headed =
        first.size() == 3
            ? !Shape.isNumber(first.get(2))
            : !Shape.isNumber(first.get(0)) && shape.secondEndsWithNumber;
    return !headed && shape.widest <= 3;
  }

  /** A damaged line is to be reported as such, so the answer rests on most lines, not on all. */
  private static Format ofNumbers(Shape shape) {
    long size = Numeral.wholeNumber(shape.first.get(0));
    int width = shape.first.size();
    if (width == 1 && shape.mostlyOfWidth(3)) {
      return Format.JOOKEN;
    } else if (width == 2 && shape.mostlyOfWidth(2)) {
      boolean counted =
          shape.lines <= size
              || (shape.lines == size + 1 && shape.lastIsBinary)
              || shape.lastWidth > 3
              || (size < 0 && shape.first.get(0).chars().allMatch(Character::isDigit));
      return counted ? Format.PISINGER : Format.EDGE_LIST;
    }
    return width == 3 && shape.mostlyOfWidth(3) ? Format.EDGE_LIST : Format.SET_COVER;
  }

  private static boolean reads(Format format, TextFile file) {
    try {
      Source.readItems(format, file, List.of(), new Input(ReadOptions.DEFAULT));
      return true;
    } catch (InputException e) {
      return false;
    }
  }
}
