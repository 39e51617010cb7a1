package org.incknap.io;

import java.io.IOException;
import java.io.Reader;
import org.incknap.util.Text;

/** The words of a public format, line by line. A column is a word's position in its line. */
final class Words implements AutoCloseable {
  private static final int END = -1;

  private final Place file;
  private final Reader reader;
  private String separators;
  private final char[] buffer = new char[1 << 14];
  private final StringBuilder word = new StringBuilder();
  private int position;
  private int filled;
  private int line;
  private int column;
  private int lastFilledLine;
  private boolean endedInWord;

  Words(TextFile text) {
    this(text, "");
  }

  /** Words also end at any of {@code separators}. */
  Words(TextFile text, String separators) {
    file = text.place();
    reader = text.reader();
    this.separators = separators;
  }

  void alsoSplitAt(String more) {
    separators += more;
  }

  /** Moves to the next line that has a word, skipping what is left of this one. */
  boolean nextLine() {
    do {
      if (line > 0 && !skipLine()) {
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
    while (isGap(peek())) {
      position++;
    }
    return !isLineEnd(peek());
  }

  boolean atAnyOf(String firstCharacters) {
    return hasWord() && firstCharacters.indexOf(peek()) >= 0;
  }

  /** Whether another word follows, on this line or a later one, to which it then moves. */
  boolean hasWordOnAnyLine() {
    return (line > 0 && hasWord()) || nextLine();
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
    word.setLength(0);
    for (int c = peek(); !isLineEnd(c) && !isGap(c); c = peek()) {
      word.append((char) c);
      position++;
    }
    endedInWord = peek() == END;
    if (word.length() > InputLimits.NAME_CHARACTERS) {
      throw InputLimits.exceeded(place(), InputLimits.NAME_CHARACTERS, "characters in a word");
    }
    return word.toString();
  }

  /** The rest of this line, with one space between words. */
  String rest() {
    StringBuilder rest = new StringBuilder();
    while (hasWord()) {
      rest.append(rest.isEmpty() ? "" : " ").append(word("a word"));
    }
    return rest.toString();
  }

  void number(NumberColumn numbers, String what) {
    String text = word(what);
    numbers.add(text, line, column);
  }

  /** The number of things that the file says will follow. Nothing is allocated on its word. */
  int count(String things) {
    return count(word("the number of " + things), things, place());
  }

  static int count(String text, String things, Place place) {
    long count = Numeral.wholeNumber(text);
    if (count < 0 && (text.isEmpty() || !text.chars().allMatch(Character::isDigit))) {
      throw place.error(Text.quoted(text) + " is not a number of " + things, "write plain digits");
    } else if (count < 0 || count > InputLimits.ITEMS) {
      throw InputLimits.exceeded(place, InputLimits.ITEMS, things);
    }
    return (int) count;
  }

  /** A whole number from 1 to {@code last}. */
  int index(String what, int last) {
    String text = word(what);
    long index = Numeral.wholeNumber(text);
    if (index < 1 || index > last) {
      throw place()
          .error(
              Text.quoted(text) + " is not " + what + " from 1 to " + last,
              "correct it, or the count at the top of the file");
    }
    return (int) index;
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
  void noteIfCut(Input input) {
    if (endedInWord) {
      input.note(lastLine(), "there is no line end; check that the last number is not cut short");
    }
  }

  InputException unexpected(String found, String expected) {
    return place()
        .error(
            "found " + Text.quoted(found) + " where " + expected + " belongs",
            "correct the line, or name the right format with --format");
  }

  InputException endsAfter(int found, int announced, String things) {
    return lastLine().truncated("it ends after " + found + " of " + announced + " " + things);
  }

  int line() {
    return line;
  }

  /** The last word read. */
  Place place() {
    return file.at(line, column);
  }

  Place lastLine() {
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

  private boolean skipLine() {
    while (!isLineEnd(peek())) {
      position++;
    }
    int end = peek();
    if (end == END) {
      return false;
    }
    position++;
    if (end == '\r' && peek() == '\n') {
      position++;
    }
    return true;
  }

  private boolean isGap(int c) {
    return !isLineEnd(c) && (CsvRows.isBlank((char) c) || separators.indexOf(c) >= 0);
  }

  private static boolean isLineEnd(int c) {
    return c == '\n' || c == '\r' || c == END;
  }

  private int peek() {
    if (position == filled) {
      try {
        position = 0;
        filled = Math.max(0, reader.read(buffer));
      } catch (IOException e) {
        throw TextFile.unreadable(place(), e);
      }
    }
    return position < filled ? buffer[position] : END;
  }
}
