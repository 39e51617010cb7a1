package org.incknap.bench.suite;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.incknap.bench.store.Cell;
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
      assertThat(Suites.load(name).jobs()).isNotEmpty();
    }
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
    assertThat(jobs.get(1).variant().options().limits().epsilon()).isEqualTo(0.1);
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
          families=weak                                                 | line 3
          """)
  void aMistakeIsNamed(String body, String complaint) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> load(HEAD + body.replace("; ", "\n")))
        .withMessageContainingAll("suite.toml", complaint);
  }

  private Suite load(String text) throws IOException {
    return Suites.load(Files.writeString(folder.resolve("suite.toml"), text).toString());
  }

  private static List<Long> capacities(Instance instance) {
    return List.of(instance.capacity(0), instance.capacity(1));
  }
}
