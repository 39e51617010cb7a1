package org.incknap.report.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import java.util.Objects;

/** A page in the making: one file, with no script and nothing to fetch. Text is always escaped. */
public final class Html {
  private static final String ESTIMATE = "estimate";

  private final String title;
  private final StringBuilder body = new StringBuilder();

  public Html(String title) {
    this.title = title;
    element("h1", title);
  }

  /** Opens an element; attributes come as names and values in turn. */
  public Html open(String tag, String... attributes) {
    body.append('<').append(tag);
    for (int k = 0; k < attributes.length; k += 2) {
      body.append(' ').append(attributes[k]).append("=\"" + escape(attributes[k + 1]) + '"');
    }
    body.append('>');
    return this;
  }

  public Html close(String tag) {
    body.append("</").append(tag).append(tag.matches("t[dh]|b|span") ? ">" : ">\n");
    return this;
  }

  public Html text(String text) {
    body.append(escape(text));
    return this;
  }

  public Html element(String tag, String text, String... attributes) {
    return open(tag, attributes).text(text).close(tag);
  }

  /** A headline number over its label. */
  public Html fact(String value, String label) {
    return open("div", "class", "fact").element("b", value).element("span", label).close("div");
  }

  /** As an image, so that the ids inside different figures cannot clash. */
  public Html figure(Plot plot, String svg) {
    String data =
        "data:image/svg+xml;base64," + Base64.getEncoder().encodeToString(svg.getBytes(UTF_8));
    List<String> labels = plot.series().stream().map(Plot.Series::label).toList();
    String alt =
        plot.y().title() + " against " + plot.x().title() + ": " + String.join(", ", labels);
    open("figure").open("img", "src", data, "alt", alt).open("figcaption");
    return element("b", plot.title() + ".")
        .text(" " + plot.note())
        .close("figcaption")
        .close("figure");
  }

  public Html table(Table table) {
    return table(table, !table.isDetail());
  }

  public Html table(Table table, boolean unfolded) {
    (unfolded ? open("details", "open", "") : open("details")).element("summary", table.title());
    open("div", "class", "scroll").open("table").open("thead");
    List<Table.Column> columns = table.columns();
    List<String> kinds = columns.stream().map(column -> kind(table, column)).toList();
    groupHeadings(table.spans(), kinds);
    open("tr");
    for (int c = 0; c < columns.size(); c++) {
      String kind = kinds.get(c);
      element("th", columns.get(c).name(), "class", kind, "colspan", width(List.of(kind)));
    }
    close("tr").close("thead").open("tbody");
    for (int k = 0; k < table.lines().size(); k++) {
      open("tr", "class", table.startsBlock(k) ? "block" : "");
      for (int c = 0; c < columns.size(); c++) {
        entry(table.lines().get(k).get(columns.get(c)), kinds.get(c));
      }
      close("tr");
    }
    close("tbody").close("table").close("div");
    return element("p", table.note(), "class", "note").close("details");
  }

  private static String kind(Table table, Table.Column column) {
    if (table.hasIntervals(column)) {
      return ESTIMATE;
    }
    return table.isText(column) ? "text" : "";
  }

  /** An interval has a cell of its own, so that the numbers beside it line up. */
  private static String width(List<String> kinds) {
    return Long.toString(kinds.size() + kinds.stream().filter(ESTIMATE::equals).count());
  }

  private void groupHeadings(List<Table.Span> spans, List<String> kinds) {
    if (!spans.isEmpty()) {
      open("tr");
      for (Table.Span span : spans) {
        String width = width(kinds.subList(span.first(), span.first() + span.width()));
        element(
            "th", span.group(), "colspan", width, "class", span.group().isEmpty() ? "" : "group");
      }
      close("tr");
    }
  }

  private void entry(Entry entry, String kind) {
    open("td", "class", kind).element(entry.bold() ? "b" : "span", entry.shown()).close("td");
    if (kind.equals(ESTIMATE)) {
      element("td", entry.interval(), "class", "interval");
    }
  }

  /** The whole document. */
  public String finish() {
    return """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
        <link rel="icon" href="data:,">
        <title>%s</title>
        <style>
        %s</style>
        </head>
        <body>
        %s</body>
        </html>
        """
        .formatted(escape(title), styleSheet(), body.toString().replace(" class=\"\"", ""));
  }

  private static String styleSheet() {
    try (InputStream css = Objects.requireNonNull(Html.class.getResourceAsStream("page.css"))) {
      return new String(css.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }
}
