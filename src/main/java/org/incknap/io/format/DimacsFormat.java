package org.incknap.io.format;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;
import org.incknap.util.Text;

/** A graph of the DIMACS or PACE challenges: a problem line, then a line for each arc or edge. */
public final class DimacsFormat extends InputFormat {
  private static final String COMMENTS = "c#%";

  /** Weights, coordinates and parameters of nodes, and the colours that are open to them. */
  private static final String NODE_LINES = "nvdxf";

  /** Problems whose lines are clauses, sets, or arcs with capacities. */
  private static final Set<String> NO_GRAPHS =
      Set.of("cnf", "wcnf", "sat", "max", "min", "asn", "aux", "hs");

  public DimacsFormat() {
    super("dimacs", "a DIMACS graph");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return firstBut(head, "c( .*)?").isEmpty()
        || firstBut(head, "[" + COMMENTS + "].*")
            .matches("p ((sp|edge|col)\\b.*|aux .*|[a-zA-Z]+( \\d+){2,})");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      boolean shortestPaths = problemType(words).equals("sp");
      int nodes = words.count("nodes");
      int announced = words.count("arcs");
      SourceLocation problemLine = words.place();
      GraphBuilder graph = new GraphBuilder(file, input, shortestPaths ? "" : "the third number");
      int arcs = 0;
      boolean nodeLines = false;
      while (words.nextLine(COMMENTS)) {
        if (!words.atAnyOf(NODE_LINES)) {
          readArc(words, graph, shortestPaths, nodes);
          arcs++;
        } else if (!nodeLines) {
          input.note(
              words.place(),
              "lines about nodes, such as their weights, are ignored: the items are the edges");
          nodeLines = true;
        }
      }
      if (!shortestPaths && arcs > 0 && graph.edges() == announced && arcs == 2L * announced) {
        input.note(problemLine, "each edge is listed in both directions, and is one item");
      } else if (arcs < announced
          && (shortestPaths || !graph.isCountedTwice(announced, arcs, problemLine))) {
        throw words.endsAfter(arcs, announced, "arcs");
      } else if (arcs > announced) {
        throw words
            .lastLine()
            .error(
                "there is more than the file announced, " + arcs + " arcs for " + announced,
                "correct the count at its top");
      }
      words.noteIfCut(input);
      return graph.items();
    }
  }

  private static String problemType(LineTokenizer words) {
    if (!words.nextLine(COMMENTS)) {
      throw words
          .lastLine()
          .error(
              "there are only comments, and no line such as 'p edge NODES EDGES'",
              "check that the file is whole");
    }
    words.expect("p");
    String type = words.word("the problem type").toLowerCase(Locale.ROOT);
    if (NO_GRAPHS.contains(type)) {
      throw words
          .place()
          .error(
              "the DIMACS problem " + Text.quoted(type) + " is no graph with lengths",
              "use a file such as 'p sp' or 'p edge'");
    }
    return type;
  }

  private static void readArc(
      LineTokenizer words, GraphBuilder graph, boolean measured, int nodes) {
    // PACE leaves out the letter.
    if (!words.atAnyOf("0123456789")) {
      words.expect(words.atAnyOf("a") || (measured && !words.atAnyOf("e")) ? "a" : "e");
    }
    graph.add(words.node(), words.node(), words, measured || words.hasWord());
    words.endLine();
    if (graph.nodes() > nodes) {
      throw words
          .lastLine()
          .error(
              "there are more than the " + nodes + " nodes announced",
              "correct this line, or the count at the top of the file");
    }
  }
}
