package org.incknap.report.page;

import java.io.IOException;
import java.util.Optional;

/** Draws plots where Java can, and remembers why where it cannot. It loads no AWT class itself. */
public final class Painter {
  private String failure = "";

  /** The plot as an SVG document, unless this machine cannot draw. */
  public Optional<String> svg(Plot plot) {
    return canDraw() ? Optional.of(Drawings.svg(plot)) : Optional.empty();
  }

  /** The plot as a PDF document for pdflatex, unless this machine cannot draw. */
  public Optional<byte[]> pdf(Plot plot) throws IOException {
    return canDraw() ? Optional.of(Drawings.pdf(plot)) : Optional.empty();
  }

  private boolean canDraw() {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    try {
      if (failure.isEmpty() && Typeface.width("0") > 0) {
        return true;
      }
    } catch (RuntimeException | LinkageError | InternalError noFonts) {
      // Java's text needs fontconfig even for a font that it is handed.
    }
    failure =
        "Figures are left out, because Java cannot draw text on this machine. Install"
            + " fontconfig and a font such as DejaVu Sans, and run the command again.";
    return false;
  }

  /** Why plots were left out, if any were. */
  public Optional<String> failure() {
    return Optional.of(failure).filter(reason -> !reason.isEmpty());
  }
}
