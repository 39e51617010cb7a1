package org.incknap.report.page;

import java.util.ArrayList;
import java.util.List;

/**
 * Tables as LaTeX floats that need only booktabs. Nothing is scaled: all is in footnote size, a
 * wide table is split into panels, and a long one continues in further floats.
 */
public final class Latex {
  private static final int LINES_PER_PAGE = 42;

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

  /** The tabulars of each float. */
  private static List<String> pages(Table table, List<LatexPanel> panels) {
    int textLines =
        LatexText.wrapped(table.caption(), LatexPanel.LINE / 2).size()
            + LatexText.wrapped(table.note(), LatexPanel.LINE).size();
    int room = Math.max(LINES_PER_PAGE / 2, LINES_PER_PAGE - textLines);
    List<String> pages = new ArrayList<>();
    double free = 0;
    for (LatexPanel panel : panels) {
      for (int first = 0, end; first < table.lines().size(); first = end) {
        end = first + 1;
        while (end < table.lines().size() && panel.height(first, end + 1) <= room) {
          end++;
        }
        if (panel.height(first, end) > free) {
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
}
