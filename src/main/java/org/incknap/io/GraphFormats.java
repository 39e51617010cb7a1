package org.incknap.io;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** DIMACS graphs, TNTP road networks and edge lists. */
final class GraphFormats {
  static final String EDGE_LIST_COMMENTS = "#%`";
  static final String EDGE_LIST_SEPARATORS = ",;\"";

  private static final String NODES = "NUMBER OF NODES";
  private static final String LINKS = "NUMBER OF LINKS";
  private static final Pattern METADATA = Pattern.compile("<([^>]*)> ?(.*)", Pattern.DOTALL);
  private static final Pattern EDGE_COUNT = Pattern.compile("\\bNodes: \\d+ Edges: (\\d+)");
  private static final Pattern END_HEADINGS =
      Pattern.compile(
          "from to|source target|src dst|tail head|node_?1 node_?2", Pattern.CASE_INSENSITIVE);

  private GraphFormats() {}

  static Items dimacs(TextFile file, Input input) {
    try (Words words = new Words(file)) {
      if (!words.nextLine("c")) {
        throw words.lastLine().truncated("it ends before the line 'p sp NODES ARCS'");
      }
      words.expect("p");
      boolean shortestPaths = words.word("the problem type").equals("sp");
      int nodes = words.count("nodes");
      int arcs = words.count("arcs");
      Network network = new Network(file, input);
      for (int arc = 0; arc < arcs; arc++) {
        if (!words.nextLine("c")) {
          throw words.endsAfter(arc, arcs, "arcs");
        }
        words.expect(shortestPaths ? "a" : "e");
        network.add(
            node(words, nodes), node(words, nodes), words, shortestPaths || words.hasWord());
        words.endLine();
      }
      if (words.nextLine("c")) {
        words.endFile();
      }
      words.noteIfCut(input);
      return network.items();
    }
  }

  static Items tntp(TextFile file, Input input) {
    try (Words words = new Words(file, ";")) {
      Map<String, Integer> counts = metadata(words);
      int nodes = counts.getOrDefault(NODES, Integer.MAX_VALUE);
      int announced = counts.getOrDefault(LINKS, -1);
      if (announced < 0) {
        throw words.place().error("<" + LINKS + "> is missing", "use the network file, *_net.tntp");
      }
      Network network = new Network(file, input);
      for (int link = 0; link < announced; link++) {
        if (!words.nextLine("~")) {
          throw words.endsAfter(link, announced, "links");
        }
        String tail = node(words, nodes);
        String head = node(words, nodes);
        words.word("the link's capacity");
        network.add(tail, head, words, true);
        // Were the line cut inside the length, this would be missing.
        words.word("the free-flow time");
      }
      if (words.nextLine("~")) {
        words.endFile();
      }
      return network.items();
    }
  }

  private static Map<String, Integer> metadata(Words words) {
    Map<String, Integer> counts = new HashMap<>();
    while (words.nextLine("~")) {
      String line = words.rest();
      Matcher entry = METADATA.matcher(line);
      if (!entry.matches()) {
        throw words.unexpected(line, "<END OF METADATA>");
      }
      String key = entry.group(1).toUpperCase(Locale.ROOT);
      if (key.equals("END OF METADATA")) {
        return counts;
      } else if (key.equals(NODES) || key.equals(LINKS)) {
        String things = key.equals(NODES) ? "nodes" : "links";
        counts.put(key, Words.count(entry.group(2), things, words.place()));
      }
    }
    throw words.lastLine().truncated("it ends before <END OF METADATA>");
  }

  private static String node(Words words, int nodes) {
    return Integer.toString(words.index("a node", nodes));
  }

  static boolean areEndHeadings(String first, String second) {
    return END_HEADINGS.matcher(first + " " + second).matches();
  }

  static Items edgeList(TextFile file, Input input) {
    try (Words words = new Words(file, EDGE_LIST_SEPARATORS)) {
      Network network = new Network(file, input);
      int announced = -1;
      int edges = 0;
      boolean measured = false;
      while (words.nextLine()) {
        if (words.atAnyOf(EDGE_LIST_COMMENTS)) {
          Matcher count = EDGE_COUNT.matcher(words.rest());
          announced =
              count.find() ? Words.count(count.group(1), "edges", words.place()) : announced;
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
