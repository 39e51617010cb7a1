package org.incknap.io.table.summaries;

import static org.incknap.io.table.header.Column.ID;
import static org.incknap.io.table.header.Column.PROFIT;
import static org.incknap.io.table.header.Column.WEIGHT;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.ConditionHeadings;
import org.incknap.io.table.header.ConditionWords;
import org.incknap.io.table.header.Header;
import org.incknap.io.table.header.Heading;
import org.incknap.io.text.CellRows;

/** What each row of a table of items looks like, from a pass of its own. Rows count from 0. */
@SuppressWarnings("EnumOrdinal")
final class RowSurvey {
  /** What may hold of a row. */
  enum Trait {
    /** Its label is a word for "total" and nothing else. */
    NAMED_TOTAL,
    /** Its label holds such a word. */
    MENTIONS_TOTAL,
    /** It lacks the name that every item must have. */
    NAMELESS,
    NO_WEIGHT,
    NO_PROFIT,
    SUM_FORMULA,
    WEIGHT_FROM_OTHER_ROWS,
    PROFIT_FROM_OTHER_ROWS,
    /** It is in a choice or has prerequisites, as only an item can. */
    RELATED,
    /** It holds headings, or follows a title and a repeat of the header. */
    HEADED,
    FOLLOWS_HEADER
  }

  final NumberColumn weights;

  /** The weights again, if the items have no profits of their own. */
  final NumberColumn profits;

  final boolean hasProfits;

  private final IntArrayList traits = new IntArrayList();
  private final IntArrayList emptyAbove = new IntArrayList();

  // Hashes of the labels, and of what remains of them without a serial number or letter.
  private final IntArrayList labels = new IntArrayList();
  private final IntArrayList stems = new IntArrayList();

  private final IntArrayList numericCells = new IntArrayList();
  private final IntArrayList filledCells = new IntArrayList();

  /** How far apart all rows are, which is more than 0 in a file with doubled line ends. */
  private int spacing = Integer.MAX_VALUE;

  /** Where the weights are, or else the first resource; -1 if there is neither. */
  private final int weight;

  /** A bit for each column that any item may leave empty. */
  private final int optional;

  RowSurvey(InputTable table) {
    optional = optionalColumns(table.header);
    List<Integer> resources = table.header.resources;
    weight =
        table.has(WEIGHT) || resources.isEmpty() ? table.header.index(WEIGHT) : resources.get(0);
    hasProfits = table.has(PROFIT);
    weights = table.numbers.of(WEIGHT);
    profits = table.numbers.of(hasProfits ? PROFIT : WEIGHT);
    profits.allowNegative();
    while (table.nextUnchecked()) {
      add(table);
      table.faults.forgiveRow();
    }
  }

  private static int optionalColumns(Header header) {
    int bits = 0;
    for (int index = 0; index < Math.min(header.cells.size(), Integer.SIZE); index++) {
      bits |=
          header.resources.contains(index)
                  || ConditionHeadings.named(Heading.of(header.cells.get(index))) != null
              ? 1 << index
              : 0;
    }
    for (Column column : header.matches.keySet()) {
      bits |=
          (column.isCondition() || column.isStructure()) && header.index(column) < Integer.SIZE
              ? 1 << header.index(column)
              : 0;
    }
    return bits;
  }

