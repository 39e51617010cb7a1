package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.items;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rows that may be no items. A slash is a line end, and * stands for the header and four items. */
class SuspectRowsTest extends ReadingTestBase {
  private static final String FOUR = "Name,Cost,Value/Mill,6,17/Kiln,9,25/Barn,4,11/Well,3,7";
  private static final String PICKED =
      "Name,Cost,Value,Pick/Mill,6,17,1/Kiln,9,25,0/Barn,4,11,1/Well,3,7,1";

  private Path sheet(String text) throws IOException {
    String rows = text.replace("*", FOUR).replace("^", PICKED);
    return rows.contains("=") ? workbook(rows) : file("data", rows);
  }

  private static ReadOptions with(String option, String rows) {
    return ONE_PERIOD.with(option, List.of(rows));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          */Yhteensä,22,60 | 6 | 4 | is the sum of the 4 rows above it
          */Keskiarvo,5.5,15 | 6 | 4 | is the mean of the 4 rows above it
          */Media,6,15 | 6 | 4 | is the mean
          */Total,22,60/Medel,5.5,15/Störst,9,25/Minst,3,7 | 7-9 | 4 | is the maximum
          */Total,22,60/Median,5,14 | 7 | 4 | is the median
          */Total,22,60/Highest,9,25 | 7 | 4 | is the maximum
          */Mean,5.5,15/All,22,60 | 6-7 | 4 | is the sum
          */Total,22,60/Mean,5.5,15/Spread,2.6,7.8/Count,4,4 | 7-9 | 4 | after rows that sum up
          */Anzahl,4,4 | 6 | 4 | is the count of the 4 rows above it
          */Anzahl,4,4/Total,22,60 | 6-7 | 4 | is the count
          */Suurin,9,25 | 6 | 4 | is the maximum
          */Mediaani,5,14 | 6 | 4 | is the median
          */Pier,5,9/Pienin,3,7 | 7 | 5 | is the minimum
          */Overall,5.5,60 | 6 | 4 | is the mean in weight and the sum in profit
          */Overall,6,60 | 6 | 4 | is the mean in weight and the sum in profit
          */Overall,4,60 | 6 | 4 | in weight and the sum in profit
          Name,Cost,Value/Mill,61,173/Kiln,92,251/Barn,43,110/Best,43,251 | 5 | 3 | the minimum in weight and the maximum
          */Razem,22,15 | 6 | 4 | has a weight that is the sum
          */Total,13,35 | 6 | 4 | is not the sum
          Name,Cost,Value/Alles,22,60/Mill,6,17/Kiln,9,25/Barn,4,11/Well,3,7 | 2 | 4 | the 4 rows below it
          Name,Cost,Value/Mill,6,17/Kiln,9,25/North,15,42/Barn,4,11/Well,3,7/South,7,18/Both,22,60 | 4,7-8 | 4 | sum
          Name,Cost,Value/Mill,6,17/Kiln,9,25/North,15,42/Barn,4,11/South,4,11 | 4,6 | 3 | the row above it
          Name,Cost,Value/Barn,4,11/South,4,11/Mill,6,17/Kiln,9,25/North,15,42/Well,3,7 | 3,6 | 4 | sum
          Name,Cost,Value/Mill,6,17/Kiln,9,25/Summa,15,42/Hut,4,2/Shed,4,2/Dam,30,2 | 4 | 5 | sum
          Name,Cost,Value/Parks,4,6/Lawn,1,2/Pond,3,4/Roads,5,6/Lane,5,6 | 2,5 | 3 | below it
          Name,Cost,Value/Hut,510,77/Mill,613,171/Kiln,902,253/Works,1515,424/Well,340,71 | 5 | 4 | the 2 rows above
          Name;Cost;Value/Mill;1.200;17/Kiln;900;25/Barn;0,5;3/Kokku;2.100,5;45 | 5 | 3 | sum
          Name,Cost,Value/Mill,33.3,17.2/Kiln,33.3,25.1/Barn,33.3,4.4/Toplam,100,46.8 | 5 | 3 | sum
          Name,Cost,Value/P1,6,17/P2,9,25/P3,4,11/P4,3,7/P5,22,60 | 6 | 4 | sum
          id,Name,Cost,Value/1,Mill,6,17/2,Kiln,9,25/3,Jumlah,15,42/4,Well,3,7 | 4 | 3 | sum
          Cost,Value/6,17/9,25/4,11/3,7/22,60 | 6 | 4 | sum
          *//Chosen,13,35 | 7 | 4 | adds up some of the items
          */Total,22,60/Chosen,13,35 | 7 | 4 | adds up some of the items
          ^/Chosen,13,35, | 6 | 4 | adds up some of the items
          ^//Goal,8,20, | 7 | 4 | without a cell that all items have
          *//Limit,26,100 | 7 | 4 | far above
          *///Last year,8,20 | 8 | 4 | apart from the table
          *//Kiln,9,25/Barn,4,11 | 7-8 | 4 | copies
          *//# Last year/Name,Cost,Value/Pier,5,9/Quay,2,8 | 9-10 | 4 | headings of its own
          *//Name,Cost,Value/Mill,7,15/Quay,2,8 | 8-9 | 4 | headings of its own
          */Total,22,60//Name,Cost,Value/Pier,5,9 | 9 | 4 | headings of its own
          */Programme total,20,55 | 6 | 4 | is nearly the sum
          */Kaikki,24,63 | 6 | 4 | is nearly the sum
          */Total,9,24 | 6 | 4 | is not the sum
          */Total picked,13,35 | 6 | 4 | adds up some of the items
          */Mean,5.5,15/Spread,2.6,7.8 | 6-7 | 4 | after rows that sum up
          */Total (k),0.022,0.06 | 6 | 4 | far below
          Name,Cost,Value/Mill,61,173/Kiln,92,251/Barn,43,110/Gewählt,104,283 | 5 | 3 | adds up some
          Name,Cost,Value,By/Mill,6,17,Al/Kiln,9,25,Bo/Barn,4,11,Al/Well,3,7,Cy//Staff,4,9, | 7 | 4 | without a cell
          Project,Mill,Kiln,Used/NPV,17,25,=SUMPRODUCT(B2:C2;B4:C4)>25/Cost,6,9,9 | 4 | 2 | by a formula
          */Alles,=SUM(B2:B3)>15,50 | 6 | 4 | by a formula
          */Used,=SUMPRODUCT(B2:B5;D2:D5)>3,=SUMPRODUCT(C2:C5;D2:D5)>7 | 6 | 4 | by a formula
          """)
  void aSuspectRowIsSettledByEitherOption(String text, String rows, int items, String cause)
      throws IOException {
    Path sheet = sheet(text);
    assertThatThrownBy(() -> read(sheet, ONE_PERIOD))
        .hasMessageContainingAll("--skip-rows " + rows + ",", "--keep-rows " + rows + "\n", cause);
    assertThat(read(sheet, with("skip-rows", rows)).size()).isEqualTo(items);
    assertThat(read(sheet, with("keep-rows", rows)).size()).isGreaterThan(items);
  }

  @Test
  void aSecondTableIsRefusedEvenIfIncompleteRowsAreSkipped() throws IOException {
    Path sheet = sheet("*//Limits/Resource,Used,Available/Staff,3,12");
    assertThatThrownBy(() -> read(sheet, ONE_PERIOD.withSkipIncomplete()))
        .hasMessageContaining("--skip-rows 7-9")
        .hasMessageNotContaining("--keep-rows");
    assertThat(read(sheet, with("skip-rows", "7-9")).size()).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Name,Cost,Value/Map,1,1/Tent,3,4/Stove,4,5/Rope,5,7 | 4
          Name,Cost,Value/Map,10,20/Tent,20,40/Stove,30,60 | 3
          Name,Cost,Value/Map,10,60/Tent,20,100/Stove,30,120 | 3
          Name,Cost,Value/Map,2,3/Tent,4,5/Stove,3,4 | 3
          Name,Cost,Value/Van,8,9/Car,8,9/Bus,8,9/Cab,8,9 | 4
          Name,Cost,Value/Map,1,4/Tent,2,9/Truck,70,90/Spare truck,70,90 | 4
          Name,Cost,Value/A,2,10/B,3,5/C,5,15/D,7,7/E,1,6 | 5
          Name,Cost,Value/Site 1,10000,25000/Site 2,20000,30000/Site 3,30000,55000 | 3
          Cost,Value/1,2/3,4/5,6/9,12 | 4
          Name,Cost,Value/Mill,6,17/Kiln,9,25/Both,15,42/Total,30,84 | 3
          Name,Cost,Value/Shell,8,17/Total,7,25/Eni,9,11 | 3
          *//Pier,5,9 | 5
          *//Pier,12,30/Quay,2,8//Lock,7,19/Gate,1,2 | 8
          *///Pier,5,9/Quay,2,8/Lock,7,19 | 7
          Name,Cost,Value//Mill,6,17//Kiln,9,25//Barn,4,11//Hall,10,28 | 4
          */Subtotal,22,60//Pier,5,9 | 5
          *///Hall,50,90/Total,72,150 | 5
          */Name,Cost,Value/Pier,5,9 | 5
          *//Name,Cost,Value/Pier,5,9/Quay,2,8 | 6
          */Total,7,20 | 5
          Name,Cost,Value/Total,7,25/Shell,8,17/Eni,5,11 | 3
          Name,Cost,Value,By/Mill,6,17,Al/Kiln,9,25,Bo/Barn,4,11,Al///Pier,5,9,Cy | 4
          Name,Cost,Value,Must/Mill,6,17,y/Kiln,9,25,y/Barn,4,11,y/Well,3,7,y//Pier,5,9, | 5
          Name,Cost,Value,Note/Mill,6,17,"old/roof"/Kiln,9,25,/Hall,15,30, | 3
          ^/,,,3/,,,,see below | 4
          */Pier,5,9,ask the harbour master | 5
          ^/Total,22,60 | 4
          */In all,=SUM(B2:B5)>22,=AVERAGE(C2:C5)>15 | 4
          */Pier,=B5+2>5,9 | 5
          """)
  void anInnocentSheetIsRead(String text, int items) throws IOException {
    assertThat(read(sheet(text), ONE_PERIOD).size()).isEqualTo(items);
  }

