package org.incknap.io.format;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.Names;

/** What the first two words of some lines would be as a graph, to judge whether they are one. */
final class NodeSurvey {
  private static final int LINES_SURVEYED = 20_000;

  private final Names nodes = new Names();
  private final LongOpenHashSet arcs = new LongOpenHashSet();
  private int lines;
  private int numberedTails;
  private int numberedHeads;
  private boolean fractional;
  private boolean simple = true;
  private boolean complete;
  private long least = Long.MAX_VALUE;
  private long most = -1;
  private long mostThird = -1;

  /** Leaves out the first {@code skipped} lines. */
  NodeSurvey(LineShape shape, int skipped) {
    try (LineTokenizer words = shape.tokenizer()) {
      for (int line = 0; line < LINES_SURVEYED && words.nextLine(LineShape.COMMENTS); line++) {
        if (line >= skipped && shape.width(line) >= 2) {
          add(words.word("a node"), words.word("a node"));
          long third = words.hasWord() ? Numeral.wholeNumber(words.word("a field")) : -1;
          mostThird = Math.max(mostThird, third < 0 ? Long.MAX_VALUE : third);
        }
      }
      complete = !words.nextLine(LineShape.COMMENTS);
    }
  }

  private void add(String tail, String head) {
    lines++;
    numberedTails += isNumbered(tail) ? 1 : 0;
    numberedHeads += isNumbered(head) ? 1 : 0;
    simple &= arcs.add(((long) nodes.add(tail) << 32) | nodes.add(head)) && !tail.equals(head);
  }

  private boolean isNumbered(String node) {
    long number = Numeral.wholeNumber(node);
    if (number >= 0) {
      least = Math.min(least, number);
      most = Math.max(most, number);
    }
    fractional |=
        number < 0
            && node.indexOf('.') == node.lastIndexOf('.')
            && node.contains(".")
            && LineShape.isNumber(node);
    return number >= 0;
  }

  private boolean allNumbered() {
    return numberedTails == lines && numberedHeads == lines;
  }

  /**
   * Whether the words could be nodes: they come back, and are not amounts or names with amounts.
   *
   * @param components how many parts a forest of so many arcs may have
   */
  boolean isGraphLike(int components) {
    boolean namesWithAmounts = Math.abs(numberedTails - numberedHeads) == lines;
    return !fractional && !namesWithAmounts && (!complete || nodes.size() <= lines + components);
  }

  /** Whether the nodes are numbered from 0 or 1 without a gap, and no arc is a loop or a repeat. */
  boolean isTidy() {
    return complete && allNumbered() && simple && least <= 1 && nodes.size() == most - least + 1;
  }

  boolean liesWithin(long count) {
    return allNumbered() && most <= count;
  }

  /** Whether amounts would hardly look like this: there is a 0, or nearly each node has an arc. */
  boolean fills(long count) {
    return least == 0 || !complete || (simple && 10L * nodes.size() >= 9 * count);
  }

  /** Whether every line has a third word that could be a node too. */
  boolean hasTriplesWithin(long count) {
    return mostThird <= count;
  }
}
