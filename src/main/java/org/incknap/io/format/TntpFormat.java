package org.incknap.io.format;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.text.TextFile;

/** A road network of Transportation Networks for Research: metadata, then links. */
public final class TntpFormat extends InputFormat {
  private static final String NODES = "NUMBER OF NODES";
  private static final String LINKS = "NUMBER OF LINKS";
  private static final Pattern METADATA = Pattern.compile("<([^>]*)> ?(.*)", Pattern.DOTALL);

  public TntpFormat() {
    super("tntp", "a TNTP network");
  }

  @Override
  boolean hasKeywords(List<String> head) {
    return firstBut(head, "~.*")
            .matches("(?i)<(NUMBER OF|FIRST THRU|END OF META|ORIGINAL HEADER|TOTAL OD|SCENARIO).*")
        || head.stream().anyMatch(line -> line.startsWith("<END OF METADATA>"));
  }

  @Override
  public ItemData read(TextFile file, ReadContext input) {
    try (LineTokenizer words = new LineTokenizer(file, ";")) {
      Map<String, Integer> counts = metadata(words);
      int announced = counts.getOrDefault(LINKS, -1);
      if (announced < 0) {
        throw words.place().error("<" + LINKS + "> is missing", "use the network file, *_net.tntp");
      }
      GraphBuilder network = new GraphBuilder(file, input, "");
      for (int link = 0; link < announced; link++) {
        if (!words.nextLine("~") || (link == 0 && isHeading(words) && !words.nextLine("~"))) {
          throw words.endsAfter(link, announced, "links");
        }
        String tail = words.node();
        String head = words.node();
        words.word("the link's capacity");
        network.add(tail, head, words, true);
        // Were the line cut inside the length, this would be missing.
        words.word("the free-flow time");
      }
      if (words.nextLine("~")) {
        words.endFile();
      }
      int nodes = counts.getOrDefault(NODES, Integer.MAX_VALUE);
      if (network.nodes() > nodes) {
        input.note(
            file.place(),
            "its links join " + network.nodes() + " nodes, though it announces " + nodes);
      }
      return network.items();
    }
  }

  /** Some files leave out the ~ before their headings. */
  private static boolean isHeading(LineTokenizer words) {
    return words.atAnyOf("fFiItT");
  }

  private static Map<String, Integer> metadata(LineTokenizer words) {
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
        counts.put(
            key, LineTokenizer.count(entry.group(2).split("[ ~]", -1)[0], things, words.place()));
      }
    }
    throw words.lastLine().truncated("it ends before <END OF METADATA>");
  }
}
