package org.incknap.report.page;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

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

  /**
   * An axis; a linear one runs at least from 0 to {@code reach}.
   *
   * @param names if any, they stand along a horizontal axis in place of numbers
   */
  public record Axis(String title, boolean logarithmic, double reach, List<String> names) {
    /**
     * A horizontal axis on which name k stands under the step from k to k + 1, as far as they fit.
     */
    public static Axis named(String title, List<String> names) {
      return new Axis(title, false, names.size(), names);
    }

    public static Axis linear(String title) {
      return new Axis(title, false, 0, List.of());
    }

    public static Axis percent(String title) {
      return new Axis(title, false, 100, List.of());
    }

    public static Axis log(String title) {
      return new Axis(title, true, 0, List.of());
    }

    boolean shows(double value) {
      return Double.isFinite(value) && (!logarithmic || value >= 0);
    }
  }

  public record Point(double x, double y) {}

  /** How a series' points are joined. A step holds its height until the next point. */
  public enum Shape {
    LINE,
    STEPS,
    FILLED_STEPS,
    DOTS;

    boolean isStepped() {
      return this == STEPS || this == FILLED_STEPS;
    }
  }

  /**
   * One curve.
   *
   * @param style picks colour, dashes and marker, so that a method looks the same in every figure
   */
  public record Series(String label, int style, Shape shape, List<Point> points) {
    public static Series of(String label, int style, Shape shape, double[] x, double[] y) {
      Stream<Point> points = IntStream.range(0, x.length).mapToObj(k -> new Point(x[k], y[k]));
      return new Series(label, style, shape, points.toList());
    }

    private Series within(Axis x, Axis y) {
      List<Point> shown = points.stream().filter(p -> x.shows(p.x()) && y.shows(p.y())).toList();

      return new Series(label, style, shape, shape.isStepped() ? corners(shown) : shown);
    }

    /** Without the steps of no height, at each of which the dashes would start again. */
    private static List<Point> corners(List<Point> all) {
      return IntStream.range(0, all.size())
          .filter(k -> k == 0 || k == all.size() - 1 || all.get(k).y() != all.get(k - 1).y())
          .mapToObj(all::get)
          .toList();
    }
  }

  /** Whether all points lie at one height, or several curves all coincide. */
  public boolean showsNothing() {
    boolean coincide =
        series.size() > 1 && series.stream().map(Series::points).distinct().count() == 1;
    return coincide || points().map(Point::y).distinct().count() < 2;
  }

  Stream<Point> points() {
    return series.stream().flatMap(one -> one.points().stream());
  }
}
