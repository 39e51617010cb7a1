package org.incknap.io;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.incknap.util.Text;

/** A file as text, unzipped and decoded. It can be read several times and is never held whole. */
final class TextFile {
  private static final int BUFFER = 1 << 16;

  private interface Bytes {
    InputStream open() throws IOException;
  }

  private final Place place;
  private final Bytes bytes;
  private Charset charset = StandardCharsets.UTF_8;

  private TextFile(Place place, Bytes bytes) {
    this.place = place;
    this.bytes = bytes;
  }

  static TextFile open(Path path, Input input) {
    Place place = Place.of(path);
    if (!Files.exists(path)) {
      throw place.error("no such file or folder", "check the path");
    }
    if (Files.isDirectory(path)) {
      throw place.error("it is a folder", "name a file");
    }
    try {
      TextFile file = new TextFile(place, source(path));
      try (InputStream in = file.unzipped()) {
        file.charset = Encodings.detect(in, place, input);
      }
      return file;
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

  Place place() {
    return place;
  }

  /** The text from its start, without byte-order marks. */
  Reader reader() {
    try {
      PushbackReader reader =
          new PushbackReader(new InputStreamReader(unzipped(), charset.newDecoder()));
      try {
        skipByteOrderMarks(reader);
      } catch (IOException e) {
        reader.close();
        throw e;
      }
      return reader;
    } catch (IOException e) {
      throw unreadable(place, e);
    }
  }

  /** Enough of the start of the text to recognise it by. */
  String head() {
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

  static InputException unreadable(Place place, IOException failure) {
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

  private static void skipByteOrderMarks(PushbackReader reader) throws IOException {
    int first = reader.read();
    while (first == '\uFEFF') {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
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
