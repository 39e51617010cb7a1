package org.incknap.io.format;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.regex.Pattern;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.names.Names;

/** What the first two words of some lines would be as a graph, to judge whether they are one. */
final class NodeSurvey {
  private static final int LINES_SURVEYED = 20_000;

  /** Amounts up to this size recur by chance in a table of ordinary length. */
  private static final int SMALL_AMOUNT = 1000;

  /** Fewer lines than this are in order by chance too often to tell. */
  private static final int TELLING_LINES = 6;

  private static final Pattern FRACTION = Pattern.compile("[-+]?\\d*[.,]\\d*([eE][-+]?\\d+)?");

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
  private long mostTail;
  private long mostHead;
  private long mostThird = -1;
  private boolean loops;
  private long lastTail = -1;
  private long lastHead = -1;

  // How often a line keeps each order in which graphs are listed.
  private int sortedByTail;
  private int sortedByHead;
  private int rising;
  private int falling;
  private int chained;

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
    loops |= tail.equals(head);
    noteOrder(Numeral.wholeNumber(tail), Numeral.wholeNumber(head));
  }

  private void noteOrder(long tail, long head) {
    sortedByTail += tail >= lastTail ? 1 : 0;
    sortedByHead += head >= lastHead ? 1 : 0;
    rising += tail < head ? 1 : 0;
    falling += tail > head ? 1 : 0;
    chained += tail == lastTail || tail == lastHead ? 1 : 0;
    mostTail = Math.max(mostTail, tail);
    mostHead = Math.max(mostHead, head);
    lastTail = tail;
    lastHead = head;
  }

  private boolean isNumbered(String node) {
    long number = Numeral.wholeNumber(node);
    if (number >= 0) {
      least = Math.min(least, number);
      most = Math.max(most, number);
    }
    fractional |= number < 0 && FRACTION.matcher(node).matches();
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

  /** Whether the words are all names, or numbers that fill half their range, recurring or not. */
  boolean isCompact() {
    return allNumbered()
        ? 2L * nodes.size() >= most
        : numberedTails + numberedHeads == 0 && !fractional;
  }

  /**
   * Whether the numbers recur only as small amounts would: they are positive, in no order, and make
   * a loop or leave gaps.
   *
   * @param lenient whether to give columns of like range the benefit of the doubt: then gaps do not
   *     count, nor do loops if there are more lines than nodes
   */
  boolean isLikeAmounts(boolean lenient) {
    boolean ordered =
        10L * Math.max(sortedByTail, sortedByHead) >= 9L * lines
            || rising == lines
            || 2L * chained >= lines;
    boolean small = allNumbered() && least > 0 && most <= SMALL_AMOUNT;
    boolean gaps = 10L * nodes.size() < 9 * most;
    boolean likeRanges = 2 * Math.min(mostTail, mostHead) >= most;
    boolean byChance = (lenient && likeRanges) ? (loops && lines <= most) : (loops || gaps);
    return small && lines >= TELLING_LINES && !ordered && byChance;
  }

  /**
   * Given that the first numbers count up, whether they are the ids of items: a graph listed like
   * that is a path, a ring, or a tree in which each node names its parent.
   */
  boolean isLikeNumberedItems() {
    boolean ordered = Math.max(rising, falling) >= lines - 1 || 2L * chained >= lines;
    return allNumbered() && !ordered && (loops || lines >= TELLING_LINES);
  }

  /** Whether the arcs are enough to join all nodes, and {@code spare} more. */
  boolean hasSpareArcs(int spare) {
    return lines >= nodes.size() - 1 + spare;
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
