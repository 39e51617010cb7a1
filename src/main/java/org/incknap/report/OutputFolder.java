package org.incknap.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.incknap.report.page.CsvTable;
import org.incknap.report.page.Latex;
import org.incknap.report.page.Markdown;
import org.incknap.report.page.Painter;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.util.AtomicFile;

/**
 * A folder of generated files. Its index names them, so that the next report can remove those that
 * have gone stale and leave the user's own alone.
 */
final class OutputFolder {
  private static final String INDEX = "index.txt";

  private final Path folder;
  private final List<String> written = new ArrayList<>();
  private final Set<String> stems = new HashSet<>(Set.of("all"));

  OutputFolder(Path folder) {
    this.folder = folder;
  }

  /** Writes each table in three formats, and all of them as one Markdown and one LaTeX document. */
  static void writeTables(Path path, String title, List<String> warnings, List<Table> tables)
      throws IOException {
    OutputFolder folder = new OutputFolder(path);
    StringBuilder all = new StringBuilder("# " + Markdown.escape(title) + "\n");
    warnings.forEach(warning -> all.append("\n> ").append(Markdown.escape(warning)).append('\n'));
    List<String> stems = new ArrayList<>();
    for (Table table : tables) {
      String stem = folder.freshStem(table.name());
      String markdown = Markdown.of(table);
      folder.add(stem + ".md", markdown);
      folder.add(stem + ".csv", CsvTable.of(table));
      folder.add(stem + ".tex", Latex.of(table, stem));
      all.append('\n').append(markdown);
      stems.add(stem);
    }
    folder.add("all.md", all.toString());
    folder.add("all.tex", Latex.document(stems));
    folder.finish();
  }

  /** A stem that any file system takes, and that is new even where case is ignored. */
  private String freshStem(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9-]", "-");
    String stem = plain;
    for (int copy = 2; !stems.add(stem); copy++) {
      stem = plain + "-" + copy;
    }
    return stem;
  }

  private void add(String name, String text) throws IOException {
    AtomicFile.write(folder.resolve(name), text);
    written.add(name);
  }

  /** Writes a figure's points, and its SVG and PDF if the machine can draw. Returns the SVG. */
  Optional<String> add(Plot plot, Painter painter) throws IOException {
    String stem = freshStem(plot.name());
    add(stem + ".csv", CsvTable.of(plot));
    Optional<String> svg = painter.svg(plot);
    if (svg.isPresent()) {
      add(stem + ".svg", svg.get());
      byte[] pdf = painter.pdf(plot).orElseThrow();
      AtomicFile.writeBytes(folder.resolve(stem + ".pdf"), out -> out.write(pdf));
      written.add(stem + ".pdf");
    }
    return svg;
  }

  void finish() throws IOException {
    Path index = folder.resolve(INDEX);
    for (String old : Files.exists(index) ? Files.readAllLines(index) : List.<String>of()) {
      if (!written.contains(old) && old.matches("[a-z0-9-]+\\.(md|csv|tex|svg|pdf)")) {
        Files.deleteIfExists(folder.resolve(old));
      }
    }
    AtomicFile.write(index, String.join("\n", written) + "\n");
  }
}
