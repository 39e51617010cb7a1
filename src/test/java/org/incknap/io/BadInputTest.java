package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables below, a slash stands for a line end. */
class BadInputTest {
  @TempDir Path folder;

  private void assertRefused(Path path, ReadOptions options, String message) {
    assertThatThrownBy(() -> InstanceFiles.read(path, options))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message)
        .hasMessageContaining("; ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          items | id,profit,weight/a,1,2//b,2,-1 | , line 4, column 3 (weight): '-1' is negative
          items | id,profit,weight/"a/b",1,2/c,1, | , line 4, column 3 (weight): the number is missing
          items | id,profit,weight/a,1,2/ a ,1,2 | , line 3, column 1 (id): duplicate id 'a', first on line 2
          items | id,profit,weight/,1,2 | , line 2, column 1 (id): the cell is empty
          items | id,profit,weight,Profit/a,1,2,3 | , line 1, column 4: duplicate column 'Profit'
          items | value,benefit,cost/1,2,3 | , line 1, column 2: both 'value' and 'benefit' may be the profit
          items | id,profit,heft/a,1,2 | , line 1: there is no column 'weight'
          items | id,profit,weight/a,1 | , line 2, column 3 (weight): the row is short
          items | id,profit,weight/a,1,234,5 | , line 2, column 4: the row has more cells
          items | id,profit,weight/"a,1,2/b,1,2/"c",1,2 | , line 2: a quoted cell in this row is not closed
          items | profit,weight,group,slots/1,2,a,b | , line 1, column 4 (slots): two kinds of structure
          items | profit,weight,from/1,2,a | , line 1, column 3 (from): an edge needs both
          items | profit,weight,from,to/1,2,a, | , line 2, column 4 (to): the cell is empty
          items | profit,weight,covers/1,2,a | , line 1, column 1 (profit): items with 'covers' have no profit
          items | profit,weight,group/-1,2,a | , line 2, column 1 (profit): '-1' is negative; a profit may be negative only without a structure
          items | profit,weight,vector/1,2,1 0 1 | , line 2, column 3 (vector): position 1 is listed twice
          items | profit,weight,vector/1,2,1.5 | , line 2, column 3 (vector): '1.5' is not a whole number
          items | profit,weight/1,$2/1,€2 | , line 3, column 2 (weight): '€2' is not in $
          items | profit,weight/1,9e18/1,9e18 | , line 3, column 2 (weight): the total up to here overflows
          items | profit,weight/100,1/1e-18,1 | , line 2, column 1 (profit): the total up to here overflows 64 bits when counted exactly to 18
          items | `` | : the file is empty
          periods | capacity/5/4 | , line 3, column 1 (capacity): the capacity falls from 5 to 4; capacities are cumulative
          periods | capacity/1e19 | , line 2, column 1 (capacity): the number overflows
          periods | capacity,delta | : there are no periods
          groups | group,parent/a,b/b,c/c,b | , line 3, column 2 (parent): a cycle of parents
          groups | group,parent/a,z | , line 2, column 2 (parent): unknown parent 'z'
          groups | group,limit/a,1/a,2 | , line 3, column 1 (group): duplicate group 'a'
          groups | group,limit/a,-1 | , line 2, column 2 (limit): '-1' is negative
          """)
  void aFaultyTableIsLocated(String table, String text, String message) throws IOException {
    file(folder, "items.csv", "profit,weight,group\n1,1,a\n");
    file(folder, "periods.csv", "capacity\n5\n");
    file(folder, table + ".csv", text.replace('/', '\n'));
    assertRefused(folder, ReadOptions.DEFAULT, table + ".csv" + message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          5 10/1 2/3 4 | line 3: it ends after 2 of 5 items
          3 10/1 2/3 4/5 | line 4, column 2: the weight is missing
          4 10/1 2/3 x/5 6/7 8 | line 3, column 2 (weight): 'x' is not a number
          4 10/1 2/3 4/5 6/7 8/1 0 | 2 of 4 values of the solution
          2/0 1 2/1 3 4 | it ends before the capacity
          2/0 1 2/0 3 4/9 | line 3, column 1: duplicate id '0'
          40000000 10/1 2 | it ends after 1 of 40000000 items
          2000000000 10/1 2 | limit of 50,000,000 items
          99999999999999999999999/0 1 2 | limit of 50,000,000 items
          p sp 5 9000000000/a 1 2 3 | limit of 50,000,000 arcs
          p sp 2 2/a 1 2 3/a 1 3 3 | line 3: there are more than the 2 nodes announced
          p sp 2 1/a 1 2 3/a 2 1 3 | line 3: there is more than the file announced
          2 40000000/1 1 1 1 1/1 1 1 1 1 | the layout is not recognised
          3 4/1 1 1 1/1/2/2/3 4/1/9 | line 8, column 1: '9' is not a column from 1 to 4
          % Directed gra | the layout is not recognised
          <NUMBER OF | where <END OF METADATA> belongs
          % Nodes: 3 Edges: 3/0 1 | it ends after 1 of 3 edges
          META/PROJECTS/project_id;cost/1;5/VOTES/voter_id;vote/1;2 | line 7, column 2 (vote): unknown project '2'
          a/n 0/c 1/z 0/time 0/-----/b/n 0 | it holds 2 instances; choose one with --instance NAME: 'a' to 'b'
          """)
  void aFaultyPublicFileIsLocated(String text, String message) throws IOException {
    assertRefused(file(folder, "data", text.replace('/', '\n')), ONE_PERIOD, message);
  }

