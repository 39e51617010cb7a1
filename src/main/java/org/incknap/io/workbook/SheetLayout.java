package org.incknap.io.workbook;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;

/**
 * A sheet's merged cells, hidden columns and formulas without a result. They take a pass of their
 * own, as the merged cells are listed after the last row.
 */
final class SheetLayout {
  private static final int COLUMNS = 16_384;

  /** From the top down. */
  final List<CellRangeAddress> merges = new ArrayList<>();

  final BitSet hiddenColumns = new BitSet();

  // Rows and columns of formulas whose result is absent, or 0. Some programs store 0 for each.
  private final LongOpenHashSet withoutResult = new LongOpenHashSet();
  private final LongOpenHashSet zeros = new LongOpenHashSet();
  private boolean anyOtherResult;

  /** {@code awaitsCalculation}: whether the workbook asks to be calculated when it is opened. */
  SheetLayout(XMLStreamReader xml, SourceLocation sheet, boolean awaitsCalculation)
      throws XMLStreamException {
    long rowCharacters = 0;
    for (int row = 0; xml.hasNext(); ) {
      if (xml.next() != XMLStreamConstants.START_ELEMENT) {
        continue;
      }
      switch (xml.getLocalName()) {
        case "row" -> {
          row++;
          rowCharacters = 0;
        }
        case "c" -> rowCharacters += readCell(xml, awaitsCalculation);
        case "col" -> readColumns(xml);
        case "mergeCell" ->
            merges.add(CellRangeAddress.valueOf(xml.getAttributeValue(null, "ref")));
        default -> {}
      }
      if (rowCharacters > InputLimits.ROW_CHARACTERS) {
        throw InputLimits.exceeded(
            sheet.at(row, 0), InputLimits.ROW_CHARACTERS, "characters in a row");
      }
    }
    merges.sort(Comparator.comparingInt(CellRangeAddress::getFirstRow));
    if (!anyOtherResult) {
      withoutResult.addAll(zeros);
    }
  }

  static boolean isSet(XMLStreamReader tag, String attribute) {
    String value = tag.getAttributeValue(null, attribute);
    return "1".equals(value) || "true".equals(value);
  }

  /** Rows and columns count from 0. */
  boolean lacksResult(int row, int column) {
    return withoutResult.contains(key(row, column));
  }

  private void readColumns(XMLStreamReader xml) {
    if (isSet(xml, "hidden")) {
      int last = Math.min(COLUMNS, Integer.parseInt(xml.getAttributeValue(null, "max")));
      hiddenColumns.set(Integer.parseInt(xml.getAttributeValue(null, "min")) - 1, last);
    }
  }

  /** Returns the number of its characters. */
  private long readCell(XMLStreamReader xml, boolean awaitsCalculation) throws XMLStreamException {
    String address = xml.getAttributeValue(null, "r");
    // The result of a formula that gives text may rightly be empty.
    boolean text =
        "str".equals(xml.getAttributeValue(null, "t"))
            || "inlineStr".equals(xml.getAttributeValue(null, "t"));
    boolean formula = false;
    String result = "";
    long characters = 0;
    for (int event = xml.next();
        event != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("c");
        event = xml.next()) {
      if (event == XMLStreamConstants.CHARACTERS) {
        characters += xml.getTextLength();
      } else if (event == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("v")) {
        result = xml.getElementText();
        characters += result.length();
      } else if (event == XMLStreamConstants.START_ELEMENT) {
        formula |= xml.getLocalName().equals("f");
      }
    }
    if (formula
        && !text
        && address != null
        && (result.isEmpty() || (awaitsCalculation && result.equals("0")))) {
      CellAddress cell = new CellAddress(address);
      (result.isEmpty() ? withoutResult : zeros).add(key(cell.getRow(), cell.getColumn()));
    } else {
      anyOtherResult |= formula;
    }
    return characters;
  }

  private static long key(int row, int column) {
    return ((long) row << 32) | column;
  }
}
