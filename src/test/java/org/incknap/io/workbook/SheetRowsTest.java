package org.incknap.io.workbook;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.text.CellRows;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cells as programs other than Excel store them, in a strict workbook with unusual part names. */
class SheetRowsTest {
  private static final String STRICT = "http://purl.oclc.org/ooxml/";
  private static final String MAIN = " xmlns='" + STRICT + "spreadsheetml/main'";

  @TempDir Path folder;

  private final Map<String, String> parts = new HashMap<>();
  private String settings = "";

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c t='d'><v>2027-03-01T00:00:00</v></c> | DATE 2027-03-01
          <c t='d'><v>2027-03-01T09:30:00.250Z</v></c> | DATE 2027-03-01T09:30
          <c t='d' s='1'><v>2027-03-01</v></c> | DATE 2027-03
          <c t='d'><v>09:30:00</v></c> | TEXT 09:30:00
          <c s='1'><v>46447</v></c> | DATE 2027-03
          <c s='2'><v>46447</v></c> | NUMBER 46447
          <c s='99'><v> 1.5E+2 </v></c> | NUMBER 150
          <c><v>INF</v></c> | ERROR INF
          <c t='b'><v>true</v></c> | TEXT TRUE
          <c t='s'><v>0</v></c> | TEXT 東京
          <c t='s'><v>7</v></c> | ERROR #REF!
          <c t='inlineStr'><is><t>東京</t><rPh sb='0' eb='2'><t>トウキョウ</t></rPh><phoneticPr/></is></c> | TEXT 東京
          <c t='inlineStr'><is> <r><rPr><b/></rPr><t>a </t></r> <r><t><![CDATA[&]]>b</t></r> </is></c> | TEXT a &b
          <c><f>1+1</f></c> | NO_RESULT =1+1
          <c><f>1+1</f><v/></c> | NO_RESULT =1+1
          <c t='str'><f>T(1)</f></c> | NO_RESULT =T(1)
          <c t='s'><f>T(1)</f></c> | NO_RESULT =T(1)
          <c t='b'><f>TRUE()</f></c> | NO_RESULT =TRUE()
          <c t='inlineStr'><f>T(1)</f></c> | NO_RESULT =T(1)
          <c t='str'><f>T(1)</f><v></v></c><c><v>0</v></c> | TEXT , NUMBER 0
          <c><f t='array' ref='A1:B1'>X()</f></c> | NO_RESULT =X(), NO_RESULT =X()
          <c><f t='shared' ref='A1:B1' si='0'>DAYS360(C1,WACC2027)</f><v>1</v></c><c><f t='shared' si='0'/><v>2</v></c> | NUMBER 1, NUMBER 2
          <c><f t='shared' si='4'/><v>2</v></c> | NUMBER 2
          <c r='B1'><v>2</v></c><c><v>3</v><extLst><ext/></extLst></c> | TEXT , NUMBER 2, NUMBER 3
          """)
  void aCellReadsAsItShows(String cells, String shown) throws IOException {
    assertThat(rows("<row>" + cells + "</row>", SheetRowsTest::shown)).containsExactly(shown);
  }

  @Test
  void rowsWithoutNumbersFollowEachOther() throws IOException {
    String cell = "<c><v>1</v></c></row>";
    String data = "<row>" + cell + "<row r='5'>" + cell + "<row/><row>" + cell;
    assertThat(rows(data, CellRows::line)).containsExactly(1, 5, 7);
  }

  @Test
  void placeholdersAreNoResults() throws IOException {
    settings = "<calcPr fullCalcOnLoad='1'/>";
    String zero = "<row><c><f>X()</f><v>0</v></c><c t='str'><f>Y()</f><v/></c></row>";
    assertThat(rows(zero, SheetRowsTest::shown)).containsExactly("NO_RESULT =X(), NO_RESULT =Y()");
    assertThat(rows(zero + "<row><c><f>Z()</f><v>3</v></c></row>", SheetRowsTest::shown))
        .containsExactly("NUMBER 0", "NUMBER 3");
  }

  @Test
  void escapesAreNotLimited() throws IOException {
    String row = "<row><c t='str'><v>" + "&amp;".repeat(30_000) + "</v></c></row>";
    assertThat(rows(row.repeat(5), rows -> rows.cell(0).length())).hasSize(5).containsOnly(30_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          SUM(B2:B4) | true | true
          SUM($B$2,B4) | true | true
          SUBTOTAL(109,Bids[Cost]) | true | true
          AVERAGE(B:B) | false | true
          B2+B3 | false | true
          SUMPRODUCT(A2:A4,B2:B4) | false | true
          SUM(Parts[Cost]) | false | false
          SUM(Bids[Name]) | false | false
          SUM(Parts!B2:B4) | false | false
          SUM('B2 parts'!B2:B4) | false | false
          SUM(C2:C4) | false | false
          SUM(B2:D4) | false | false
          B2*1.1+B2 | false | false
          AB2+AB3+WACB2027 | false | false
          LEN("B2:B4") | false | false
          INDEX(B20:B40,A5) | false | false
          """)
  void aTotalWorksOnItsOwnColumn(String formula, boolean sum, boolean summary) throws IOException {
    parts.put("data/_rels/my sheet.xml.rels", relations("t table ../table.xml"));
    parts.put(
        "table.xml",
        "<table displayName='Bids' ref='A1:B5'><tableColumn name='Name'/><tableColumn name='Cost'/></table>");
    String row = "<row r='5'><c r='B5'><f>" + formula + "</f><v>1</v></c></row>";
    assertThat(rows(row, rows -> List.of(rows.isColumnSum(1), rows.summarisesColumn(1))))
        .containsExactly(List.of(sum, summary));
  }

  @Test
  void aSumThatIsFilledAcrossMovesWithItsCell() throws IOException {
    String row =
        "<row r='5'><c><f t='shared' ref='A5:B5' si='0'>SUM(%s)</f><v>1</v></c><c><f t='shared' si='0'/><v>1</v></c></row>";
    assertThat(rows(row.formatted("A2:A4"), rows -> rows.isColumnSum(1))).containsExactly(true);
    assertThat(rows(row.formatted("$A2:$A4"), rows -> rows.isColumnSum(1))).containsExactly(false);
  }

  private static String shown(CellRows rows) {
    List<String> cells = new ArrayList<>();
    for (int index = 0; index < rows.size(); index++) {
      cells.add(rows.content(index) + " " + rows.cell(index));
    }
    return String.join(", ", cells);
  }

  private <T> List<T> rows(String data, Function<CellRows, T> view) throws IOException {
    List<T> seen = new ArrayList<>();
    try (WorkbookFile book = Workbooks.open(book(data), ReadSettings.NONE);
        CellRows rows = book.items().rows('\t')) {
      while (rows.next()) {
        seen.add(view.apply(rows));
      }
    }
    return seen;
  }

  private Path book(String data) throws IOException {
    parts.put("_rels/.rels", relations("w officeDocument /Main/Book.xml"));
    parts.put(
        "main/_rels/book.xml.rels",
        relations(
            "a chartsheet chart.xml",
            "b worksheet ../data/my%20sheet.xml",
            "c styles looks.xml",
            "d sharedStrings ./words.xml"));
    parts.put(
        "main/book.xml",
        ("<workbook%s xmlns:r='r'><sheets><sheet name='Chart' r:id='a'/><sheet name='Bids' r:id='b'/>"
                + "<sheet name='Module' state='veryHidden' r:id=''/></sheets>%s</workbook>")
            .formatted(MAIN, settings));
    parts.put(
        "main/looks.xml",
        "<styleSheet><numFmts><numFmt numFmtId='164' formatCode='0.0 USD'/></numFmts>"
            + "<cellStyleXfs><xf numFmtId='14'/></cellStyleXfs>"
            + "<cellXfs><xf/><xf numFmtId='17'/><xf numFmtId='164'/></cellXfs>"
            + "<dxfs><dxf><numFmt numFmtId='164' formatCode='yyyy'/></dxf></dxfs></styleSheet>");
    parts.put("main/words.xml", "<sst><si><t>東京</t><rPh><t>トウキョウ</t></rPh></si></sst>");
    parts.put(
        "data\\my sheet.xml",
        "<worksheet%s><sheetData>%s</sheetData></worksheet>".formatted(MAIN, data));
    parts.put("drawing.xml", "not read, and so no fault".repeat(50_000));
    Path file = folder.resolve("book.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(UTF_8));
      }
    }
    return file;
  }

  /** Each is an id, a kind and a target. */
  private static String relations(String... relations) {
    StringBuilder xml = new StringBuilder("<Relationships>");
    for (String relation : relations) {
      String[] words = relation.split(" ", -1);
      xml.append(
          "<Relationship Id='%s' Type='%sofficeDocument/relationships/%s' Target='%s'/>"
              .formatted(words[0], STRICT, words[1], words[2]));
    }
    return xml + "</Relationships>";
  }
}
