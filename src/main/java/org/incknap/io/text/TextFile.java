package org.incknap.io.text;

import java.io.BufferedInputStream;
import java.io.BufferedReader;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;

/** A file as text, unzipped and decoded. It can be read several times and is never held whole. */
public final class TextFile {
  private static final int BUFFER = 1 << 16;

  private interface Bytes {
    InputStream open() throws IOException;
  }

  private final SourceLocation place;
  private final Bytes bytes;
  private final Charset charset;

  private final Encodings encodings;

  public TextFile(Path path, ReadSettings settings) {
    place = SourceLocation.of(path);
    encodings = new Encodings(place);
    if (!Files.exists(path)) {
      throw place.error("no such file or folder", "check the path");
    }
    if (Files.isDirectory(path)) {
      throw place.error("it is a folder", "name a file");
    }
    try {
      bytes = source(path);
      try (InputStream in = unzipped()) {
        charset = encodings.detect(in, settings);
      }
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  private static Bytes source(Path path) throws IOException {
    if (Files.isRegularFile(path)) {
      return () -> Files.newInputStream(path);
    }
    // A pipe can be read only once.
    try (InputStream in = new FileInputStream(path.toFile())) {
      byte[] all = new BufferedInputStream(in).readNBytes(Integer.MAX_VALUE - 8);
      return () -> new ByteArrayInputStream(all);
    }
  }

  public SourceLocation place() {
    return place;
  }

  /** Whether no space or line end follows the last word. */
  public boolean endsInWord() {
    return !CsvRows.isBlank(encodings.previous);
  }

  /** The text from its start, without byte-order marks. */
  public BufferedReader reader() {
    try {
      BufferedReader reader =
          new BufferedReader(new InputStreamReader(unzipped(), charset.newDecoder()));
      do {
        reader.mark(1);
      } while (reader.read() == '\uFEFF');
      reader.reset();
      return reader;
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  /** Enough of the start of the text to recognise it by. */
  public String head() {
    char[] head = new char[4 * BUFFER];
    int length = 0;
    try (Reader reader = reader()) {
      for (int count = 0; count >= 0 && length < head.length; length += Math.max(count, 0)) {
        count = reader.read(head, length, head.length - length);
      }
    } catch (IOException e) {
      throw unreadable(place, e);
    }
    return new String(head, 0, length);
  }

  public static BadInput unreadable(SourceLocation place, IOException failure) {
    if (failure instanceof EOFException || failure instanceof ZipException) {
      return place.error("the gzip data is truncated or damaged", "fetch the file again");
    }
    if (failure instanceof CharacterCodingException) {
      return place.error(
          "the text is truncated or not valid in its encoding",
          "save it as UTF-8, or name its encoding with --encoding");
    }
    return place.error("cannot read it (" + Text.reason(failure) + ")", "check its permissions");
  }

  private InputStream unzipped() throws IOException {
    InputStream in = new BufferedInputStream(bytes.open(), BUFFER);
    try {
      in.mark(2);
      boolean gzip = in.read() == 0x1f && in.read() == 0x8b;
      in.reset();
      return gzip ? new GZIPInputStream(in, BUFFER) : in;
    } catch (IOException e) {
      in.close();
      throw e;
    }
  }
}
