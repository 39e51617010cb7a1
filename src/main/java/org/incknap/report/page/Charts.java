package org.incknap.report.page;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.AxesChartStyler;
import org.knowm.xchart.style.Styler;
import org.knowm.xchart.style.XYStyler;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.w3c.dom.Element;

/** XChart draws a plot and Batik records it. Text becomes outlines, so viewers need no font. */
final class Charts {
  private static final int PLOT_WIDTH = 470;
  private static final int HEIGHT = 340;
  private static final int LEGEND_MARGIN = 60;
  private static final int LEGEND_LINE = 24;
  private static final int LONGEST_LABEL = 48;
  private static final int LONGEST_NAME = 20;
  private static final int NAMES_HEIGHT = 36;
  private static final int NAME_GAP = 10;
  private static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
  // Okabe and Ito's colours come first: colour-blind readers can tell them apart.
  private static final int[] COLOURS = {
    0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x222222, 0x7B3294, 0x8C6D31,
    0x999999, 0xA6A600
  };
  private static final float[][] DASHES = {{7, 3}, {2, 2}, {8, 2, 2, 2}};
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_DOWN);

  private Charts() {}

  /** Fails where Java finds no font. */
  static void measureText() {
    if (width("0") <= 0) {
      throw new IllegalStateException("the font has no digits");
    }
  }

  static String svg(Plot plot) {
    XYChart chart = new XYChart(PLOT_WIDTH, HEIGHT);
    style(chart.getStyler());
    axes(chart, plot);
    int legend = 0;
    for (Plot.Series series : plot.series()) {
      legend = Math.max(legend, width(add(chart, series)));
    }
    int height = Math.max(HEIGHT, LEGEND_LINE * (plot.series().size() + 1));
    return record(chart, plot.x(), new Dimension(PLOT_WIDTH + LEGEND_MARGIN + legend, height));
  }

  private static void style(XYStyler styler) {
    styler.setLocale(Locale.ROOT);
    styler.setChartBackgroundColor(Color.WHITE).setChartPadding(8).setChartTitleVisible(false);
    styler.setPlotBorderColor(new Color(0x888888)).setPlotContentSize(0.93).setMarkerSize(7);
    styler.setLegendPosition(Styler.LegendPosition.OutsideE).setLegendBorderColor(Color.WHITE);
    styler.setLegendFont(FONT).setLegendPadding(6).setLegendSeriesLineLength(28);
    styler.setYAxisLabelAlignment(AxesChartStyler.TextAlignment.Right).setAxisTitlePadding(8);
    styler.setAxisTitleFont(FONT.deriveFont(13f)).setAxisTickLabelsFont(FONT);
    styler.setPlotGridLinesColor(new Color(0xEBEBEB)).setPlotGridLinesStroke(new BasicStroke(1));
    styler.setAxisTicksLineVisible(false).setAxisTicksMarksVisible(false).setPlotMargin(0);
    styler.setPlotTicksMarksVisible(false).setXAxisTickMarkSpacingHint(70);
  }

  private static void axes(XYChart chart, Plot plot) {
    chart.setXAxisTitle(plot.x().title());
    chart.setYAxisTitle(plot.y().title());
    Range x = range(plot, plot.x(), Plot.Point::x);
    Range y = range(plot, plot.y(), Plot.Point::y);
    XYStyler styler = chart.getStyler();
    styler.setXAxisLogarithmic(plot.x().logarithmic()).setXAxisMin(x.min).setXAxisMax(x.max);
    styler.setYAxisLogarithmic(plot.y().logarithmic()).setYAxisMin(y.min).setYAxisMax(y.max);
    styler.setXAxisLogarithmicDecadeOnly(true).setYAxisLogarithmicDecadeOnly(true);
    styler.setXAxisDecimalPattern(x.pattern()).setYAxisDecimalPattern(y.pattern());
    // XChart puts ticks on the data, such as at 33.333, if those are evenly spaced; these never
    // are.
    XYSeries unseen = chart.addSeries("\n", x.uneven(), y.uneven());
    unseen.setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter).setMarker(SeriesMarkers.NONE);
    unseen.setShowInLegend(false);
  }

  private record Range(double min, double max) {
    double[] uneven() {
      return new double[] {min, min + (max - min) / Math.PI, max};
    }

    /** Plain digits, unless they would be too many for a label. */
    String pattern() {
      boolean manyDecades = min > 0 && (min < 1e-6 || max / min > 2e7);
      return max > 1e9 || max < 1e-6 || manyDecades ? "0.##E0" : "#,##0.########";
    }
  }

  /** A logarithmic axis runs over whole decades, so that it always has two labels. */
  private static Range range(Plot plot, Plot.Axis axis, ToDoubleFunction<Plot.Point> coordinate) {
    DoubleSummaryStatistics seen =
        plot.series().stream()
            .flatMap(series -> series.points().stream())
            .mapToDouble(coordinate)
            .summaryStatistics();
    if (axis.logarithmic()) {
      double low = Math.floor(Math.log10(seen.getMin()) + 1e-9);
      double high = Math.max(low + 1, Math.ceil(Math.log10(seen.getMax()) - 1e-9));
      return new Range(Math.pow(10, low), Math.pow(10, high));
    }
    double min = Math.min(0, seen.getMin());
    double max = Math.max(axis.reach(), seen.getMax());
    return new Range(min, max > min ? max : min + 1);
  }

  /** Adds the series and returns its label, which XChart needs to be new and not empty. */
  private static String add(XYChart chart, Plot.Series data) {
    String label = shortened(data.label(), LONGEST_LABEL);
    while (label.isEmpty() || chart.getSeriesMap().containsKey(label)) {
      label += " ";
    }
    double[] x = data.points().stream().mapToDouble(Plot.Point::x).toArray();
    double[] y = data.points().stream().mapToDouble(Plot.Point::y).toArray();
    XYSeries series = chart.addSeries(label, x, y);
    Color colour = new Color(COLOURS[data.style() % COLOURS.length]);
    boolean marked = data.shape() == Plot.Shape.LINE || data.shape() == Plot.Shape.DOTS;
    series.setMarker(marked ? MARKERS.get(data.style() % MARKERS.size()) : SeriesMarkers.NONE);
    series.setMarkerColor(colour).setLineColor(colour);
    series.setFillColor(new Color(colour.getRGB() & 0x55FFFFFF, true));
    series.setLineStyle(stroke(data.style()));
    series.setXYSeriesRenderStyle(
        switch (data.shape()) {
          case LINE -> XYSeriesRenderStyle.Line;
          case STEPS -> XYSeriesRenderStyle.Step;
          case FILLED_STEPS -> XYSeriesRenderStyle.StepArea;
          case DOTS -> XYSeriesRenderStyle.Scatter;
        });
    return label;
  }

  private static BasicStroke stroke(int style) {
    int dashed = style % (DASHES.length + 1) - 1;
    return dashed < 0
        ? new BasicStroke(1.8f)
        : new BasicStroke(1.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, DASHES[dashed], 0);
  }

  private static String shortened(String text, int longest) {
    String label = Markdown.oneLine(text);
    int half = longest / 2;
    return label.length() <= longest
        ? label
        : label.substring(0, half) + "…" + label.substring(label.length() - half);
  }

  /** XChart picks its own ticks, so the names and the title are written under a bare axis. */
  private static void paintWithNames(
      XYChart chart, Plot.Axis x, Graphics2D graphics, Dimension size) {
    chart
        .getStyler()
        .setXAxisTicksVisible(false)
        .setXAxisTitleVisible(false)
        .setPlotGridVerticalLinesVisible(false);
    int top = size.height - NAMES_HEIGHT;
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, size.width, size.height);
    chart.paint(graphics, size.width, top);
    graphics.setColor(Color.BLACK);
    List<String> names =
        x.names().stream().map(name -> shortened(name, LONGEST_NAME) + " ").toList();
    double left = chart.getScreenXFromChart(0);
    double step = (chart.getScreenXFromChart(names.size()) - left) / names.size();
    int widest = names.stream().mapToInt(Charts::width).max().orElseThrow();
    int stride = (int) Math.ceil((widest + NAME_GAP) / step);
    graphics.setFont(FONT);
    for (int k = 0; k < names.size(); k += stride) {
      centre(graphics, names.get(k), left + (k + 0.5) * step, top + 7);
    }
    graphics.setFont(FONT.deriveFont(13f));
    centre(graphics, x.title(), left + step * names.size() / 2, size.height - 8);
  }

  private static void centre(Graphics2D graphics, String text, double middle, int baseline) {
    int width = graphics.getFontMetrics().stringWidth(text.strip());
    graphics.drawString(text, (float) Math.max(0, middle - width / 2.0), baseline);
  }

  private static int width(String text) {
    return (int) new TextLayout(text, FONT, new FontRenderContext(null, true, false)).getAdvance();
  }

  private static String record(XYChart chart, Plot.Axis x, Dimension size) {
    try {
      var document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setPrecision(2);
      context.setComment(null);
      SVGGraphics2D graphics = new SVGGraphics2D(context, true);
      graphics.setSVGCanvasSize(size);
      if (x.names().isEmpty()) {
        chart.paint(graphics, size.width, size.height);
      } else {
        paintWithNames(chart, x, graphics, size);
      }
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + size.width + " " + size.height);
      StringWriter svg = new StringWriter();
      graphics.stream(root, svg, false, false);
      String text = svg.toString();
      // Batik's document type names a remote DTD, and its indentation is a third of the file.
      return text.substring(text.indexOf("<svg")).replaceAll("\\s+", " ").strip() + "\n";
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException("this Java has no XML support", e);
    }
  }
}
