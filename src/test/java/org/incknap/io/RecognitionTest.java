package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.periods;
import static org.incknap.io.Fixtures.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that could pass for another format, and the variants that real collections hold. */
class RecognitionTest extends ReadingTestBase {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          9 3/20 4/31 5/12 2 | starts with 'capacity n' | i1:20/4 i2:31/5 i3:12/2
          900 2/20 4/31 5 | starts with 'capacity n' | i1:20/4 i2:31/5
          9/2/20 4/31 5 | starts with 'capacity n' | i1:20/4 i2:31/5
          /2/30//20 4/31 5 | kplib | i1:20/4 i2:31/5
          2 2/20 1/31 2 | Pisinger | i1:20/1 i2:31/2
          3 4/1 4/2 5/3 1 | Pisinger | i1:1/4 i2:2/5 i3:3/1
          `# a toy/2 9/20 4/31 5` | Pisinger | i1:20/4 i2:31/5
          3 2/0 1/2 1 | 'nodes edges' | 0~1:1/1 2~1:1/1
          4 3/1 2/1 3/4 1 | 'nodes edges' | 1~2:1/1 1~3:1/1 4~1:1/1
          3 2/1 2 0.5/2 3 40 | 'nodes edges' | 1~2:1/0.5 2~3:1/40
          3/2/0 1 0.35/1 2 0.2 | 'nodes edges' | 0~1:1/0.35 1~2:1/0.2
          % a mesh/3 3 2/2 1/3 2 | 'nodes edges' | 2~1:1/1 3~2:1/1
          10 20/10 30/20 30/20 70/30 70/70 70 | an edge list | 10~20:1/1 10~30:1/1 20~30:1/1 20~70:1/1 30~70:1/1
          2 1 5/3 1 4/4 2 6/5 2 1/6 1 3/7 4 2 | an edge list | 2~1:1/5 3~1:1/4 4~2:1/6 5~2:1/1 6~1:1/3 7~4:1/2
          1 2/2 3/3 1 | an edge list | 1~2:1/1 2~3:1/1 3~1:1/1
          `# Nodes: 9 Edges: 2/2 70/30 8/41 5` | an edge list | 2~70:1/1 30~8:1/1 41~5:1/1
          `# Nodes: 3 Edges: 4/0 1/1 2` | counted twice | 0~1:1/1 1~2:1/1
          id_1,id_2/0,5/5,7 | an edge list | 0~5:1/1 5~7:1/1
          source,target,timestamp/a,b,1600000000 | fields after the second are ignored | a~b:1/1
          % sym posweighted/% 2 3 3/1 2 4 1600000000/2 3 5 1600000001 | fields after the third | 1~2:1/4 2~3:1/5
          % bip unweighted/1 1/1 2 | an edge list | a1~b1:1/1 a1~b2:1/1
          %%MatrixMarket matrix coordinate pattern symmetric/3 3 3/1 1/2 1/3 1 | Matrix Market | 2~1:1/1 3~1:1/1
          %MatrixMarket matrix coordinate integer general/2 2 3/1 1 -9/1 2 6/2 1 4 | --column weight= | 1~2:1/4
          %%MatrixMarket matrix coordinate pattern general/2 3 2/1 1/2 3 | bipartite | r1~c1:1/1 r2~c3:1/1
          c-----/p edges 3 2/e 1 2/e 2 3 | DIMACS | 1~2:1/1 2~3:1/1
          p band 3 3/e 1 1 10/e 1 2 4/e 2 3 6/n 1 2 | the third number is taken as the length | 1~2:1/4 2~3:1/6
          p col 3 1/d 2 l2/v 1 0.5/n 2 7/e 2 3/f 1 2 3 | lines about nodes | 2~3:1/1
          p edge 3 4/e 2 1/e 3 2 | counted twice | 2~1:1/1 3~2:1/1
          p edge 3 2/e 1 2/e 2 1/e 2 3/e 3 2 | both directions | 1~2:1/1 2~3:1/1
          p edge 3 2/e 0 1/e 1 70 | DIMACS | 0~1:1/1 1~70:1/1
          p td 3 2/1 2/2 3 | DIMACS | 1~2:1/1 2~3:1/1
          p q 5/q r 6 | an edge list | p~q:1/5 q~r:1/6
          <NUMBER OF NODES> 2/<NUMBER OF LINKS> 1/<END OF METADATA>/74000 2146237932 900 2.5 inf ; | TNTP | 74000~2146237932:1/2.5
          <NUMBER OF NODES> 1/<NUMBER OF LINKS> 1 ~ one/<END OF METADATA>/from to cap length time/1 2 9 3 1; | though it announces 1 | 1~2:1/3
          3 4 2/1 2 8/2 3 6/3 1 7/2 1 5 | '2' beside the numbers of nodes and edges | 1~2:1/5 2~3:1/6 3~1:1/7
          3 3 1/1 2 8/2 3 6/3 1 7 | 'nodes edges' | 1~2:1/8 2~3:1/6 3~1:1/7
          4 3 0/1 2 8/2 3 6/3 1 7/2 1 5 | 'nodes edges' | 1~2:1/5 2~3:1/6 3~1:1/7
          9 2 5/1 2 8/9 1 6 | an edge list | 9~2:1/5 1~2:1/8 9~1:1/6
          3 9/20 4/31 5/12 2/51 | 51 is taken to be the optimum | i1:20/4 i2:31/5 i3:12/2
          3/9/20 4/31 5/12 2/51/1 1 0 | 51 is taken to be the optimum | i1:20/4 i2:31/5 i3:12/2
          9 3/20 4/31 5/12 2/1/1/0/51 | 51 is taken to be the optimum | i1:20/4 i2:31/5 i3:12/2
          2 9,5/2,5 4,125/3,125 0,5 | Pisinger | i1:2.5/4.125 i2:3.125/0.5
          2/1 2,5 4/2 3 0,5/9,5 | Jooken | 1:2.5/4 2:3/0.5
          1 2 3,5/2 3 4 | an edge list | 1~2:1/3.5 2~3:1/4
          source;target;length/a;b;3,5 | an edge list | a~b:1/3.5
          source,target,length/1,2,3 | an edge list | 1~2:1/3
          3 6/9 1/4 8/8 3/1 4/6 9/2 8 | an edge list | 3~6:1/1 9~1:1/1 4~8:1/1 8~3:1/1 1~4:1/1 6~9:1/1 2~8:1/1
          2 4/4 4/3 1/1 4/2 3/4 3/1 2 | an edge list | 2~4:1/1 3~1:1/1 1~4:1/1 2~3:1/1 4~3:1/1 1~2:1/1
          1 6/2 4/8 5 | an edge list | 1~6:1/1 2~4:1/1 8~5:1/1
          2 4/1 8/5 1/1 6/7 8 | --format capacity-first reads it otherwise | 2~4:1/1 1~8:1/1 5~1:1/1 1~6:1/1 7~8:1/1
          Ely Bury/Diss Eye | an edge list | Ely~Bury:1/1 Diss~Eye:1/1
          5 2/3 3 5 1 2/1 3 2 3 4 | rail | i1:3/3 i2:3/1
          """)
  void aFileIsReadAsWhatItIs(String text, String note, String items) throws IOException {
    assertThat(items(read(text, ONE_PERIOD))).isEqualTo(items);
    assertNoted(note);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          3 3/1 2/2 3/3 1 | --format pisinger or --format counted-edges
          4 3/1 4/2 5/3 1 | --format edge-list or --format capacity-first
          6 7/1 2/2 3/3 4/4 5/5 6/2 6 | --format pisinger or --format edge-list
          1 2/2 3 | --format pisinger or --format edge-list
          3 1/1 2/2 3/3 4 | --format pisinger or --format edge-list
          3 4/1 2/2 3/4 1 | --format pisinger or --format edge-list
          150 3/60 10/100 20/120 30 | --format capacity-first or --format counted-edges
          4 3 2/1 2 8/1 3 6/1 4 7 | --format edge-list or --format counted-edges
          9 50/4 7/7 4/4 9 | cut short or damaged
          6 9/0 1/1 2/2 0 | cut short or damaged
          """)
  void twoReadingsAreBothNamed(String text, String message) {
    assertThatThrownBy(() -> read(text, ONE_PERIOD))
        .hasMessageContainingAll("it may be", message, "--format ")
        .satisfies(refusal -> followAdvice(text, refusal));
  }

  private void followAdvice(String text, Throwable refusal) throws IOException {
    Matcher advice = Pattern.compile("--format ([a-z-]+)").matcher(refusal.getMessage());
    while (advice.find()) {
      Format format = Format.valueOf(advice.group(1).toUpperCase(Locale.ROOT).replace('-', '_'));
      assertThat(read(text, ONE_PERIOD.withFormat(format)).size()).isPositive();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "31/4/15/9/26",
        "600 10/100 20/120 30/75 44",
        "1 60 10/2 100 20/3 120 30/4 75 44",
        "1 6 1/2 3 2/3 9 3/4 1 4/5 6 2",
        "lamp 60 10/desk 100 10/chair 120 10",
        "2 8/4 4/9 2/7 5/3 9/5 2/9 4/3 7",
        "1 7 3/2 7 6/3 5 2/4 9 2/5 8 5/6 1 9/7 2 5",
        "1 3 5/2 5 5/3 2 2/4 4 2/5 1 5",
        "12.5 8/12.5 4/7.5 8/7.5 4",
        "4/60 100 120 35/10 20 30 15/50",
        "3 2 0/60 100 120/10 20 30/5 5 9/50 12",
        "7 7/1 2 3/1 4 5/1 6 7/2 4 6/2 5 7/3 4 7/3 5 6",
        "40 3 51/20 4/31 5/12 2",
        "5,4/6,5/3,2",
        "node {/id 0/}/node {/id 1/}/edge {/source 0/target 1/}",
        "Dear all,/here are the figures.",
        "{\"items\": [/{\"value\": 3, \"cost\": 2}]}"
      })
  void anUnknownLayoutIsSaidToBeOne(String text) {
    assertThatThrownBy(() -> read(text, ONE_PERIOD))
        .hasMessageContaining("not recognised")
        .hasMessageContainingAll(
            Stream.of(Format.values()).map(RecognitionTest::label).toArray(String[]::new))
        .hasMessageNotContaining("truncated")
        .satisfies(refusal -> followAdvice(text, refusal));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          p cnf 2 1/1 -2 0 | the DIMACS problem 'cnf'
          p max 2 1/n 1 s/n 2 t/a 1 2 5 | the DIMACS problem 'max'
          p edge 3 8/e 1 2/e 2 1/e 2 3/e 3 2 | it ends after 4 of 8
          %%MatrixMarket matrix array real general/2 1/1.5/2.5 | dense array
          %%MatrixMarket matrix coordinate real general/2 2 1/1 2 -1 | --column weight=
          %%MatrixMarket matrix coordinate pattern general/3 3 2/1 2 | it ends after 1 of 2 entries
          m=1 n=1 knapsack size=5/The profit of 1 items/3 | it ends before the caption with 'weight'
          1/4/3 1 4 1/0/2/9 2 1 4/8 3 2 | it ends after 1 of 2 customers
          1/4/3 1 4 1/1/1 5/1/9 2 1 4 | '5' is not a requirement from 1 to 4
          3 1/20 1/31 1/12 1/2 | '2' follows the items, and cannot be their optimum
          5 9 2/1 2 8/2 3 6/3 4 7/4 5 1/5 1 1 | but cut short or damaged
          graph [/node [/id 0/]/] | not recognised: it looks like a graph in GML
          *Vertices 2/*Edges/1 2 | a Pajek network
          0 0/1 0/2 0/3 1 0 | name the .cpit file beside it
          9 4/3 3 5 1 2/1 4 2 3 4 9/1 3 6 7 8 | it ends after 3 of 4 columns
          """)
  void aKnownFormatIsRefusedForItsOwnReason(String text, String message) {
    assertThatThrownBy(() -> read(text, ONE_PERIOD)).hasMessageContaining(message);
  }

  @ParameterizedTest
  @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "MINELIB")
  void eachSampleReadsTheSameWhenItsFormatIsNamed(Format format) throws IOException {
    assertThat(format.reader.name).isEqualTo(label(format));
    ReadOptions options =
        format == Format.PISINGER_MULTI ? ONE_PERIOD.withInstance("k_1") : ONE_PERIOD;
    Path file = Fixtures.file(folder, "data", Fixtures.sample(format));
    assertThat(items(read(file, options))).isEqualTo(items(read(file, options.withFormat(format))));
  }

  /** Sizes and numbers of every kind, as the chance of a clash depends on them. */
  @Test
  void randomKnapsacksAndGraphsAreNeverMistaken() throws IOException {
    Random random = new Random(5);
    int read = 0;
    for (int round = 0; round < 300; round++) {
      int size = 6 + random.nextInt(30);
      int range = 20 << random.nextInt(8);
      boolean graph = round % 2 == 0;
      int nodes = 5 + random.nextInt(size - 4);
      Set<String> lines = new HashSet<>();
      for (int node = 1; graph && node < nodes; node++) {
        lines.add((1 + random.nextInt(node)) + " " + (node + 1));
      }
      while (!graph && lines.size() < size) {
        lines.add((1 + random.nextInt(range)) + " " + (1 + random.nextInt(range)));
      }
      String head =
          graph ? nodes + " " + lines.size() : (range + random.nextInt(range)) + " " + size;
      try {
        Instance instance = read(head + "/" + String.join("/", lines), ONE_PERIOD);
        assertThat(instance.size()).isEqualTo(lines.size());
        assertThat(instance.isModular()).isNotEqualTo(graph);
        read++;
      } catch (InputException e) {
        assertThat(graph).isFalse();
        assertThat(e).hasMessageContaining("--format capacity-first");
      }
    }
    assertThat(read).isGreaterThanOrEqualTo(150);
  }

  /** As a rail file, its first column would cost 1 and cover row 1, and its second row 2. */
  @Test
  void aSetCoverIsNoRailFileUnlessEachColumnHasALine() throws IOException {
    assertThat(items(read("2 2/1 1/1/1/1/2", ONE_PERIOD.withFormat(Format.RAIL))))
        .isEqualTo("i1:1/1 i2:1/1");
    assertThat(items(read("2 2/1 1/1/1/1/2", ONE_PERIOD))).isEqualTo("i1:1/1 i2:1/1");
    assertNoted("read as an OR-Library set-cover file", "--format rail");
  }

  @Test
  void aThirdFieldCanBeIgnored() throws IOException {
    String contacts = "7 8 1500000000/8 9 1500000060";
    assertThat(items(read(contacts, ONE_PERIOD))).isEqualTo("7~8:1/1500000000 8~9:1/1500000060");
    assertNoted("line 1, column 3", "third field is taken as the length", "--column weight=");
    assertThat(items(read(contacts, ONE_PERIOD.withColumn("weight", ""))))
        .isEqualTo("7~8:1/1 8~9:1/1");
  }

  @Test
  void budgetedCoverageHasValuesAndACapacity() throws IOException {
    Instance instance = read(Fixtures.sample(Format.BMCP), ReadOptions.DEFAULT);
    assertThat(items(instance) + " " + periods(instance)).isEqualTo("i1:30/4 i2:60/7 1:9*1");
    assertThat(value(instance, 0, 1)).isEqualTo(70);
  }

  @Test
  void setUnionItemsNeedTheirElements() throws IOException {
    Instance instance = read(Fixtures.sample(Format.SET_UNION), ReadOptions.DEFAULT);
    assertThat(items(instance) + " " + periods(instance))
        .isEqualTo("i1:10/0 i2:20/0 e1:0/4 e2:0/2 e3:0/7 1:9*1");
    assertThat(Fixtures.conditions(instance))
        .isEqualTo("i1[needs e1 needs e2] i2[needs e2 needs e3]");
  }

  @Test
  void customersNeedRequirementsAndTheSecondOfAPairNeedsTheFirst() throws IOException {
    Instance instance = read(Fixtures.sample(Format.NEXT_RELEASE), ONE_PERIOD);
    assertThat(items(instance)).isEqualTo("r1:0/4 r2:0/2 r3:0/7 c1:10/0 c2:20/0");
    assertThat(Fixtures.conditions(instance))
        .isEqualTo("r3[needs r1] c1[needs r3] c2[needs r1 needs r2]");
  }

  private static String label(Format format) {
    return format.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
