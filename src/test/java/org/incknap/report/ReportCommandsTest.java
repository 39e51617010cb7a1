package org.incknap.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVRecord;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.incknap.bench.store.Kind;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Status;
import org.incknap.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

@Isolated
class ReportCommandsTest {
  @TempDir Path folder;
  private final StringWriter printed = new StringWriter();

  @Test
  void thePageIsSelfContainedAndTheFiguresHaveRealText() throws Exception {
    assertThat(run("report", store("run", sample()))).isZero();
    assertThat(printed.toString()).contains("On solve. Summary", "calls per item");
    String page = Files.readString(folder.resolve("run/report.html"));
    assertThat(page)
        .contains("incknap bench demo", "abacus", "<table>")
        .doesNotContain("<script", "http://", "https://");
    assumeFalse(page.contains("Figures are left out"), "this machine has no fonts");
    for (String name :
        List.of("solve-profile", "solve-gap-by-time", "solve-time-by-n", "calls-calls-by-n")) {
      File svg = folder.resolve("run/figures/" + name + ".svg").toFile();
      var document = DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(svg);
      // Every title, tick label and legend entry is a path: too few means an axis has lost its
      // labels.
      assertThat(document.getElementsByTagName("path").getLength()).as(name).isGreaterThan(10);
      try (PDDocument pdf =
          Loader.loadPDF(folder.resolve("run/figures/" + name + ".pdf").toFile())) {
        List<CSVRecord> points = Runs.read(folder.resolve("run/figures/" + name + ".csv"));
        assertThat(new PDFTextStripper().getText(pdf))
            .contains(Runs.column(points, "series"))
            .contains(points.get(0).getParser().getHeaderNames().get(1));
      }
    }
  }

  @Test
  void tablesAreTheSameInEveryLocale() throws IOException {
    String run = store("run", sample());
    Locale usual = Locale.getDefault();
    try {
      for (String tag : List.of("en-US", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertThat(run("report", run, "--tables-only", "--out", folder.resolve(tag).toString()))
            .isZero();
        assertThat(files(tag + "/tables")).hasSizeGreaterThan(20).isEqualTo(files("en-US/tables"));
      }
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void aJavaThatCannotDrawStillWritesTheTablesAndThePage() throws Exception {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> command = new ArrayList<>(List.of(java, "--limit-modules", "java.base,java.sql"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
    command.addAll(List.of("report", store("run", sample())));
    Path log = folder.resolve("log");
    Process process =
        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile()).start();
    assertThat(process.waitFor()).as(Files.readString(log)).isZero();
    assertThat(Files.readString(folder.resolve("run/report.html")))
        .contains("<table>", "Figures are left out");
    assertThat(folder.resolve("run/tables/solve-summary.tex")).exists();
  }

  @Test
  void staleTablesGoAndTheUsersOwnFilesStay() throws IOException {
    Runs failing = sample();
    failing.solve("broken", 1, 1, 1, 1).ended(Status.ERROR, "boom");
    run("report", store("run", failing), "--tables-only");
    assertThat(files("run/tables")).containsKey("unmeasured.md");
    Files.writeString(folder.resolve("run/tables/mine.tex"), "mine");
    run("report", store("run", sample()), "--tables-only");
    assertThat(files("run/tables")).containsKey("mine.tex").doesNotContainKey("unmeasured.md");
  }

  @Test
  void aWrongBoundAcrossShardsFailsTheReport() throws IOException {
    Runs first = new Runs();
    first.solve("a", 1, 1, 10, 10);
    Runs second = new Runs();
    second.solve("b", 1, 1, 11, 12);
    store("shards/1", first);
    store("shards/2", second);
    assertThat(run("report", folder.resolve("shards").toString())).isEqualTo(1);
    assertThat(printed.toString()).contains("above the bound 10 of a");
    assertThat(Files.readAllLines(folder.resolve("shards/results.csv"))).hasSize(3);
  }

  @Test
  void compareFailsOnlyWhenAsked() throws IOException {
    Runs worse = new Runs();
    worse.solve("greedy", 1, 1, 1, 120);
    String a = store("a", sample());
    String b = store("b", worse);
    assertThat(run("compare", a, b, "--out", folder.toString())).isZero();
    assertThat(Files.readString(folder.resolve("compare.html"))).contains("WORSE");
    assertThat(run("compare", a, b, "--fail-on-regression")).isEqualTo(1);
    assertThat(run("compare", a, a, "--fail-on-regression")).isZero();
  }

  @Test
  void badUseExitsWithTwo() throws IOException {
    String a = store("a", sample());
    assertThat(run("report", folder.resolve("absent").toString())).isEqualTo(2);
    assertThat(run("report", a, "--out", store("b", sample()))).isEqualTo(2);
    assertThat(run("compare", a, a, "--threshold", "NaN")).isEqualTo(2);
    assertThat(printed.toString())
        .contains("is not a folder", "holds another run", "--threshold must");
  }

  private static Runs sample() {
    Runs runs = new Runs();
    for (int n = 100; n <= 10_000; n *= 10) {
      runs.add(Kind.CALLS, "split", n, n * 1e-6).set(Metric.ORACLE_CALLS, n / 4.0);
      for (int seed = 1; seed <= 2; seed++) {
        runs.solve("exact", seed, n * seed * 1e-4, 100, 100).n(n);
        runs.solve("scip", seed, n * 1e-2, 100, 100).n(n);
        runs.solve("greedy", seed, n * 1e-7, 90 + seed, 120).n(n);
      }
    }
    return runs;
  }

  private String store(String name, Runs runs) throws IOException {
    return runs.store(folder.resolve(name));
  }

  private int run(String... args) {
    return Main.run(args, new PrintWriter(printed), new PrintWriter(printed));
  }

  private Map<String, String> files(String name) throws IOException {
    Map<String, String> texts = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder.resolve(name))) {
      for (Path file : files.toList()) {
        texts.put(file.getFileName().toString(), Files.readString(file));
      }
    }
    return texts;
  }
}
