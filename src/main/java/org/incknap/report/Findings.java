package org.incknap.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.incknap.report.page.Entry;
import org.incknap.report.page.Html;
import org.incknap.report.page.Table;
import org.incknap.report.page.Terminal;
import org.incknap.util.Text;

/** What a run shows: all of it as a table, and what matters most on one screen. */
final class Findings {
  private static final String TITLE = "Findings";
  private static final String NOTE = "Brackets hold 95% confidence intervals.";
  private static final int WIDTH = 110;
  private static final int MOST_LINES = 30;
  private static final int MOST_WARNINGS = 4;

  private final List<Finding> all;
  private final List<Finding> first = new ArrayList<>();
  private final List<String> warnings;
  private final int indent;

  Findings(List<Finding> findings, List<String> warnings) {
    all = findings.stream().sorted(Comparator.comparing(Finding::topic)).toList();
    this.warnings = warnings;
    indent =
        Math.min(
            24, all.stream().mapToInt(finding -> finding.subject().length()).max().orElse(0) + 2);
    long lines = 0;
    for (Finding finding : all) {
      lines += paragraph(finding).lines().count();
      if (lines <= MOST_LINES || first.isEmpty()) {
        first.add(finding);
      }
    }
  }

  Table table() {
    Table table = new Table("findings", TITLE, NOTE).asDetail();
    for (Finding finding : all) {
      table
          .addLine()
          .put("about", Entry.text(finding.subject()))
          .put("finding", Entry.text(finding.text()));
    }
    return table;
  }

  /** For a terminal, under a line on the run as a whole. */
  String text(String overview) {
    StringBuilder text =
        new StringBuilder(TITLE + ": " + Text.printable(overview) + " " + NOTE + "\n\n");
    first.forEach(finding -> text.append(paragraph(finding)));
    if (first.size() < all.size()) {
      text.append("\n")
          .append(all.size() - first.size())
          .append(" more are in tables/findings.md.\n");
    }
    text.append(warnings.isEmpty() ? "" : "\n");
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> text.append("Warning: " + Text.printable(warning) + "\n"));
    if (warnings.size() > MOST_WARNINGS) {
      text.append(warnings.size() - MOST_WARNINGS).append(" more warnings are in tables/all.md.\n");
    }
    return text.toString();
  }

  void addTo(Html page) {
    warnings.stream()
        .limit(MOST_WARNINGS)
        .forEach(warning -> page.element("p", warning, "class", "warning"));
    if (!all.isEmpty()) {
      list(page.element("h2", TITLE, "class", "first"), first).element("p", NOTE, "class", "note");
    }
    if (first.size() < all.size() || warnings.size() > MOST_WARNINGS) {
      page.open("details").element("summary", "More findings");
      warnings.stream()
          .skip(MOST_WARNINGS)
          .forEach(warning -> page.element("p", warning, "class", "warning"));
      list(page, all.subList(first.size(), all.size())).close("details");
    }
  }

  private static Html list(Html page, List<Finding> findings) {
    page.open("dl", "class", "findings");
    findings.forEach(
        finding -> page.element("dt", finding.subject()).element("dd", finding.text()));
    return page.close("dl");
  }

  private String paragraph(Finding finding) {
    String margin = " ".repeat(indent);
    String body = Terminal.wrapped(Text.printable(finding.text()), WIDTH - indent, margin);
    String subject = finding.subject();
    return subject.length() < indent
        ? subject + body.substring(subject.length())
        : subject + "\n" + body;
  }
}
