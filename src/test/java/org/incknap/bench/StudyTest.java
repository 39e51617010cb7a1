package org.incknap.bench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.incknap.bench.store.Metric;
import org.incknap.bench.store.Results;
import org.incknap.bench.store.Row;
import org.incknap.bench.suite.Suite;
import org.incknap.bench.suite.Suites;
import org.incknap.model.Instance;
import org.incknap.solve.Search;
import org.incknap.solve.Solver;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A study is measured once. Each test revises a copy of it, or takes its results elsewhere. */
@DisabledOnOs(OS.WINDOWS)
class StudyTest {
  private static final String SUITE =
      """
      [[experiment]]
      name = "study"
      title = "First"
      files = [{ path = "../data/a.txt" }, { path = "../data/b.txt" }]
      time-limit = 30
      solvers = ["saboteur", { name = "mine", command = ["sh", "mine.sh"], ratio = 0.5 }]
      """;

  @TempDir static Path measured;
  @TempDir Path root;
  private Path folder;
  private BenchRun bench;

  @BeforeAll
  static void measure() throws IOException {
    Path data = Files.createDirectory(measured.resolve("data"));
    Files.writeString(data.resolve("a.txt"), "3 10\n5 4\n6 6\n7 10\n");
    Files.writeString(data.resolve("b.txt"), "3 10\n1 4\n2 6\n9 10\n");
    Path own = Files.createDirectory(measured.resolve("own"));
    Files.writeString(own.resolve("mine.sh"), ". ./helper.sh; cat note.txt; answer\n");
    Files.writeString(own.resolve("helper.sh"), "answer() { echo plan 0 1 0; }\n");
    Files.writeString(own.resolve("note.txt"), "hello\n");
    BenchRun first = new BenchRun(own, SUITE);
    Files.writeString(
        own.resolve("plugin/User.class"), "compiled code that names \0\11lib/Moves\1");
    assertThat(first.run()).as(first.err).isZero();
  }

