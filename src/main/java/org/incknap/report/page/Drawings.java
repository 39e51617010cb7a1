package org.incknap.report.page;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2DFontTextDrawer;
import java.awt.Dimension;
import java.awt.Font;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.batik.svggen.SVGGeneratorContext;
import org.apache.batik.svggen.SVGGraphics2D;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;

/** A chart as a file: SVG through Batik, and PDF through PDFBox. */
final class Drawings {
  private static final float POINTS_PER_UNIT = 0.75f;

  private Drawings() {}

  /** Text becomes outlines, so that viewers need no font. */
  static String svg(Plot plot) {
    Chart chart = new Chart(plot);
    try {
      var document = DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().newDocument();
      SVGGeneratorContext context = SVGGeneratorContext.createDefault(document);
      context.setPrecision(2);
      context.setComment(null);
      SVGGraphics2D graphics = new SVGGraphics2D(context, true);
      graphics.setSVGCanvasSize(new Dimension(Chart.WIDTH, chart.height()));
      chart.paint(graphics);
      Element root = graphics.getRoot();
      root.setAttribute("viewBox", "0 0 " + Chart.WIDTH + " " + chart.height());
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

  /** Text stays text, in an embedded font. A label that the font cannot spell becomes outlines. */
  static byte[] pdf(Plot plot) throws IOException {
    Chart chart = new Chart(plot);
    try (PDDocument document = new PDDocument();
        InputStream font = Typeface.file();
        EmbeddedText text = new EmbeddedText(PDType0Font.load(document, font))) {
      PdfBoxGraphics2D graphics = new PdfBoxGraphics2D(document, Chart.WIDTH, chart.height());
      graphics.setFontTextDrawer(text);
      chart.paint(graphics);
      graphics.dispose();
      PDPage page =
          new PDPage(
              new PDRectangle(Chart.WIDTH * POINTS_PER_UNIT, chart.height() * POINTS_PER_UNIT));
      document.addPage(page);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_PER_UNIT, POINTS_PER_UNIT));
        content.drawForm(graphics.getXFormObject());
      }
      // By default the id is the time, and compressed objects raise the version above pdflatex's.
      document.setDocumentId(0L);
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      document.save(bytes, CompressParameters.NO_COMPRESSION);
      return bytes.toByteArray();
    }
  }

  private static final class EmbeddedText extends PdfBoxGraphics2DFontTextDrawer {
    private final PDFont embedded;

    EmbeddedText(PDFont embedded) {
      this.embedded = embedded;
    }

    @Override
    protected boolean hasDynamicFontMapping() {
      return true;
    }

    @Override
    protected @Nullable PDFont mapFont(Font font, IFontTextDrawerEnv environment) {
      return font.getName().equals(Typeface.BUNDLED.getName()) ? embedded : null;
    }
  }
}
