package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import org.incknap.io.InstanceFiles;
import org.incknap.model.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConvertCommandTest {
  private static final String ESTATE =
      "Project,Cost,Benefit,After,Site,Owner/Road,30,1,,,Ann/Homes,40,75.5,Road,east,Bo/Park,30,20,,east,Cy/Pier,,4,,,Di/Total,100,100.5,,,";
  private static final String OPTIONS =
      "--capacities 50,70 --labels 2027,2028 --column requires=After --column choice=Site --skip-incomplete";

  @TempDir Path folder;

  private Path sheet(String text) throws IOException {
    return Files.writeString(folder.resolve("s.csv"), text.replace('/', '\n'));
  }

  @Test
  void aDryRunSaysWhatWasUnderstoodAndWritesNothing() throws IOException {
    Path out = folder.resolve("out");
    Invocation run = Invocation.of("convert --dry-run", sheet(ESTATE), OPTIONS, "--out", out);
    assertThat(run.out())
        .contains(
            "weight is 'Cost', column 2",
            "ignored 'Owner'",
            "line 5 'Pier' is incomplete",
            "line 6 'Total' adds up other rows",
            "3 items, with a weight of 100 and a profit of 96.5",
            "50 in 2027 and 70 in 2028",
            "At most one of Homes, Park",
            "Homes needs Road");
    assertThat(out).doesNotExist();
    assertThat(Invocation.of("convert --dry-run", sheet("profit,weight/1,2")).out())
        .contains("no periods");
    assertThat(Invocation.of("convert", sheet(ESTATE)).err()).contains("--out DIR");
  }

  @Test
  void thePlanPageSaysTheSame() throws IOException {
    Path page = folder.resolve("plan.html");
    Invocation.of("solve", sheet(ESTATE), OPTIONS, "--report", page);
    assertThat(page)
        .content()
        .contains("Homes needs Road", "adds up other rows", "column 2", "a profit of 96.5");
  }

  @Test
  void aReducedInstanceHasTheSameOptimumAndItsPlansCarryOver() throws IOException {
    Random random = new Random(5);
    for (int round = 0; round < 10; round++) {
      StringBuilder text = new StringBuilder("id,profit,weight,from,to");
      for (int edge = 0; edge < 9; edge++) {
        text.append(
            "/e%d,2.5,%d,v%d,v%d"
                .formatted(edge, 1 + random.nextInt(9), random.nextInt(5), random.nextInt(5)));
      }
      Path sheet = sheet(text.toString());
      Path out = folder.resolve("out" + round);
      Path plan = folder.resolve("plan.csv");
      String options =
          "--capacities 4,9,15 --deltas 2,1,3 --labels a,b,c"
              + (round % 2 == 0 ? " --exclude e1" : "");
      assertThat(Invocation.of("convert --reduce", sheet, options, "--out", out).status()).isZero();
      Instance reduced = InstanceFiles.read(out);
      assertThat(reduced.isModular() && reduced.size() < 5 && reduced.label(2).equals("c"))
          .isTrue();
      var value = Invocation.of("solve --json", out, "--plan", plan).json().get("value");
      assertThat(Invocation.of("evaluate --json", sheet, plan, options).json().get("value"))
          .isEqualTo(value)
          .isEqualTo(Invocation.of("solve --json", sheet, options).json().get("value"));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          id,profit,weight,group/a,2,1,g/b,3,1,g | --capacities 5 | not all-or-nothing
          id,profit,weight,group/a,2,1,g/b,2,3,g | --capacities 5 --require b | 'b' is required
          id,profit,weight,After/a,2,1,/b,2,3,a | --column requires=After | 'b' has a prerequisite
          """)
  void anUnsoundReductionIsRefused(String text, String options, String cause) throws IOException {
    Invocation run =
        Invocation.of("convert --reduce", sheet(text), options, "--out", folder.resolve("out"));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(cause);
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