  @BeforeEach
  void copy() throws IOException {
    FileUtils.copyDirectory(measured.toFile(), root.toFile());
    folder = root.resolve("own");
    bench = new BenchRun(folder, SUITE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          own/suite.toml | First           | Second                       | 0 |
          own/suite.toml | time-limit = 30 | time-limit = 30.0 # a remark | 0 |
          own/suite.toml | ratio = 0.5     | ratio = 0.25                 | 0 |
          own/suite.toml | title           | seeds = [1, 2]; title        | 4 | is the same instance
          own/suite.toml | title           | solver-seeds = [1, 2]; title | 4 |
          own/suite.toml | "saboteur",     | "saboteur", "h1",            | 2 |
          own/suite.toml | "saboteur",     | ''                           | 0 | 2 rows of saboteur (no longer in the suite)
          own/suite.toml | "study"         | "renamed"                    | 0 | Taken over: 4 rows
          own/suite.toml | ratio = 0.5     | time-limit = 9, label = "mine" | 2 | 2 rows of mine (the settings
          own/suite.toml | heap-mb = 64    | heap-mb = 65                 | 4 | the settings
          own/mine.sh    | answer          | answer # a remark            | 2 | 2 rows of mine (the program
          own/helper.sh  | 0 1 0           | 1 1 0                        | 2 | 2 rows of mine (the program
          data/b.txt     | 9 10            | 8 10                         | 2 | 2 rows of mine, saboteur (the instance
          own/plugin/META-INF/services/org.incknap.solve.Solver | Saboteur | Saboteur # new | 2 | 2 rows of saboteur (the program
          """)
  void onlyWhatChangedIsToBeMeasured(
      String file, String before, String after, int cells, String said) throws IOException {
    edit(root.resolve(file), before, after.replace("; ", "\n"));
    assertThat(bench.run("--dry-run")).as(bench.err).isZero();
    assertThat(bench.out).contains("Total: " + cells + " cells");
    assertThat(bench.err)
        .matches(err -> said == null ? err.isEmpty() : err.contains(said), said + "");
  }

  @ParameterizedTest
  @CsvSource({"true, lib/Other, 0", "true, lib/Moves, 2", "false, lib/Other, 2"})
  void anotherPlugInCountsIfItIsUsedOrIsALibrary(boolean hasSolver, String ownClass, int cells)
      throws IOException {
    Path second = Files.createDirectories(root.resolve("second/lib")).getParent();
    Files.writeString(second.resolve(ownClass + ".class"), "code");
    if (hasSolver) {
      Path services = Files.createDirectories(second.resolve("META-INF/services"));
      Files.writeString(services.resolve(Solver.class.getName()), Idler.class.getName());
    }
    assertThat(bench.run("--dry-run", "--plugin=" + second)).as(bench.err).isZero();
    assertThat(bench.out).contains("Total: " + cells + " cells");
  }

  @Test
  void aRevisedProgramLeavesItsEarlierRowsAsAFolderOfTheirOwn() throws IOException {
    List<Row> first = bench.read().rows();
    edit(folder.resolve("helper.sh"), "0 1 0", "1 1 0");
    assertThat(bench.run()).as(bench.err).isZero();
    Path earlier = bench.results().resolve("superseded/1");
    assertThat(bench.err).contains("Set aside in " + earlier + ": 2 rows of mine");
    assertThat(bench.read().rows())
        .extracting(row -> row.number(Metric.VALUE))
        .containsExactly(11.0, 5.0, 3.0, 1.0);
    assertThat(bench.read().rows()).contains(first.get(1), first.get(3));
    assertThat(Results.read(earlier).rows()).containsExactly(first.get(0), first.get(2));
    assertThat(earlier.resolve("inputs/own/helper.sh")).content().contains("0 1 0");
    assertVerified(earlier, "2 of 2");

    edit(folder.resolve("helper.sh"), "1 1 0", "0 1 0");
    assertThat(bench.run()).as(bench.err).isZero();
    assertThat(bench.err).contains("Taken over: 2 rows", "0 cells");
    assertThat(bench.read().rows()).isEqualTo(first);
    assertVerified(bench.results(), "4 of 4");
  }

  @Test
  void namesAndStatementsChangeWithoutAMeasurement() throws IOException {
    Row before = bench.read().rows().get(0);
    bench.rewrite(
        SUITE.replace("First", "Second").replace("ratio = 0.5", "ratio = 0.25, label = 'ours'"));
    edit(folder.resolve("note.txt"), "hello", "bye");
    assertThat(bench.run()).as(bench.err).isZero();
    assertThat(bench.err).contains("0 cells", "note.txt has changed").doesNotContain("Set aside");
    Row after = bench.read().rows().get(0);
    assertThat(bench.read().rows()).hasSize(4);
    assertThat(after.cell().variant()).isEqualTo("ours");
    assertThat(after.forks()).isEqualTo(before.forks());
    assertThat(List.of(before, after))
        .extracting(row -> row.number(Metric.RATIO))
        .containsExactly(0.5, 0.25);
    assertThat(bench.results().resolve(after.logFile(1))).hasContent("hello");
    assertThat(bench.results().resolve(before.logFile(1))).doesNotExist();
    assertThat(bench.read().run().experiments().get(0).title()).isEqualTo("Second");
  }

  @Test
  void rowsOfAnotherBuildStandOnlyOnRequest() throws IOException {
    edit(bench.results().resolve("results.csv"), bench.read().run().build(), "0123456789abcdef");
    bench.run("--dry-run");
    assertThat(bench.err).contains("4 rows of mine, saboteur (made by another build");
    assertThat(bench.run("--keep-other-builds")).isZero();
    assertThat(bench.err).contains("Kept from another build: 4 rows", "0 cells");
  }

  @Test
  void aRevisionThatWasCutShortIsFinished() throws IOException {
    bench.rewrite(SUITE.replace("\"saboteur\", ", ""));
    Suite suite = Suites.load(folder + "/suite.toml", null, List.of());
    Build build = Build.current(List.of());
    Results stored = bench.read();
    new RowMatcher(suite, new Origins(suite, build), false)
        .revise(bench.results(), stored)
        .archive(bench.results(), stored);
    Files.createDirectories(bench.results().resolve("superseded/.draft/solutions"));
    BenchRun.study(suite).open(bench.results(), new CellSelection(suite), null).close();
    assertThat(bench.read().rows()).containsExactly(stored.rows().get(0), stored.rows().get(2));
    assertVerified(bench.results().resolve("superseded/2"), "2 of 2");
  }

  @Test
  void aProgramThatChangesDuringTheRunLeavesNoRow() throws IOException {
    edit(folder.resolve("mine.sh"), "cat note.txt", "echo >>helper.sh");
    assertThat(bench.run()).isEqualTo(1);
    assertThat(bench.err).contains("helper.sh changed during the run");
    assertThat(bench.read().rows()).extracting(row -> row.cell().solver()).containsOnly("saboteur");
  }

  @Test
  void anUnrelatedSuiteIsRefused() throws IOException {
    Path other =
        Files.writeString(
            folder.resolve("other.toml"),
            "[[experiment]]\nname = 'e'\nfamilies = 'weak'\nn = 5\nsolvers = 'h1'");
    assertThat(bench.command("bench", other.toString(), "--out=" + bench.results())).isEqualTo(2);
    assertThat(bench.err).contains("another suite");
    assertThat(bench.read().rows()).hasSize(4);
  }

  @Test
  void aCopyElsewhereRunsAgainWithAbsolutePathsToo() throws IOException {
    bench.rewrite(
        SUITE
            .replace("\"mine.sh\"", "\"" + folder + "/mine.sh\"")
            .replace("../data/b", root + "/data/b"));
    assertThat(bench.run("--shard=3/3")).as(bench.err).isZero();
    String hash = bench.read().run().suiteHash();
    Path copy = moveAway();
    assertThat(Results.read(copy).run().command())
        .endsWith("bench suite.toml --plugin=plugins/plugin");
    assertThat(
            bench.command(
                "bench",
                copy + "/suite.toml",
                "--plugin=" + copy + "/plugins/plugin",
                "--out=" + copy))
        .as(bench.err)
        .isZero();
    assertThat(bench.err).contains("2 cells", "2 already");
    assertThat(Results.read(copy).run().suiteHash()).isEqualTo(hash);
    assertVerified(copy, "4 of 4");
  }

  @Test
  void dataThatMustNotTravelIsAskedFor() throws IOException {
    bench.rewrite(SUITE.replace("b.txt\"", "b.txt\", copy = false"));
    assertThat(bench.run()).as(bench.err).isZero();
    assertThat(bench.results().resolve("inputs/data/b.txt")).doesNotExist();
    String results = bench.results().toString();
    assertThat(bench.command("verify", results)).isEqualTo(2);
    assertThat(bench.out).contains("2 of 4", "Not checked: 2 rows");
    assertThat(bench.command("verify", results, "--data=" + folder)).as(bench.err).isZero();
    assertThat(bench.command("bench", results + "/suite.toml", "--dry-run")).isEqualTo(2);
    assertThat(bench.err).contains("--data");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          results.csv       | ,3,6,        | ,3,7,       | is worth 6, but results.csv says 7
          results.csv       | ,feasible,   | ,optimal,   | called optimal
          forks.csv         | .txt.gz      | .gone       | cannot be read
          inputs/data/a.txt | 7 10         | 7 9         | not the one that was solved
          suite.toml        | a.txt        | c.txt       | its instance is missing
          """)
  void verifyFindsWhatDoesNotHold(String file, String before, String after, String said)
      throws IOException {
    Path copy = moveAway();
    assertVerified(copy, "4 of 4");
    edit(copy.resolve(file), before, after);
    assertThat(bench.command("verify", copy.toString())).as(bench.err).isEqualTo(1);
    assertThat(bench.err).contains(said);
  }

  @Test
  void releasedRowsHaveNoPlansAndAreSetAsideWhole() throws IOException {
    Path released = root.resolve("released");
    FileUtils.copyDirectory(
        new File("src/test/resources/org/incknap/released/results"), released.toFile());
    List<Row> rows = Results.read(released).rows();
    Suite suite = Suites.load(released + "/suite.toml", null, List.of());
    BenchRun.study(suite).open(released, new CellSelection(suite), null).close();
    assertThat(Results.read(released).rows()).isEmpty();
    assertThat(Results.read(released.resolve("superseded/1")).rows()).isEqualTo(rows);
    assertThat(bench.command("verify", released + "/superseded/1")).isZero();
    assertThat(bench.out).contains(": 0 of ", "which stored no plans");
  }

  /** The solver of a second plug-in. */
  public static final class Idler implements Solver {
    @Override
    public String name() {
      return "idler";
    }

    @Override
    public String guarantee() {
      return "none";
    }

    @Override
    public void solve(Instance instance, Search search) {}
  }

  private Path moveAway() throws IOException {
    Path copy = Files.move(bench.results(), root.resolve("else where"));
    FileUtils.deleteDirectory(folder.toFile());
    FileUtils.deleteDirectory(root.resolve("data").toFile());
    return copy;
  }

  private void assertVerified(Path results, String count) {
    assertThat(bench.command("verify", results.toString())).as(bench.err).isZero();
    assertThat(bench.out).contains(count);
  }

  private static void edit(Path file, String before, String after) throws IOException {
    assertThat(file).content().contains(before);
    Files.writeString(file, Files.readString(file).replace(before, after));
  }
}
