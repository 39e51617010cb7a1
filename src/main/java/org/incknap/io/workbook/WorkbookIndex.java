package org.incknap.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the sheets of a workbook share: their names, its settings, strings and number formats. */
final class WorkbookIndex {
  record Sheet(String name, boolean visible, String part) {}

  /** Those that hold cells, and not a chart or macros. */
  final List<Sheet> sheets = new ArrayList<>();

  final List<String> strings = new ArrayList<>();

  /** The code of each style's number format; empty for one that leaves a number a number. */
  final List<String> formats = new ArrayList<>();

  boolean from1904;

  /** Whether the workbook asks to be calculated when it is opened. */
  boolean awaitsCalculation;

  private final WorkbookArchive archive;
  private final Map<String, WorkbookArchive.Relation> relations;

  WorkbookIndex(WorkbookArchive archive) {
    this.archive = archive;
    String main = archive.mainPart();
    relations = archive.relationsOf(main);
    readSheets(main);
    part("sharedStrings", "xl/sharedstrings.xml").ifPresent(this::readStrings);
    part("styles", "xl/styles.xml").ifPresent(this::readStyles);
  }

  private Optional<String> part(String kind, String usualName) {
    return relations.values().stream()
        .filter(relation -> relation.kind().equals(kind))
        .map(WorkbookArchive.Relation::part)
        .findFirst()
        .or(() -> Optional.of(usualName))
        .filter(archive::has);
  }

  private void readSheets(String main) {
    try (XmlPart xml = archive.open(main, archive.file)) {
      if (!xml.nextTagWithin("") || !xml.name().equals("workbook")) {
        throw archive.file.error("it is an Office document, but no workbook", "name an .xlsx file");
      }
      while (xml.nextTagWithin("workbook")) {
        switch (xml.name()) {
          case "workbookPr" -> from1904 |= xml.isSet("date1904");
          case "calcPr" -> awaitsCalculation |= xml.isSet("fullCalcOnLoad");
          case "sheet" -> addSheet(xml);
          default -> {}
        }
      }
    }
  }

  private void addSheet(XmlPart tag) {
    String name = CellValues.unescaped(tag.attribute("name"));
    boolean visible = tag.attribute("state").matches("|visible");
    WorkbookArchive.Relation relation = relations.get(tag.attribute("id"));
    if (relation == null && visible) {
      throw WorkbookArchive.damaged(archive.file, "the sheet " + name + " has no part");
    } else if (relation != null && !relation.kind().matches("(?i).*(chart|dialog|macro)sheet")) {
      sheets.add(new Sheet(name, visible, relation.part()));
    }
  }

  private void readStrings(String part) {
    long heap = Runtime.getRuntime().maxMemory();
    try (XmlPart xml = archive.open(part, archive.file)) {
      while (xml.nextTag("si")) {
        strings.add(xml.richText());
        // A string's header takes about as much as twice its tags.
        if (xml.unpacked() + 32L * strings.size() > heap / 2) {
          throw archive.file.error(
              "its texts take more than half of a heap of " + (heap >> 20) + " MB when unpacked",
              "give Java more with -Xmx, or save the sheet as CSV");
        }
      }
    }
  }

  private void readStyles(String part) {
    Map<Integer, String> own = new HashMap<>();
    try (XmlPart xml = archive.open(part, archive.file)) {
      // The formats that follow the cells' styles are those of conditional formatting.
      while (xml.nextTagWithin("") && !xml.name().equals("cellXfs")) {
        if (xml.name().equals("numFmt")) {
          own.put(xml.number("numFmtId", -1), xml.attribute("formatCode"));
        }
      }
      while (xml.nextTagWithin("cellXfs")) {
        if (xml.name().equals("xf")) {
          int id = xml.number("numFmtId", 0);
          formats.add(own.getOrDefault(id, builtInDate(id)));
        }
      }
    }
  }

  /** Which fields a built-in format shows. Those from 27 on belong to East Asian editions. */
  private static String builtInDate(int id) {
    return switch (id) {
      case 14, 15, 16, 27, 28, 29, 30, 31, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58 -> "ymd";
      case 17 -> "ym";
      case 22 -> "ymd h";
      default -> "";
    };
  }
}
