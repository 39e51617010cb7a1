package org.incknap.io.format;

import java.util.List;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** A graph of the DIMACS challenges: a problem line, then one line for each arc or edge. */
public final class DimacsFormat extends InputFormat {

  public DimacsFormat() {
    super("dimacs", "a DIMACS graph");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    String line = firstBut(head, "c( .*)?");
    return line.isEmpty() || line.matches("p +(sp|edge|col)\\b.*");
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file)) {
      if (!words.nextLine("c")) {
        throw words.lastLine().truncated("it ends before the line 'p sp NODES ARCS'");
      }
      words.expect("p");
      boolean shortestPaths = words.word("the problem type").equals("sp");
      int nodes = words.count("nodes");
      int arcs = words.count("arcs");
      GraphBuilder network = new GraphBuilder(file, input);
      for (int arc = 0; arc < arcs; arc++) {
        if (!words.nextLine("c")) {
          throw words.endsAfter(arc, arcs, "arcs");
        }
        words.expect(shortestPaths ? "a" : "e");
        network.add(words.node(nodes), words.node(nodes), words, shortestPaths || words.hasWord());
        words.endLine();
      }
      if (words.nextLine("c")) {
        words.endFile();
      }
      words.noteIfCut(input);
      return network.items();
    }
  }
}
