package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/**
 * The layout that budgeted maximum coverage and the set-union knapsack share: the sizes and the
 * capacity, then under captions an amount for each item, one for each element, and a 0/1 row for
 * each item. Only the captions tell the two problems apart.
 */
abstract class RelationFormat extends InputFormat {
  private static final String SIZES = "m ?= ?(\\d+) n ?= ?(\\d+) knapsack size ?= ?(\\S+)";

  private final boolean itemsEarn;

  RelationFormat(String name, String description, boolean itemsEarn) {
    super(name, description);
    this.itemsEarn = itemsEarn;
  }

  /** What the file holds. The weights start with the items'. Elements count from 0. */
  record Relation(
      NumberColumn profits, NumberColumn weights, List<int[]> elementsOf, NumberColumn capacity) {}

  abstract ItemData items(Relation relation, ReadContext input);

  @Override
  final boolean hasKeywords(List<String> head) {
    return head.get(0).matches(SIZES)
        && itemsEarn == (head.size() > 1 && mentions(head.get(1), "profit"));
  }

  @Override
  public final ItemData read(TextFile file, ReadContext input) {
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
      NumberColumn profits = input.plainNumbers(file, "profit");
      NumberColumn weights = input.plainNumbers(file, "weight");
      if (itemsEarn) {
        readSection(words, "profit", items, profits);
        for (int item = 0; item < items; item++) {
          weights.add(0, words.line(), 0);
        }
        readSection(words, "weight", elements, weights);
      } else {
        readSection(words, "weight", items, weights);
        readSection(words, "profit", elements, profits);
      }
      readCaption(words, "relation");
      List<int[]> elementsOf = new ArrayList<>();
      for (int item = 0; item < items; item++) {
        elementsOf.add(row(words, item, items, elements));
      }
      words.endFile();
      return items(new Relation(profits, weights, elementsOf, capacity), input);
    }
  }

  private static void readSection(
      LineTokenizer words, String what, int count, NumberColumn numbers) {
    readCaption(words, what);
    for (int done = 0; done < count; done++) {
      words.advance(done, count, what + "s");
      words.number(numbers, "a " + what);
    }
  }

  private static void readCaption(LineTokenizer words, String keyword) {
    if (!words.hasWordOnAnyLine()) {
      throw words.lastLine().truncated("it ends before the caption with '" + keyword + "'");
    }
    String caption = words.rest();
    if (!mentions(caption, keyword)) {
      throw words.unexpected(caption, "a caption with '" + keyword + "'");
    }
  }

  private static boolean mentions(String caption, String keyword) {
    return caption.toLowerCase(Locale.ROOT).contains(keyword);
  }

  private static int[] row(LineTokenizer words, int item, int items, int elements) {
    IntArrayList related = new IntArrayList();
    for (int element = 0; element < elements; element++) {
      words.advance(item, items, "rows of the matrix");
      long entry = words.digits();
      if (entry == 1) {
        related.add(element);
      } else if (entry != 0) {
        throw words.unexpected(entry < 0 ? words.word("an entry") : Long.toString(entry), "0 or 1");
      }
    }
    return related.toIntArray();
  }
}
