package org.incknap.io;

import java.util.ArrayList;
import java.util.List;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** The 0/1 knapsack files of Pisinger and of Jooken, Leyman and De Causmaecker. */
final class KnapsackFormats {
  private static final String BLOCK_SEPARATORS = ",;";
  private static final String BLOCK_END = "-";

  private final Words words;
  private final UniqueNames ids = new UniqueNames("id");
  private final NumberColumn profits;
  private final NumberColumn weights;
  private final NumberColumn capacity;

  private KnapsackFormats(Words words, TextFile file, Input input) {
    this.words = words;
    profits = input.plainNumbers(file, "profit");
    weights = input.plainNumbers(file, "weight");
    capacity = input.plainNumbers(file, "capacity");
  }

  static Items pisinger(TextFile file, Input input) {
    try (Words words = new Words(file)) {
      return new KnapsackFormats(words, file, input).readPlain();
    }
  }

  static Items jooken(TextFile file, Input input) {
    try (Words words = new Words(file)) {
      Items items = new KnapsackFormats(words, file, input).readJooken();
      words.noteIfCut(input);
      return items;
    }
  }

  static Items pisingerMulti(TextFile file, Input input) {
    int block = chosenBlock(file, input.settings.instance);
    try (Words words = new Words(file, BLOCK_SEPARATORS)) {
      words.nextLine();
      for (int skipped = 0; skipped < block; skipped++) {
        skipBlock(words);
      }
      return new KnapsackFormats(words, file, input).readBlock();
    }
  }

  static List<String> instanceNames(TextFile file) {
    List<String> names = new ArrayList<>();
    try (Words words = new Words(file, BLOCK_SEPARATORS)) {
      for (boolean more = words.nextLine(); more; more = skipBlock(words)) {
        names.add(words.rest());
      }
    }
    return names;
  }

  /** Moves to the line that names the next block, if there is one. */
  private static boolean skipBlock(Words words) {
    while (words.nextLine()) {
      if (words.atAnyOf(BLOCK_END) && words.word("a line of dashes").startsWith("--")) {
        return words.nextLine();
      }
    }
    return false;
  }

  private static int chosenBlock(TextFile file, @Nullable String wanted) {
    List<String> names = instanceNames(file);
    if (wanted == null ? names.size() <= 1 : names.contains(wanted)) {
      return wanted == null ? 0 : names.indexOf(wanted);
    }
    String range =
        names.isEmpty()
            ? "none"
            : Text.quoted(names.get(0)) + " to " + Text.quoted(names.get(names.size() - 1));
    throw file.place()
        .error(
            wanted == null
                ? "it holds " + names.size() + " instances"
                : "it holds no instance " + Text.quoted(wanted),
            "choose one with --instance NAME: " + range);
  }

  private Items readPlain() {
    words.nextLine();
    int size = words.count("items");
    words.number(capacity, "the capacity");
    words.endLine();
    for (int item = 0; item < size; item++) {
      startItem(item, size);
      readAmounts();
      words.endLine();
    }
    skipSolution(size);
    return items();
  }

  private void skipSolution(int size) {
    if (!words.hasWordOnAnyLine()) {
      return;
    }
    for (int item = 0; item < size; item++) {
      if (!words.hasWordOnAnyLine()) {
        throw words.endsAfter(item, size, "values of the solution that follows the items");
      }
      String value = words.word("a value");
      if (!value.equals("0") && !value.equals("1")) {
        throw words.place().error("there are more than " + size + " items", "correct line 1");
      }
    }
    words.endFile();
  }

  private Items readJooken() {
    words.nextLine();
    int size = words.count("items");
    words.endLine();
    for (int item = 0; item < size; item++) {
      startItem(item, size);
      readId();
      readAmounts();
      words.endLine();
    }
    startLine("the capacity");
    words.number(capacity, "the capacity");
    words.endFile();
    return items();
  }

  private Items readBlock() {
    startField("n");
    int size = words.count("items");
    startField("c");
    words.number(capacity, "the capacity");
    startField("z");
    startField("time");
    for (int item = 0; item < size; item++) {
      startItem(item, size);
      readId();
      readAmounts();
      words.word("the solution's 0 or 1");
      words.endLine();
    }
    if (words.nextLine() && !words.atAnyOf(BLOCK_END)) {
      throw words.place().error("there are more than " + size + " items", "correct the line 'n'");
    }
    return items();
  }

  private void startField(String name) {
    startLine("the line '" + name + "'");
    words.expect(name);
  }

  private void startLine(String what) {
    if (!words.nextLine()) {
      throw words.lastLine().truncated("it ends before " + what);
    }
  }

  private void startItem(int item, int size) {
    if (!words.nextLine()) {
      throw words.endsAfter(item, size, "items");
    }
  }

  private void readId() {
    String id = words.word("the id");
    ids.define(id, words.line(), words::place);
  }

  private void readAmounts() {
    words.number(profits, "the profit");
    words.number(weights, "the weight");
  }

  private Items items() {
    return Items.knapsack(ids.names.list(), profits, weights, capacity);
  }
}
