package org.incknap.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every option that a message advises is tried, and must lead to an instance. */
class AdviceTest {
  private static final String OPTION =
      "--(?:skip-incomplete|skip-hidden|increments|[a-z-]+ (?:\"[^\"]*\"|[^\\s;]*[^\\s;,)]))";

  /** Options that follow each other belong together. */
  private static final Pattern ADVICE = Pattern.compile(OPTION + "(?: " + OPTION + ")*");

  private static final Pattern WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          Name,Cost,Value/Mill,6,17/Kiln,9,25/Beide,15,42 | | 2
          Name,Cost,Value/Mill,6,17/Kiln,9,25/Total,15,42 | | 1
          Name,Cost,Value,Pick/Mill,6,17,1/Kiln,9,25,0//Limit,Used,Free/Staff,3 | | 1
          Pier,1,1/Name,Cost,Value/Mill,6,17 | | 1
          Name,Cost,Value/Mill,,17/Kiln,9,25 | | 1
          Name,Cost,Value/,6,17/Kiln,9,25 | | 2
          id,profit,weight/a,1,2/a,3,4 | | 1
          Name;Cost;Value/Mill;1,234;17 | | 2
          Name,Cost,Value,Cost,Value/Mill,6,17,1,1 | | 2
          Name,Cost,Saved ($),Hours saved/Mill,6,17,3 | | 2
          Name,Cost,Risk score,Fit score,Annual benefit/Mill,6,1,2,3 | | 3
          Name,Cost,Value,From,To/Mill,6,17,a,b | | 1
          Name,Cost,Value,Not before,Deadline/Mill,6,17,2028,/Kiln,9,25,2027,2028-05-01 | | 2
          Ref,Name,Cost,Value,Depends on/W1,Mill,6,17,NA/W2,Kiln,9,25,W1 | | 1
          Ref,Tag,Name,Cost,Value,After/A1,A2,Mill,6,17,/A2,A1,Kiln,9,25,A1 | --column requires=After | 2
          Name,Cost,Value,Exclusive/Mill,6,17,1/Kiln,9,25,1/Barn,1,1,0/Well,2,5,0 | | 1
          Name,Cost,Value,Must/Mill,6,17,yes/Kiln,9,25,no | --column status=Must | 1
          Name,Cost,Value,Exclusive/Mill,6,17,Evet/Kiln,9,25,Evet/Barn,1,1,Yok/Well,2,5,Yok | --column choice=Exclusive | 3
          Name,Cost,Value,Must/Mill,6,17,no | --column required=Must | 1
          Name,Cost,Value,Must/Mill,,17,yes/Kiln,9,25, | --column required=Must | 0
          Name,Cost,Value,After/Mill,,17,/Kiln,9,25,Mill | --column requires=After | 0
          Name,Cost,Value/Mill,high,17/Kiln,low,25 | | 0
          """)
  void adviceWorks(String text, String options, int pieces) throws IOException {
    Path sheet = Files.writeString(folder.resolve("s.csv"), text.replace('/', '\n'));
    List<String> line =
        new ArrayList<>(List.of("solve", sheet.toString(), "--capacities", "20,30"));
    line.addAll(words(options == null ? "" : options));
    List<String> advice = adviceOf(Invocation.run(line), List.of());
    assertThat(advice).hasSize(pieces);
    advice.forEach(piece -> follow(line, piece, advice, 3));
  }

  private static void follow(List<String> line, String piece, List<String> known, int depth) {
    List<String> longer = new ArrayList<>(line);
    longer.addAll(words(piece));
    Invocation run = Invocation.run(longer);
    if (run.status() != 0) {
      List<String> further = adviceOf(run, known);
      assertThat(depth > 0 && !further.isEmpty()).as(longer + ": " + run.err()).isTrue();
      further.forEach(next -> follow(longer, next, known, depth - 1));
    }
  }

  /** Without those that have a placeholder, such as HEADING. */
  private static List<String> adviceOf(Invocation run, List<String> known) {
    return ADVICE
        .matcher(run.err())
        .results()
        .map(MatchResult::group)
        .filter(piece -> !piece.contains("HEADING") && !known.contains(piece))
        .distinct()
        .toList();
  }

  private static List<String> words(String text) {
    return WORD.matcher(text)
        .results()
        .map(word -> word.group(1) != null ? word.group(1) : word.group())
        .toList();
  }

  @Tag("reference")
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          exclusive-partner-not-enforced/crossing.csv | --capacities 100 --column "choice=Mutually exclusive" | 90
          choice-no-is-a-group/transit.csv | --capacities 100 --column "choice=Mutually exclusive" | 96
          second-table-read-as-items/model.xlsx | --capacities 26 --skip-rows 8 | 58
          summary-row-taken-as-item/works.csv | --capacities 21 --skip-rows 7 | 52
          foreign-subtotal-taken-as-item/plan.csv | --capacities 24 --column weight=Затраты --column profit=Эффект --skip-rows 4 | 42
          bundle-row-dropped-as-total/habitat.xlsx | --capacities 25 --column "choice=Option group" --keep-rows 5 | 26
          sum-of-another-table/sum-table.xlsx | --quiet | 29
          stray-cell-refuses-sheet/pack.xlsx | --capacities 3 | 11
          prerequisites-name-the-code-column/water.csv | --capacities 60 --column requires=requires | 65
          na-or-zero-for-no-prerequisite/river.csv | --capacities 45 --column requires=downstream | 25
          year-outside-the-horizon/sports.csv | --capacities 40,60,90 --labels 2027,2028,2029 --column "earliest=Not before" --column latest=Deadline | 345
          deadline-as-date/dates.csv | --capacities 30,80 --labels 2027,2028 --column latest=Deadline | 215
          items-across-columns/solver.xlsx | --capacities 15 | 43
          repeated-heading-cannot-be-chosen/steps.xlsx | --capacities 13 --column profit=@3 --column weight=@B | 21
          cost-as-profit-blames-weight/packages.csv | --capacities 50,100 --column profit=Cost | 125
          """)
  void referenceSheets(String name, String options, long value) throws IOException {
    Path file = Path.of(System.getProperty("reference.dir", ""), "faults", name);
    List<String> line = new ArrayList<>(List.of("solve", "--json", file.toString()));
    line.addAll(words(options));
    assertThat(Invocation.run(line).json().get("value").asLong()).isEqualTo(value);
  }
}
