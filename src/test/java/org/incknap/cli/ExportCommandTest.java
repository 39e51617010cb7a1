package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  @TempDir private Path folder;

  @Test
  void keepsTheNumbersAndIdsOfTheItemsThatTheReductionKeeps() throws IOException {
    Path sheet = sheet("id,profit,weight,group\nheavy,2.5,9,a\n\"a \"\"b\"\"\",2.5,3,a\né,1,4,b\n");
    Path model = folder.resolve("model.LP");
    Invocation export = Invocation.of("export", sheet, "--capacities 3,6 --out", model);
    assertThat(export.status()).as(export.err()).isZero();
    assertThat(export.err()).contains("keeps 2 of 3 items");
    assertThat(model)
        .hasContent(
            """
            \\ x_I_T is 1 if item I is held in period T. Both count from 1.
            \\ item 2 "a \\"b\\""
            \\ item 3 "\\u00e9"
            Maximize
             value: + 2.5 x_2_1 + 1 x_3_1 + 2.5 x_2_2 + 1 x_3_2
            Subject To
             capacity_1: + 3 x_2_1 <= 3
             capacity_2: + 3 x_2_2 + 4 x_3_2 <= 6
             nested_3: + 1 x_2_1 - 1 x_2_2 <= 0
             nested_4: + 1 x_3_1 - 1 x_3_2 <= 0
            Bounds
             0 <= x_3_1 <= 0
            Binaries
             x_2_1
             x_2_2
             x_3_2
            End
            """);
  }

  @Test
  void saysWhichSenseAnMpsFileHas() throws IOException {
    Path sheet = sheet("id,profit,weight\na,7,1\n");
    Path model = folder.resolve("model.mps");
    assertThat(Invocation.of("export", sheet, "--capacities 1 --out", model).err())
        .contains("minimises the negated value");
    assertThat(model).content().contains("x_1_1 value -7").doesNotContain("OBJSENSE");
    assertThat(Invocation.of("export", sheet, "--capacities 1 --objsense --out", model).err())
        .doesNotContain("minimises");
    assertThat(model).content().contains("x_1_1 value 7", "OBJSENSE");
  }

  @Test
  void refusesWhatItCannotWriteAndLeavesNoFile() throws IOException {
    Path sheet = sheet("id,profit,weight,vector\na,2,1,0\nb,3,1,0\n");
    Invocation linear =
        Invocation.of("export", sheet, "--capacities 1 --out", folder.resolve("m.lp"));
    assertThat(linear.status()).isEqualTo(2);
    assertThat(linear.err()).contains("no compact MIP model of a linear function");
    Invocation text =
        Invocation.of("export", sheet, "--capacities 1 --out", folder.resolve("m.txt"));
    assertThat(text.status()).isEqualTo(2);
    assertThat(text.err()).contains("must end in .lp or .mps");
    assertThat(folder).isDirectoryNotContaining(file -> !file.equals(sheet));
  }

  private Path sheet(String text) throws IOException {
    return Files.writeString(folder.resolve("sheet.csv"), text);
  }
}
