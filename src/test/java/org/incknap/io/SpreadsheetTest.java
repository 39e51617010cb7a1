package org.incknap.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.file;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.periods;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.incknap.io.ReadOptions.DecimalMark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpreadsheetTest {
  private static final String CLEAN = "id,profit,weight\nCafé,1250.5,12000\nb,8,0.25\n";
  private static final String MEANT = "Café:1250.5/12000 b:8/0.25";

  @TempDir Path folder;

  private String read(String text, ReadOptions options) throws IOException {
    return items(InstanceFiles.read(file(folder, "sheet", text), options));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        CLEAN,
        "id,profit,weight\r\nCafé,1250.5,12000\r\nb,8,0.25",
        "id,profit,weight\rCafé,1250.5,12000\rb,8,0.25\r",
        "id;profit;weight\nCafé;1.250,50;12.000\nb;8;0,25\n",
        "id\tprofit\tweight\nCafé\t1,250.50\t12,000\nb\t8\t0.25\n",
        "sep=:\nid:profit:weight\nCafé:1250.5:12000\nb:8:0.25\n",
        "\"sep=;\"\r\nid;profit;weight\r\nCafé;1250,5;12000\r\nb;8;0,25\r\n",
        "id,profit,weight\nCafé,\"$1,250.50\",\"$12,000\"\nb,$8,$0.25\n",
        "id,profit,weight\nCafé,\"1250,5\",1.2E+04\nb,8,2.5e-1\n",
        " COST (€) , Value ,Name\n12000 , 1250.5 , \"Café\" \n0.25,8,\u00a0b\n",
        "Project,Budget in EUR,Annual benefit\nCafé,12000,1250.5\nb,0.25,8\n",
        "Plan, by cost\n\n,,\nid,profit,weight,,\n\nCafé,1250.5,12000,,\n,,,,\nb,8,0.25\n\n",
        ";Budget;\n;id;profit;weight\n;Café;1250,5;12000\n;b;8;0,25\n",
        "name,id,cost,value,weight,profit\nx,Café,1,2,12000,1250.5\nx,b,1,2,0.25,8\n",
        "id,profit,weight,note,note\nCafé,1250.5,12000,\"two\nlines\",\nb,8,0.25\n",
        "id,profit,weight\n,(EUR),[t]\nCafé,1250.5,12000\n# remark\nb,8,0.25\n",
        "```csv\n" + CLEAN + "```\n",
        CLEAN + "Total,1258.5,12000.25\n",
      })
  void aSavedSheetReadsLikeACleanOne(String text) throws IOException {
    assertThat(read(text, ONE_PERIOD)).isEqualTo(MEANT);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void theEncodingIsRecognised(String encoding) throws IOException {
    List<String> texts = new ArrayList<>();
    if (!encoding.startsWith("UTF-32")) {
      texts.add(CLEAN);
    }
    if (encoding.startsWith("UTF")) {
      texts.add("\uFEFF" + CLEAN);
    }
    for (String text : texts) {
      byte[] bytes = text.getBytes(Charset.forName(encoding));
      for (byte[] stored : List.of(bytes, Fixtures.gzip(bytes))) {
        Path file = Files.write(folder.resolve("sheet"), stored);
        assertThat(items(InstanceFiles.read(file, ONE_PERIOD))).isEqualTo(MEANT);
      }
    }
  }

  @Test
  void aLateAccentStillDecidesTheEncoding() throws IOException {
    String text = "profit,weight,id\n" + "\n".repeat(400_000) + "1,2,é€\n";
    for (Charset charset : List.of(UTF_8, Charset.forName("windows-1252"))) {
      Path file = Files.write(folder.resolve("sheet"), text.getBytes(charset));
      assertThat(items(InstanceFiles.read(file, ONE_PERIOD))).isEqualTo("é€:1/2");
    }
  }

  @Test
  void anotherEncodingCanBeNamed() throws IOException {
    Charset polish = Charset.forName("windows-1250");
    Path file = Files.write(folder.resolve("s"), "id,value,cost\nŁódź,1,2".getBytes(polish));
    assertThat(items(InstanceFiles.read(file, ONE_PERIOD.withEncoding(polish))))
        .isEqualTo("Łódź:1/2");
  }

  @Test
  void itemsWithoutIdsAreNumbered() throws IOException {
    assertThat(read("value,cost\n1,2\n3,4\n", ONE_PERIOD)).isEqualTo("i1:1/2 i2:3/4");
  }

  @ParameterizedTest
  @ValueSource(strings = {"profit;weight\n7;1,234\n", "profit,weight\n7,\"1,234\"\n"})
  void anAmbiguousNumberNeedsTheOption(String text) throws IOException {
    assertThatThrownBy(() -> read(text, ONE_PERIOD))
        .hasMessageContaining("line 2, column 2 (weight): '1,234' is ambiguous")
        .hasMessageContaining("--decimal-mark");
    assertThat(read(text, ONE_PERIOD.withDecimalMark(DecimalMark.POINT))).isEqualTo("i1:7/1234");
    assertThat(read(text, ONE_PERIOD.withDecimalMark(DecimalMark.COMMA))).isEqualTo("i1:7/1.234");
  }

  @Test
  void aPointIsDecimalOnlyWhereCommasSeparate() throws IOException {
    assertThat(read("profit,weight\n7,1.234\n", ONE_PERIOD)).isEqualTo("i1:7/1.234");
    assertThatThrownBy(() -> read("profit;weight\n7;1.234\n", ONE_PERIOD))
        .hasMessageContaining("ambiguous");
  }

  @Test
  void aNumberThatContradictsTheOptionIsRefused() {
    ReadOptions point = ONE_PERIOD.withDecimalMark(DecimalMark.POINT);
    assertThatThrownBy(() -> read("profit;weight\n7;1,5\n", point))
        .hasMessageContaining("'1,5' does not use the decimal mark '.'");
  }

  @Test
  void theFilesOfAFolderSettleEachOther() throws IOException {
    file(folder, "Items.CSV", "profit;weight\n7,5;1.200\n");
    file(folder, "periods.csv", "Budget\n1.500\n2.000\n");
    assertThat(periods(InstanceFiles.read(folder))).isEqualTo("1:1500*1 2:2000*1");
  }

  @Test
  void columnsCanBeChosenAndIgnored() throws IOException {
    ReadOptions options = ONE_PERIOD.withColumn("profit", "savings").withColumn("group", "");
    Path file = file(folder, "s", "profit,Savings,weight,group\n1,2,3,a\n1,5,3,a\n");
    assertThat(Fixtures.value(InstanceFiles.read(file, options), 0, 1)).isEqualTo(7);
  }

  @Test
  void guessesAreReported() throws IOException {
    List<String> notes = new ArrayList<>();
    String items =
        read("Name,Cost,profit,Owner\na,1,2,x\nTotal,5,2,\n", ONE_PERIOD.withListener(notes::add));
    assertThat(items).isEqualTo("a:2/1 Total:2/5");
    assertThat(notes).hasSize(2);
    assertThat(notes.get(0)).contains("id is 'Name', weight is 'Cost', ignored 'Owner'");
    assertThat(notes.get(1)).contains("'Total' is not the sum");
  }
}
