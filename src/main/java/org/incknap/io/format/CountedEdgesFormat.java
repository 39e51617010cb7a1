package org.incknap.io.format;

import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.util.Text;

/**
 * An edge list below its counts: {@code nodes edges} on one line or two, perhaps with a third
 * number as in OR-Library's p-median files, or the size line of a square matrix.
 */
public final class CountedEdgesFormat extends InputFormat {
  private static final int SMALL = 20;

  public CountedEdgesFormat() {
    super("counted-edges", "an edge list that starts with 'nodes edges'");
  }

  /** Where the counts stand among the first numbers of the file, and the lines that those take. */
  private record Counts(int nodesAt, int edgesAt, int lines) {
    static Counts of(LineShape shape) {
      long first = shape.number(0);
      boolean firstCountsLines = first == shape.lines() - 1;
      if (shape.width(0) != 3) {
        return new Counts(0, 1, PairsFormat.headLines(shape));
      } else if (first == shape.number(1) && !firstCountsLines) {
        return new Counts(0, 2, 1);
      }
      return first > shape.number(1) && firstCountsLines
          ? new Counts(1, 0, 1)
          : new Counts(0, 1, 1);
    }
  }

  @Override
  Fit fit(LineShape shape) {
    Counts counts = Counts.of(shape);
    int head = counts.lines;
    long nodes = shape.number(counts.nodesAt);
    long edges = shape.number(counts.edgesAt);
    int width = shape.width(head);
    int body = shape.lines() - head;
    // With more lines of the first one's width than it counts, it is simply an edge itself.
    if (head == 0
        || nodes < 2
        || edges < 1
        || width < 2
        || width > 3
        || !shape.isNumeric()
        || !shape.mostlyOfWidth(head, width)
        || (body > edges && width == shape.width(0))) {
      return Fit.NONE;
    }
    NodeSurvey survey = new NodeSurvey(shape, head);
    // Set covers of Steiner triples are laid out in the same way.
    boolean triples =
        edges >= 7
            && nodes < Integer.MAX_VALUE
            && 6 * edges == nodes * (nodes - 1)
            && survey.hasTriplesWithin(nodes);
    // So are items with ids, whose first numbers count up.
    boolean itemIds = width == 3 && shape.countingLines >= body - 1 && !survey.fills(nodes);
    // Three numbers may be an edge with its length, unless they start like a size line.
    boolean likeEdge = width == 3 && shape.width(0) == 3 && counts.edgesAt < 2;
    // Above pairs they may also be a capacity, a number of items and their optimum.
    boolean likeKnapsack =
        width == 2 && shape.width(0) == 3 && counts.edgesAt < 2 && !survey.fills(nodes);
    if (!survey.liesWithin(nodes) || triples || itemIds || likeKnapsack) {
      return Fit.NONE;
    } else if (body != edges || !shape.allOfWidth(head, width)) {
      boolean graph = survey.isGraphLike(1 + body / 2) && body > 1;
      return graph && (!likeEdge || (edges > nodes + 1 && survey.isCompact()))
          ? Fit.BROKEN
          : Fit.NONE;
    } else if (likeEdge && edges < nodes) {
      // Its second number could be a node, and only a tree has so few edges and leaves none out.
      return edges == nodes - 1 && survey.fills(nodes) ? Fit.GOOD : Fit.POOR;
    }
    // A large graph has arcs in the upper half of its nodes; amounts below a capacity need not.
    boolean halfEmpty = nodes > SMALL && survey.liesWithin(nodes / 2);
    return survey.fills(nodes) ? Fit.STRONG : halfEmpty ? Fit.WEAK : Fit.GOOD;
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      int edges = readCounts(words, new LineShape(file), input);
      GraphBuilder graph = new GraphBuilder(file, input, "the third field");
      boolean measured = false;
      for (int edge = 0; edge < edges; edge++) {
        words.advance(edge, edges, "edges");
        String tail = words.node();
        String head = words.node();
        measured |= words.hasWord();
        graph.add(tail, head, words, measured);
        words.endLine();
      }
      words.endFile();
      return graph.items();
    }
  }

  /** Returns the number of edges. */
  private static int readCounts(LineTokenizer words, LineShape shape, ReadContext input) {
    Counts counts = Counts.of(shape);
    int edges = 0;
    for (int at = 0; at < 2 || (at == 2 && words.hasWord()); at++) {
      if (at == counts.edgesAt) {
        edges = words.nextCount("edges");
      } else if (at < 2) {
        words.nextCount("nodes");
      } else {
        String third = Text.quoted(words.word("a number"));
        input.note(words.place(), third + " beside the numbers of nodes and edges is not used");
      }
    }
    words.endLine();
    return edges;
  }
}
