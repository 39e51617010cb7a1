package org.incknap.io.table.summaries;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.List;
import java.util.function.Predicate;
import org.incknap.io.context.CellFaults;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.RowRanges;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.table.summaries.RowVerdicts.Doubt;
import org.incknap.io.table.summaries.RowVerdicts.Verdict;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Decides which rows are items: as the user says, or else as {@link RowVerdicts} do. */
public final class ItemRows {

  /** A longer file is a program's, and takes a second pass only for a gap or a telling label. */
  private static final int ALWAYS_SURVEYED = 50_000;

  /** What becomes of a row. */
  public enum Fate {
    ITEM,
    NO_ITEM,
    /** It may be an item, which conditions may name, but the user has it left out. */
    SKIPPED
  }

  private final InputTable table;
  private final TableContext input;
  private final RowRanges skipped;
  private final boolean allItems;
  private final boolean alwaysSurveyed;
  private @Nullable RowVerdicts verdicts;
  private boolean stored;
  private boolean anySkipped;
  private int slightDoubts;

  private final IntList suspects = new IntArrayList();
  private final StringBuilder reasons = new StringBuilder();

  public ItemRows(InputTable table, TableContext input) {
    this.table = table;
    this.input = input;
    skipped = input.settings.rows(ReadOption.SKIP_ROWS, false);
    stored = input.tables.has(TableSet.ITEMS) && table.header.hasOwnNames();
    allItems = stored && table.header.cells.contains(Header.NO_TOTALS);
    alwaysSurveyed = table.source.isSheet() || table.source.mostRows() <= ALWAYS_SURVEYED;
  }

  /** For the current row. {@code numbered}: its id is as in i7. */
  public Fate decide(boolean numbered) {
    int line = table.line();
    stored |= numbered && verdicts == null;
    if (skipped.contains(line)) {
      anySkipped = true;
      if (table.data.isKept()) {
        throw place().error("--keep-rows and --skip-rows both name this row", "correct one");
      }
      leaveOut("is left out by --skip-rows");
      return Fate.SKIPPED;
    } else if (table.data.isKept() || allItems) {
      return Fate.ITEM;
    }
    Verdict verdict = verdicts != null || promptsSurvey(numbered) ? verdicts().ofLine(line) : null;
    if (verdict != null
        && verdict.doubt() != Doubt.SLIGHT
        && table.isHidden()
        && input.settings.has(ReadOption.SKIP_HIDDEN)) {
      return Fate.ITEM;
    } else if (verdict != null) {
      follow(verdict);
    }
    return verdict == null || verdict.doubt() == Doubt.SLIGHT ? Fate.ITEM : Fate.NO_ITEM;
  }

  private boolean promptsSurvey(boolean numbered) {
    return !numbered && (alwaysSurveyed || table.data.emptyAbove() > 0 || hasTellingLabel());
  }

  private boolean hasTellingLabel() {
    String id = table.text(Column.ID);
    return (id.isEmpty() && table.has(Column.ID))
        || TotalLabels.isPhrase(TotalLabels.labelOf(table, id));
  }

  private RowVerdicts verdicts() {
    if (verdicts == null) {
      try (InputTable again = table.again()) {
        verdicts = RowVerdicts.of(new RowSurvey(again), stored);
      }
    }
    return verdicts;
  }

  private void follow(Verdict verdict) {
    int line = table.line();
    if (verdict.doubt() == Doubt.TOTAL) {
      String remark =
          verdict.reason() + " and is not taken as an item; --keep-rows " + line + " keeps it";
      input.note(table.place(Column.WEIGHT), "the row " + name() + remark);
      leaveOut(remark);
    } else if (verdict.doubt() == Doubt.SUSPECT) {
      if (suspects.size() < 2 * CellFaults.SHOWN) {
        reasons.append("\n  " + place().lineName() + " " + name() + verdict.reason());
      }
      suspects.add(line);

    } else if (slightDoubts++ < CellFaults.SHOWN) {
      input.note(
          place(),
          "the row "
              + name()
              + verdict.reason()
              + ", but is taken as an item; --skip-rows "
              + line
              + (verdict.lastLine() == line
                  ? " leaves it out"
                  : "-" + verdict.lastLine() + " leaves out all from there on"));
    }
  }

  /** Records that the current row is left out, and why. */
  public void leaveOut(String remark) {
    input.account.leaveOut(place(), name() + remark);
  }

  /** After the last row. {@code readable}: whether the table can be read with such options. */
  public void refuseSuspects(Predicate<ReadSettings> readable) {
    if (!skipped.isEmpty() && !anySkipped) {
      throw SourceLocation.of("--skip-rows")
          .error("no item is in these rows", "count the rows as the file does, from its top");
    } else if (suspects.isEmpty()) {
      return;
    }
    String lines = RowRanges.written(suspects);
    int more = suspects.size() - 2 * CellFaults.SHOWN;
    String them = suspects.size() == 1 ? "it" : "them";
    // A row that lacks a number cannot be kept; but if other cells are bad, neither option is
    // enough.
    boolean keepable =
        readable.test(input.settings.with(ReadOption.KEEP_ROWS, List.of(lines)))
            || !readable.test(input.settings.with(ReadOption.SKIP_ROWS, List.of(lines)));
    String keep = keepable ? ", or keep " + them + " with --keep-rows " + lines : "";
    throw table
        .source
        .place()
        .error(
            suspects.size() == 1
                ? "a row may be no item"
                : suspects.size() + " rows may be no items",
            "leave "
                + them
                + " out with --skip-rows "
                + lines
                + keep
                + reasons
                + (more > 0 ? "\n  and " + more + " more" : ""));
  }

  private String name() {
    String label = TotalLabels.labelOf(table, table.text(Column.ID));
    return label.isEmpty() || (table.text(Column.ID).isEmpty() && Numeral.isNumber(label))
        ? ""
        : Text.quoted(label) + " ";
  }

  private SourceLocation place() {
    return table.source.place().at(table.line(), 0);
  }
}
