package org.incknap.io;

import java.util.List;
import java.util.regex.Pattern;

/** Tells a file's format from its content. */
final class Recogniser {
  private static final Pattern PABULIB = Pattern.compile("\"?META\"?;*", Pattern.CASE_INSENSITIVE);
  private static final Pattern DIMACS = Pattern.compile("p\\s+(sp|edge|col)\\b.*");
  private static final Pattern DIMACS_COMMENT = Pattern.compile("c(\\s.*)?");
  private static final Pattern TNTP = Pattern.compile("<[A-Z][A-Z ]+>.*");
  private static final Pattern BLOCK_SIZE = Pattern.compile("n\\s+\\d+[,;\\s]*");
  private static final Pattern NUMERIC = Pattern.compile("[-+.\\deE]+");

  private final TextFile file;
  private List<String> first = List.of();
  private boolean commented;
  private boolean numeric = true;
  private boolean separated;
  // The lines after the first, and of these all but the last, which may be cut or special.
  private int lines;
  private int narrowest = Integer.MAX_VALUE;
  private int widest;
  private int lastWidth;
  private boolean lastIsBinary;

  private Recogniser(TextFile file) {
    this.file = file;
  }

  static Format formatOf(TextFile file, Input input) {
    List<String> head = file.head().lines().map(String::strip).filter(s -> !s.isEmpty()).toList();
    if (head.isEmpty()) {
      return Format.CSV;
    } else if (PABULIB.matcher(head.get(0)).matches()) {
      return Format.PABULIB;
    } else if (TNTP.matcher(firstBut(head, Pattern.compile("~.*"))).matches()) {
      return Format.TNTP;
    } else if (isDimacs(head)) {
      return Format.DIMACS;
    } else if (head.size() > 1
        && BLOCK_SIZE.matcher(head.get(1)).matches()
        && (head.size() == 2 || head.get(2).startsWith("c"))) {
      return Format.PISINGER_MULTI;
    }
    Header header = Header.find(file, Layout.ITEMS, input);
    return header.isComplete() ? Format.CSV : new Recogniser(file).byShape();
  }

  private static boolean isDimacs(List<String> head) {
    String line = firstBut(head, DIMACS_COMMENT);
    return line.isEmpty() || DIMACS.matcher(line).matches();
  }

  private static String firstBut(List<String> lines, Pattern comment) {
    return lines.stream().filter(line -> !comment.matcher(line).matches()).findFirst().orElse("");
  }

  /** The remaining formats are bare numbers, and differ only in how these fall into lines. */
  private Format byShape() {
    measure();
    if (separated || first.isEmpty()) {
      return commented && !separated ? Format.EDGE_LIST : Format.CSV;
    }
    boolean startsWithNumber = NUMERIC.matcher(first.get(0)).matches();
    boolean edgeLike = first.size() >= 2 && first.size() <= 3 && widest <= 3;
    if (commented || !numeric || !startsWithNumber) {
      return edgeLike && !hasOtherHeadings() ? Format.EDGE_LIST : Format.CSV;
    }
    if (first.size() == 2 && bodyIs(2)) {
      return knapsackOrEdges();
    } else if (first.size() == 3 && bodyIs(3) && lastWidth <= 3) {
      return orSetCover(Format.EDGE_LIST, lastWidth < 3);
    } else if (first.size() == 1 && bodyIs(3)) {
      return orSetCover(Format.JOOKEN, lastWidth != 1);
    }
    // One damaged line should be reported as such, in the format that the rest is in.
    Format likely = first.size() == 1 ? Format.JOOKEN : Format.PISINGER;
    likely = first.size() == 3 ? Format.EDGE_LIST : likely;
    long excess = lines - Numeral.wholeNumber(first.get(0));
    boolean counted = likely == Format.EDGE_LIST || excess == 0 || excess == 1;
    return counted && widest <= 4 ? orSetCover(likely, true) : Format.SET_COVER;
  }

  private Format knapsackOrEdges() {
    long size = Numeral.wholeNumber(first.get(0));
    boolean solutionFollows = lines == size + 1 && lastIsBinary;
    if (size >= 0 && lines > size && !solutionFollows && lastWidth <= 2) {
      return Format.EDGE_LIST;
    }
    return orSetCover(Format.PISINGER, lines != size || lastWidth != 2);
  }

  private Format orSetCover(Format likely, boolean inDoubt) {
    return inDoubt && !reads(likely) && reads(Format.SET_COVER) ? Format.SET_COVER : likely;
  }

  private boolean reads(Format format) {
    try {
      Source.readItems(format, file, List.of(), new Input(ReadOptions.DEFAULT));
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** Words above numbers are headings; unless they name an edge's ends, this is some table. */
  private boolean hasOtherHeadings() {
    if (GraphFormats.areEndHeadings(first.get(0), first.get(1))) {
      return false;
    }
    if (first.size() == 3) {
      return !NUMERIC.matcher(first.get(2)).matches();
    }
    return lines > 0 && numeric && !NUMERIC.matcher(first.get(0)).matches();
  }

  private boolean bodyIs(int width) {
    return lines <= 1 || (narrowest == width && widest == width);
  }

  private void measure() {
    try (Words words = new Words(file)) {
      while (!separated && words.nextLine()) {
        if (words.atAnyOf(GraphFormats.EDGE_LIST_COMMENTS)) {
          commented = true;
        } else if (first.isEmpty()) {
          String line = words.rest();
          separated = hasSeparator(line);
          first = List.of(line.split(" ", 5));
        } else {
          measureLine(words);
        }
      }
    }
  }

  private void measureLine(Words words) {
    if (lines++ > 0) {
      narrowest = Math.min(narrowest, lastWidth);
      widest = Math.max(widest, lastWidth);
    }
    lastIsBinary = true;
    for (lastWidth = 0; words.hasWord(); lastWidth++) {
      String word = words.word("a word");
      long whole = Numeral.wholeNumber(word);
      lastIsBinary &= whole == 0 || whole == 1;
      // The top decides; a stray word further down is an error in a file of numbers.
      if (whole < 0 && lines == 1) {
        separated |= hasSeparator(word);
        numeric &= NUMERIC.matcher(word).matches() || NUMERIC.matcher(first.get(0)).matches();
      }
    }
  }

  private static boolean hasSeparator(String text) {
    return text.indexOf(',') >= 0 || text.indexOf(';') >= 0;
  }
}
