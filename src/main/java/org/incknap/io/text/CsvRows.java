package org.incknap.io.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;

/**
 * The rows of separated text, quoted as in RFC 4180. It reads what Commons CSV reads, which a test
 * holds it to, but makes no object for a cell until that is asked for.
 */
public final class CsvRows implements CellRows {
  /** The separator of a table with a single column, in which 12,5 is one number. */
  public static final char ONE_COLUMN = '\u001f';

  private static final int END = -1;

  private final Reader text;
  private final SourceLocation file;
  private final char separator;
  private final boolean lenient;
  private final char[] buffer = new char[1 << 14];
  private int position;
  private int filled;

  // The characters of the row's cells; cell k runs from bounds[2k] to bounds[2k + 1].
  private char[] row = new char[256];
  private int length;
  private int[] bounds = new int[32];
  private int size;
  private int line;
  private int nextLine = 1;

  /** A lenient reader takes text after a closing quote, and a quote that is never closed. */
  public CsvRows(Reader text, SourceLocation file, char separator, boolean lenient) {
    this.text = text;
    this.file = file;
    this.separator = separator;
    this.lenient = lenient;
  }

  @Override
  public boolean next() {
    while (peek() != END) {
      line = nextLine;
      size = 0;
      length = 0;
      int end;
      boolean holdsAnything = false;
      do {
        int start = length;
        end = readCell();
        holdsAnything |= endCell(start);
      } while (end == separator);
      if (end == '\r' && peek() == '\n') {
        position++;
      }
      nextLine++;
      if (holdsAnything) {
        return true;
      }
    }
    size = 0;
    return false;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public String cell(int index) {
    int start = index < size ? bounds[2 * index] : 0;
    int end = index < size ? bounds[2 * index + 1] : 0;
    return start == end ? "" : new String(row, start, end - start);
  }

  @Override
  public long digits(int index) {
    return index < size ? digits(bounds[2 * index], bounds[2 * index + 1]) : -1;
  }

  @Override
  public boolean isDefaultId(int index, int number) {
    int start = index < size ? bounds[2 * index] : 0;
    int end = index < size ? bounds[2 * index + 1] : 0;
    return end - start > 1
        && row[start] == 'i'
        && row[start + 1] != '0'
        && digits(start + 1, end) == number;
  }

  private long digits(int start, int end) {
    if (start == end || end - start > 18) {
      return -1;
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      if (row[i] < '0' || row[i] > '9') {
        return -1;
      }
      value = 10 * value + (row[i] - '0');
    }
    return value;
  }

  @Override
  public int line() {
    return line;
  }

  @Override
  public int lastLine() {
    return nextLine - 1;
  }

  @Override
  public SourceLocation place(int index) {
    return file.at(line, index + 1);
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Returns what ended the cell. */
  private int readCell() {
    int c = read();
    while ((c <= ' ' || c > '~') && !endsCell(c) && Character.isWhitespace(c)) {
      c = read();
    }
    if (c == '"') {
      return readQuoted();
    }
    for (; !endsCell(c); c = read()) {
      append(c);
      copyPlainRun();
    }
    return c;
  }

  /** Does what read and append would, for as long as neither has to look further. */
  private void copyPlainRun() {
    char[] source = buffer;
    char[] target = row;
    int from = position;
    int to = length;
    int stop = Math.min(filled, from + target.length - to);
    for (char c; from < stop && (c = source[from]) > '\r' && c != separator; from++) {
      target[to++] = c;
    }
    position = from;
    length = to;
  }

  private int readQuoted() {
    int c = read();
    for (; c != END && (c != '"' || peek() == '"'); c = read()) {
      position += c == '"' ? 1 : 0;
      nextLine += c == '\n' || (c == '\r' && peek() != '\n') ? 1 : 0;
      append(c);
    }
    boolean wellFormed = c == '"';
    for (c = read(); !endsCell(c); c = read()) {
      wellFormed &= Character.isWhitespace(c);
      append(c);
    }
    if (!wellFormed && !lenient) {
      throw file.at(line, 0)
          .error(
              "a quoted cell in this row is not closed, or text follows its closing quote",
              "close the quote, and write a quote inside a cell as \"\"");
    }
    return c;
  }

  private boolean endsCell(int c) {
    return c == separator || c == '\n' || c == '\r' || c == END;
  }

  /** Trims the cell, and says whether anything is left of it. */
  private boolean endCell(int untrimmed) {
    int start = untrimmed;
    int end = length;
    while (start < end && Blanks.isBlank(row[start])) {
      start++;
    }
    while (start < end && Blanks.isBlank(row[end - 1])) {
      end--;
    }
    if (2 * size == bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * grown(size));
    }
    bounds[2 * size] = start;
    bounds[2 * size++ + 1] = end;
    return start < end;
  }

  private void append(int c) {
    if (length == row.length) {
      row = Arrays.copyOf(row, grown(length));
    }
    row[length++] = (char) c;
  }

  /** Stops a quoted cell from swallowing the rest of a huge file. */
  private int grown(int capacity) {
    if (capacity >= InputLimits.ROW_CHARACTERS) {
      throw InputLimits.exceeded(
          file.at(line, 0), InputLimits.ROW_CHARACTERS, "characters in a row");
    }
    return Math.min(2 * capacity, InputLimits.ROW_CHARACTERS);
  }

  private int read() {
    return position < filled || fill() ? buffer[position++] : END;
  }

  private int peek() {
    return position < filled || fill() ? buffer[position] : END;
  }

  private boolean fill() {
    try {
      position = 0;
      filled = Math.max(0, text.read(buffer));
      return filled > 0;
    } catch (IOException e) {
      throw TextFile.unreadable(file.at(line, 0), e);
    }
  }
}
