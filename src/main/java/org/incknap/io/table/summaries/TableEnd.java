package org.incknap.io.table.summaries;

import java.util.stream.IntStream;
import org.incknap.io.table.summaries.RowSurvey.Trait;
import org.incknap.io.table.summaries.RowVerdicts.Doubt;

/**
 * Finds where a table may end before its sheet does: at a gap or a summary, unless what follows
 * goes on like the items above. All rows from there on are suspect.
 */
final class TableEnd {
  // A block of results has so many rows at most, and so many that could pass for items.
  private static final int LONGEST_END = 15;
  private static final int MOST_RESULTS = 4;

  private final RowVerdicts verdicts;
  private final RowSurvey rows;
  private final ItemProfile above;
  private int widestGap = 1;

  TableEnd(RowVerdicts verdicts) {
    this.verdicts = verdicts;
    rows = verdicts.rows;
    above = new ItemProfile(verdicts);
  }

  void judge() {
    boolean paged = false;
    for (int row = 0; row < rows.size(); row++) {
      String sign = above.size() == 0 || verdicts.isCountedWithRowAbove(row) ? "" : signOfEnd(row);
      if (!sign.isEmpty()) {
        String place = rows.gapAbove(row) > 0 ? "lies below a gap, " : "lies at the end, ";
        Doubt doubt = rows.gapAbove(row) > 0 ? Doubt.SUSPECT : verdicts.unlessStored();
        for (int rest = row; rest < rows.size(); rest++) {
          verdicts.pass(rest, doubt, place + sign);
        }
        return;
      } else if (!paged
          && rows.gapAbove(row) > 0
          && rows.is(row, Trait.FOLLOWS_HEADER)
          && !verdicts.isCountedWithRowAbove(row)) {
        paged = true;
        verdicts.pass(
            row,
            rows.size() - 1,
            Doubt.SLIGHT,
            "follows a gap and the header, and may start another table");
      }
      widestGap = Math.max(widestGap, rows.gapAbove(row));
      if (verdicts.isItem(row)) {
        above.add(row);
      }
    }
  }

  /** Why the items seem to end before this row, or nothing. */
  private String signOfEnd(int start) {
    if (rows.gapAbove(start) > 0 && startsOtherTable(start)) {
      return "under headings of its own";
    } else if (rows.gapAbove(start) > 0
        && block(start).findAny().isPresent()
        && block(start).allMatch(above::isCopy)) {
      return "among copies of the rows above";
    }
    int first = rows.size() - start > LONGEST_END ? -1 : block(start).findFirst().orElse(-1);
    return first < 0 || verdicts.isCounted(first) || above.continuesSeries(first)
        ? ""
        : signOfResults(start);
  }

  /** The header by itself may be that of a printed page, if new items follow and no total came. */
  private boolean startsOtherTable(int start) {
    boolean titled =
        !rows.isComplete(start)
            && start + 1 < rows.size()
            && (rows.is(start + 1, Trait.HEADED) || rows.is(start + 1, Trait.FOLLOWS_HEADER));
    return titled
        || rows.is(start, Trait.HEADED)
        || (rows.is(start, Trait.FOLLOWS_HEADER)
            && (verdicts.isSummary(start - 1)
                || block(start).anyMatch(row -> above.namesake(row) >= 0)));
  }

  /** The rows that could be items, as far as the next gap. */
  private IntStream block(int start) {
    return IntStream.range(start, rows.size())
        .takeWhile(row -> row == start || rows.gapAbove(row) == 0)
        .filter(verdicts::isItem);
  }

  private String signOfResults(int start) {
    long remaining = IntStream.range(start, rows.size()).filter(verdicts::isItem).count();
    boolean gap = rows.gapAbove(start) > 0;
    boolean afterSummary = verdicts.isSummary(start - 1);
    boolean unlike = block(start).allMatch(above::lacksCell);
    if (unlike && (gap || afterSummary) && remaining <= Math.max(MOST_RESULTS, above.size())) {
      return "without a cell that all items have";
    } else if (remaining > MOST_RESULTS) {
      return "";
    }
    boolean apart = gap || afterSummary || unlike || rows.is(start, Trait.MENTIONS_TOTAL);
    if ((apart || remaining == 1) && block(start).anyMatch(row -> above.isSelection(row, apart))) {
      return "where a row adds up some of the items";
    } else if (afterSummary && verdicts.endsFooter(start - 1)) {
      return "after rows that sum up the table";
    } else if (above.size() < 3 || (above.areDescribed() && !unlike)) {
      // A row with all the details of an item needs more against it than its size or place.
      return "";
    } else if (gap && block(start).allMatch(above::isFarAbove)) {
      return "with numbers far above those of all items";
    } else if (apart && block(start).anyMatch(above::isFarBelow)) {
      return "with numbers far below those of all items";
    }
    boolean alone =
        rows.gapAbove(start) > widestGap && remaining <= 2 && remaining == block(start).count();
    return alone ? "apart from the table" : "";
  }
}
