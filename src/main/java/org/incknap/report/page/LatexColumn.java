package org.incknap.report.page;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One column in LaTeX: text wraps, and numbers line up at their decimal points. */
final class LatexColumn {
  /** In ems, on each side. */
  static final double PADDING = 0.45;

  /** In ems: a heading wraps to its column's width, but no further than this. */
  private static final double NARROWEST_HEADING = 5.5;

  private static final double WIDEST_WORD = 10;
  private static final double MINUS = 0.8;

  private final Table.Column column;
  private final List<Entry> entries;
  private final boolean isText;
  private final boolean hasIntervals;
  private final double intervalGap;
  private final List<List<String>> texts;
  private final String longestFraction;
  private final List<String> heading;
  private final double width;

  /** Text wraps at {@code widestText} ems. */
  LatexColumn(Table table, Table.Column column, double widestText) {
    this.column = column;

    entries = table.lines().stream().map(line -> line.get(column)).toList();
    isText = table.isText(column);
    texts =
        isText
            ? entries.stream().map(entry -> LatexText.wrapped(entry.shown(), widestText)).toList()
            : List.of();
    hasIntervals = table.hasIntervals(column);
    longestFraction =
        entries.stream()
            .map(LatexColumn::fraction)
            .max(Comparator.comparingDouble(LatexColumn::numberWidth))
            .orElse("");
    // A bold number is wider, and hangs into the gap.
    intervalGap = entries.stream().anyMatch(Entry::bold) ? 0.7 : 0.3;
    double body = isText ? widest(texts.stream().flatMap(List::stream)) : numbersWidth();
    double longestWord =
        Math.min(
            Math.min(widestText, WIDEST_WORD), widest(Stream.of(column.name().split(" ", -1))));
    heading =
        LatexText.wrapped(column.name(), Math.max(body, Math.max(longestWord, NARROWEST_HEADING)));
    width = Math.max(body, widest(heading.stream())) + 2 * PADDING;
  }

  String group() {
    return column.group();
  }

  /** In ems, with the padding. */
  double width() {
    return width;
  }

  /** How many of the tabular's columns it takes: an interval has its own. */
  int span() {
    return hasIntervals ? 2 : 1;
  }

  String alignment() {
    if (hasIntervals) {
      return "r@{\\hspace{" + intervalGap + "em}}l";
    }
    return isText ? "l" : "r";
  }

  int headingHeight() {
    return heading.size();
  }

  String heading() {
    return hasIntervals ? centred(2, heading) : stacked(heading, "b", alignment());
  }

  int height(int line) {
    return isText ? texts.get(line).size() : 1;
  }

  boolean isMissing(int line) {
    return entries.get(line).equals(Entry.MISSING);
  }

  String cell(int line) {
    Entry entry = entries.get(line);
    if (isText) {
      return isMissing(line) ? "--" : stacked(texts.get(line), "t", "l");
    }
    return number(entry) + (hasIntervals ? " & " + withSigns(entry.interval()) : "");
  }

  static String centred(int span, List<String> lines) {
    return "\\multicolumn{" + span + "}{c}{" + stacked(lines, "b", "c") + "}";
  }

  static double widest(Stream<String> lines) {
    return lines.mapToDouble(LatexText::width).max().orElse(0);
  }

  /** Padded on the right to the longest fraction. One of other widths hangs into that padding. */
  private String number(Entry entry) {
    String fraction = fraction(entry);
    boolean hangs =
        !fraction.isEmpty() && (entry.bold() || (fraction + longestFraction).contains("e"));
    String shown = entry.equals(Entry.MISSING) ? "--" : withSigns(whole(entry));
    shown += hangs ? "\\rlap{" + fraction + "}" : fraction;
    String padding = hangs ? longestFraction : longestFraction.substring(fraction.length());
    return (entry.bold() ? "\\textbf{" + shown + "}" : shown)
        + (padding.isEmpty() ? "" : "\\phantom{" + padding + "}");
  }

  private double numbersWidth() {
    double numbers =
        entries.stream()
            .mapToDouble(entry -> numberWidth(whole(entry) + longestFraction))
            .max()
            .orElse(0);
    double intervals =
        entries.stream().mapToDouble(entry -> numberWidth(entry.interval())).max().orElse(0);
    return numbers + (hasIntervals ? intervalGap + intervals : 0);
  }

  private static String stacked(List<String> lines, String anchor, String alignment) {
    String text = lines.stream().map(LatexText::escape).collect(Collectors.joining("\\\\"));
    return lines.size() == 1
        ? text
        : "\\begin{tabular}[%s]{@{}%s@{}}%s\\end{tabular}".formatted(anchor, alignment, text);
  }

  private static String whole(Entry entry) {
    return entry.shown().substring(0, entry.shown().length() - fraction(entry).length());
  }

  private static String fraction(Entry entry) {
    int point = entry.shown().indexOf('.');
    return entry.isText() || point < 0 ? "" : entry.shown().substring(point);
  }

  private static String withSigns(String number) {
    return number.replaceAll("(?<!e)-", "\\$-\\$").replace("±", "$\\pm$");
  }

  private static double numberWidth(String number) {
    return LatexText.width(number.replace("-", ""))
        + MINUS * number.chars().filter(c -> c == '-').count();
  }
}
