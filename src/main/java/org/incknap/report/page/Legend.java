package org.incknap.report.page;

import java.awt.Graphics2D;
import java.awt.geom.Point2D;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The names of the curves under a chart, in as many columns as fit. */
final class Legend {
  private static final int LINE = 17;
  private static final int SAMPLE = 24;
  private static final int GAP = 6;

  private final List<Plot.Series> series;
  private final List<String> labels;
  private final int columnWidth;
  private final int lines;
  private final int left;

  Legend(List<Plot.Series> series, int width) {
    this.series = series;
    int padding = SAMPLE + 4 * GAP;
    labels = shortened(series.stream().map(Plot.Series::label).toList(), width - padding);
    columnWidth = padding + labels.stream().mapToInt(Typeface::width).max().orElse(0);
    lines = parts(series.size(), Math.max(1, width / columnWidth));
    left = (width - parts(series.size(), Math.max(1, lines)) * columnWidth) / 2 + GAP;
  }

  int height() {
    return lines * LINE + GAP;
  }

  void paint(Graphics2D graphics, int top) {
    for (int k = 0; k < series.size(); k++) {
      int x = left + k / lines * columnWidth;
      int y = top + k % lines * LINE + LINE / 2;
      List<Point2D> sample = List.of(new Point2D.Double(x, y), new Point2D.Double(x + SAMPLE, y));
      new Pen(series.get(k)).draw(graphics, sample, y + GAP);
      Typeface.write(graphics, labels.get(k), x + SAMPLE + 2 * GAP, y + LINE / 4.0);
    }
  }

  /** Labels that are too wide first lose the words that all share, which tell none apart. */
  private static List<String> shortened(List<String> labels, int width) {
    List<List<String>> words = labels.stream().map(label -> List.of(label.split(" ", -1))).toList();
    boolean fit = labels.stream().allMatch(label -> Typeface.width(label) <= width);
    Predicate<String> shared =
        word -> !fit && labels.size() > 1 && words.stream().allMatch(own -> own.contains(word));
    return words.stream()
        .map(
            own ->
                own.stream()
                    .map(word -> shared.test(word) ? "…" : word)
                    .collect(Collectors.joining(" ")))
        .map(label -> Typeface.shortened(label, width))
        .toList();
  }

  private static int parts(int count, int size) {
    return (count + size - 1) / size;
  }
}
