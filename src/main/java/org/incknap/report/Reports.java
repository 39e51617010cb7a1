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
import org.incknap.report.merge.Lineup;
import org.incknap.report.merge.Merge;
import org.incknap.report.merge.NamedRun;
import org.incknap.report.page.Html;
import org.incknap.report.page.Numbers;
import org.incknap.report.page.Painter;
import org.incknap.report.page.Plot;
import org.incknap.report.page.Table;
import org.incknap.report.page.Terminal;
import org.incknap.util.AtomicFile;

/** Turns the stored rows of a run into tables, figures and one page. */
public final class Reports {
  /** In percent: the loss that counts as the target, unless another is given. */
  public static final int DEFAULT_TARGET = 1;

  private static final String POOLED = "Over all experiments";
  private static final String RUN = "The run, and how to repeat it";

  private final Merge merge;
  private final Rows rows;
  private final List<Section> sections = new ArrayList<>();
  private final List<String> warnings;
  private final List<Table> pooled;
  private final List<Table> aboutTheRun;
  private final Findings findings;

  /** Computes the tables, figures and findings of one run. */
  public Reports(Results results) {
    this(Merge.of(results), Lineup.of(results), DEFAULT_TARGET);
  }

  /**
   * Computes them for some solvers of some runs. The others still count towards the best values and
   * bounds.
   *
   * @param target in percent: the loss for the time to a target
   */
  public Reports(Merge merge, Lineup lineup, double target) {
    this.merge = merge;
    rows = new Rows(lineup.shown());
    BestKnown known = new BestKnown(lineup.labelled());
    for (RunManifest.Experiment experiment : merge.results().run().experiments()) {
      Rows own = rows.where(row -> row.cell().experiment().equals(experiment.name()));
      Section section = new Section(experiment, own, lineup);
      if (!section.measured().isEmpty()) {
        switch (experiment.kind()) {
          case CALLS -> CallViews.addTo(section);
          case REDUCTION -> ReductionViews.addTo(section);
          case SOLVE -> SolverViews.addTo(section, known, target);
          case READ -> ReadViews.addTo(section);
        }
        sections.add(section);
      }
    }
    warnings = RunTables.warnings(merge, lineup, rows);
    pooled =
        filled(
            AblationViews.pooled(sections, known),
            MipOverview.table(sections, known),
            ProofRaces.pooled(sections, known));
    aboutTheRun =
        filled(
            RunTables.unmeasured(rows),
            RunTables.late(rows),
            RunTables.busy(rows),
            Provenance.origins(rows),
            Provenance.environments(rows, merge.results().environments()));
    findings =
        new Findings(
            sections.stream().flatMap(section -> section.findings().stream()).toList(), warnings);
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
    return findings.text(
        "%s, %s of %s measured, by incknap %s."
            .formatted(
                merge.results().run().suite(),
                Numbers.grouped(measured()),
                Numbers.counted(merge.results().run().cells(), "cell"),
                Provenance.versions(merge.runs())));
  }

  List<Section> sections() {
    return sections;
  }

  private List<Table> tables() {
    List<Table> tables = new ArrayList<>(List.of(findings.table()));
    sections.forEach(section -> tables.addAll(section.tables()));
    tables.addAll(pooled);
    tables.addAll(aboutTheRun);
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
    if (!pooled.isEmpty()) {
      page.element("h2", POOLED, "id", "pooled");
      pooled.forEach(page::table);
    }
    closing(page);
    painter.failure().ifPresent(reason -> page.element("p", reason, "class", "warning"));
    if (painter.failure().isEmpty()) {
      figures.finish();
    }
    AtomicFile.write(folder.resolve("report.html"), page.finish());
  }

  private void opening(Html page) {
    page.open("div", "class", "facts")
        .fact(
            Numbers.grouped(measured()),
            "of " + Numbers.counted(merge.results().run().cells(), "cell") + " measured")
        .fact(Numbers.grouped(rows.distinct(Cell::instance).size()), "instances")
        .fact(Numbers.grouped(rows.where(row -> row.status().isFailure()).size()), "failures")
        .fact(Provenance.versions(merge.runs()), "version of incknap")
        .close("div");
    findings.addTo(page);
    page.element("h2", "Contents").open("nav").open("ol");
    for (Section section : sections) {
      page.open("li")
          .element("a", section.title(), "href", "#experiment-" + section.experiment().name())
          .close("li");
    }
    if (!pooled.isEmpty()) {
      page.open("li").element("a", POOLED, "href", "#pooled").close("li");
    }
    page.open("li").element("a", RUN, "href", "#run").close("li");
    page.close("ol").close("nav");
    page.element(
        "p",
        "In tables the best is in bold, and a dash marks what was not measured.",
        "class",
        "note");
  }

  private void closing(Html page) {
    page.element("h2", RUN, "id", "run");
    for (NamedRun run : merge.runs()) {
      RunManifest manifest = run.results().run();
      page.element(
          "p",
          "%s was started %s with incknap %s, build %s. In its folder, this command repeats it:"
              .formatted(
                  run.name(),
                  manifest.started(),
                  Provenance.version(manifest.version(), manifest.commit()),
                  manifest.build()));
      page.element("pre", manifest.command());
      page.open("details")
          .element("summary", "The suite")
          .element("pre", run.results().suiteText())
          .close("details");
    }
    aboutTheRun.forEach(table -> page.table(table, true));
  }

  private int measured() {
    return new Rows(merge.results().rows())
        .where(row -> row.status().isMeasured() || row.status().isWithoutPlan())
        .size();
  }

  private String title() {
    return "incknap benchmark: " + merge.results().run().suite();
  }

  private static List<Table> filled(Table... tables) {
    return Stream.of(tables).filter(table -> !table.isEmpty()).toList();
  }
}
