package org.incknap.io.table.header;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.CellRows;
import org.incknap.io.text.CsvRows;

/** Finds the row that looks most like a header. */
final class HeaderSearch {
  private static final int ROWS_SEARCHED = 100;
  private static final int WIDEST = 20_000;

  private HeaderSearch() {}

  /** The best of the first rows, or {@code start} if none is better. */
  static Header best(CellRows rows, char separator, Header start) {
    Header best = start;
    for (int count = 0; count < ROWS_SEARCHED && rows.next(); count++) {
      List<String> cells = new ArrayList<>();
      boolean data = false;
      for (int index = 0; index < Math.min(rows.size(), WIDEST); index++) {
        cells.add(rows.cell(index));
        data = data || rows.digits(index) >= 0;
      }
      boolean settled = best.isComplete() && best.cells.size() > 1 && rows.line() > best.line;
      if (settled && (data || best.schema.refersToItems() || anyNumber(cells))) {
        break;
      }
      char actual = cells.size() == 1 ? CsvRows.ONE_COLUMN : separator;
      Header candidate = new Header(actual, rows.line(), cells, best.schema, best.settings);
      if (score(candidate) > score(best) || best.line == 0) {
        best = candidate;
      }
    }
    return best;
  }

  static boolean anyNumber(List<String> cells) {
    // From the right, where the plain numbers usually are.
    for (int index = cells.size() - 1; index >= 0; index--) {
      if (Numeral.isNumber(cells.get(index))) {
        return true;
      }
    }
    return false;
  }

  private static int score(Header row) {
    int score = 0;
    for (Map.Entry<Column, Header.Match> entry : row.matches.entrySet()) {
      // Every row has a cell in a position, but only a header has a word there.
      boolean positional =
          row.choice(entry.getKey()).startsWith("@") && entry.getValue().rank() == Column.CHOSEN;
      if (positional && Numeral.isNumber(row.cells.get(entry.getValue().index()))) {
        score += 1;
      } else {
        score += entry.getValue().rank() <= Column.OWN_NAME ? 4 : 3;
      }
    }
    if (score == 0) {
      return words(row.cells);
    }
    // A lone cell is more likely a title than a header, and splitting it may find more.
    return WIDEST + 2 * (score + (row.isComplete() ? 100 : 0)) + (row.cells.size() > 1 ? 1 : 0);
  }

  /** Headings in another language still make the row with the most words and no number. */
  private static int words(List<String> cells) {
    int words = 0;
    int numbers = 0;
    for (String cell : cells) {
      numbers += !cell.isEmpty() && Character.isDigit(cell.charAt(0)) ? 1 : 0;
      words += cell.isEmpty() ? 0 : 1;
    }
    return numbers > 0 ? Math.min(1, words - 1) : words;
  }
}
