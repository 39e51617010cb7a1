package org.incknap.io.workbook;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.write.OutputTable;
import org.incknap.util.AtomicFile;

/** Writes tables as sheets. Text is stored as text, so it needs no guard against formulas. */
final class WorkbookWriter {
  private static final int ROWS = 1_048_576;
  private static final int CELL_CHARACTERS = 32_767;

  /** A number with more digits is written as text, since Excel would lose them. */
  private static final int DIGITS = 15;

  private static final int ROWS_HELD = 1000;

  /** What XML cannot hold, and what would be taken for the escape of such a character. */
  private static final Pattern ESCAPED =
      Pattern.compile("[\\x00-\\x08\\x0b-\\x1f\\x{fffe}\\x{ffff}]|_(?=x\\p{XDigit}{4}_)");

  private WorkbookWriter() {}

  static void write(Path path, Map<String, OutputTable> tables) throws IOException {
    AtomicFile.writeBytes(
        path,
        out -> {
          Workbook book = new Workbook(out, "incknap", null);
          for (Map.Entry<String, OutputTable> table : tables.entrySet()) {
            fill(
                book.newWorksheet(table.getKey()),
                table.getValue(),
                SourceLocation.of(path).inSheet(table.getKey()));
          }
          book.finish();
        });
  }

  private static void fill(Worksheet sheet, OutputTable table, SourceLocation place)
      throws IOException {
    if (table.rows() >= ROWS) {
      throw place.error("a sheet cannot hold " + table.rows() + " rows", "write CSV instead");
    }
    List<String> headings = table.headings();
    for (int column = 0; column < headings.size(); column++) {
      sheet.inlineString(0, column, headings.get(column));
      sheet.style(0, column).bold().set();
    }
    sheet.freezePane(0, 1);
    for (int row = 1; row <= table.rows(); row++) {
      List<?> cells = table.row(row - 1);
      for (int column = 0; column < cells.size(); column++) {
        Object cell = cells.get(column);
        String text = cell instanceof BigDecimal number ? number.toPlainString() : cell.toString();
        if (text.length() > CELL_CHARACTERS) {
          throw place
              .at(row + 1, column + 1)
              .error("a cell cannot hold " + text.length() + " characters", "write CSV instead");
        } else if (cell instanceof Number number
            && new BigDecimal(text).stripTrailingZeros().precision() <= DIGITS) {
          sheet.value(row, column, number);
        } else if (!text.isEmpty()) {
          sheet.inlineString(row, column, escaped(text));
        }
      }
      if (row % ROWS_HELD == 0) {
        sheet.flush();
      }
    }
    sheet.finish();
  }

  private static String escaped(String text) {
    return ESCAPED
        .matcher(text)
        .replaceAll(
            found ->
                "_x" + HexFormat.of().withUpperCase().toHexDigits(found.group().charAt(0)) + "_");
  }
}
