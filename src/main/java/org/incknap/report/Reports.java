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

/** Turns the stored rows of a run into tables, figures and one page. */
public final class Reports {
  private final Results results;
  private final List<Section> sections = new ArrayList<>();
  private final List<String> warnings;
  private final Table unmeasured;
  private final Table environments;
  private final Table busy;
  private final Findings findings;

  /** Computes the tables, figures and findings. */
  public Reports(Results results) {
    this.results = results;
    BestKnown known = new BestKnown(results.rows());
    for (RunManifest.Experiment experiment : results.run().experiments()) {
      Section section = new Section(experiment, results.rows(experiment));
      if (!section.measured().isEmpty()) {
        switch (experiment.kind()) {
          case CALLS -> CallViews.addTo(section);
          case REDUCTION -> ReductionViews.addTo(section);
          case SOLVE -> SolverViews.addTo(section, known);
          case READ -> ReadViews.addTo(section);
        }
        sections.add(section);
      }
    }
    warnings = RunTables.warnings(results);
    unmeasured = RunTables.unmeasured(results);
    environments = RunTables.environments(results);
    busy = RunTables.busy(results);
    List<Finding> found = new ArrayList<>(MipContest.withPooled(sections, known));
    found.addAll(ProofRaces.findings(sections, known));
    findings = new Findings(found, warnings);
  }

  /**
   * Writes {@code tables/}, {@code figures/} and {@code report.html} into the folder. A machine
   * without fonts gets everything but the figures.
   *
   * @return why the figures were left out, if they were
   */
  public Optional<String> write(Path folder) throws IOException {
    writeTables(folder);
    Painter painter = new Painter();
    writePage(folder, painter);
    return painter.failure();
  }

  /** Writes only {@code tables/}, whose bytes depend on nothing but the results. */
  public void writeTables(Path folder) throws IOException {
    OutputFolder.writeTables(folder.resolve("tables"), title(), warnings, tables());
  }

  /** The tables that are not mere detail, for a terminal. */
  public String mainTables() {
    StringBuilder text = new StringBuilder();
    tables().stream()
        .filter(table -> !table.isDetail())
        .forEach(table -> text.append(Terminal.of(table)).append('\n'));
    return text + "A star marks the best; a dash, what was not measured.\n\n";
  }

  /** One screen of findings and warnings, for a terminal. */
  public String findings() {
    int measured = new Rows(results.rows()).measured().size();
    return findings.text(
        "%s, %s of %s measured."
            .formatted(
                results.run().suite(),
                Numbers.grouped(measured),
                Numbers.counted(results.run().cells(), "cell")));
  }

  List<Section> sections() {
    return sections;
  }

  private List<Table> tables() {
    List<Table> tables = new ArrayList<>(List.of(findings.table()));
    sections.forEach(section -> tables.addAll(section.tables()));
    tables.addAll(List.of(unmeasured, busy, environments));
    tables.removeIf(Table::isEmpty);
    return tables;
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
        figures.add(plot, painter).ifPresent(svg -> page.figure(plot, svg));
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
    findings.addTo(page);
    page.element("h2", "Contents").open("nav").open("ol");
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
    Stream.of(environments, unmeasured, busy)
        .filter(table -> !table.isEmpty())
        .forEach(table -> page.table(table, true));
  }

  private String title() {
    return "incknap benchmark: " + results.run().suite();
  }
}
