package org.incknap.io.text;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;

/** The rows of any separated text: cells trimmed, empty rows skipped, lines counted. */
public final class CsvRows implements AutoCloseable {
  /** The separator of a table with a single column, in which 12,5 is one number. */
  public static final char ONE_COLUMN = '\u001f';

  private final SourceLocation file;
  private final Meter meter;
  private final CSVParser parser;
  private final Iterator<CSVRecord> records;
  private String[] cells = {};
  private int line;

  /** A lenient reader takes text after a closing quote, and a quote that is never closed. */
  public CsvRows(Reader text, SourceLocation file, char separator, boolean lenient) {
    this.file = file;
    meter = new Meter(text);
    try {
      parser =
          CSVFormat.DEFAULT
              .builder()
              .setDelimiter(separator)
              .setIgnoreEmptyLines(false)
              .setIgnoreSurroundingSpaces(true)
              .setTrailingData(lenient)
              .setLenientEof(lenient)
              .get()
              .parse(meter);
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
    records = parser.iterator();
  }

  /** Moves to the next row that holds anything. */
  public boolean next() {
    while (advance()) {
      boolean filled = false;
      for (int k = 0; k < cells.length; k++) {
        cells[k] = trim(cells[k]);
        filled |= !cells[k].isEmpty();
      }
      if (filled) {
        return true;
      }
    }
    return false;
  }

  public int size() {
    return cells.length;
  }

  /** The cell, counted from 0; empty beyond the end of the row. */
  public String cell(int index) {
    return index < cells.length ? cells[index] : "";
  }

  /** The line on which the row starts. */
  public int line() {
    return line;
  }

  public SourceLocation place(int index) {
    return file.at(line, index + 1);
  }

  @Override
  public void close() {
    try {
      parser.close();
    } catch (IOException e) {
      throw TextFile.unreadable(file, e);
    }
  }

  /** Spaces of every width, and the invisible characters that pasted text brings along. */
  public static boolean isBlank(char c) {
    return c <= ' '
        || (c > '~'
            && (Character.isSpaceChar(c)
                || "\uFEFF\u200B\u200E\u200F\u2060\u0085".indexOf(c) >= 0));
  }

  private static String trim(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && isBlank(cell.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }

  private boolean advance() {
    line = (int) parser.getCurrentLineNumber() + 1;
    meter.characters = 0;
    try {
      boolean found = records.hasNext();
      cells = found ? records.next().values() : new String[0];
      return found;
    } catch (UncheckedIOException e) {
      IOException cause = e.getCause();
      if (cause == null || cause instanceof CSVException) {
        throw file.at(line, 0)
            .error(
                "a quoted cell in this row is not closed, or text follows its closing quote",
                "close the quote, and write a quote inside a cell as \"\"");
      }
      throw TextFile.unreadable(file.at(line, 0), cause);
    }
  }

  /** Stops a quoted cell from swallowing the rest of a huge file. */
  private final class Meter extends FilterReader {
    int characters;

    Meter(Reader text) {
      super(text);
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      if (characters > InputLimits.ROW_CHARACTERS) {
        throw InputLimits.exceeded(
            file.at(line, 0), InputLimits.ROW_CHARACTERS, "characters in a row");
      }
      int count = super.read(buffer, offset, length);
      characters += count;
      return count;
    }
  }
}
