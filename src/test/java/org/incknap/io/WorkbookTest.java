package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.conditions;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.periods;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.CopyOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Units;
import org.junit.jupiter.api.Test;

/** The workbooks here were written by openpyxl and LibreOffice; see make-workbooks.py. */
class WorkbookTest extends ReadingTestBase {
  private Path book(String name) throws IOException {
    try (InputStream in = WorkbookTest.class.getResourceAsStream(name + ".xlsx")) {
      return Files.write(folder.resolve(name + ".xlsx"), in.readAllBytes());
    }
  }

  /** The workbook with a text replaced in each of its parts. */
  private Path edited(String name, String text, String replacement) throws IOException {
    Path copy = folder.resolve("edited.xlsx");
    try (ZipFile zip = new ZipFile(book(name).toFile());
        ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(copy))) {
      for (ZipEntry part : Collections.list(zip.entries())) {
        out.putNextEntry(new ZipEntry(part.getName()));
        String xml = new String(zip.getInputStream(part).readAllBytes(), StandardCharsets.UTF_8);
        out.write(xml.replaceAll(text, replacement).getBytes(StandardCharsets.UTF_8));
      }
    }
    return copy;
  }

  @Test
  void aProgrammeReadsAsItLooks() throws IOException {
    ReadOptions options =
        ReadOptions.DEFAULT.withColumn("earliest", "Not before").withColumn("requires", "Needs");
    Instance instance = read(book("programme-libreoffice"), options);
    assertThat(items(instance))
        .isEqualTo("Main bridge:0.3/1.234 North ramp:4/2.468 007:-2/5 Old depot:1/3");
    assertThat(periods(instance)).isEqualTo("2027-01-01:4*1 2028-01-01:9.5*1");
    assertThat(conditions(instance))
        .isEqualTo("Main bridge[from 2] North ramp[from 2 needs Main bridge]");
    assertNoted("sheet 'Projects': taken as the items, and not 'Cover'", "--sheet");
    assertNoted("cell C4: this column is hidden");
    assertNoted("row 5: this is a title merged");
    assertNoted("cell B8 (Cost): the row 'Roads in all' adds up");
    assertNoted("row 10: this hidden row is read", "--skip-hidden");
  }

  @Test
  void hiddenRowsAndSheetsAreTakenOrLeftOnRequest() throws IOException {
    Path book = book("programme-libreoffice");
    assertThat(items(read(book, ReadOptions.DEFAULT.withSkipHidden()))).endsWith("007:-2/5");
    assertThat(items(read(book, ReadOptions.DEFAULT.withSheet("draft")))).isEqualTo("Pier:1/1");
    assertThatThrownBy(() -> read(book, ReadOptions.DEFAULT.withSheet("Plan")))
        .hasMessageContaining("choose from 'Cover', 'Projects', 'Periods', 'Draft'");
  }

  @Test
  void aFormulaThatWasNeverCalculatedIsNoNumber() throws IOException {
    for (Path book :
        List.of(
            book("programme-openpyxl"),
            edited("programme-openpyxl", "<v ?/>|<v></v>", "<v>0</v>"))) {
      assertThatThrownBy(() -> read(book, ReadOptions.DEFAULT))
          .hasMessageContainingAll(
              "sheet 'Projects': 2 cells",
              "cell C6 (Benefit): the formula '=0.1+0.2' has no stored result");
    }
  }

  @Test
  void aHeadingOverSeveralColumnsIsNotTakenForTheFirst() throws IOException {
    assertThat(items(read(twoRowHeader("thousands"), ONE_PERIOD))).isEqualTo("Roof:9/10");
    assertThatThrownBy(() -> read(twoRowHeader("2027", "2028"), ONE_PERIOD.withSkipIncomplete()))
        .hasMessageContaining("'Cost' stands over several columns, such as '2027' and '2028'");
  }

  private Path twoRowHeader(String... underCost) throws IOException {
    Path path = folder.resolve("header.xlsx");
    try (OutputStream out = Files.newOutputStream(path);
        Workbook book = new Workbook(out, "test", "1.0")) {
      Worksheet sheet = book.newWorksheet("Bids");
      List<String> headings = List.of("Name", "Benefit", "Cost");
      headings.forEach(heading -> sheet.value(0, headings.indexOf(heading), heading));
      sheet.range(0, 0, 1, 0).merge();
      sheet.range(0, 1, 1, 1).merge();
      sheet.value(2, 0, "Roof");
      sheet.value(2, 1, 9);
      for (int k = 0; k < underCost.length; k++) {
        sheet.value(1, 2 + k, underCost[k]);
        sheet.value(2, 2 + k, 10);
      }
    }
    return path;
  }

  @Test
  void seventeenStoredDigitsAreReadAsFifteen() throws IOException {
    Path book = edited("programme-libreoffice", "<v>0.3</v>", "<v>0.30000000000000004</v>");
    assertThat(items(read(book, ReadOptions.DEFAULT))).startsWith("Main bridge:0.3/");
    Path other = edited("programme-libreoffice", "<v>0.3</v>", "<v>0.30000000000000104</v>");
    assertThat(items(read(other, ReadOptions.DEFAULT)))
        .startsWith("Main bridge:0.300000000000001/");
  }

  @Test
  void badCellsAreNamedBySheetAndCell() throws IOException {
    Path book = book("faults-libreoffice");
    assertThatThrownBy(() -> read(book, ONE_PERIOD))
        .hasMessageContainingAll("'Bids', 'Reserve'", "--sheet");
    assertThatThrownBy(() -> read(book, ONE_PERIOD.withSheet("Bids")))
        .hasMessageContainingAll(
            "sheet 'Bids': 5 cells",
            "cell C2 (Value): it shows the error '#DIV/0!'",
            "cell B3 (Cost): 'TBD' is not a number",
            "cell B4 (Cost): 2027-03-01 is a date",
            "cell C4 (Value): it shows the error '#N/A'",
            "cell B6 (Cost): the cell is merged");
    assertThat(items(read(book, ONE_PERIOD.withSheet("Bids").withSkipIncomplete().withRounding(3))))
        .isEqualTo("Dam:5/4 Gate:0.333/1200.5");
  }

  @Test
  void sheetsNamedAsTablesAreThoseTables() throws IOException {
    Path book = book("tables-openpyxl");
    Instance instance = read(book, ReadOptions.DEFAULT);
    assertThat(periods(instance)).isEqualTo("2027-01:3*1 2027-02:6*1");
    assertThat(conditions(instance)).isEqualTo("a[needs c earns 2:7.5] b[required to 1]");
    assertThat(InstanceFiles.readPlan(instance, book)).isEqualTo(Plan.of(1, 0, Plan.NEVER));
    assertThat(periods(read("profit,weight/1,2", ReadOptions.DEFAULT.withPeriodsFile(book))))
        .isEqualTo(periods(instance));
  }

  @Test
  void textStaysTextAndNoDigitIsLost() throws IOException {
    Instance original =
        Instance.builder()
            .ids(List.of("=1+1", "007", "'-x", "a\u0001_x0041_<é>\n\ud83d\ude00"))
            .profits(1, 2, 3, 4)
            .weights(1234567890123456789L, 1234, 0, 1)
            .capacities(5)
            .units(new Units(0, 3, 0))
            .build();
    Path book = folder.resolve("out.xlsx");
    InstanceFiles.write(original, book);
    assertThat(items(InstanceFiles.read(book))).isEqualTo(items(original));
    try (ZipFile zip = new ZipFile(book.toFile())) {
      assertThat(zip.getInputStream(zip.getEntry("xl/worksheets/sheet1.xml")))
          .asString(StandardCharsets.UTF_8)
          .contains(">=1+1</t>", ">007</t>", "<v>1.234</v>")
          .doesNotContain("<f>");
    }
    assertThatThrownBy(() -> InstanceFiles.write(original, book)).hasMessageContaining("--force");
    assertThatThrownBy(
            () ->
                InstanceFiles.convert(book, ONE_PERIOD, book, StandardCopyOption.REPLACE_EXISTING))
        .hasMessageContaining("never overwritten");
  }

  @Test
  void theLimitsApplyToWhatIsUnpacked() throws IOException {
    Path book = edited("faults-libreoffice", "Mill", "m".repeat(2_000_000));
    assertThat(Files.size(book)).isLessThan(20_000);
    assertThatThrownBy(() -> read(book, ONE_PERIOD))
        .hasMessageContaining("1,000,000 bytes in a cell when unpacked");
  }

  @Test
  void aDamagedWorkbookIsRefusedInWords() throws IOException {
    byte[] whole = Files.readAllBytes(book("tables-openpyxl"));
    Path cut = Files.write(folder.resolve("cut.xlsx"), Arrays.copyOf(whole, whole.length / 2));
    assertThatThrownBy(() -> read(cut, ONE_PERIOD)).hasMessageContaining("damaged");
    for (String tag : List.of("</row>", "</sheets>", "Target=", "</sst>", "t=\"s\"><v>")) {
      Path book = edited("faults-libreoffice", tag, tag.endsWith("<v>") ? tag + "9" : "x=");
      assertThatThrownBy(
              () -> read(book, ONE_PERIOD.withSheet("Reserve").withColumn("id", "Absent")), tag)
          .isInstanceOf(InputException.class);
    }
  }

  @Test
  void withoutTheLibraryWorkbooksAreReadButNotWritten() throws Exception {
    List<URL> rest = new ArrayList<>();
    for (Class<?> type : List.of(InstanceFiles.class, IntArrayList.class)) {
      rest.add(type.getProtectionDomain().getCodeSource().getLocation());
    }
    try (URLClassLoader loader =
        new URLClassLoader(rest.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      Class<?> files = loader.loadClass(InstanceFiles.class.getName());
      Object instance = files.getMethod("read", Path.class).invoke(null, book("tables-openpyxl"));
      var write = files.getMethod("write", instance.getClass(), Path.class, CopyOption[].class);
      Path copy = folder.resolve("copy.xlsx");
      assertThatThrownBy(() -> write.invoke(null, instance, copy, new CopyOption[0]))
          .cause()
          .hasMessageContaining("needs the optional library org.dhatim:fastexcel");
    }
  }
}
