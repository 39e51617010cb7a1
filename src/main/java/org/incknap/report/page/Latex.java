package org.incknap.report.page;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Tables as LaTeX floats that need only booktabs and graphicx, and plain pdflatex. */
public final class Latex {
  private static final int LINES_PER_PAGE = 42;
  private static final int LONGEST_UNWRAPPED = 90;
  private static final int WRAPPED_WIDTH = 45;
  private static final String COMBINING = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327";
  private static final String ACCENTS = "`'^~\"rvc";

  private Latex() {}

  /** One float labelled tab:{@code label}, or several if the table is longer than a page. */
  public static String of(Table table, String label) {
    int size = table.lines().size();
    int perPage = Math.max(1, LINES_PER_PAGE / tallestRow(table));
    int pages = (size + perPage - 1) / perPage;
    StringBuilder tex = new StringBuilder();
    for (int page = 0; page < pages; page++) {
      tex.append(page % 4 == 3 ? "\\clearpage\n" : "");
      tex.append(floating(table, label, size * page / pages, size * (page + 1) / pages));
    }
    return tex.toString();
  }

  /** A document that inputs the files of all the tables. */
  public static String document(List<String> fileStems) {
    StringBuilder tex =
        new StringBuilder(
            """
            \\documentclass{article}
            \\usepackage[a4paper,margin=2cm]{geometry}
            \\usepackage{booktabs,graphicx}
            \\begin{document}
            """);
    for (int k = 0; k < fileStems.size(); k++) {
      // LaTeX holds only so many unplaced floats.
      tex.append("\\input{" + fileStems.get(k) + "}\n").append(k % 6 == 5 ? "\\clearpage\n" : "");
    }
    return tex + (fileStems.isEmpty() ? "No tables.\n" : "") + "\\end{document}\n";
  }

  private static String floating(Table table, String label, int first, int end) {
    List<Table.Column> columns = table.columns();
    StringBuilder tex = new StringBuilder("\\begin{table}[!htbp]\n\\centering\\small\n");
    String title = "\\caption{" + escape(table.caption());
    tex.append(first == 0 ? title + "}\\label{tab:" + label + "}" : title + " (continued)}");
    tex.append(
        "\n\\smallskip\n\\resizebox{\\ifdim\\width>\\linewidth\\linewidth\\else\\width\\fi}{!}{%\n");
    tex.append("\\begin{tabular}{");
    columns.forEach(column -> tex.append(alignment(table, column)));
    tex.append("}\n\\toprule\n").append(headings(table, columns)).append("\\midrule\n");
    List<Table.Column> withIntervals = columns.stream().filter(table::hasIntervals).toList();
    for (int k = first; k < end; k++) {
      Table.Line line = table.lines().get(k);
      tex.append(k > first && table.startsBlock(k) ? "\\addlinespace[2pt]\n" : "");
      tex.append(
          row(columns.stream().map(c -> entry(line.get(c), withIntervals.contains(c))).toList()));
    }
    tex.append("\\bottomrule\n\\end{tabular}}\n");
    if (end == table.lines().size() && !table.note().isEmpty()) {
      tex.append(
          "\\par\\smallskip\\parbox{\\linewidth}{\\footnotesize " + escape(table.note()) + "}\n");
    }
    return tex + "\\end{table}\n";
  }

  private static String alignment(Table table, Table.Column column) {
    if (table.hasIntervals(column)) {
      return "r@{~}l";
    }
    if (longest(table, column) > LONGEST_UNWRAPPED) {
      return "p{8cm}";
    }
    return table.isText(column) ? "l" : "r";
  }

  /** In lines of print, estimated from above. */
  private static int tallestRow(Table table) {
    int longest =
        table.columns().stream().mapToInt(column -> longest(table, column)).max().orElse(0);
    return longest > LONGEST_UNWRAPPED ? longest / WRAPPED_WIDTH + 1 : 1;
  }

  private static int longest(Table table, Table.Column column) {
    return table.lines().stream()
        .mapToInt(line -> line.get(column).shown().length())
        .max()
        .orElse(0);
  }

  private static String headings(Table table, List<Table.Column> columns) {
    List<String> groups = new ArrayList<>();
    StringBuilder rules = new StringBuilder();
    int used = 0;
    for (Table.Span span : table.spans()) {
      List<Table.Column> members = columns.subList(span.first(), span.first() + span.width());
      int width = members.stream().mapToInt(column -> table.hasIntervals(column) ? 2 : 1).sum();
      groups.add(centred(width, span.group()));
      if (!span.group().isEmpty()) {
        rules.append("\\cmidrule(lr){" + (used + 1) + "-" + (used + width) + "}");
      }
      used += width;
    }
    List<String> names =
        columns.stream()
            .map(c -> table.hasIntervals(c) ? centred(2, c.name()) : escape(c.name()))
            .toList();
    return (groups.isEmpty() ? "" : row(groups) + rules + "\n") + row(names);
  }

  private static String centred(int width, String text) {
    return "\\multicolumn{" + width + "}{c}{" + escape(text) + "}";
  }

  private static String row(List<String> cells) {
    return String.join(" & ", cells) + " \\\\\n";
  }

  private static String entry(Entry entry, boolean withInterval) {
    String shown = entry.isText() ? escape(entry.shown()) : number(entry.shown());
    String value = entry.bold() ? "\\textbf{" + shown + "}" : shown;
    String interval =
        entry.interval().isEmpty() ? "" : "{\\scriptsize " + number(entry.interval()) + "}";
    return withInterval ? value + " & " + interval : value;
  }

  private static String number(String shown) {
    return shown.equals(Entry.MISSING.shown()) ? "--" : shown.replaceAll("(?<!e)-", "\\$-\\$");
  }

  /** The text as it stands. A character that pdflatex may lack is given by its code point. */
  static String escape(String text) {
    StringBuilder tex = new StringBuilder();
    Markdown.oneLine(text).codePoints().forEach(point -> tex.append(character(point)));
    return tex.toString().replaceAll("-(?=-)", "-{}");
  }

  private static String character(int point) {
    String plain = Character.toString(point);
    return switch (plain) {
      case "&", "%", "$", "#", "_", "{", "}" -> "\\" + plain;
      // After a line break, LaTeX would read these as its arguments.
      case "[", "]", "*" -> "{" + plain + "}";
      case "\\" -> "\\textbackslash{}";
      case "~" -> "\\textasciitilde{}";
      case "^" -> "\\textasciicircum{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      case "`" -> "\\textasciigrave{}";
      case "\"" -> "\\texttt{\\char34}";
      case "ß" -> "\\ss{}";
      case "ø", "Ø" -> plain.equals("ø") ? "\\o{}" : "\\O{}";
      case "ł", "Ł" -> plain.equals("ł") ? "\\l{}" : "\\L{}";
      default -> point < 128 ? plain : accented(point);
    };
  }

  private static String accented(int point) {
    String parts = Normalizer.normalize(Character.toString(point), Normalizer.Form.NFD);
    int accent =
        parts.length() == 2 && parts.charAt(0) < 128 ? COMBINING.indexOf(parts.charAt(1)) : -1;
    return accent >= 0
        ? "\\" + ACCENTS.charAt(accent) + "{" + parts.charAt(0) + "}"
        : String.format(Locale.ROOT, "{[}U+%04X{]}", point);
  }
}
