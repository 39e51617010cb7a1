package org.incknap.report.page;

import java.util.Optional;

/** Draws plots where Java can, and remembers why where it cannot. It loads no AWT class itself. */
public final class Painter {
  private String failure = "";

  /** The plot as an SVG document, unless this machine cannot draw. */
  public Optional<String> svg(Plot plot) {
    if (System.getProperty("java.awt.headless") == null) {
      System.setProperty("java.awt.headless", "true");
    }
    if (failure.isEmpty()) {
      try {
        Charts.measureText();
      } catch (RuntimeException | LinkageError | InternalError noFonts) {
        failure =
            "Figures are left out, because Java cannot draw text on this machine. Install"
                + " fontconfig and a font such as DejaVu Sans, and run the command again.";
      }
    }
    return failure.isEmpty() ? Optional.of(Charts.svg(plot)) : Optional.empty();
  }

  /** Why plots were left out, if any were. */
  public Optional<String> failure() {
    return Optional.of(failure).filter(reason -> !reason.isEmpty());
  }
}
