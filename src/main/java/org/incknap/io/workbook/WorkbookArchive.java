package org.incknap.io.workbook;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;

/**
 * A workbook as the zip of XML parts that it is. This holds the unpacked parts to the limits before
 * the library sees them, and finds what the library does not report.
 */
final class WorkbookArchive implements AutoCloseable {
  /** Ample for the 32,767 characters of a cell, even if each is escaped. */
  private static final int BYTES_BETWEEN_TAGS = 1_000_000;

  private static final String RELATIONS = "_rels/workbook.xml.rels";

  private final SourceLocation file;
  private final ZipFile zip;
  private final XMLInputFactory xml = XMLInputFactory.newFactory();
  private final Map<String, ZipEntry> parts = new HashMap<>();
  private final Map<String, String> partOfSheet = new HashMap<>();
  private boolean awaitsCalculation;

  WorkbookArchive(Path path) {
    file = SourceLocation.of(path);
    xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      zip = new ZipFile(path.toFile());
    } catch (IOException e) {
      throw damaged(file, e);
    }
    try {
      zip.stream().forEach(part -> parts.put(part.getName().toLowerCase(Locale.ROOT), part));
      String folder = workbookFolder();
      measure();
      readIndex(folder);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      close();
      throw damaged(file, e);
    }
  }

  static BadInput damaged(SourceLocation place, Exception failure) {
    if (failure instanceof BadInput known) {
      return known;
    }
    String reason = Text.quotedName(String.valueOf(failure.getMessage()));
    return place.error(
        "the workbook is damaged or cannot be read (" + reason + ")",
        "open it in Excel or LibreOffice, and save it again as .xlsx or CSV");
  }

  private String workbookFolder() {
    for (String name : parts.keySet()) {
      if (name.endsWith(RELATIONS)) {
        return name.substring(0, name.length() - RELATIONS.length());
      }
    }
    if (parts.containsKey("content.xml") || parts.containsKey("xl/workbook.bin")) {
      throw file.error(
          "it is an OpenDocument file or a binary workbook", "save it as .xlsx or CSV");
    }
    throw file.error("it is a zip archive, but no workbook", "unpack it");
  }

  /** Unpacks every part and keeps nothing, since the sizes that a zip states may be false. */
  private void measure() throws IOException {
    long stated =
        parts.values().stream()
            .mapToLong(part -> Math.min(part.getSize(), InputLimits.FILE_BYTES + 1))
            .sum();
    long total = 0;
    for (ZipEntry part : parts.values()) {
      long size =
          stated > InputLimits.FILE_BYTES ? stated : measure(part, InputLimits.FILE_BYTES - total);
      total += size;
      if (total > InputLimits.FILE_BYTES) {
        throw InputLimits.exceeded(file, InputLimits.FILE_BYTES, "bytes when unpacked");
      }
      // The sheets are streamed, but the library keeps their texts.
      long heap = Runtime.getRuntime().maxMemory();
      if (part.getName().endsWith("haredStrings.xml") && size > heap / 2) {
        throw file.error(
            "its texts take "
                + (size >> 20)
                + " MB when unpacked, too much for a heap of "
                + (heap >> 20)
                + " MB",
            "give Java more with -Xmx, or save the sheet as CSV");
      }
    }
  }

  private long measure(ZipEntry part, long room) throws IOException {
    boolean markup = part.getName().endsWith(".xml") || part.getName().endsWith(".rels");
    byte[] buffer = new byte[1 << 16];
    long size = 0;
    long lastTag = 0;
    try (InputStream in = zip.getInputStream(part)) {
      for (int count = in.read(buffer); count >= 0 && size <= room; count = in.read(buffer)) {
        int last = count - 1;
        while (last >= 0 && buffer[last] != '<') {
          last--;
        }
        lastTag = last < 0 ? lastTag : size + last;
        size += count;
        if (markup
            && size - lastTag > BYTES_BETWEEN_TAGS
            && !part.getName().startsWith("customXml")) {
          throw InputLimits.exceeded(file, BYTES_BETWEEN_TAGS, "bytes in a cell when unpacked");
        }
      }
    }
    return size;
  }

  private void readIndex(String folder) throws IOException, XMLStreamException {
    readTags(
        folder + RELATIONS,
        tag -> {
          String target = String.valueOf(tag.getAttributeValue(null, "Target"));
          partOfSheet.put(
              tag.getAttributeValue(null, "Id"),
              target.startsWith("/") ? target.substring(1) : folder + target);
        });
    readTags(
        folder + "workbook.xml",
        tag -> awaitsCalculation |= SheetLayout.isSet(tag, "fullCalcOnLoad"));
  }

  private void readTags(String part, Consumer<XMLStreamReader> reader)
      throws IOException, XMLStreamException {
    try (InputStream in = open(part)) {
      for (XMLStreamReader tags = xml.createXMLStreamReader(in); tags.hasNext(); ) {
        if (tags.next() == XMLStreamConstants.START_ELEMENT) {
          reader.accept(tags);
        }
      }
    }
  }

  boolean hasStyles() {
    return parts.keySet().stream().anyMatch(name -> name.endsWith("styles.xml"));
  }

  /** {@code id} is that of the workbook's relation to the sheet. */
  SheetLayout layoutOf(String id, SourceLocation sheet) {
    try (InputStream in = open(partOfSheet.getOrDefault(id, id))) {
      return new SheetLayout(xml.createXMLStreamReader(in), sheet, awaitsCalculation);
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw damaged(sheet, e);
    }
  }

  private InputStream open(String name) throws IOException {
    ZipEntry part = parts.get(name.toLowerCase(Locale.ROOT));
    if (part == null) {
      throw new IOException("the part " + name + " is missing");
    }
    return zip.getInputStream(part);
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }
}
