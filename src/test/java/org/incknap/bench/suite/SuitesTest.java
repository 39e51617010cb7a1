package org.incknap.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
import org.incknap.bench.store.Results;
import org.incknap.engine.anytime.MethodCatalogue;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuitesTest {
  private static final String HEAD = "[[experiment]]\nname = 'e'\n";

  @TempDir Path folder;

  @Test
  void everyFileInGeneratorsIsAValidBuiltInSuite() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("generators"))) {
      assertThat(files.map(file -> file.getFileName().toString()).filter(n -> n.endsWith(".toml")))
          .containsExactlyInAnyOrderElementsOf(
              Suites.builtIn().keySet().stream().map(name -> name + ".toml").toList());
    }
    for (String name : Suites.builtIn().keySet()) {
      if (!name.equals("public")) {
        assertThat(Suites.load(name, null, List.of()).jobs()).isNotEmpty();
      }
    }
  }

  @Test
  void theAblationSwitchesEachMethodOff() throws IOException {
    Set<String> variants = new HashSet<>(Set.of("without start"));
    Suites.load("ablation", null, List.of())
        .jobs()
        .forEach(job -> variants.add(job.cell().variant()));
    assertThat(MethodCatalogue.all().stream().map(method -> "without " + method.name()))
        .isSubsetOf(variants);
  }

  @Test
  void thePublicSuiteRunsWhatTheFolderHolds() throws IOException {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Suites.load("public", folder, List.of()))
        .withMessageContaining("--data");
    Path jooken = Files.createDirectory(folder.resolve("knapsack-jooken"));
    Files.writeString(jooken.resolve("a.in"), "2\n0 5 4\n1 6 6\n7\n");
    Files.writeString(jooken.resolve("optima.csv"), "file,optimum\na.in,6\n");
    Suite suite = Suites.load("public", folder, List.of());
    assertThat(suite.jobs())
        .extracting(CellJob::record)
        .containsExactly(new KnownRecord("a.in", new BigDecimal(6), new BigDecimal(6)));
    assertThat(suite.leftOut()).contains("mine", "pisinger");
  }

  @Test
  void anySolverRunsOnEachRecipeOfTheStandardSet() throws IOException {
    List<CellJob> jobs = Suites.load("standard", null, List.of("greedy")).jobs();
    assertThat(jobs)
        .hasSize(Files.readAllLines(Path.of("benchmark/records.csv")).size() - 1)
        .allMatch(job -> job.cell().solver().equals("greedy") && job.record() != null);
  }

  @Test
  void aReleasedSuiteHasTheKeysThatItHad() throws IOException {
    Path released = Path.of("src/test/resources/org/incknap/released/results");
    Suite suite = load(Files.readString(released.resolve("suite.toml")));
    assertThat(suite.jobs())
        .extracting(job -> job.cell().key())
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(released.resolve("results.csv")).stream()
                .skip(1)
                .map(line -> line.substring(0, 16))
                .toList());
    assertThat(suite.hash()).isEqualTo(Results.read(released).run().suiteHash());
  }

  @Test
  void aFileTakesTheReadingOptionsOfSolve() throws IOException {
    Files.writeString(folder.resolve("s.csv"), "id,Outlay,profit\na,1.26,2\nb,,4\nc,1,1\n");
    String file =
        "{ path = 's.csv', capacities = [1, 1], increments = true, column = 'weight=Outlay',"
            + " skip-incomplete = true, round = 1, require = 'a', labels = ['x', 'y'] }";
    Instance instance = load(HEAD + "solvers = 'auto'\nfiles = " + file).jobs().get(0).instance();
    assertThat(instance.size()).isEqualTo(2);
    assertThat(instance.weight(0)).isEqualTo(13);
    assertThat(capacities(instance)).containsExactly(10L, 20L);
    assertThat(instance.conditions().isRequired(0)).isTrue();
    assertThat(instance.label(1)).isEqualTo("y");
  }

  @Test
  void listsMultiplyAndSettingsAreInherited() throws IOException {
    List<CellJob> jobs =
        load("""
            seeds = [1, 2]
            time-limit = 3
            [[experiment]]
            name = "e"
            families = ["weak", { name = "graphic", parameters = { classes = [1, 2] } }]
            sizes = [{ n = 10, periods = [1, 2] }, { n = 1e3 }]
            solvers = [{ name = "ptas", epsilon = [0.50, 0.1] }, { name = "auto", max-n = 10 }]
            """)
            .jobs();
    assertThat(jobs).hasSize(3 * 2 * (3 * 2 + 2));
    assertThat(jobs.subList(0, 3))
        .extracting(job -> job.cell().variant())
        .containsExactly("ptas epsilon=0.5", "ptas epsilon=0.1", "auto");
    assertThat(jobs.get(1).variant().toLimits().epsilon()).isEqualTo(0.1);
    assertThat(jobs).allMatch(job -> job.variant().seconds() == 3);
  }

  @Test
  void publicFilesTakeSchedulesAndCountTowardsTheHash() throws IOException {
    Files.writeString(folder.resolve("k1.txt"), "3 10\n5 4\n6 6\n7 10\n");
    String suite =
        HEAD
            + """
            files = [
              { path = "k*.txt", weight-fractions = [0.25, 0.5] },
              { path = "k1.txt", budget-fractions = [0.3, 1] },
            ]
            solvers = ["greedy"]
            """;
    Suite first = load(suite);
    assertThat(first.jobs())
        .extracting(job -> job.cell().instance())
        .containsExactly(
            "k1.txt weight-fractions=0.25/0.5 n=3 T=2 seed=1",
            "k1.txt budget-fractions=0.3/1 n=3 T=2 seed=1");
    assertThat(first.jobs().stream().map(CellJob::instance).map(SuitesTest::capacities))
        .containsExactly(List.of(5L, 10L), List.of(3L, 10L));

    Files.writeString(folder.resolve("k1.txt"), "3 10\n5 4\n6 6\n8 10\n");
    assertThat(load(suite).hash()).isNotEqualTo(first.hash());
  }

  @Test
  void theExampleInTheDocsIsValid() throws IOException {
    String page = Files.readString(Path.of("docs/experiments.md"));
    int start = page.indexOf("```toml") + "```toml".length();
    assertThat(load(page.substring(start, page.indexOf("```", start))).jobs()).hasSize(3 * 3 * 7);
  }

  @Test
  void solverSeedsRepeatAnInstanceAndKeepTheKeyOfItsOwnSeed() throws IOException {
    String suite =
        HEAD + "families = 'weak'\nn = 5\nsolvers = ['auto', { name = 'h1', solver-seeds = 7 }]";
    List<Cell> cells =
        load("solver-seeds = [1, 2]\n" + suite).jobs().stream().map(CellJob::cell).toList();
    assertThat(cells).extracting(Cell::solverSeed).containsExactly(1L, 2L, 7L);
    assertThat(cells).extracting(Cell::instance).containsOnly("weak n=5 T=1 seed=1");
    assertThat(cells).extracting(Cell::key).doesNotHaveDuplicates().startsWith("256ec422a4a3abbb");
  }

  @Test
  void aLabelNamesAGridAndAListOfMethodsIsOneValue() throws IOException {
    String suite =
        """
        families = 'weak'
        n = 5
        solvers = [
          { name = 'ptas', epsilon = [0.50, 0.1], label = 'PTAS {epsilon} {x}' },
          { name = 'mine', command = ['%s', '{without}'], parameters = { without = ['', 'a,b', ['c', 'd']] } },
        ]
        """
            .formatted(ProcessHandle.current().info().command().orElseThrow());
    assertThat(load(HEAD + suite).jobs())
        .extracting(job -> job.cell().variant())
        .containsExactly(
            "PTAS 0.5 {x}", "PTAS 0.1 {x}", "mine", "mine without=a,b", "mine without=c,d");
  }

  @Test
  void aTableWithSeveralRecordsOfAFileNeedsOnePicked() throws IOException {
    Files.writeString(folder.resolve("k.txt"), "3 10\n5 4\n6 6\n7 10\n");
    Files.writeString(folder.resolve("best.csv"), "file,share,best\nk.txt,0.30,6\nk.txt,0.5,11\n");
    String suite =
        HEAD + "solvers = 'h1'\nfiles = { path = 'k.txt', best-known = { path = 'best.csv'%s } }";
    assertThat(load(suite.formatted(", where = { share = 0.3 }")).jobs().get(0).record().value())
        .isEqualTo("6");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(suite.formatted("")))
        .withMessageContaining("two rows for k.txt");
  }

  @Test
  void keysNeverChange() throws IOException {
    Cell cell = load(HEAD + "families = 'weak'\nn = 5\nsolvers = 'auto'").jobs().get(0).cell();
    assertThat(cell.key()).isEqualTo("256ec422a4a3abbb");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          families='weak'; n=5; solvers='auto'; sedes=1                 | unknown key 'sedes'
          families='waek'; n=5; solvers='auto'                          | unknown family 'waek'
          families='weak'; n=5; solvers='atuo'                          | unknown solver 'atuo'
          families='weak'; n=5; kind='calls'; reductions='half'         | unknown reduction 'half'
          families='weak'; n=5; kind='call'                             | unknown kind 'call'
          families='weak'; n=5; kind='calls'; solvers='auto'            | unknown key 'solvers'
          families='weak'; n=5; solvers='auto'; reductions='arrays-sort'| unknown reduction
          families={name='weak',parameters={r=1}}; n=5; solvers='auto'  | no parameter 'r'
          families={name='weak',parameters={fill=2}}; n=5; solvers='h1' | fill
          families='weak'; n=5; solvers={name='h1',parameters={c=1}}    | no parameter 'c'
          families='weak'; n=5; solvers={name='flexible',parameters={c='x'}} | solvers "flexible"
          families='weak'; n=5; solvers={name='h1',label='a',epsilon=[0,0.1]} | one variant
          families='weak'; n=5; solvers='auto'; epsilon=1               | epsilon must be
          families='weak'; n=5; solvers='auto'; time-limit=-1           | not negative
          families='weak'; n=5; solvers='auto'; time-limit=inf          | out of range
          families='weak'; n=5.5; solvers='auto'                        | whole number
          families='weak'; n='5'; solvers='auto'                        | whole number
          families='weak'; n=[]; solvers='auto'                         | empty list
          families='weak'; n=[5,5]; solvers='auto'                      | a cell twice
          families='weak'; solvers='auto'                               | either 'n'
          families='weak'; n=5                                          | 'solvers' is missing
          solvers='auto'                                                | 'families' or 'files'
          files='absent.txt'; solvers='auto'                            | absent.txt
          files='*.none'; solvers='auto'                                | matches *.none
          files={path='a',capacities=1,weight-fractions=1}; solvers='h1'| only one of
          families='weak'; n=5; solvers='auto'; threads=0               | whole number from 1
          families='weak'; n=5; solvers={name='scip',whole-command=true}| does not go with
          families='weak'; n=5; solvers={name='a',command='no-such-thing'} | no-such-thing
          benchmark='standard'; seeds=1; solvers='auto'                 | have their own
          benchmark='absent'; solvers='auto'                            | records.csv
          files={path='suite.toml',objective='most'}; solvers='h1'      | unknown objective
          families='weak'; n=5; solvers={name='h1',ratio=2}             | at most 1
          families='weak'; n=5; solvers='h1'; solver-seeds=[2,2]        | a cell twice
          families='weak'; n=5; solvers={name='auto',parameters={without='nope'}} | nope
          families=weak                                                 | line 3
          """)
  void aMistakeIsNamed(String body, String complaint) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(HEAD + body.replace("; ", "\n")))
        .withMessageContainingAll("suite.toml", complaint);
  }

  private Suite load(String text) throws IOException {
    return Suites.load(
        Files.writeString(folder.resolve("suite.toml"), text).toString(), null, List.of());
  }

  private static List<Long> capacities(Instance instance) {
    return List.of(instance.capacity(0), instance.capacity(1));
  }
}
