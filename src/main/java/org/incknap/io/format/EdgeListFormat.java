package org.incknap.io.format;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** Two nodes and an optional length on each line. */
public final class EdgeListFormat extends InputFormat {
  static final String COMMENTS = "#%`";
  static final String SEPARATORS = ",;\"";

  private static final Pattern EDGE_COUNT = Pattern.compile("\\bNodes: \\d+ Edges: (\\d+)");
  private static final Pattern END_HEADINGS =
      Pattern.compile(
          "from to|source target|src dst|tail head|node_?1 node_?2", Pattern.CASE_INSENSITIVE);

  public EdgeListFormat() {
    super("edge-list", "an edge list");
  }

  static boolean areEndHeadings(String first, String second) {
    return END_HEADINGS.matcher(first + " " + second).matches();
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file, SEPARATORS)) {
      GraphBuilder network = new GraphBuilder(file, input);
      int announced = -1;
      int edges = 0;
      boolean measured = false;
      while (words.nextLine()) {
        if (words.atAnyOf(COMMENTS)) {
          Matcher count = EDGE_COUNT.matcher(words.rest());
          announced =
              count.find()
                  ? LineTokenizer.count(count.group(1), "edges", words.place())
                  : announced;
          continue;
        }
        String tail = words.word("a node");
        String head = words.word("the second node");
        if (edges > 0 || !areEndHeadings(tail, head)) {
          // Once a line has had a length, one without is more likely cut short than of length 1.
          measured |= words.hasWord();
          network.add(tail, head, words, measured);
          words.endLine();
          edges++;
        }
      }
      // Published files list more edges than they announce, but never fewer.
      if (edges < announced) {
        throw words.endsAfter(edges, announced, "edges");
      } else if (edges == 0 && announced < 0) {
        throw words.lastLine().truncated("it ends before the first edge");
      }
      return network.items();
    }
  }
}
