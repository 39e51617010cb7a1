package org.incknap.io.format;

import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.ReadOption;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Pisinger's named blocks of knapsack instances. */
public final class PisingerMultiFormat extends InputFormat {
  private static final String BLOCK_SEPARATORS = ",;";
  private static final String BLOCK_END = "-";

  public PisingerMultiFormat() {
    super("pisinger-multi", "a Pisinger multi-instance file");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return head.size() > 1
        && head.get(1).matches("n +\\d+[,; ]*")
        && (head.size() == 2 || head.get(2).startsWith("c"));
  }

  @Override
  public boolean takes(String option) {
    return option.equals("--instance");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    int block = chosenBlock(file, input.settings.text(ReadOption.INSTANCE));
    try (LineTokenizer words = new LineTokenizer(file, BLOCK_SEPARATORS)) {
      KnapsackLines lines = new KnapsackLines(words, file, input);
      words.nextLine();
      for (int skipped = 0; skipped < block; skipped++) {
        skipBlock(words);
      }
      lines.startField("n");
      int size = words.count("items");
      lines.startField("c");
      words.number(lines.capacity, "the capacity");
      lines.startField("z");
      lines.startField("time");
      for (int item = 0; item < size; item++) {
        lines.startItem(item, size);
        lines.readId();
        lines.readAmounts();
        words.word("the solution's 0 or 1");
        words.endLine();
      }
      if (words.nextLine() && !words.atAnyOf(BLOCK_END)) {
        throw words.place().error("there are more than " + size + " items", "correct the line 'n'");
      }
      return lines.items();
    }
  }

  /** Empty for a file in another format. */
  public List<String> instanceNamesIfAny(TextFile file) {
    return hasKeywords(Recogniser.headOf(file)) ? List.copyOf(instanceNames(file)) : List.of();
  }

  private static List<String> instanceNames(TextFile file) {
    List<String> names = new ArrayList<>();
    try (LineTokenizer words = new LineTokenizer(file, BLOCK_SEPARATORS)) {
      for (boolean more = words.nextLine(); more; more = skipBlock(words)) {
        names.add(words.rest());
      }
    }
    return names;
  }

  /** Moves to the line that names the next block, if there is one. */
  private static boolean skipBlock(LineTokenizer words) {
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
}