  @Test
  void aRowThatAddsUpByChanceIsPointedOut() throws IOException {
    read("profit,weight/1,2/3,4/5,6/9,12", ONE_PERIOD);
    assertNoted("line 5", "the sum of the 3 rows above it", "--skip-rows 5");
  }

  @Test
  void anExtremeThatMayBeChanceIsPointedOut() throws IOException {
    assertThat(read(sheet("*/Pienin,3,7"), ONE_PERIOD).size()).isEqualTo(5);
    assertNoted("the minimum of the 4 rows above it", "--skip-rows 6");
  }

  @Test
  void aPageThatMayBeAnotherTableIsPointedOut() throws IOException {
    Path sheet = sheet("*//Name,Cost,Value/Pier,5,9/Quay,2,8");
    assertThat(read(sheet, ONE_PERIOD).size()).isEqualTo(6);
    assertNoted("may start another table", "--skip-rows 8-9 ");
    assertThat(read(sheet, with("skip-rows", "8-9")).size()).isEqualTo(4);
  }

  @ParameterizedTest
  @ValueSource(strings = {"out", "out.xlsx"})
  void aTotalCanBeKeptAndStaysKeptWhenConverted(String out) throws IOException {
    Path sheet = sheet("*/Total,22,60");
    assertThat(read(sheet, ONE_PERIOD).size()).isEqualTo(4);
    assertNoted("'Total' adds up", "--keep-rows 6");
    InstanceFiles.convert(sheet, with("keep-rows", "6"), folder.resolve(out));
    assertThat(items(InstanceFiles.read(folder.resolve(out)))).endsWith("Total:60/22");
  }

