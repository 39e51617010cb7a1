package org.incknap.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.List;

/** How a series is drawn. Dashes and markers tell curves apart in black and white too. */
record Pen(Plot.Series series) {
  private static final double MARKER_RADIUS = 4.2;

  private static final float THICKNESS = 1.8f;
  // Okabe and Ito's colours come first: colour-blind readers can tell them apart.
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222, 0x7B3294, 0x8C6D31,
    0x999999, 0xA6A600
  };
  private static final float[][] DASHES = {{7, 3}, {2, 2}, {8, 2, 2, 2}};

  /** A marker is a regular polygon: its corners, and the direction of the first in degrees. */
  private static final int[][] MARKERS = {{16, 0}, {4, 45}, {3, -90}, {4, 0}, {3, 90}};

  /** Draws the series through these points of the canvas. A filled one reaches to the floor. */
  void draw(Graphics2D graphics, List<Point2D> points, double floor) {
    Color colour = new Color(COLOURS[series.style() % COLOURS.length]);
    Path2D line = line(points);
    if (series.shape() == Plot.Shape.FILLED_STEPS) {
      Path2D area = new Path2D.Double(line);
      area.lineTo(points.get(points.size() - 1).getX(), floor);
      area.lineTo(points.get(0).getX(), floor);
      graphics.setColor(new Color(colour.getRGB() & 0x55FFFFFF, true));
      graphics.fill(area);
    }
    graphics.setColor(colour);
    if (series.shape() != Plot.Shape.DOTS) {
      graphics.setStroke(stroke());
      graphics.draw(line);
    }
    if (!series.shape().isStepped()) {
      points.forEach(point -> graphics.fill(marker(point)));
    }
  }

  private Path2D line(List<Point2D> points) {
    Path2D line = new Path2D.Double();
    line.moveTo(points.get(0).getX(), points.get(0).getY());
    for (int k = 1; k < points.size(); k++) {
      if (series.shape().isStepped()) {
        line.lineTo(points.get(k).getX(), points.get(k - 1).getY());
      }
      line.lineTo(points.get(k).getX(), points.get(k).getY());
    }
    return line;
  }

  private Shape marker(Point2D centre) {
    int[] polygon = MARKERS[series.style() % MARKERS.length];
    Path2D marker = new Path2D.Double();
    for (int corner = 0; corner < polygon[0]; corner++) {
      double angle = Math.toRadians(polygon[1] + 360.0 * corner / polygon[0]);
      double x = centre.getX() + MARKER_RADIUS * Math.cos(angle);
      double y = centre.getY() + MARKER_RADIUS * Math.sin(angle);
      if (corner == 0) {
        marker.moveTo(x, y);
      } else {
        marker.lineTo(x, y);
      }
    }
    return marker;
  }

  private BasicStroke stroke() {
    int dashed = series.style() % (DASHES.length + 1) - 1;
    return dashed < 0
        ? new BasicStroke(THICKNESS, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND)
        : new BasicStroke(
            THICKNESS, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dashed], 0);
  }
}
