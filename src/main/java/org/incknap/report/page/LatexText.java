package org.incknap.report.page;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Text in LaTeX: how it is escaped, how wide it prints, and where it breaks. */
final class LatexText {
  private static final String COMBINING = "\u0300\u0301\u0302\u0303\u0308\u030a\u030c\u0327";
  private static final String ACCENTS = "`'^~\"rvc";

  /** Where a line may end: at a space, or after a mark inside a label or a path. */
  private static final Pattern BREAK = Pattern.compile("(?<=[ ,/=_-])(?=[^ \\d])|(?<= )(?=\\d)");

  private LatexText() {}

  /** The width in ems, from above: of Computer Modern, which is wider than the usual others. */
  static double width(String text) {
    return Markdown.oneLine(text).codePoints().mapToDouble(LatexText::width).sum();
  }

  /** Lines of at most this width. A word that is wider by itself is cut. */
  static List<String> wrapped(String text, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : BREAK.split(Markdown.oneLine(text), -1)) {
      List<String> pieces =
          width(word.strip()) <= width
              ? List.of(word)
              : word.codePoints().mapToObj(Character::toString).toList();
      for (String piece : pieces) {
        if (!line.isBlank() && width((line + piece).strip()) > width) {
          lines.add(line.strip());
          line = "";
        }
        line += piece;
      }
    }
    lines.add(line.strip());
    return lines;
  }

  private static double width(int point) {
    if (point == '±') {
      return 0.8;
    } else if (point >= 128) {
      return character(point).contains("U+") ? 5 : 0.8;
    } else if (" .,:;!'|[]ijl-".indexOf(point) >= 0) {
      return point == ' ' || point == '-' ? 0.34 : 0.28;
    } else if ("()frst".indexOf(point) >= 0) {
      return 0.4;
    } else if (Character.isDigit(point) || "acegoz/".indexOf(point) >= 0) {
      return 0.5;
    } else if (Character.isLowerCase(point)) {
      return point == 'm' || point == 'w' ? 0.84 : 0.56;
    }
    return point == 'M' || point == 'W' ? 1.03 : 0.84;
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
