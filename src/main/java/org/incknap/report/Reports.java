package org.incknap.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.RunManifest;
import org.incknap.report.page.Html;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Painter;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.report.page.Terminal;
import org.incknap.util.AtomicFile;
import org.incknap.util.Text;

/** Turns the stored rows of a run into tables, figures and one page. */
public final class Reports {
  private final Results results;
  private final List<Section> sections = new ArrayList<>();
  private final List<String> warnings;
  private final Table unmeasured;
  private final Table environments;

  Reports(Results results) {
    this.results = results;
    BestKnown known = new BestKnown(results.rows());
    for (RunManifest.Experiment experiment : results.run().experiments()) {
      Section section = new Section(experiment, results.rows(experiment));
      if (!section.measured().isEmpty()) {
        switch (experiment.kind()) {
          case CALLS -> CallViews.addTo(section);
          case REDUCTION -> ReductionViews.addTo(section);
          case SOLVE -> SolverViews.addTo(section, known);
        }
        sections.add(section);
      }
    }
    warnings = RunTables.warnings(results);
    unmeasured = RunTables.unmeasured(results);
    environments = RunTables.environments(results);
  }

  /**
   * Writes {@code tables/}, {@code figures/} and {@code report.html} into the folder. A machine
   * without fonts gets everything but the figures.
   *
   * @return the main tables and any warnings, as text for a terminal
   */
  public static String write(Results results, Path folder) throws IOException {
    Reports report = new Reports(results);
    String text = report.writeTables(folder);
    Painter painter = new Painter();
    report.writePage(folder, painter);
    return text + painter.failure().map(reason -> "Warning: " + reason + "\n").orElse("");
  }

  /**
   * Writes only {@code tables/}, whose bytes depend on nothing but the results.
   *
   * @return the main tables and any warnings, as text for a terminal
   */
  public static String writeTables(Results results, Path folder) throws IOException {
    return new Reports(results).writeTables(folder);
  }

  List<Section> sections() {
    return sections;
  }

  private String writeTables(Path folder) throws IOException {
    List<Table> tables = new ArrayList<>();
    sections.forEach(section -> tables.addAll(section.tables()));
    tables.addAll(List.of(unmeasured, environments));
    tables.removeIf(Table::isEmpty);
    OutputFolder.writeTables(folder.resolve("tables"), title(), warnings, tables);
    StringBuilder text = new StringBuilder();
    tables.stream()
        .filter(table -> !table.isDetail())
        .forEach(table -> text.append(Terminal.of(table)).append('\n'));
    text.append("A star marks the best; a dash, what was not measured.\n");
    warnings.forEach(warning -> text.append("Warning: " + Text.printable(warning) + "\n"));
    return text.toString();
  }

  private void writePage(Path folder, Painter painter) throws IOException {
    OutputFolder figures = new OutputFolder(folder.resolve("figures"));
    Html page = new Html(title());
    opening(page);
    for (Section section : sections) {
      page.element("h2", section.title(), "id", "experiment-" + section.experiment().name());
      section.tables().stream().filter(table -> !table.isDetail()).forEach(page::table);
      page.open("div", "class", "figures");
      for (Plot plot : section.plots()) {
        Optional<String> svg = painter.svg(plot);
        if (svg.isPresent()) {
          figures.add(figures.freshStem(plot.name()) + ".svg", svg.get());
          page.figure(plot, svg.get());
        }
      }
      page.close("div");
      section.tables().stream().filter(Table::isDetail).forEach(page::table);
    }
    closing(page);
    painter.failure().ifPresent(reason -> page.element("p", reason, "class", "warning"));
    if (painter.failure().isEmpty()) {
      figures.finish();
    }
    AtomicFile.write(folder.resolve("report.html"), page.finish());
  }

  private void opening(Html page) {
    Rows rows = new Rows(results.rows());
    page.open("div", "class", "facts")
        .fact(
            Numbers.grouped(rows.measured().size()),
            "of " + Numbers.counted(results.run().cells(), "cell") + " measured")
        .fact(Numbers.grouped(rows.distinct(Cell::instance).size()), "instances")
        .fact(Numbers.grouped(rows.where(row -> row.status().isFailure()).size()), "failures")
        .fact(results.run().version(), "version of incknap")
        .close("div");
    warnings.forEach(warning -> page.element("p", warning, "class", "warning"));
    page.open("nav").open("ol");
    for (Section section : sections) {
      page.open("li")
          .element("a", section.title(), "href", "#experiment-" + section.experiment().name())
          .close("li");
    }
    page.open("li").element("a", "The run, and how to repeat it", "href", "#run").close("li");
    page.close("ol").close("nav");
    page.element(
        "p",
        "In tables the best is in bold, and a dash marks what was not measured.",
        "class",
        "note");
  }

  private void closing(Html page) {
    RunManifest run = results.run();
    page.element("h2", "The run, and how to repeat it", "id", "run");
    page.element(
        "p",
        "Started %s with incknap %s (build %s), by this command:"
            .formatted(run.started(), run.version(), run.build()));
    page.element("pre", run.command());
    page.open("details")
        .element("summary", "The suite")
        .element("pre", results.suiteText())
        .close("details");
    Stream.of(environments, unmeasured)
        .filter(table -> !table.isEmpty())
        .forEach(table -> page.table(table, true));
  }

  private String title() {
    return "incknap benchmark: " + results.run().suite();
  }
}
