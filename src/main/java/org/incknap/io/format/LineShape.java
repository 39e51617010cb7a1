package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.TextFile;

/** How the words of a file without keywords fall into lines, found in one pass. */
final class LineShape {
  static final String COMMENTS = "#%`";
  static final String SEPARATORS = ",;\"";

  private static final int WORDS_KEPT = 3;

  final TextFile file;

  /** Whether a comment precedes the data. */
  boolean commented;

  /** Whether the first line is separated by commas or semicolons. */
  boolean separated;

  long words;

  /** The words in the last lines that hold only zeros and ones, a lone number among them apart. */
  long binaryTail;

  /** The lines after the first two that hold one word, other than 0 or 1. */
  int loneNumbers;

  /** How often a line's first word is one more than that of the line before. */
  int countingLines;

  private final IntArrayList widths = new IntArrayList();
  private final List<String> start = new ArrayList<>();
  private int linesWithText;

  /** The first two numbers of the file, and the lines whose last word exceeds each. */
  private final long[] opening = {-1, -1};

  private final int[] linesAbove = new int[2];

  private long lastFirstWord = -2;

  LineShape(TextFile file) {
    this.file = file;
    try (LineTokenizer first = new LineTokenizer(file)) {
      commented = first.nextLine() && first.atAnyOf(COMMENTS);
      if (first.hasWord() && (!commented || first.nextLine(COMMENTS))) {
        String line = first.rest();
        separated =
            line.contains(";") || (line.contains(",") && !LineTokenizer.hasDecimalCommas(line));
      }
    }
    try (LineTokenizer line = tokenizer()) {
      while (line.nextLine(COMMENTS)) {
        measure(line);
      }
    }
  }

  LineTokenizer tokenizer() {
    return new LineTokenizer(file, separated ? SEPARATORS : "");
  }

  private void measure(LineTokenizer line) {
    int width = 0;
    boolean binary = true;
    boolean text = false;
    long whole = -1;
    for (; line.hasWord(); width++) {
      if (start.size() < WORDS_KEPT) {
        start.add(line.word("a word"));
        whole = Numeral.wholeNumber(start.get(start.size() - 1));
        text |= !isNumber(start.get(start.size() - 1));
        opening[0] = number(0);
        opening[1] = number(1);
      } else {
        whole = line.digits();
        text |= whole < 0 && !isNumber(line.word("a word"));
      }
      binary &= whole == 0 || whole == 1;
      if (width == 0) {
        countingLines += whole >= 0 && whole == lastFirstWord + 1 ? 1 : 0;
        lastFirstWord = whole;
      }
    }
    if (width == 1 && !binary && lines() >= 2) {
      loneNumbers++;
    } else {
      binaryTail = binary ? binaryTail + width : 0;
    }
    widths.add(width);
    words += width;
    linesWithText += text ? 1 : 0;
    for (int k = 0; k < opening.length; k++) {
      linesAbove[k] += opening[k] >= 0 && whole > opening[k] ? 1 : 0;
    }
  }

  static boolean isNumber(String word) {
    boolean digit = false;
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      if (c >= '0' && c <= '9') {
        digit = true;
      } else if (".+-".indexOf(c) < 0 && !(digit && "eE,".indexOf(c) >= 0)) {
        return false;
      }
    }
    return digit;
  }

  /** The lines that are neither empty nor comments. */
  int lines() {
    return widths.size();
  }

  /** The number of words on a line, counted from 0; 0 past the last. */
  int width(int line) {
    return line >= 0 && line < lines() ? widths.getInt(line) : 0;
  }

  /** One of the first words of the file. */
  String word(int index) {
    return index < start.size() ? start.get(index) : "";
  }

  /** One of the first words as a whole number, at most the largest long; -1 if it is none. */
  long number(int index) {
    long number = Numeral.wholeNumber(word(index));
    boolean huge =
        number < 0 && word(index).length() > 18 && word(index).chars().allMatch(Character::isDigit);
    return huge ? Long.MAX_VALUE : number;
  }

  /** Whether the file is numbers between blanks, a damaged line or two apart. */
  boolean isNumeric() {
    return !separated
        && isNumber(word(0))
        && (words < 2 || isNumber(word(1)))
        && 4L * linesWithText <= lines() + 2L;
  }

  /** Whether nine in ten lines end with no more than the file's second number. */
  boolean staysWithinSecond() {
    return 10L * linesAbove[1] <= lines();
  }

  /**
   * Whether at least half of the later lines end with more than the file's first or second number.
   */
  boolean mostlyExceeds(int index) {
    return 2L * linesAbove[index] >= lines() - 1;
  }

  /** How many of the lines from {@code first} to before {@code end} have this width. */
  int count(int first, long end, int width) {
    int count = 0;
    for (int line = first; line < Math.min(end, lines()); line++) {
      count += widths.getInt(line) == width ? 1 : 0;
    }
    return count;
  }

  boolean allOfWidth(int first, int width) {
    return count(first, lines(), width) == lines() - first;
  }

  /** The last line is not held against it, as it may be cut short or hold something else. */
  boolean mostlyOfWidth(int first, int width) {
    return width(first) == width && 3L * count(first, lines(), width) >= 2L * (lines() - first - 1);
  }
}
