package org.incknap.report.page;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontFormatException;
import java.awt.Graphics2D;
import java.awt.font.FontRenderContext;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.pdfbox.pdmodel.PDDocument;

/** The figures' font: the Liberation Sans that PDFBox ships, so that any machine can embed it. */
final class Typeface {
  private static final String FILE = "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";
  private static final int SIZE = 12;
  private static final Font SYSTEM = new Font(Font.SANS_SERIF, Font.PLAIN, SIZE);

  static final Font BUNDLED = load();

  private Typeface() {}

  static InputStream file() {
    return Objects.requireNonNull(PDDocument.class.getResourceAsStream(FILE));
  }

  /** The machine's own font stands in where the bundled one lacks a character. */
  private static Font of(String text) {
    return BUNDLED.canDisplayUpTo(text) < 0 ? BUNDLED : SYSTEM;
  }

  static void write(Graphics2D graphics, String text, double left, double baseline) {
    if (!text.isEmpty()) {
      graphics.setColor(Color.BLACK);
      graphics.setFont(of(text));
      graphics.drawString(text, (float) left, (float) baseline);
    }
  }

  static int width(String text) {
    FontRenderContext context = new FontRenderContext(null, true, true);
    return (int) Math.ceil(of(text).getStringBounds(text, context).getWidth());
  }

  /** The text on one line, with its middle left out as far as needed to fit the width. */
  static String shortened(String text, int width) {
    String whole = Markdown.oneLine(text);
    String shown = whole;
    for (int half = Math.min(width, whole.length() / 2); half > 0 && width(shown) > width; half--) {
      shown = whole.substring(0, half) + "…" + whole.substring(whole.length() - half);
    }
    return shown;
  }

  private static Font load() {
    try (InputStream file = file()) {
      return Font.createFont(Font.TRUETYPE_FONT, file).deriveFont((float) SIZE);
    } catch (IOException | FontFormatException e) {
      throw new IllegalStateException("the bundled font cannot be read", e);
    }
  }
}
