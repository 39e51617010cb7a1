package org.incknap.io.format;

import java.util.List;
import org.incknap.io.context.BadInput;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.CoverageFunction;

/**
 * An OR-Library set-covering file: the numbers of rows and columns, then a stream of numbers in
 * which line breaks mean nothing. The columns are the items, and each row is worth 1.
 */
abstract class CoverStreamFormat extends InputFormat {
  /** So many lists must be whole before a fault counts as damage, and not as another format. */
  private static final int CONVINCING_LISTS = 2;

  CoverStreamFormat(String name, String description) {
    super(name, description);
  }

  /**
   * Reads all that follows the two counts, and runs {@code listRead} after each list that has lines
   * of its own, as in the published files.
   */
  abstract CoverageFunction readLists(
      LineTokenizer words, int rows, int columns, NumberColumn costs, Runnable listRead);

  /** How well a file fits that can be read, but whose lists share lines or run over them. */
  abstract Fit fitIfRewrapped();

  /** Only reading it can tell. */
  @Override
  final Fit fit(LineShape shape) {
    boolean edges =
        (shape.width(0) == 2 || shape.width(0) == 3) && shape.allOfWidth(0, shape.width(0));
    if (edges || !shape.isNumeric() || shape.number(0) < 1 || shape.number(1) < 1) {
      return Fit.NONE;
    }
    int[] lists = {0};
    try {
      read(shape.file, new ReadContext(ReadSettings.NONE), () -> lists[0]++);
      return lists[0] == shape.lines() - 1 ? Fit.GOOD : fitIfRewrapped();
    } catch (BadInput e) {
      boolean pairs = shape.mostlyOfWidth(1, 2) || shape.mostlyOfWidth(1, 3);
      return lists[0] >= CONVINCING_LISTS && shape.width(0) == 2 && !pairs ? Fit.BROKEN : Fit.NONE;
    }
  }

  @Override
  public final ItemData read(TextFile file, ReadContext input) {
    return read(file, input, () -> {});
  }

  private ItemData read(TextFile file, ReadContext input, Runnable listRead) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      words.hasWordOnAnyLine();
      int rows = words.count("rows");
      words.hasWordOnAnyLine();
      int columns = words.count("columns");
      NumberColumn costs = input.plainNumbers(file, "cost");
      CoverageFunction coverage = readLists(words, rows, columns, costs, listRead);
      words.endFile();
      words.noteIfCut(input);
      List<String> names = numbered("r", rows);
      return new ItemData(List.of(), costs, coverage, new Precision(0, file.place()), names, null);
    }
  }
}