  private ReadOptions periods(String rows) throws IOException {
    return ReadOptions.DEFAULT.with("periods-file", List.of(file("years", rows).toString()));
  }

  @Test
  void aTotalAmongPeriodsCanBeKeptAndStaysKeptWhenConverted() throws IOException {
    ReadOptions years = periods("Year,Budget/2027,5/2028,6/Total,11");
    assertThat(read(sheet("*"), years).periods()).isEqualTo(2);
    assertNoted("--keep-rows periods:4");
    InstanceFiles.convert(
        sheet("*"), years.with("keep-rows", List.of("periods:4")), folder.resolve("out"));
    assertThat(InstanceFiles.read(folder.resolve("out")).label(2)).isEqualTo("Total");
  }

  @Test
  void aSumOfPeriodsIsSuspectUnderAnyLabel() throws IOException {
    Path sheet = sheet("*");
    ReadOptions years = periods("Year,Budget/2027,5/2028,6/Kaikki,11");
    assertThatThrownBy(() -> read(sheet, years))
        .hasMessageContainingAll("--skip-rows periods:4", "--keep-rows periods:4");
    assertThat(read(sheet, years.with("skip-rows", List.of("periods:4"))).periods()).isEqualTo(2);
    assertThat(read(sheet, years.with("keep-rows", List.of("periods:4"))).periods()).isEqualTo(3);
  }

  @Test
  void anUncalculatedSumBesideAProfitIsNotDroppedUnasked() {
    assertThatThrownBy(() -> read(sheet("*/Pier,=SUM(B9:B12)>,9"), ONE_PERIOD))
        .hasMessageContaining("--skip-rows 6");
  }

