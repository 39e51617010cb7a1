package org.incknap.report;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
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
  private static final int MOST_LINES = 34;
  private static final int MOST_WARNINGS = 4;

  private final List<Finding> all;
  private final List<Finding> first;
  private final List<String> warnings;
  private final int indent;

  Findings(List<Finding> findings, List<String> warnings) {
    all = findings.stream().sorted(Comparator.comparing(Finding::topic)).toList();
    this.warnings = warnings;
    indent =
        Math.min(
            26, all.stream().mapToInt(finding -> finding.subject().length()).max().orElse(0) + 4);
    // Topics take turns, so that a long one does not push the others off the screen.
    List<List<Finding>> topics = List.copyOf(byTopic(all).values());
    long lines = 2L * topics.size();
    Set<Finding> chosen = new HashSet<>();
    for (int turn = 0; turn < all.size(); turn++) {
      for (List<Finding> topic : topics) {
        if (turn < topic.size()) {
          lines += paragraph(topic.get(turn)).lines().count();
          if (lines <= MOST_LINES || turn == 0) {
            chosen.add(topic.get(turn));
          }
        }
      }
    }
    first = all.stream().filter(chosen::contains).toList();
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
    StringBuilder text = new StringBuilder(TITLE + ": " + Text.printable(overview) + "\n");
    byTopic(first)
        .forEach(
            (topic, findings) -> {
              text.append("\n" + topic.heading + "\n");
              findings.forEach(finding -> text.append(paragraph(finding)));
            });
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
      list(page.element("h2", TITLE, "class", "first"), first);
    }
    if (first.size() < all.size() || warnings.size() > MOST_WARNINGS) {
      page.open("details").element("summary", "More findings");
      warnings.stream()
          .skip(MOST_WARNINGS)
          .forEach(warning -> page.element("p", warning, "class", "warning"));
      list(page, all.stream().filter(finding -> !first.contains(finding)).toList())
          .close("details");
    }
  }

  private static Html list(Html page, List<Finding> findings) {
    page.open("div", "class", "findings");
    byTopic(findings)
        .forEach(
            (topic, own) -> {
              page.element("h3", topic.heading);
              own.forEach(
                  finding ->
                      page.element(
                              "a", finding.subject(), "href", "#experiment-" + finding.experiment())
                          .element("p", finding.text()));
            });
    return page.close("div");
  }

  private static Map<Finding.Topic, List<Finding>> byTopic(List<Finding> findings) {
    return findings.stream()
        .collect(Collectors.groupingBy(Finding::topic, TreeMap::new, Collectors.toList()));
  }

  private String paragraph(Finding finding) {
    String margin = " ".repeat(indent);
    String body = Terminal.wrapped(Text.printable(finding.text()), WIDTH - indent, margin);
    String subject = "  " + finding.subject();
    return subject.length() < indent
        ? subject + body.substring(subject.length())
        : subject + "\n" + body;
  }
}
