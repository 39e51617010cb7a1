package org.incknap.io.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.context.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * What must be known of a whole sheet while its rows are streamed. That takes a pass of its own if
 * it has merged cells, which are listed after the last row.
 */
final class SheetLayout {
  /** A total may stand a little below its table. */
  private static final int ROWS_BELOW_TABLE = 2;

  /** From the top down. */
  final List<CellRange> merges = new ArrayList<>();

  final BitSet hiddenColumns = new BitSet();

  /** The columns of the sheet's Excel tables, by names such as projects[cost]. */
  private final Map<String, CellRange> tableColumns = new HashMap<>();

  private final WorkbookArchive archive;
  private final String part;
  private final SourceLocation sheet;

  /** Unknown until a formula has a result that may be a placeholder. */
  private @Nullable Boolean calculated;

  SheetLayout(
      WorkbookArchive archive, String part, SourceLocation sheet, boolean awaitsCalculation) {
    this.archive = archive;
    this.part = part;
    this.sheet = sheet;
    calculated = awaitsCalculation ? null : Boolean.TRUE;
    try (XmlPart xml = archive.open(part, sheet)) {
      while (xml.nextTagWithin("") && !xml.name().equals("sheetData")) {
        if (xml.name().equals("col")) {
          readColumns(xml);
        }
      }
      if (archive.mayMention(part, "mergeCell")) {
        while (xml.nextTag("mergeCell")) {
          CellRange.parse(xml.attribute("ref")).ifPresent(merges::add);
        }
      }
    }
    merges.sort(Comparator.comparingInt(CellRange::firstRow));
    for (WorkbookArchive.Relation relation : archive.relationsOf(part).values()) {
      if (relation.kind().equals("table") && archive.has(relation.part())) {
        try (XmlPart xml = archive.open(relation.part(), sheet)) {
          readTable(xml);
        }
      }
    }
  }

  /** Whether the cell is a formula that was never calculated. Only text may rightly be empty. */
  boolean lacksResult(StoredRows.Cell cell) {
    if (cell.formula() == null || !mayBePlaceholder(cell)) {
      return false;
    }
    String value = cell.value();
    boolean text = cell.type().equals("str") || cell.type().equals("inlineStr");
    if (value == null || (value.isBlank() && !text)) {
      return true;
    }
    calculated = calculated != null ? calculated : hasAnyResult();
    return !calculated;
  }

  /** Programs that cannot calculate store one of these for every formula. */
  private static boolean mayBePlaceholder(StoredRows.Cell cell) {
    String value = cell.value();
    return value == null || value.isBlank() || value.equals("0");
  }

  private boolean hasAnyResult() {
    try (XmlPart xml = archive.open(part, sheet)) {
      xml.nextTag("sheetData");
      for (StoredRows rows = new StoredRows(xml, sheet); rows.next(); ) {
        if (rows.cells.stream()
            .anyMatch(cell -> cell.formula() != null && !mayBePlaceholder(cell))) {
          return true;
        }
      }
      return false;
    }
  }

  /** Whether the cell belongs to the table's column that the name stands for. */
  boolean isInTableColumn(String name, int row, int column) {
    CellRange range = tableColumns.get(name.toLowerCase(Locale.ROOT));
    return range != null && range.contains(row, column);
  }

  private void readColumns(XmlPart tag) {
    int first = Math.max(1, tag.number("min", 1));
    int last = Math.min(CellRange.COLUMNS, tag.number("max", first));
    if (tag.isSet("hidden") && first <= last) {
      hiddenColumns.set(first - 1, last);
    }
  }

  private void readTable(XmlPart xml) {
    CellRange table =
        xml.nextTag("table") ? CellRange.parse(xml.attribute("ref")).orElse(null) : null;
    if (table == null) {
      return;
    }
    String name = xml.attribute("displayName");
    for (int column = table.firstColumn(); xml.nextTag("tableColumn"); column++) {
      String heading = CellValues.unescaped(xml.attribute("name")).replaceAll("['#]", "'$0");
      tableColumns.put(
          (name + "[" + heading + "]").toLowerCase(Locale.ROOT),
          new CellRange(table.firstRow(), table.lastRow() + ROWS_BELOW_TABLE, column, column));
    }
  }
}
