package org.incknap.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tables as LaTeX floats that need only booktabs. Nothing is scaled: all is in footnote size, a
 * wide table is split into panels, and a long one continues in further floats.
 */
public final class Latex {
  /** Of footnote size, on a page of LaTeX's article at 12 points. */
  private static final int LINES_PER_PAGE = 43;

  /** In ems of the caption's larger type, after its number. */
  private static final double CAPTION_LINE = 27;

  /** In ems. A wider table spans both columns of a page that has two. */
  private static final double NARROW_COLUMN = 25;

  private Latex() {}

  /** One float labelled tab:{@code label}, or several if the table is longer than a page. */
  public static String of(Table table, String label) {
    List<LatexPanel> panels = LatexPanel.of(table);
    boolean wide = panels.stream().anyMatch(panel -> panel.width() > NARROW_COLUMN);
    String environment = wide ? "{table*}" : "{table}";
    List<String> pages = pages(table, panels);
    StringBuilder tex = new StringBuilder();
    for (int page = 0; page < pages.size(); page++) {
      // LaTeX holds only so many unplaced floats.
      tex.append(page % 4 == 3 ? "\\clearpage\n" : "")
          .append("\\begin" + environment + "[!htbp]\n\\centering\n")
          // A table that goes on keeps its number.
          .append(page == 0 ? "" : "\\addtocounter{table}{-1}")
          .append("\\caption{" + LatexText.escape(table.caption()))
          .append(page == 0 ? "}\\label{tab:" + label + "}\n" : " (continued)}\n")
          .append("\\footnotesize\\setlength{\\tabcolsep}{" + LatexColumn.PADDING + "em}\n")
          .append(pages.get(page));
      if (page == pages.size() - 1 && !table.note().isEmpty()) {
        tex.append(
            "\\par\\smallskip\\parbox{\\linewidth}{\\raggedright "
                + LatexText.escape(table.note())
                + "}\n");
      }
      tex.append("\\end" + environment + "\n");
    }
    return tex.toString();
  }

  /** A document that inputs the files of all the tables. */
  public static String document(List<String> fileStems) {
    StringBuilder tex =
        new StringBuilder(
            """
            \\documentclass{article}
            \\usepackage{booktabs}
            \\begin{document}
            """);
    for (int k = 0; k < fileStems.size(); k++) {
      // LaTeX holds only so many unplaced floats.
      tex.append("\\input{" + fileStems.get(k) + "}\n").append(k % 6 == 5 ? "\\clearpage\n" : "");
    }
    return tex + (fileStems.isEmpty() ? "No tables.\n" : "") + "\\end{document}\n";
  }

  /** The tabulars of each float. The last leaves room for the note. */
  private static List<String> pages(Table table, List<LatexPanel> panels) {
    int room =
        LINES_PER_PAGE - LatexText.wrapped(table.caption() + " (continued)", CAPTION_LINE).size();
    int note = LatexText.wrapped(table.note(), LatexPanel.LINE).size();
    List<String> pages = new ArrayList<>();
    double free = 0;
    for (int p = 0; p < panels.size(); p++) {
      LatexPanel panel = panels.get(p);
      int reserved = p == panels.size() - 1 ? note : 0;
      int parts = parts(panel, Math.max(LINES_PER_PAGE / 2, room - reserved));
      for (int part = 0; part < parts; part++) {
        int first = panel.lines() * part / parts;
        int end = panel.lines() * (part + 1) / parts;
        if (panel.height(first, end) + reserved > free) {
          pages.add("");
          free = room;
        }
        free -= panel.height(first, end);
        int last = pages.size() - 1;
        pages.set(last, pages.get(last) + "\\par\\smallskip\n" + panel.tabular(first, end));
      }
    }
    return pages;
  }

  /** The fewest equal parts of which each fits, so that no page gets a stray line. */
  private static int parts(LatexPanel panel, int room) {
    int lines = panel.lines();
    return IntStream.range((int) Math.ceil(panel.height(0, lines) / room), lines)
        .filter(
            parts ->
                IntStream.range(0, parts)
                    .allMatch(
                        k -> panel.height(lines * k / parts, lines * (k + 1) / parts) <= room))
        .findFirst()
        .orElse(lines);
  }
}
