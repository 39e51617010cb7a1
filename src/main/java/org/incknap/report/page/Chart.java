package org.incknap.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Draws a plot on any canvas. Every word reaches the canvas as text, which a PDF keeps. */
final class Chart {
  /** At three quarters of a point each, these units fill the line of a LaTeX article. */
  static final int WIDTH = 456;

  private static final int FRAME_HEIGHT = 240;
  private static final int LINE = 18;
  private static final int GAP = 6;
  private static final int INSET = 9;
  private static final int RIGHT_MARGIN = 14;
  private static final int WIDEST_LABEL = 130;
  private static final int HALF_A_DIGIT = 4;
  private static final float EXPONENT_SIZE = 9;
  private static final Color GRID = new Color(0xE6E6E6);

  private final Plot plot;
  private final Legend legend;
  private final Scale x;
  private final Scale y;
  private final Rectangle2D frame;

  Chart(Plot plot) {
    this.plot = plot;
    legend = new Legend(plot.series(), WIDTH);
    x = new Scale(plot.x(), plot.points().mapToDouble(Plot.Point::x).toArray());
    y = new Scale(plot.y(), plot.points().mapToDouble(Plot.Point::y).toArray());
    int left = LINE + 2 * GAP + widest(y.ticks());
    frame = new Rectangle2D.Double(left, GAP, WIDTH - left - RIGHT_MARGIN, FRAME_HEIGHT);
  }

  int height() {
    return legendTop() + legend.height();
  }

  void paint(Graphics2D graphics) {
    graphics.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, WIDTH, height());
    graphics.setStroke(new BasicStroke(1));
    paintHorizontalAxis(graphics);
    paintVerticalAxis(graphics);
    graphics.setColor(Color.GRAY);
    graphics.draw(frame);
    for (Plot.Series series : plot.series()) {
      List<Point2D> points = series.points().stream().map(this::place).toList();
      new Pen(series).draw(graphics, points, up(y.position(0)));
    }
    legend.paint(graphics, legendTop());
  }

  private void paintHorizontalAxis(Graphics2D graphics) {
    List<Scale.Tick> ticks = x.ticks();
    double spacing =
        ticks.size() < 2 ? WIDTH : across(ticks.get(1).at()) - across(ticks.get(0).at());
    int stride = (int) Math.ceil((widest(ticks) + GAP) / spacing);
    for (int k = 0; k < ticks.size(); k += stride) {
      Scale.Tick tick = ticks.get(k);
      double at = across(tick.at());
      if (plot.x().names().isEmpty()) {
        graphics.setColor(GRID);
        graphics.draw(new Line2D.Double(at, frame.getMinY(), at, frame.getMaxY()));
      }
      double left = Math.max(0, Math.min(WIDTH - width(tick), at - width(tick) / 2.0));
      write(graphics, tick, left, frame.getMaxY() + LINE);
    }
    writeTitle(graphics, plot.x().title(), frame.getCenterX(), frame.getMaxY() + 2 * LINE);
  }

  private void paintVerticalAxis(Graphics2D graphics) {
    for (Scale.Tick tick : y.ticks()) {
      double at = up(tick.at());
      graphics.setColor(GRID);
      graphics.draw(new Line2D.Double(frame.getMinX(), at, frame.getMaxX(), at));
      write(graphics, tick, frame.getMinX() - GAP - width(tick), at + HALF_A_DIGIT);
    }
    graphics.rotate(-Math.PI / 2);
    writeTitle(graphics, plot.y().title(), -frame.getCenterY(), LINE - HALF_A_DIGIT);
    graphics.rotate(Math.PI / 2);
  }

  private static void writeTitle(
      Graphics2D graphics, String title, double middle, double baseline) {
    Typeface.write(graphics, title, middle - Typeface.width(title) / 2.0, baseline);
  }

  private static void write(Graphics2D graphics, Scale.Tick tick, double left, double baseline) {
    String label = Typeface.shortened(tick.label(), WIDEST_LABEL);
    Typeface.write(graphics, label, left, baseline);
    if (!tick.exponent().isEmpty()) {
      graphics.setFont(Typeface.BUNDLED.deriveFont(EXPONENT_SIZE));
      graphics.drawString(
          tick.exponent(), (float) left + Typeface.width(label), (float) baseline - HALF_A_DIGIT);
    }
  }

  private static int widest(List<Scale.Tick> ticks) {
    return ticks.stream().mapToInt(Chart::width).max().orElse(0);
  }

  private static int width(Scale.Tick tick) {
    return Math.min(WIDEST_LABEL, Typeface.width(tick.label() + tick.exponent()));
  }

  private Point2D place(Plot.Point point) {
    return new Point2D.Double(across(x.position(point.x())), up(y.position(point.y())));
  }

  private double across(double position) {
    return frame.getMinX() + INSET + position * (frame.getWidth() - 2 * INSET);
  }

  private double up(double position) {
    return frame.getMaxY() - INSET - position * (frame.getHeight() - 2 * INSET);
  }

  private int legendTop() {
    return (int) frame.getMaxY() + 2 * LINE + 2 * GAP;
  }
}
