package org.incknap.io.format;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.regex.Pattern;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.Blanks;
import org.incknap.io.text.TextFile;
import org.incknap.util.Text;

/** The words of a public format, line by line. A column is a word's position in its line. */
final class LineTokenizer implements AutoCloseable {
  private static final Pattern DECIMAL_COMMA =
      Pattern.compile("\\h*+[^\\h;,]++[\\h;][^,]*+(?<=\\d),\\d");

  private final SourceLocation file;
  private final BufferedReader reader;
  private final boolean endsInWord;
  private final String separators;
  private String text = "";
  private int position;
  private boolean decimalCommas;

  private int line;
  private int column;
  private int lastFilledLine;

  LineTokenizer(TextFile text) {
    this(text, "");
  }

  /** Words also end at any of {@code separators}, but not at a decimal comma. */
  LineTokenizer(TextFile text, String separators) {
    file = text.place();
    reader = text.reader();
    endsInWord = text.endsInWord();
    this.separators = separators;
  }

  /** Moves to the next line that has a word, skipping what is left of this one. */
  boolean nextLine() {
    do {
      if (!readLine()) {
        return false;
      }
      line++;
      column = 0;
    } while (!hasWord());
    lastFilledLine = line;
    return true;
  }

  /** As {@link #nextLine()}, also skipping lines that start with one of {@code commentMarks}. */
  boolean nextLine(String commentMarks) {
    while (nextLine()) {
      if (!atAnyOf(commentMarks)) {
        return true;
      }
    }
    return false;
  }

  /** Whether another word follows on this line. */
  boolean hasWord() {
    while (position < text.length() && isGap(text.charAt(position))) {
      position++;
    }
    return position < text.length();
  }

  boolean atLineStart() {
    return column == 0;
  }

  boolean atAnyOf(String firstCharacters) {
    return hasWord() && firstCharacters.indexOf(text.charAt(position)) >= 0;
  }

  /** Whether another word follows, on this line or a later one, to which it then moves. */
  boolean hasWordOnAnyLine() {
    return hasWord() || nextLine(LineShape.COMMENTS);
  }

  /** Moves to the next word of a stream that has yielded {@code done} of its {@code things}. */
  void advance(int done, int announced, String things) {
    if (!hasWordOnAnyLine()) {
      throw endsAfter(done, announced, things);
    }
  }

  /** The next word on this line; {@code what} names it if it is missing. */
  String word(String what) {
    boolean present = hasWord();
    column++;
    if (!present) {
      throw place()
          .error(
              what + " is missing", "complete the line; if it is the last, the file is truncated");
    }
    int start = position;
    while (position < text.length() && !isGap(text.charAt(position))) {
      position++;
    }
    if (position - start > InputLimits.NAME_CHARACTERS) {
      throw InputLimits.exceeded(place(), InputLimits.NAME_CHARACTERS, "characters in a word");
    }
    return text.substring(start, position);
  }

  /** The rest of this line, with one space between words. */
  String rest() {
    StringBuilder rest = new StringBuilder();
    while (hasWord()) {
      rest.append(rest.isEmpty() ? "" : " ").append(word("a word"));
    }
    return rest.toString();
  }

  /** Takes the next word if it is up to 18 plain digits, without making a string; else gives -1. */
  long digits() {
    long value = 0;
    int end = hasWord() ? position : text.length();
    for (char c; end < text.length() && (c = text.charAt(end)) >= '0' && c <= '9'; end++) {
      value = 10 * value + (c - '0');
    }
    if (end == position
        || end - position > 18
        || (end < text.length() && !isGap(text.charAt(end)))) {
      return -1;
    }
    position = end;
    column++;
    return value;
  }

  void number(NumberColumn numbers, String what) {
    long whole = digits();
    if (whole >= 0) {
      numbers.add(whole, line, column);
    } else {
      numbers.add(word(what), line, column);
    }
  }

  /** The number of things that the file says will follow. Nothing is allocated on its word. */
  int count(String things) {
    return count(word("the number of " + things), things, place());
  }

  static int count(String text, String things, SourceLocation place) {
    long count = Numeral.wholeNumber(text);
    if (count < 0 && (text.isEmpty() || !text.chars().allMatch(Character::isDigit))) {
      throw place.error(Text.quoted(text) + " is not a number of " + things, "write plain digits");
    } else if (count < 0 || count > InputLimits.ITEMS) {
      throw InputLimits.exceeded(place, InputLimits.ITEMS, things);
    }
    return (int) count;
  }

  /** As {@link #count(String)}, on this line or a later one. */
  int nextCount(String things) {
    if (!hasWordOnAnyLine()) {
      throw lastLine().truncated("it ends before the number of " + things);
    }
    return count(things);
  }

  /** A whole number from 1 to {@code last}. */
  int index(String what, int last) {
    return index(what, 1, last);
  }

  int index(String what, int first, int last) {
    String text = word(what);
    long index = Numeral.wholeNumber(text);
    if (index < first || index > last) {
      throw place()
          .error(
              Text.quoted(text) + " is not " + what + " from " + first + " to " + last,
              "correct it, or the count at the top of the file");
    }
    return (int) index;
  }

  /** A node's number, without leading zeros. */
  String node() {
    String node = word("a node");
    long number = Numeral.wholeNumber(node);
    if (number < 0) {
      throw place().error(Text.quoted(node) + " is not the number of a node", "correct it");
    }
    return node.charAt(0) == '0' ? Long.toString(number) : node;
  }

  void expect(String expected) {
    String found = word("'" + expected + "'");
    if (!found.equals(expected)) {
      throw unexpected(found, "'" + expected + "'");
    }
  }

  void endLine() {
    if (hasWord()) {
      throw unexpected(word("a word"), "the end of the line");
    }
  }

  void endFile() {
    if (hasWordOnAnyLine()) {
      throw place()
          .error(
              "there is more than the file announced",
              "correct the count at its top, or remove this");
    }
  }

  /**
   * For formats whose files end with a line end: a cut inside the last number shows no other way.
   */
  void noteIfCut(ReadContext input) {
    if (endsInWord) {
      input.note(lastLine(), "there is no line end; check that the last number is not cut short");
    }
  }

  BadInput unexpected(String found, String expected) {
    return place()
        .error(
            "found " + Text.quoted(found) + " where " + expected + " belongs",
            "correct the line, or name the right format with --format");
  }

  BadInput endsAfter(int found, int announced, String things) {
    return lastLine().truncated("it ends after " + found + " of " + announced + " " + things);
  }

  int line() {
    return line;
  }

  /** The last word read. */
  SourceLocation place() {
    return file.at(line, column);
  }

  SourceLocation lastLine() {
    return file.at(lastFilledLine, 0);
  }

  @Override
  public void close() {
    try {
      reader.close();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  private boolean readLine() {
    try {
      String next = reader.readLine();
      text = next == null ? "" : next;
      position = 0;
      decimalCommas = !separators.isEmpty() && hasDecimalCommas(text);
      return next != null;
    } catch (IOException e) {
      throw TextFile.unreadable(place(), e);
    }
  }

  /** Whether the first comma stands between digits, in a line that something else separates. */
  static boolean hasDecimalCommas(String line) {
    return line.indexOf(',') >= 0 && DECIMAL_COMMA.matcher(line).lookingAt();
  }

  private boolean isGap(char c) {
    return Blanks.isBlank(c) || (separators.indexOf(c) >= 0 && !(decimalCommas && c == ','));
  }
}
