package org.incknap.io.workbook;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;

/** A workbook as a zip of XML parts, which find each other through relations. */
final class WorkbookArchive implements AutoCloseable {
  /**
   * @param kind the last word of the relation's type, in which strict workbooks agree with others
   */
  record Relation(String kind, String part) {}

  private static final int CHUNK_BYTES = 1 << 16;

  final SourceLocation file;
  private final ZipFile zip;
  private final Map<String, ZipEntry> parts = new HashMap<>();

  WorkbookArchive(Path path) {
    file = SourceLocation.of(path);
    try {
      // A picture's name may be in any code page, and this one takes all bytes.
      zip = new ZipFile(path.toFile(), ISO_8859_1);
    } catch (IOException e) {
      throw damaged(file, e);
    }
    zip.stream().forEach(part -> parts.put(resolved("", part.getName()), part));
  }

  static BadInput damaged(SourceLocation place, Exception failure) {
    return damaged(place, String.valueOf(failure.getMessage()));
  }

  static BadInput damaged(SourceLocation place, String reason) {
    return place.error(
        "the workbook is damaged or cannot be read (" + Text.quotedName(reason) + ")",
        "open it in Excel or LibreOffice, and save it again as .xlsx or CSV");
  }

  /** The part that lists the sheets. */
  String mainPart() {
    String main =
        relationsOf("").values().stream()
            .filter(relation -> relation.kind.equals("officeDocument"))
            .map(Relation::part)
            .findFirst()
            .orElse("xl/workbook.xml");
    if (has("content.xml") || has("xl/workbook.bin")) {
      throw file.error(
          "it is an OpenDocument file or a binary workbook", "save it as .xlsx or CSV");
    } else if (!has(main) && !has("[content_types].xml")) {
      throw file.error("it is a zip archive, but no workbook", "unpack it");
    }
    return main;
  }

  /** By their ids. The archive's own belong to the part without a name. */
  Map<String, Relation> relationsOf(String part) {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    String list = folder + "_rels/" + part.substring(folder.length()) + ".rels";
    Map<String, Relation> relations = new LinkedHashMap<>();
    if (!has(list)) {
      return relations;
    }
    try (XmlPart xml = open(list, file)) {
      while (xml.nextTag("Relationship")) {
        String type = xml.attribute("Type");
        relations.put(
            xml.attribute("Id"),
            new Relation(
                type.substring(type.lastIndexOf('/') + 1),
                resolved(folder, xml.attribute("Target"))));
      }
    }
    return relations;
  }

  /** A part's name in one spelling, from the top of the archive. */
  private static String resolved(String folder, String target) {
    String path = target.replace('\\', '/');
    if (path.matches("[^%]*+(%\\p{XDigit}{2}[^%]*+)++")) {
      path = URLDecoder.decode(path.replace("+", "%2B"), UTF_8);
    }
    Deque<String> steps = new ArrayDeque<>();
    for (String step : (path.startsWith("/") ? path : folder + path).split("/", -1)) {
      if (step.equals("..")) {
        steps.pollLast();
      } else if (!step.isEmpty() && !step.equals(".")) {
        steps.add(step.toLowerCase(Locale.ROOT));
      }
    }
    return String.join("/", steps);
  }

  boolean has(String part) {
    return parts.containsKey(part);
  }

  /** Searches the bytes, which is much quicker than parsing them. In UTF-16 anything may be. */
  boolean mayMention(String part, String word) {
    try (InputStream in = zip.getInputStream(entry(part, file))) {
      String text = "";
      for (long read = 0; read <= InputLimits.FILE_BYTES; read += CHUNK_BYTES) {
        String chunk = new String(in.readNBytes(CHUNK_BYTES), ISO_8859_1);
        if (chunk.isEmpty()) {
          return false;
        }
        text = text.substring(Math.max(0, text.length() - word.length())) + chunk;
        if (text.contains(word) || text.contains("\0")) {
          return true;
        }
      }
      throw InputLimits.exceeded(file, InputLimits.FILE_BYTES, "bytes when unpacked");
    } catch (IOException e) {
      throw damaged(file, e);
    }
  }

  /** Errors in it will name {@code place}. */
  XmlPart open(String part, SourceLocation place) {
    try {
      return new XmlPart(zip.getInputStream(entry(part, place)), place);
    } catch (IOException e) {
      throw damaged(place, e);
    }
  }

  private ZipEntry entry(String part, SourceLocation place) {
    ZipEntry entry = parts.get(part);
    if (entry == null) {
      throw damaged(place, "the part " + part + " is missing");
    }
    return entry;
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
