package org.incknap.io.workbook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.incknap.io.context.SourceLocation;

/**
 * What must be known of a whole sheet before its first row is read. That takes a pass of its own,
 * as the merged cells are listed after the last row.
 */
final class SheetLayout {
  /** A total may stand a little below its table. */
  private static final int ROWS_BELOW_TABLE = 2;

  /** From the top down. */
  final List<CellRange> merges = new ArrayList<>();

  final BitSet hiddenColumns = new BitSet();

  /** The columns of the sheet's Excel tables, by names such as projects[cost]. */
  private final Map<String, CellRange> tableColumns = new HashMap<>();

  /** Programs that cannot calculate store 0 or "" for every formula, and ask for a calculation. */
  private boolean onlyPlaceholders;

  SheetLayout(
      WorkbookArchive archive, String part, SourceLocation sheet, boolean awaitsCalculation) {
    onlyPlaceholders = awaitsCalculation;
    try (XmlPart xml = archive.open(part, sheet)) {
      while (xml.nextTagWithin("")) {
        switch (xml.name()) {
          case "col" -> readColumns(xml);
          case "sheetData" -> readResults(new StoredRows(xml, sheet));
          case "mergeCell" -> CellRange.parse(xml.attribute("ref")).ifPresent(merges::add);
          default -> {}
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
    String value = cell.value();
    boolean text = cell.type().equals("str") || cell.type().equals("inlineStr");
    return cell.formula() != null
        && (value == null || (value.isBlank() && !text) || onlyPlaceholders);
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

  private void readResults(StoredRows rows) {
    while (onlyPlaceholders && rows.next()) {
      for (StoredRows.Cell cell : rows.cells) {
        String value = cell.value();
        onlyPlaceholders &=
            cell.formula() == null || value == null || value.isEmpty() || value.equals("0");
      }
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