  @Test
  void theProductOfProfitsAndDeltasMustFit() throws IOException {
    Path file = file(folder, "data", "profit,weight\n5e18,1\n");
    assertRefused(file, ONE_PERIOD.withDeltas(Fixtures.numbers("2")), "total delta overflows");
  }

  @Test
  void oversizedInputIsRefused() throws IOException {
    String longName = "id,profit,weight\n" + "x".repeat(40_000) + ",1,1";
    assertRefused(file(folder, "a", longName), ONE_PERIOD, "32,767 characters in a name");
    assertRefused(file(folder, "b", "x".repeat(16_000_001)), ONE_PERIOD, "characters in a line");
    String openQuote = "id,profit,weight\n\"" + "123456789\n".repeat(1_700_000);
    assertRefused(file(folder, "c", openQuote), ONE_PERIOD, "line 2: more than the limit");
    file(folder, "items.csv", "profit,weight\n");
    file(folder, "periods.csv", "capacity\n" + "1\n".repeat(1_000_001));
    assertRefused(folder, ReadOptions.DEFAULT, "1,000,000 periods");
  }

  @Test
  void whatIsNotTextIsNamed() throws IOException {
    assertRefused(folder.resolve("absent"), ONE_PERIOD, "no such file");
    assertRefused(folder, ONE_PERIOD, "no items.csv");
    assertRefused(file(folder, "a.xlsx", "PK\3\4rest"), ONE_PERIOD, "workbook");
    assertRefused(file(folder, "b", "\0\0\0\0\1\2"), ONE_PERIOD, "binary data");
    byte[] packed = Fixtures.gzip(new byte[] {'1', ' ', '2'});
    Path cut = Files.write(folder.resolve("c"), Arrays.copyOf(packed, packed.length - 5));
    assertRefused(cut, ONE_PERIOD, "gzip data is truncated");
    byte[] mixed = {(byte) 0xc3, (byte) 0xa9, '\n', 'a', (byte) 0xe9, '\n'};
    assertRefused(Files.write(folder.resolve("d"), mixed), ONE_PERIOD, "line 2, column 2");
  }

  @Test
  void optionsThatDoNotFitAreRefused() throws IOException {
    Path file = file(folder, "data", "profit,weight\n1,1\n");
    assertRefused(file, ReadOptions.DEFAULT, "--capacities");
    assertRefused(file, ONE_PERIOD.withDeltas(Fixtures.numbers("1,2")), "number of deltas, 2");
    assertRefused(
        file, ONE_PERIOD.withCapacities(Fixtures.numbers("1,-2")), "value 2: -2 is negative");
    assertRefused(file, ONE_PERIOD.withCapacities(Fixtures.numbers("1e999999999")), "exponent");
    assertRefused(file, ONE_PERIOD.withInstance("x"), "leave out --instance");
    assertRefused(file, ONE_PERIOD.withColumn("id", "Code"), "no column 'Code'");
    assertRefused(file, ONE_PERIOD.withColumn("cost", "x"), "unknown column 'cost'");
  }
}
