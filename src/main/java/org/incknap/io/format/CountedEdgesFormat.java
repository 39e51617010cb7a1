package org.incknap.io.format;

import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/**
 * An edge list below its counts: {@code nodes edges} on one line or two, or the size line of a
 * square matrix.
 */
public final class CountedEdgesFormat extends InputFormat {
  private static final int SMALL = 20;

  public CountedEdgesFormat() {
    super("counted-edges", "an edge list that starts with 'nodes edges'");
  }

  @Override
  Fit fit(LineShape shape) {
    boolean sizeLine = shape.width(0) == 3 && shape.number(0) == shape.number(1);
    int head = sizeLine ? 1 : PairsFormat.headLines(shape);
    long nodes = shape.number(0);
    long edges = shape.number(sizeLine ? 2 : 1);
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
    if (!survey.liesWithin(nodes) || triples || itemIds) {
      return Fit.NONE;
    } else if (body != edges || !shape.allOfWidth(head, width)) {
      return survey.isGraphLike(1 + body / 2) && body > 1 ? Fit.BROKEN : Fit.NONE;
    }
    // A large graph has arcs in the upper half of its nodes; amounts below a capacity need not.
    boolean halfEmpty = nodes > SMALL && survey.liesWithin(nodes / 2);
    return survey.fills(nodes) ? Fit.STRONG : halfEmpty ? Fit.WEAK : Fit.GOOD;
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      words.hasWordOnAnyLine();
      words.count("nodes");
      words.hasWordOnAnyLine();
      int edges = words.count("edges");
      edges = words.hasWord() ? words.count("edges") : edges;
      words.endLine();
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
}
