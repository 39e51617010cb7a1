package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.CoverageFunction;

/**
 * Budgeted maximum coverage, as published by Li, Wei, Hao and He: the sizes and the capacity, then
 * under captions the items' weights, the elements' values and a 0/1 row for each item.
 */
public final class BmcpFormat extends InputFormat {
  private static final String SIZES = "m ?= ?(\\d+) n ?= ?(\\d+) knapsack size ?= ?(\\S+)";

  public BmcpFormat() {
    super("bmcp", "a budgeted maximum coverage file");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return head.get(0).matches(SIZES);
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      String line = words.nextLine() ? words.rest() : "";
      Matcher sizes = Pattern.compile(SIZES).matcher(line);
      if (!sizes.matches()) {
        throw words.unexpected(line, "'m=ITEMS n=ELEMENTS knapsack size=C'");
      }
      int items = LineTokenizer.count(sizes.group(1), "items", words.place());
      int elements = LineTokenizer.count(sizes.group(2), "elements", words.place());
      NumberColumn capacity = input.plainNumbers(file, "capacity");
      capacity.add(sizes.group(3), words.line(), 0);
      NumberColumn weights = section(words, "weight", items, input.plainNumbers(file, "weight"));
      NumberColumn values = section(words, "profit", elements, input.plainNumbers(file, "profit"));
      caption(words, "relation");
      int[][] covers = new int[items][];
      Arrays.setAll(covers, item -> row(words, item, items, elements));
      words.endFile();
      Precision precision = values.precision();
      List<String> names =
          IntStream.rangeClosed(1, elements).mapToObj(element -> "e" + element).toList();
      return new ItemData(
          List.of(),
          weights,
          new CoverageFunction(covers, values.scaled(precision)),
          precision,
          names,
          capacity);
    }
  }

  private static NumberColumn section(
      LineTokenizer words, String what, int count, NumberColumn numbers) {
    caption(words, what);
    while (numbers.size() < count) {
      words.advance(numbers.size(), count, what + "s");
      words.number(numbers, "a " + what);
    }
    return numbers;
  }

  private static void caption(LineTokenizer words, String keyword) {
    if (!words.hasWordOnAnyLine()) {
      throw words.lastLine().truncated("it ends before the caption with '" + keyword + "'");
    }
    String caption = words.rest();
    String lower = caption.toLowerCase(Locale.ROOT);
    if (keyword.equals("weight") && lower.contains("profit")) {
      // The same authors' files for that problem differ only in their captions.
      throw words
          .lastLine()
          .error(
              "its items have profits and its elements weights, which is a set-union knapsack and another problem",
              "use a file whose items have weights");
    } else if (!lower.contains(keyword)) {
      throw words.unexpected(caption, "a caption with '" + keyword + "'");
    }
  }

  private static int[] row(LineTokenizer words, int item, int items, int elements) {
    IntArrayList covered = new IntArrayList();
    for (int element = 0; element < elements; element++) {
      words.advance(item, items, "rows of the matrix");
      String entry = words.word("an entry");
      if (entry.equals("1")) {
        covered.add(element);
      } else if (!entry.equals("0")) {
        throw words.unexpected(entry, "0 or 1");
      }
    }
    return covered.toIntArray();
  }
}