  @Test
  void headingsThatAreRepeatedTogetherAreChosenTogether() {
    assertThatThrownBy(() -> read("Name,Cost,Value,Cost,Value/Mill,6,17,1,2", ONE_PERIOD))
        .hasMessageContaining("--column profit=@5 --column weight=@4");
  }

  @Test
  void aRowAboveTheHeaderCanBeKept() throws IOException {
    assertThat(items(read("Pier,5,9/Name,Cost,Value/Mill,6,17", with("keep-rows", "1"))))
        .isEqualTo("Pier:9/5 Mill:17/6");
  }

  @Test
  void aBundleInAChoiceIsNeverDroppedUnasked() throws IOException {
    Path sheet =
        sheet(
            "Name,Cost,Value,Option/Mill,6,17,x1/Kiln,9,25,x1/Both,=SUM(B2:B3)>15,=SUM(C2:C3)>42,x1");
    assertThatThrownBy(() -> read(sheet, ONE_PERIOD.withColumn("choice", "Option")))
        .hasMessageContaining("--keep-rows 4");
  }

  @Test
  void aStoredInstanceOpensWhateverItsNumbers() throws IOException {
    file("items.csv", "id,profit,weight/Mill,17,6/Kiln,25,9/Barn,11,4/Works,53,19/Total,3,3");
    Instance instance = read(folder, ONE_PERIOD);
    assertThat(instance.size()).isEqualTo(5);
    assertNoted("'Works' is the sum", "--skip-rows 5");
  }

  @Test
  void aStoredInstanceMayEndInTheSumOfSomeItems() throws IOException {
    file("items.csv", "id,profit,weight/Mill,173,61/Kiln,251,92/Barn,110,43/Works,283,104");
    assertThat(read(folder, ONE_PERIOD).size()).isEqualTo(4);
  }

  @Test
  void theRowsThatAreNamedMustBeThere() {
    assertThatThrownBy(() -> read(sheet("*"), with("skip-rows", "9")))
        .hasMessageContaining("no item is in these rows");
    assertThatThrownBy(() -> read(sheet("*"), with("skip-rows", "3-2")))
        .hasMessageContaining("as in 5,8-12");
    assertThatThrownBy(
            () -> read(sheet("*"), with("skip-rows", "2").with("keep-rows", List.of("2"))))
        .hasMessageContaining("both name");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Project,Mill,Kiln/NPV,17,25/Cost,6,9",
        "Model//Project;Mill;Kiln;Total/Cost;6;9;15/NPV;17;25;42/Pick;0;1//Budget;12",
        ",Mill,Kiln/NPV,17,25/Cost,6,9",
        "Project,Mill,Kiln/NPV,=8+9>17,25/Cost,6,9"
      })
  void itemsMayStandSideBySide(String text) throws IOException {
    assertThat(items(read(sheet(text), ONE_PERIOD))).isEqualTo("Mill:17/6 Kiln:25/9");
  }

  @Test
  void aCellOfItemsSideBySideIsNamedAsInTheFile() {
    assertThatThrownBy(() -> read("Project,Mill,Kiln,Barn/NPV,17,25,?/Cost,6,9,1", ONE_PERIOD))
        .hasMessageContaining("line 2, column 4 (NPV)");
  }

  /** A cell such as =SUM(B2;B4)>15 is a formula with its result. */
  private Path workbook(String text) throws IOException {
    StringBuilder cells = new StringBuilder();
    String[] rows = text.split("/", -1);
    for (int row = 1; row <= rows.length; row++) {
      cells.append("<row r='" + row + "'>");
      char column = 'A';
      for (String cell : rows[row - 1].split(",", -1)) {
        cells
            .append("<c r='" + column++ + row + "'")
            .append(
                cell.startsWith("=")
                    ? "><f>" + cell.substring(1).replace(';', ',').replace(">", "</f><v>") + "</v>"
                    : cell.matches("[\\d.]+")
                        ? "><v>" + cell + "</v>"
                        : " t='inlineStr'><is><t>" + cell + "</t></is>")
            .append("</c>");
      }
      cells.append("</row>");
    }
    Path plain = folder.resolve("plain.xlsx");
    Path book = folder.resolve("book.xlsx");
    InstanceFiles.convert(file("one", "profit,weight/1,1"), ReadOptions.DEFAULT, plain);
    try (ZipFile zip = new ZipFile(plain.toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(book))) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        String xml = new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
        out.write(
            xml.replaceAll("(?s)<sheetData>.*</sheetData>", "<sheetData>" + cells + "</sheetData>")
                .getBytes(StandardCharsets.UTF_8));
      }
    }
    return book;
  }
}
