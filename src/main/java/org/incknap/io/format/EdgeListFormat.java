package org.incknap.io.format;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.names.NameLists;
import org.incknap.io.text.TextFile;

/** Two nodes and an optional length on each line, as from SNAP, KONECT and most graph libraries. */
public final class EdgeListFormat extends InputFormat {
  private static final String EDGE_COUNT = ".*\\bNodes: \\d+ Edges: (\\d+).*";
  private static final String KONECT = "% ?(sym|asym|bip) [a-z]+";
  private static final String ENDS =
      "(?i)from to|source target|src (dst|dest)|tail head|u v|(node|id|numeric_id|vertex)_?1 (node|id|numeric_id|vertex)_?2|FromNodeId ToNodeId";
  private static final String LENGTH = "(?i)weight|length|cost|distance";
  private static final String NO_LENGTH = "(?i)time|timestamp|date|sign|rating|type|label";

  public EdgeListFormat() {
    super("edge-list", "an edge list");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    String comment = "[" + LineShape.COMMENTS + "].*";
    List<String> first =
        NameLists.split(
            firstBut(head, comment).replaceAll("[" + LineShape.SEPARATORS + "]", " "), ' ');
    if (first.size() >= 2 && (first.get(0) + " " + first.get(1)).matches(ENDS)) {
      return first.size() == 2
          || (first.size() == 3
              && (first.get(2).matches(LENGTH) || first.get(2).matches(NO_LENGTH)));
    }
    return head.get(0).matches(KONECT)
        || head.stream()
            .takeWhile(line -> line.matches(comment))
            .anyMatch(line -> line.matches(EDGE_COUNT) || line.contains("FromNodeId"));
  }

  @Override
  Fit fit(LineShape shape) {
    int width = shape.width(0);
    // Commas without a comment or headings more likely separate a table's cells.
    if (shape.words < 3
        || width < 2
        || width > 3
        || (shape.separated && !shape.commented)
        || (width == 3 && !LineShape.isNumber(shape.word(2)))
        || !shape.mostlyOfWidth(0, width)) {
      return Fit.NONE;
    }
    NodeSurvey nodes = new NodeSurvey(shape, 0);
    boolean headed =
        !LineShape.isNumber(shape.word(0))
            && shape.lines() > 1
            && new NodeSurvey(shape, 1).liesWithin(Long.MAX_VALUE);
    int oddLines = shape.lines() - shape.count(0, shape.lines(), width);
    if (headed) {
      return Fit.NONE;
    } else if (oddLines == 0) {
      return isTable(shape, nodes) ? Fit.UNLIKELY : nodes.isTidy() ? Fit.GOOD : Fit.WEAK;
    }
    // Much that is no list of edges has two words in most lines.
    boolean nearly = LineShape.isNumber(shape.word(0)) || oddLines <= 1 + shape.lines() / 10;
    return nearly && !isTable(shape, nodes) ? Fit.BROKEN : Fit.NONE;
  }

  /** Whether the lines are more likely items whose header row is missing. */
  private static boolean isTable(LineShape shape, NodeSurvey nodes) {
    // Ids of items count up, and two bare columns are more often amounts.
    boolean counting = shape.countingLines >= shape.lines() - 1;
    boolean bare = shape.width(0) == 2 && !shape.commented;
    // Release 1.0.0 read any list whose first number is too small to count items, solution apart.
    int mostItems = shape.lines() - (shape.binaryTail > 0 ? 2 : 1);
    boolean lenient = !bare || shape.number(0) < mostItems;
    if (bare
        ? nodes.isLikeAmounts(lenient)
        : counting && !shape.commented && nodes.isLikeNumberedItems()) {
      return true;
    }
    int components = 1 + (counting ? 0 : shape.lines() / (bare ? 4 : 2));
    return !nodes.isTidy()
        && !nodes.isGraphLike(components)
        && !(lenient && (bare || !counting) && nodes.isCompact());
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file, LineShape.SEPARATORS)) {
      return new Edges(file, words, input).read();
    }
  }

  /** One pass over a file. */
  private static final class Edges {
    private final LineTokenizer words;
    private final ReadContext input;
    private final GraphBuilder graph;
    private final Pattern edgeCount = Pattern.compile(EDGE_COUNT);
    private int announced = -1;
    private int edges;
    private boolean bipartite;
    private boolean measured;
    private boolean thirdIsNoLength;

    /** Whether the first edge has fields that are not read, so that the others may too. */
    private boolean wide;

    Edges(TextFile file, LineTokenizer words, ReadContext input) {
      this.words = words;
      this.input = input;
      graph = new GraphBuilder(file, input, "the third field");
    }

    ItemData read() {
      while (words.nextLine()) {
        if (words.atAnyOf(LineShape.COMMENTS)) {
          readComment(words.rest());
        } else {
          readLine(words.word("a node"), words.word("the second node"));
        }
      }
      // Published files may list more edges than they announce.
      if (edges < announced && !graph.isCountedTwice(announced, edges, words.lastLine())) {
        throw words.endsAfter(edges, announced, "edges");
      } else if (edges == 0 && announced < 0) {
        throw words.lastLine().error("there are no edges", "check that the file is whole");
      }
      return graph.items();
    }

    private void readComment(String comment) {
      Matcher count = edgeCount.matcher(comment);
      announced =
          count.matches() ? LineTokenizer.count(count.group(1), "edges", words.place()) : announced;
      bipartite |= words.line() == 1 && comment.matches("% ?bip [a-z]+");
    }

    private void readLine(String tail, String head) {
      if (edges == 0 && (tail + " " + head).matches(ENDS)) {
        readHeading(words.hasWord() ? words.word("a heading") : "");
        return;
      }
      // Once a line has had a length, one without is more likely cut short than of length 1.
      measured |= words.hasWord() && !thirdIsNoLength;
      // The two sides of a bipartite graph are each numbered from 1.
      graph.add(bipartite ? "a" + tail : tail, bipartite ? "b" + head : head, words, measured);
      if (edges++ == 0 && words.hasWord()) {
        wide = true;
        input.note(
            words.lastLine(),
            "the fields after the " + (measured ? "third" : "second") + " are ignored");
      }
      if (!wide) {
        words.endLine();
      }
    }

    private void readHeading(String third) {
      thirdIsNoLength = third.matches(NO_LENGTH);
      if (third.matches(LENGTH)) {
        graph.trustLengths();
      }
    }
  }
}
