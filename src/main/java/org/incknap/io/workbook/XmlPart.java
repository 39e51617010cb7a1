package org.incknap.io.workbook;

import static javax.xml.stream.XMLStreamConstants.END_ELEMENT;
import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;

/**
 * One part of a workbook, streamed tag by tag and held to the limits as it is unpacked. Names count
 * without their namespaces, which is all that sets strict workbooks apart.
 */
final class XmlPart implements AutoCloseable {
  /** Ample for the 32,767 characters of a cell, even if each is escaped. */
  private static final int BYTES_IN_A_CELL = 1_000_000;

  private final SourceLocation place;
  private final InputStream bytes;
  private final XMLStreamReader xml;
  private long unpacked;
  private long unpackedAtTag;

  XmlPart(InputStream part, SourceLocation place) {
    this.place = place;
    bytes =
        new FilterInputStream(part) {
          @Override
          public int read(byte[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            countUnpacked(Math.max(0, count));
            return count;
          }
        };
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    // Without a DTD these count only escapes such as that of &, of which Java 25 allows 100,000.
    factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
    factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
    try {
      xml = factory.createXMLStreamReader(bytes);
    } catch (XMLStreamException e) {
      throw WorkbookArchive.damaged(place, e);
    }
  }

  /** The sizes that a zip states may be false. */
  private void countUnpacked(int count) {
    unpacked += count;
    if (unpacked > InputLimits.FILE_BYTES) {
      throw InputLimits.exceeded(place, InputLimits.FILE_BYTES, "bytes when unpacked");
    } else if (unpacked - unpackedAtTag > BYTES_IN_A_CELL) {
      throw InputLimits.exceeded(place, BYTES_IN_A_CELL, "bytes in a cell when unpacked");
    }
  }

  long unpacked() {
    return unpacked;
  }

  /** Moves to the next opening tag of this name. */
  boolean nextTag(String name) {
    while (nextTagWithin("")) {
      if (name().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next opening tag, unless the element {@code parent} or the part ends first. */
  boolean nextTagWithin(String parent) {
    try {
      while (xml.hasNext()) {
        int event = xml.next();
        if (event == START_ELEMENT) {
          unpackedAtTag = unpacked;
          return true;
        } else if (event == END_ELEMENT && name().equals(parent)) {
          break;
        }
      }
      return false;
    } catch (XMLStreamException e) {
      throw WorkbookArchive.damaged(place, e);
    }
  }

  String name() {
    return xml.getLocalName();
  }

  /** Empty if the tag has none. */
  String attribute(String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  boolean isSet(String attribute) {
    return attribute(attribute).equals("1") || attribute(attribute).equals("true");
  }

  int number(String attribute, int otherwise) {
    long number = Numeral.wholeNumber(attribute(attribute));
    return number < 0 || number > Integer.MAX_VALUE ? otherwise : (int) number;
  }

  /** Reads to the end of an element that holds only text. */
  String text() {
    try {
      return xml.getElementText();
    } catch (XMLStreamException e) {
      throw WorkbookArchive.damaged(place, e);
    }
  }

  /** Reads to the end of a string, and joins its runs. Phonetic guides are no part of it. */
  String richText() {
    String string = name();
    StringBuilder runs = new StringBuilder();
    while (nextTagWithin(string)) {
      if (name().equals("t")) {
        runs.append(text());
      } else if (name().equals("rPh")) {
        while (nextTagWithin("rPh")) {
          text();
        }
      }
      if (runs.length() > BYTES_IN_A_CELL) {
        throw InputLimits.exceeded(place, BYTES_IN_A_CELL, "bytes in a cell when unpacked");
      }
    }
    return runs.toString();
  }

  @Override
  public void close() {
    try {
      bytes.close();
    } catch (IOException e) {
      throw WorkbookArchive.damaged(place, e);
    }
  }
}
