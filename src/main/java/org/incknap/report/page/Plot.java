package org.incknap.report.page;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A figure as data.
 *
 * @param name the stem of its file
 * @param note says how to read it
 */
public record Plot(String name, String title, String note, Axis x, Axis y, List<Series> series) {
  /** Drops the points that the axes cannot show, and the series left without any. */
  public Plot {
    series = series.stream().map(s -> s.within(x, y)).filter(s -> !s.points().isEmpty()).toList();
  }

  /** An axis; a linear one takes in 0. */
  public record Axis(String title, boolean logarithmic) {
    public static Axis linear(String title) {
      return new Axis(title, false);
    }

    public static Axis log(String title) {
      return new Axis(title, true);
    }

    boolean shows(double value) {
      return Double.isFinite(value) && (!logarithmic || value > 0);
    }
  }

  public record Point(double x, double y) {}

  /** How a series' points are joined. A step holds its height until the next point. */
  public enum Shape {
    LINE,
    STEPS,
    FILLED_STEPS,
    DOTS
  }

  /**
   * @param style picks colour, dashes and marker, so that a method looks the same in every figure
   */
  public record Series(String label, int style, Shape shape, List<Point> points) {
    public static Series of(String label, int style, Shape shape, double[] x, double[] y) {
      return new Series(
          label,
          style,
          shape,
          IntStream.range(0, x.length).mapToObj(k -> new Point(x[k], y[k])).toList());
    }

    private Series within(Axis x, Axis y) {
      return new Series(
          label,
          style,
          shape,
          points.stream().filter(p -> x.shows(p.x()) && y.shows(p.y())).toList());
    }
  }

  public boolean isEmpty() {
    return series.isEmpty();
  }
}
