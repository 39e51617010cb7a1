package org.incknap.io;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.file;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.periods;
import static org.incknap.io.Fixtures.sample;
import static org.incknap.io.Fixtures.value;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class PublicFormatsTest {
  @TempDir Path folder;

  private Instance read(String text, ReadOptions options) throws IOException {
    return InstanceFiles.read(file(folder, "data.csv", text), options);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          PISINGER | i1:5/4 i2:6.5/5 i3:3/2 | 145
          JOOKEN | 0:5/4 1:6000000300/5 2:3/2 | 6000000308
          DIMACS | 1~2:1/5 2~3:1/4 3~1:1/9 | 2
          TNTP | 1~2:1/1.5 2~3:1/2 | 2
          EDGE_LIST | 0~1:1/1 1~2:1/1 2~0:1/1 | 2
          SET_COVER | i1:2/1 i2:1/2 i3:2/3 i4:1/4 | 3
          PABULIB | 7:1/60 2:3/50 9:0/5 | 4
          """)
  void eachFormatIsRecognisedFromItsContent(Format format, String items, long valueOfAll)
      throws IOException {
    Instance instance = read(sample(format), ONE_PERIOD);
    assertThat(items(instance)).isEqualTo(items);
    assertThat(value(instance, IntStream.range(0, instance.size()).toArray()))
        .isEqualTo(valueOfAll);
    Path packed = Files.write(folder.resolve("x"), Fixtures.gzip(sample(format).getBytes(UTF_16)));
    assertThat(items(InstanceFiles.read(packed, ONE_PERIOD))).isEqualTo(items);
  }

  @Test
  void theFilesOwnCapacityIsTheDefault() throws IOException {
    assertThat(periods(read(sample(Format.PISINGER), ReadOptions.DEFAULT))).isEqualTo("1:10*1");
    assertThat(periods(read(sample(Format.JOOKEN), ReadOptions.DEFAULT))).isEqualTo("1:10*1");
    assertThat(periods(read(sample(Format.PABULIB), ReadOptions.DEFAULT))).isEqualTo("1:100*1");
  }

  @Test
  void oneOfSeveralInstancesIsChosenByName() throws IOException {
    Instance second = read(sample(Format.PISINGER_MULTI), ReadOptions.DEFAULT.withInstance("k_2"));
    assertThat(items(second) + " " + periods(second)).isEqualTo("1:9/3 1:7*1");
    assertThat(InstanceFiles.instanceNames(folder.resolve("data.csv")))
        .containsExactly("k_1", "k_2");
    assertThat(InstanceFiles.instanceNames(file(folder, "b", sample(Format.JOOKEN)))).isEmpty();
  }

  @Test
  void votersCountOnce() throws IOException {
    ReadOptions voters = ReadOptions.DEFAULT.withObjective(ReadOptions.Objective.VOTERS);
    assertThat(value(read(sample(Format.PABULIB), voters), 0, 1, 2)).isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2 10/3 4/5 6/1 1 | i1:3/4 i2:5/6
          1 2/2 3/3 4/4 1 | 1~2:1/1 2~3:1/1 3~4:1/1 4~1:1/1
          1 2 5/2 3 0.5 | 1~2:1/5 2~3:1/0.5
          Ely Bury 5/Bury Diss 7 | Ely~Bury:1/5 Bury~Diss:1/7
          source,target,length/a,b,5 | a~b:1/5
          p edge 3 2/e 1 2/e 2 3 | 1~2:1/1 2~3:1/1
          2 2 5 6 1 1 2 1 2 | i1:2/5 i2:1/6
          2/2/5/6/1/1/2/1/2 | i1:2/5 i2:1/6
          3 2/5 6/1 1/2 1/2 1/2 | i1:2/5 i2:2/6
          """)
  void bareNumbersAreToldApartByTheirLines(String text, String items) throws IOException {
    assertThat(items(read(text.replace('/', '\n'), ONE_PERIOD))).isEqualTo(items);
  }

  @Test
  void theFormatCanBeNamed() throws IOException {
    assertThatThrownBy(() -> read("7 9\n9 8\n", ONE_PERIOD)).hasMessageContaining("--format");
    assertThat(items(read("7 9\n9 8\n", ONE_PERIOD.withFormat(Format.EDGE_LIST))))
        .isEqualTo("7~9:1/1 9~8:1/1");
  }

  @ParameterizedTest
  @EnumSource(names = {"JOOKEN", "DIMACS", "TNTP", "SET_COVER", "PABULIB"})
  void aFileThatLacksItsLastLinesIsRefused(Format format) {
    String text = sample(format).stripTrailing();
    for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
      String cut = text.substring(0, end + 1);
      assertThatThrownBy(() -> read(cut, ONE_PERIOD), "%s", cut).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aLastNumberThatMayBeCutIsNoted() throws IOException {
    List<String> notes = new ArrayList<>();
    read("1\n0 5 4\n10\n", ONE_PERIOD.withListener(notes::add));
    assertThat(notes).noneMatch(note -> note.contains("cut short"));
    read("1\n0 5 4\n1", ONE_PERIOD.withListener(notes::add));
    assertThat(notes).anyMatch(note -> note.contains("line 3") && note.contains("cut short"));
  }
}
