package org.incknap.io.format;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import org.incknap.io.context.InputLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.Precision;
import org.incknap.io.table.ItemData;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.names.Names;
import org.incknap.io.text.TextFile;
import org.incknap.oracle.GraphicMatroid;

/** Turns arcs into items: one per unordered pair of nodes, at its shortest length, worth 1. */
final class GraphBuilder {
  private final SourceLocation file;
  private final Names nodes = new Names();
  private final Long2IntOpenHashMap edgeOfPair = new Long2IntOpenHashMap();
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final NumberColumn lengths;

  private final ReadContext input;
  private final boolean lengthsIgnored;

  /** What to call the field of the lengths in a note, until that is written; empty for no note. */
  private String assumedField;

  private boolean repeats;

  /**
   * {@code assumedField} names the field that is taken as the length, unless the format says so.
   */
  GraphBuilder(TextFile text, ReadContext input, String assumedField) {
    this.input = input;
    this.assumedField = assumedField;
    file = text.place();
    lengths = input.plainNumbers(text, "length");
    lengths.refuseNegative("if this field is no length, --column weight= makes every length 1");
    lengthsIgnored = "".equals(input.settings.columns.get("weight"));
  }

  /** The file has said that the field is a length. */
  void trustLengths() {
    assumedField = "";
  }

  /** Adds an arc whose length is the next word on the line, or 1 if it is not {@code measured}. */
  void add(String tail, String head, LineTokenizer words, boolean measured) {
    if (measured && (lengthsIgnored || tail.equals(head))) {
      words.word("the length");
    }
    if (tail.equals(head)) {
      return;
    } else if (measured && !lengthsIgnored) {
      readLength(words);
    } else {
      lengths.add(1, words.line(), 0);
    }
    int a = nodes.add(tail);
    int b = nodes.add(head);
    int known = edgeOfPair.getOrDefault(pair(a, b), -1);
    if (known >= 0) {
      lengths.mergeLastInto(known);
      repeats = true;
    } else if (from.size() == InputLimits.ITEMS) {
      throw InputLimits.exceeded(words.place(), InputLimits.ITEMS, "items");
    } else {
      edgeOfPair.put(pair(a, b), from.size());
      from.add(a);
      to.add(b);
    }
  }

  private void readLength(LineTokenizer words) {
    words.number(lengths, "the length");
    if (!assumedField.isEmpty()) {
      input.note(
          words.place(),
          assumedField + " is taken as the length; --column weight= makes every length 1");
      trustLengths();
    }
  }

  int nodes() {
    return nodes.size();
  }

  int edges() {
    return from.size();
  }

  /** Whether the file counts each of its edges twice, as if listed both ways; that gets a note. */
  boolean isCountedTwice(int announced, int listed, SourceLocation place) {
    boolean twice = listed > 0 && announced == 2L * listed && !repeats;
    if (twice) {
      input.note(
          place,
          announced
              + " edges are announced and "
              + listed
              + " listed, so each is taken to be counted twice; otherwise half the file is missing");
    }
    return twice;
  }

  private static long pair(int a, int b) {
    return ((long) Math.min(a, b) << 32) | Math.max(a, b);
  }

  ItemData items() {
    long[] profits = new long[from.size()];
    Arrays.fill(profits, 1);
    GraphicMatroid graph = new GraphicMatroid(profits, from.toIntArray(), to.toIntArray());
    // Not 3-12, which a spreadsheet would turn into a date.
    List<String> ends = nodes.list().stream().map(GraphBuilder::escaped).toList();
    String[] ids = new String[from.size()];
    Arrays.setAll(ids, edge -> ends.get(from.getInt(edge)) + "~" + ends.get(to.getInt(edge)));
    return new ItemData(List.of(ids), lengths, graph, new Precision(0, file), nodes.list(), null);
  }

  /** Keeps ids distinct even if a node's name holds the joining character. */
  private static String escaped(String node) {
    return node.replace("\\", "\\\\").replace("~", "\\~");
  }
}
