package org.incknap.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** As many of a table's columns as fit on a line, after those that tell its lines apart. */
final class LatexPanel {
  /** In ems of footnote size: the line of LaTeX's article at 10, 11 or 12 points is about 39. */
  static final double LINE = 38;

  /** The widths at which text may wrap, in ems. That which gives the shortest table is taken. */
  private static final double[] TEXT_WIDTHS = {LINE - 1, 26, 20, 16, 13, 10, 8, 6};

  /** Text is wrapped further than this only if a panel would otherwise be too wide. */
  private static final double EASY_TEXT = 10;

  private static final double NARROWEST_GROUP = 8;
  private static final double RULES = 2;
  private static final double BLOCK_GAP = 0.25;

  private final Table table;
  private final List<LatexColumn> columns;
  // For each line, the first column as a heading over the lines that share it; or none at all.
  private final List<String> captions;
  private final int keyCount;
  private final boolean whole;

  private LatexPanel(
      Table table, List<LatexColumn> columns, List<String> captions, int keyCount, boolean whole) {
    this.table = table;
    this.captions = captions;
    this.columns = columns;
    this.keyCount = keyCount;
    this.whole = whole;
  }

  static List<LatexPanel> of(Table table) {
    List<LatexPanel> plain = of(table, List.of());
    if (plain.size() == 1 || table.keyColumns() < 2) {
      return plain;
    }
    // Long keys, repeated in every panel, can leave room for little else.
    Table.Column first = table.columns().get(0);
    List<String> captions =
        table.lines().stream().map(line -> first.name() + ": " + line.get(first).shown()).toList();
    List<LatexPanel> captioned = of(table, captions);
    boolean fits = fit(captioned) && LatexColumn.widest(captions.stream()) <= LINE;
    return fits && height(captioned) < height(plain) ? captioned : plain;
  }

  private static List<LatexPanel> of(Table table, List<String> captions) {
    List<LatexPanel> best = List.of();
    for (double textWidth : TEXT_WIDTHS) {
      List<LatexPanel> panels = split(table, captions, textWidth);
      if (!fit(best) || (fit(panels) && textWidth >= EASY_TEXT && height(panels) < height(best))) {
        best = panels;
      }
    }
    return best;
  }

  /** In ems. */
  double width() {
    return groups(columns).stream()
        .mapToDouble(
            group ->
                Math.max(
                    width(group),
                    LatexColumn.widest(heading(group).stream()) + 2 * LatexColumn.PADDING))
        .sum();
  }

  int lines() {
    return table.lines().size();
  }

  /** In lines of print, for the table's lines from {@code first} to before {@code end}. */
  double height(int first, int end) {
    double height = RULES + columns.stream().mapToInt(LatexColumn::headingHeight).max().orElse(0);
    height += groups(columns).stream().mapToInt(group -> heading(group).size()).max().orElse(0);
    int previous = -1;
    for (int line : shown(first, end)) {
      height +=
          height(line) + (isSetOff(line) ? BLOCK_GAP : 0) + (isCaptioned(line, previous) ? 1 : 0);
      previous = line;
    }
    return height;
  }

  String tabular(int first, int end) {
    StringBuilder tex = new StringBuilder("\\begin{tabular}{");
    columns.forEach(column -> tex.append(column.alignment()));
    tex.append("}\n\\toprule\n").append(groupHeadings());
    tex.append(row(columns.stream().map(LatexColumn::heading))).append("\\midrule\n");
    int span = columns.stream().mapToInt(LatexColumn::span).sum();
    int previous = -1;
    for (int line : shown(first, end)) {
      tex.append(line > first && isSetOff(line) ? "\\addlinespace[2pt]\n" : "");
      if (isCaptioned(line, previous)) {
        String caption = LatexText.escape(captions.get(line));
        tex.append(row(Stream.of("\\multicolumn{" + span + "}{l}{\\itshape " + caption + "}")));
      }
      previous = line;
      tex.append(row(columns.stream().map(column -> column.cell(line))));
    }
    return tex + "\\bottomrule\n\\end{tabular}\n";
  }

