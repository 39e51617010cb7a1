package org.incknap.io.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.jspecify.annotations.Nullable;

/** Finds a file's encoding in one pass, which also refuses binary and oversized files. */
final class Encodings {
  private static final int BUFFER = 1 << 16;

  private final SourceLocation place;

  /** The line reached, and in the end the number of lines. */
  int line = 1;

  private int column;

  /** The last character seen. */
  char previous;

  private boolean sawNonAscii;

  Encodings(SourceLocation place) {
    this.place = place;
  }

  Charset detect(InputStream in, ReadSettings settings) throws IOException {
    byte[] start = in.readNBytes(BUFFER);
    Charset marked = marked(start, place);
    Charset stated = marked != null ? marked : settings.encoding();
    return scan(start, in, stated != null ? stated : wide(start), settings);
  }

  private static @Nullable Charset marked(byte[] start, SourceLocation place) {
    String magic = HexFormat.of().formatHex(start, 0, Math.min(start.length, 4));
    if (magic.equals("504b0304")) {
      throw place.error(
          "it is a workbook or a zip archive, not text",
          "unpack an archive; name a workbook as a file of its own, neither piped nor gzipped");
    } else if (magic.equals("d0cf11e0")) {
      throw place.error(
          "it is a workbook in the old .xls format, or one with a password",
          "save it as .xlsx without a password, or as CSV");
    } else if (magic.equals("fffe0000") || magic.equals("0000feff")) {
      return Charset.forName("UTF-32");
    } else if (magic.startsWith("fffe")) {
      return UTF_16LE;
    } else if (magic.startsWith("feff")) {
      return UTF_16BE;
    }
    return magic.startsWith("efbbbf") ? UTF_8 : null;
  }

  /** UTF-16 without a mark shows in the zero half of its digits and separators. */
  private static @Nullable Charset wide(byte[] start) {
    int[] zeros = new int[2];
    for (int i = 0; i < start.length; i++) {
      zeros[i % 2] += start[i] == 0 ? 1 : 0;
    }
    if (Math.max(zeros[0], zeros[1]) <= start.length / 8 + 8 * Math.min(zeros[0], zeros[1])) {
      return null;
    }
    return zeros[0] > zeros[1] ? UTF_16BE : UTF_16LE;
  }

  private Charset scan(
      byte[] start, InputStream in, @Nullable Charset stated, ReadSettings settings)
      throws IOException {
    CharsetDecoder decoder = (stated != null ? stated : UTF_8).newDecoder();
    ByteBuffer bytes = ByteBuffer.allocate(2 * BUFFER);
    CharBuffer text = CharBuffer.allocate(4 * BUFFER);
    boolean known = stated != null;
    long size = 0;
    byte[] chunk = start;
    for (int length = start.length; ; length = in.readNBytes(chunk, 0, chunk.length)) {
      size += length;
      if (size > InputLimits.FILE_BYTES) {
        throw InputLimits.exceeded(place, InputLimits.FILE_BYTES, "bytes");
      }
      bytes.put(chunk, 0, length).flip();
      while (!decode(decoder, bytes, text, length == 0)) {
        if (known || sawNonAscii) {
          throw place
              .at(line, column + 1)
              .error(
                  "the text is not valid " + decoder.charset() + " here",
                  "save it as UTF-8, or name its encoding with --encoding");
        }
        known = true;
        decoder = Charset.forName("windows-1252").newDecoder();
      }
      bytes.compact();
      if (length == 0) {
        break;
      }
    }
    if (known && stated == null) {
      settings.note(place, "not UTF-8, so read as Windows-1252; --encoding names another");
    }
    return decoder.charset();
  }

  private boolean decode(CharsetDecoder decoder, ByteBuffer bytes, CharBuffer text, boolean last) {
    boolean valid = !decoder.decode(bytes, text.clear(), last).isError();
    char[] characters = text.array();
    int end = text.position();
    for (int i = 0; i < end; i++) {
      // Most characters need only be counted.
      int start = i;
      while (i + 1 < end && characters[i] > '\r' && characters[i] < 0x7f) {
        i++;
      }
      if (i > start) {
        column += i - start;
        previous = characters[i - 1];
      }
      count(characters[i]);
    }
    return valid;
  }

  private void count(char c) {
    if (c == 0) {
      throw place.at(line, column + 1).error("binary data, not text", "save the file as CSV");
    } else if (column + (c == '\r' || c == '\n' ? 0 : 1) > InputLimits.ROW_CHARACTERS) {
      throw InputLimits.exceeded(
          place.at(line, 0), InputLimits.ROW_CHARACTERS, "characters in a line");
    } else if (c == '\r' || c == '\n') {
      column = 0;
      if ((c == '\r' || previous != '\r') && ++line > InputLimits.LINES) {
        throw InputLimits.exceeded(place, InputLimits.LINES, "lines");
      }
    } else {
      column++;
    }
    sawNonAscii |= c > 0x7f;
    previous = c;
  }
}
