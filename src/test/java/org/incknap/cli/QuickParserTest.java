package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import picocli.CommandLine;

/** Whatever the shortcut accepts, picocli accepts too, and sets the same fields. */
class QuickParserTest {
  private static final PrintWriter NOWHERE = new PrintWriter(Writer.nullWriter());
  private static final List<String> VALUES =
      List.of(
          "3",
          "1e3",
          "0.5",
          "1,2",
          "a b",
          "k=v",
          "k=",
          "=v",
          "k=v=w",
          "k\\=v=w",
          "\"k=v\"",
          "\"q\"",
          "-1",
          "",
          "--json",
          "--",
          "-",
          "@f",
          "${user.home}",
          "true",
          "help",
          "solve");

  @ParameterizedTest
  @FieldSource("org.incknap.cli.QuickParser#COMMANDS")
  void itAgreesWithPicocliOnRandomLines(String command) {
    var spec = parser(command).getSubcommands().get(command).getCommandSpec();
    List<String> names = List.copyOf(spec.optionsMap().keySet());
    Random random = new Random(1);
    int accepted = 0;
    for (int trial = 0; trial < 10 * names.size(); trial++) {
      List<List<String>> groups = new ArrayList<>();
      spec.positionalParameters().forEach(each -> groups.add(List.of(any(VALUES, random))));
      for (int k = random.nextInt(3); k > 0; k--) {
        String name = any(names, random);
        List<String> group =
            switch (random.nextInt(3)) {
              case 0 -> List.of(name);
              case 1 -> List.of(name, any(VALUES, random));
              default -> List.of(name + "=" + any(VALUES, random));
            };
        for (int times = random.nextInt(8) == 0 ? 2 : 1; times > 0; times--) {
          groups.add(random.nextInt(groups.size() + 1), group);
        }
      }
      groups.add(0, List.of(command));
      accepted += compare(groups.stream().flatMap(List::stream).toArray(String[]::new)) ? 1 : 0;
    }
    assertThat(accepted).isGreaterThan(names.size());
  }

  @Test
  void itTakesOrdinaryLines() {
    String line =
        "solve a.csv --capacities 1,2 --increments --column profit=Gain --column=id= --json -q"
            + " --time-limit 2.5 --work-limit=1e6 --threads 2 --require a --require b --plan p.csv"
            + " --memory-limit=4194304k --stats --skip-rows 5,8-12";
    assertThat(compare(line.split(" "))).isTrue();
  }

  private static boolean compare(String[] args) {
    Subcommand quick = QuickParser.parse(args, NOWHERE, NOWHERE);
    if (quick != null) {
      Object full = parser(args[0]).parseArgs(args).subcommand().commandSpec().userObject();
      assertThat(quick).as(List.of(args).toString()).usingRecursiveComparison().isEqualTo(full);
    }
    return quick != null;
  }

  private static CommandLine parser(String command) {
    return FullParser.of(List.of(command), NOWHERE, NOWHERE);
  }

  private static String any(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }
}