  private void add(InputTable table) {
    String label = TotalLabels.labelOf(table, table.text(Column.ID));
    boolean noWeight = !table.numbers.collect(weight, weights);
    boolean noProfit = hasProfits && !table.numbers.collect(PROFIT);
    CellRows cells = table.rows;
    int profit = hasProfits ? table.header.index(PROFIT) : weight;
    boolean headings =
        noWeight
            && noProfit
            && !cells.cell(weight).isEmpty()
            && !cells.cell(profit).isEmpty()
            && !cells.cell(weight).equals(cells.cell(profit));
    boolean mentions = TotalLabels.isPhrase(label);
    traits.add(
        bit(Trait.NAMED_TOTAL, mentions && TotalLabels.isWord(label))
            | bit(Trait.MENTIONS_TOTAL, mentions)
            | bit(Trait.NAMELESS, label.isEmpty() && table.header.rank(ID) < Column.BY_CONTENT)
            | bit(Trait.NO_WEIGHT, noWeight)
            | bit(Trait.NO_PROFIT, noProfit)
            | bit(Trait.SUM_FORMULA, weight >= 0 && cells.isColumnSum(weight))
            | bit(Trait.WEIGHT_FROM_OTHER_ROWS, weight >= 0 && cells.summarisesColumn(weight))
            | bit(Trait.PROFIT_FROM_OTHER_ROWS, profit >= 0 && cells.summarisesColumn(profit))
            | bit(Trait.RELATED, isRelated(table))
            | bit(Trait.FOLLOWS_HEADER, table.data.followsHeader())
            | bit(
                Trait.HEADED,
                headings || (table.data.followsHeader() && table.data.followsTitle())));
    emptyAbove.add(table.data.emptyAbove());
    spacing = Math.min(spacing, table.data.emptyAbove());
    int numeric = 0;
    int filled = 0;
    String name = isNumeric(label) ? "" : label;
    for (int index = 0; index < Math.min(cells.size(), Integer.SIZE); index++) {
      boolean number = cells.digits(index) >= 0 || isNumeric(cells.cell(index));
      numeric |= number ? 1 << index : 0;
      filled |= number || !cells.cell(index).isEmpty() ? 1 << index : 0;
      name = name.isEmpty() && !number ? cells.cell(index) : name;
    }
    numericCells.add(numeric & ~optional);
    filledCells.add(filled & ~optional);
    labels.add(label.hashCode());
    stems.add(31 * stem(label) + stem(name));
  }

  /** A rough test, as it is made of every cell. */
  private static boolean isNumeric(String cell) {
    boolean digit = false;
    for (int i = 0; i < cell.length(); i++) {
      if (Character.isLetter(cell.charAt(i))) {
        return false;
      }
      digit |= Character.isDigit(cell.charAt(i));
    }
    return digit;
  }

  private static boolean isRelated(InputTable table) {
    for (Column column : List.of(Column.CHOICE, Column.RIVALS, Column.REQUIRES)) {
      if (table.has(column)
          && !ConditionWords.mayBeNothing(table.text(column))
          && table.rows.content(table.header.index(column)) != CellRows.Content.MERGED) {
        return true;
      }
    }
    return false;
  }

  /** The same for P7 and P12, or for 'Site A' and 'Site B'. */
  private static int stem(String label) {
    int end = label.length();
    boolean lettered =
        end > 0
            && label.charAt(end - 1) < 0x530
            && (end == 1 || !Character.isLetter(label.charAt(end - 2)));
    int hash = end == 0 ? 0 : 1;
    for (int i = 0; i < (lettered ? end - 1 : end); i++) {
      hash = Character.isDigit(label.charAt(i)) ? hash : 31 * hash + label.charAt(i);
    }
    return hash;
  }

  private static int bit(Trait trait, boolean holds) {
    return holds ? 1 << trait.ordinal() : 0;
  }

  int size() {
    return traits.size();
  }

  int line(int row) {
    return weights.place(row).line();
  }

  boolean is(int row, Trait trait) {
    return (traits.getInt(row) & bit(trait, true)) != 0;
  }

  boolean isComplete(int row) {
    return !is(row, Trait.NO_WEIGHT) && !is(row, Trait.NO_PROFIT);
  }

  /** How many empty rows lie between this row and the one before. */
  int gapAbove(int row) {
    return row == 0 || row == size() ? 0 : emptyAbove.getInt(row) - spacing;
  }

  /** Whether the two are named as members of one series, or not at all. */
  boolean inSeries(int row, int other) {
    return stems.getInt(row) == stems.getInt(other);
  }

  /** A hash of the label; 0 for none. */
  int label(int row) {
    return labels.getInt(row);
  }

  /** A bit for each of the first columns in which the row has a number. */
  int numericCells(int row) {
    return numericCells.getInt(row);
  }

  /** The same for those in which it has anything. */
  int filledCells(int row) {
    return filledCells.getInt(row);
  }
}
