package org.incknap.io.workbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a sheet as its XML stores them, row by row. Nothing in them is interpreted, so no
 * cell can refuse the sheet. fastexcel's reader throws at an ISO date, or at a filled formula that
 * it cannot shift, and does not tell an empty result from none.
 */
final class StoredRows {
  /**
   * @param type the attribute t
   * @param value null if none is stored, which differs from an empty one
   */
  record Cell(
      int column, String type, int style, @Nullable String value, @Nullable Formula formula) {}

  final List<Cell> cells = new ArrayList<>();

  /** From 1. */
  int row;

  boolean hidden;

  private final XmlPart xml;
  private final SourceLocation sheet;
  private final Map<String, Formula> sharedFormulas = new HashMap<>();
  private long characters;

  /** The XML must stand at the tag sheetData. */
  StoredRows(XmlPart xml, SourceLocation sheet) {
    this.xml = xml;
    this.sheet = sheet;
  }

  /** A row or cell without an address follows the one before. */
  boolean next() {
    do {
      if (!xml.nextTagWithin("sheetData")) {
        return false;
      }
    } while (!xml.name().equals("row"));
    int stated = xml.number("r", 0);
    row = stated > 0 ? stated : row + 1;
    hidden = xml.isSet("hidden");
    cells.clear();
    characters = 0;
    for (int column = -1; xml.nextTagWithin("row"); ) {
      if (xml.name().equals("c")) {
        String address = xml.attribute("r");
        column = address.isEmpty() ? column + 1 : CellRange.column(address);
        if (column < 0 || cells.size() == CellRange.COLUMNS) {
          throw WorkbookArchive.damaged(sheet.at(row, 0), "a cell lies in no column of a sheet");
        }
        row = stated > 0 ? row : Math.max(row, CellRange.row(address));
        cells.add(readCell(column));
      }
    }
    return true;
  }

  private Cell readCell(int column) {
    String type = xml.attribute("t");
    int style = xml.number("s", 0);
    String value = null;
    Formula formula = null;
    while (xml.nextTagWithin("c")) {
      switch (xml.name()) {
        case "v" -> value = counted(xml.text());
        case "is" -> {
          type = "inlineStr";
          value = counted(xml.richText());
        }
        case "f" -> formula = readFormula(column);
        default -> {}
      }
    }
    return new Cell(column, type, style, value, formula);
  }

  /** Of a formula that was filled down or across, only the first cell has the text. */
  private Formula readFormula(int column) {
    String kind = xml.attribute("t");
    String share = xml.attribute("si");
    CellRange results =
        kind.equals("array") || kind.equals("dataTable")
            ? CellRange.parse(xml.attribute("ref")).orElse(null)
            : null;
    Formula formula = new Formula(counted(xml.text()), column, results);
    if (!kind.equals("shared")) {
      return formula;
    } else if (!formula.text().isEmpty()) {
      sharedFormulas.put(share, formula);
    }
    return sharedFormulas.getOrDefault(share, formula);
  }

  private String counted(String text) {
    characters += text.length();
    if (characters > InputLimits.ROW_CHARACTERS) {
      throw InputLimits.exceeded(
          sheet.at(row, 0), InputLimits.ROW_CHARACTERS, "characters in a row");
    }
    return text;
  }
}