  /** A panel of a split table leaves out the lines for which it has nothing. */
  private int[] shown(int first, int end) {
    List<LatexColumn> own = columns.subList(keyCount, columns.size());
    return IntStream.range(first, end)
        .filter(line -> whole || !own.stream().allMatch(column -> column.isMissing(line)))
        .toArray();
  }

  private int height(int line) {
    return columns.stream().mapToInt(column -> column.height(line)).max().orElse(1);
  }

  private boolean isCaptioned(int line, int previous) {
    return !captions.isEmpty()
        && (previous < 0 || !captions.get(line).equals(captions.get(previous)));
  }

  private boolean isSetOff(int line) {
    return table.startsBlock(line) || (line > 0 && height(line - 1) > 1);
  }

  private static double height(List<LatexPanel> panels) {
    return panels.stream().mapToDouble(panel -> panel.height(0, panel.lines())).sum();
  }

  private static boolean fit(List<LatexPanel> panels) {
    return !panels.isEmpty() && panels.stream().allMatch(panel -> panel.width() <= LINE);
  }

  /** A group of columns is parted only if no panel can hold it. */
  private static List<LatexPanel> split(Table table, List<String> captions, double textWidth) {
    int skipped = captions.isEmpty() ? 0 : 1;
    List<LatexColumn> all =
        table.columns().stream()
            .skip(skipped)
            .map(column -> new LatexColumn(table, column, textWidth))
            .toList();
    int keyCount = table.keyColumns() - skipped;
    LatexPanel keys = new LatexPanel(table, all.subList(0, keyCount), captions, keyCount, false);
    List<LatexPanel> panels = new ArrayList<>();
    LatexPanel open = keys;
    for (List<LatexColumn> group : groups(all.subList(keyCount, all.size()))) {
      boolean fits = keys.with(group).width() <= LINE;
      for (List<LatexColumn> part : fits ? List.of(group) : group.stream().map(List::of).toList()) {
        if (open.columns.size() > keyCount && open.with(part).width() > LINE) {
          panels.add(open);
          open = keys;
        }
        open = open.with(part);
      }
    }
    panels.add(panels.isEmpty() ? new LatexPanel(table, all, captions, keyCount, true) : open);
    return panels;
  }

  private LatexPanel with(List<LatexColumn> more) {
    return new LatexPanel(
        table, Stream.concat(columns.stream(), more.stream()).toList(), captions, keyCount, false);
  }

  private String groupHeadings() {
    List<String> cells = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    int used = 0;
    for (List<LatexColumn> group : groups(columns)) {
      int span = group.stream().mapToInt(LatexColumn::span).sum();
      boolean headed = !heading(group).isEmpty();
      cells.add(headed ? LatexColumn.centred(span, heading(group)) : "&".repeat(span - 1));
      rules.append(headed ? "\\cmidrule(lr){" + (used + 1) + "-" + (used + span) + "}" : "");
      used += span;
    }
    return rules.isEmpty() ? "" : row(cells.stream()) + rules + "\n";
  }

  /** Neighbours under one heading; a column without any stands alone. */
  private static List<List<LatexColumn>> groups(List<LatexColumn> columns) {
    List<List<LatexColumn>> groups = new ArrayList<>();
    String heading = "";
    for (LatexColumn column : columns) {
      if (heading.isEmpty() || !column.group().equals(heading)) {
        groups.add(new ArrayList<>());
      }
      heading = column.group();
      groups.get(groups.size() - 1).add(column);
    }
    return groups;
  }

  private static List<String> heading(List<LatexColumn> group) {
    String heading = group.get(0).group();
    double room = Math.max(NARROWEST_GROUP, width(group) - 2 * LatexColumn.PADDING);
    return heading.isEmpty() ? List.of() : LatexText.wrapped(heading, room);
  }

  private static double width(List<LatexColumn> group) {
    return group.stream().mapToDouble(LatexColumn::width).sum();
  }

  private static String row(Stream<String> cells) {
    return cells.collect(Collectors.joining(" & ", "", " \\\\\n"));
  }
}
