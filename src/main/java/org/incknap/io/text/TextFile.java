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
import java.io.StringReader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** A file as text, unzipped and decoded. It can be read several times and is never held whole. */
public final class TextFile implements TableSource {
  private static final int BUFFER = 1 << 16;

  private final SourceLocation place;
  private final Path path;

  /** All that a pipe held, as it can be read only once. */
  private final byte @Nullable [] piped;

  private final Charset charset;

  private final boolean endsInWord;
  private final int lines;
  private final String head;

  /** What a first line such as sep=; names, if there is one. */
  private final String statedSeparator;

  public TextFile(Path path, ReadSettings settings) {
    place = SourceLocation.of(path);
    this.path = path;
    if (!Files.exists(path)) {
      throw place.error("no such file or folder", "check the path");
    }
    if (Files.isDirectory(path)) {
      throw place.error("it is a folder", "name a file");
    }
    try {
      piped = Files.isRegularFile(path) ? null : drain(path);
      Encodings encodings = new Encodings(place);
      try (InputStream in = unzipped()) {
        charset = encodings.detect(in, settings);
      }
      endsInWord = !Blanks.isBlank(encodings.previous);
      lines = encodings.line;
      head = readHead();
    } catch (IOException e) {
      throw unreadable(place, e);
    }
    statedSeparator = statedSeparator(head);
  }

  /** A plain stream where it will do, since channels take a while to load. */
  public static InputStream open(Path path) throws IOException {
    boolean plain = path.getFileSystem().equals(FileSystems.getDefault());
    return plain ? new FileInputStream(path.toFile()) : Files.newInputStream(path);
  }

  private static byte[] drain(Path pipe) throws IOException {
    try (InputStream in = new BufferedInputStream(open(pipe))) {
      return in.readNBytes(Integer.MAX_VALUE - 8);
    }
  }

  private static String statedSeparator(String head) {
    int start = 0;
    while (start < head.length() && head.charAt(start) <= ' ') {
      start++;
    }
    start += head.startsWith("\"", start) ? 1 : 0;
    boolean stated =
        head.regionMatches(true, start, "sep=", 0, 4)
            && head.length() > start + 4
            && "\"\r\n".indexOf(head.charAt(start + 4)) < 0;
    return stated ? head.substring(start + 4, start + 5) : "";
  }

  @Override
  public String separators() {
    String found = ",";
    for (String separator : List.of(";", "\t", "|")) {
      found += head.contains(separator) ? separator : "";
    }
    return statedSeparator.isEmpty() ? found : statedSeparator;
  }

  @Override
  public CellRows sample(char separator) {
    CellRows rows = new CsvRows(new StringReader(head), place, separator, true);
    if (!statedSeparator.isEmpty()) {
      rows.next();
    }
    return rows;
  }

  @Override
  public int mostRows() {
    return lines;
  }

  @Override
  public CellRows rows(char separator) {
    return new CsvRows(reader(), place, separator, false);
  }

  @Override
  public SourceLocation place() {
    return place;
  }

  public Path path() {
    return path;
  }

  /** Whether no space or line end follows the last word. */
  public boolean endsInWord() {
    return endsInWord;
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
    return head;
  }

  private String readHead() throws IOException {
    StringBuilder start = new StringBuilder();
    char[] chunk = new char[1 << 13];
    try (Reader reader = reader()) {
      for (int count = 0; count >= 0 && start.length() < 4 * BUFFER; count = reader.read(chunk)) {
        start.append(chunk, 0, count);
      }
    }
    return start.toString();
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
    InputStream bytes = piped != null ? new ByteArrayInputStream(piped) : open(path);
    InputStream in = new BufferedInputStream(bytes, BUFFER);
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
