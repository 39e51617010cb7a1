package org.incknap.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.incknap.io.Fixtures.ONE_PERIOD;
import static org.incknap.io.Fixtures.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Whatever is done to a file, reading gives an instance or an error that names it. */
class MutationTest {
  private static final int ROUNDS = Integer.getInteger("mutation.rounds", 150);
  private static final List<String> INSERTS =
      List.of(
          "\n",
          "\r",
          " ",
          "\t",
          ",",
          ";",
          "\"",
          "'",
          "-",
          ".",
          "e",
          "0",
          "1",
          "#",
          "%",
          "$",
          "(",
          "<",
          "\0",
          "\u00ff",
          "\u00c3",
          "\u001f",
          "1e30",
          "1e-30",
          "2147483648",
          "49999999",
          "9223372036854775807",
          "1,234",
          "sep=",
          "Total",
          "VOTES\n",
          "-----\n");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Format.class)
  void files(Format format) throws IOException {
    ReadOptions options =
        format == Format.PISINGER_MULTI ? ONE_PERIOD.withInstance("k_2") : ONE_PERIOD;
    Path file = folder.resolve("data");
    if (format == Format.MINELIB) {
      options = ReadOptions.DEFAULT;
      file = folder.resolve("data.cpit");
      file(folder, "data.prec", "0 0\n1 0\n2 2 0 1\n");
    }
    mutate(Fixtures.sample(format), file, file, options);
    mutate(Fixtures.sample(format), file, file, options.withFormat(format));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          items | sep=;/A title/Name;Cost;Value;group/a;1.200,5;3 %;g/b;2;4;/Total;1.202,5;; |
          items | profit,weight,from,to/1,2,a,b/3,4,b,c |
          items | profit,weight,vector/1,2,0 5/3,4,5 |
          items | profit,weight,slots/1,2,a b/3,4,b |
          periods | period,capacity,delta/2027,10,1/2028,20.5,0.9 | profit,weight/1,2
          groups | group,limit,parent/a,2,b/b,3,c/c,1, | profit,weight,group/1,2,a
          elements | element,value/x,2.5/y,3 | weight,covers/1,x y z/2,y
          """)
  void tablesOfAFolder(String table, String text, String items) throws IOException {
    file(folder, "periods.csv", "capacity\n5\n");
    file(folder, "items.csv", String.valueOf(items).replace('/', '\n'));
    mutate(text.replace('/', '\n'), folder.resolve(table + ".csv"), folder, ReadOptions.DEFAULT);
  }

  private void mutate(String original, Path file, Path input, ReadOptions options)
      throws IOException {
    Random random = new Random(original.hashCode());
    int refused = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutated(original, random);
      byte[] bytes = text.getBytes(ISO_8859_1);
      Files.write(file, round % 10 == 0 ? damagedGzip(bytes, random) : bytes);
      try {
        InstanceFiles.read(input, options);
      } catch (InputException e) {
        assertThat(e.getMessage())
            .contains(folder.toString())
            .contains("; ")
            .doesNotContain("null");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("on this input:\n" + text, e);
      }
    }
    assertThat(refused).as("both outcomes are exercised").isBetween(1, ROUNDS - 1);
  }

  private static String mutated(String original, Random random) {
    StringBuilder text = new StringBuilder(original);
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      int end = Math.min(text.length(), at + 1 + random.nextInt(random.nextBoolean() ? 2 : 12));
      String insert = INSERTS.get(random.nextInt(INSERTS.size()));
      switch (random.nextInt(7)) {
        case 0 -> text.setLength(at);
        case 1, 2 -> text.delete(at, end);
        case 3 -> text.insert(at, text.substring(at, end));
        case 4 -> text.replace(at, end, insert);
        default -> text.insert(at, insert);
      }
    }
    return text.toString();
  }

  private static byte[] damagedGzip(byte[] bytes, Random random) throws IOException {
    byte[] packed = Fixtures.gzip(bytes);
    packed[random.nextInt(packed.length)] ^= (byte) (1 << random.nextInt(8));
    return packed;
  }
}
