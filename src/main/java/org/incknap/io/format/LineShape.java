package org.incknap.io.format;

import java.util.List;
import java.util.regex.Pattern;
import org.incknap.io.text.TextFile;

/** How the words of a file without keywords fall into lines. */
final class LineShape {
  private static final Pattern NUMBER = Pattern.compile("[-+]?[.\\d][-+.\\deE]*");
  private static final Pattern GAP = Pattern.compile("[ " + EdgeListFormat.SEPARATORS + "]+");

  /** The first few words of the first line that is no comment. */
  List<String> first = List.of();

  boolean commented;

  /** Whether the first line has commas or semicolons. */
  boolean separated;

  boolean secondEndsWithNumber;

  /** The lines after the first. */
  int lines;

  int widest;
  int lastWidth;
  boolean lastIsBinary;

  // The last line is left out, as it may be cut short or hold a capacity or a solution.
  private final int[] linesOfWidth = new int[4];

  LineShape(TextFile file) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      while (first.isEmpty() && nextData(words)) {
        String line = words.rest();
        separated = line.contains(",") || line.contains(";");
        first = GAP.splitAsStream(line).filter(word -> !word.isEmpty()).limit(4).toList();
      }
      words.alsoSplitAt(separated ? EdgeListFormat.SEPARATORS : "");
      while (nextData(words)) {
        measureLine(words);
      }
    }
  }

  static boolean isNumber(String word) {
    return NUMBER.matcher(word).matches();
  }

  boolean startsWithNumbers() {
    return !first.isEmpty() && first.stream().allMatch(LineShape::isNumber);
  }

  boolean mostlyOfWidth(int width) {
    return lines <= 1 || 2L * linesOfWidth[width] >= lines - 1;
  }

  boolean isRectangular() {
    return lines == 0 || (linesOfWidth[first.size()] == lines - 1 && lastWidth == first.size());
  }

  private boolean nextData(LineTokenizer words) {
    while (words.nextLine()) {
      if (!words.atAnyOf(EdgeListFormat.COMMENTS)) {
        return true;
      }
      commented |= first.isEmpty();
    }
    return false;
  }

  private void measureLine(LineTokenizer words) {
    if (lines++ > 0 && lastWidth < linesOfWidth.length) {
      linesOfWidth[lastWidth]++;
    }
    lastIsBinary = true;
    for (lastWidth = 0; words.hasWord(); lastWidth++) {
      String word = words.word("a word");
      lastIsBinary &= word.equals("0") || word.equals("1");
      if (lines == 1) {
        secondEndsWithNumber = isNumber(word);
      }
    }
    widest = Math.max(widest, lastWidth);
  }
}
