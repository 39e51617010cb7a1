package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.incknap.io.Fixtures.file;
import static org.incknap.io.Fixtures.numbers;
import static org.incknap.io.Fixtures.periods;
import static org.incknap.io.Fixtures.value;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.model.Instance;
import org.incknap.model.Units;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FolderTest {
  private static final int CHAIN = 50_000;

  @TempDir Path folder;

  @BeforeEach
  void writeFolder() throws IOException {
    file(folder, "items.csv", "profit,weight\n1.5,10\n2,15.5\n");
    file(folder, "periods.csv", "period,capacity,delta\n2027,10,1\n2028,20.25,0.955\n");
  }

  private Instance withItems(String text) throws IOException {
    file(folder, "items.csv", text);
    return InstanceFiles.read(folder);
  }

  private String periodsWith(ReadOptions options) {
    return periods(InstanceFiles.read(folder, options));
  }

  @Test
  void decimalsAreScaledExactly() {
    Instance instance = InstanceFiles.read(folder);
    assertThat(instance.units()).isEqualTo(new Units(1, 2, 3));
    assertThat(instance.weight(1)).isEqualTo(1550);
    assertThat(periods(instance)).isEqualTo("2027:10*1 2028:20.25*0.955");
    assertThat(periods(InstanceFiles.read(folder.resolve("items.csv"))))
        .isEqualTo(periods(instance));
  }

  @Test
  void optionsOverrideThePeriods() {
    ReadOptions plain = ReadOptions.DEFAULT;
    assertThat(periodsWith(plain.withCapacities(numbers("1,2"))))
        .isEqualTo("2027:1*1 2028:2*0.955");
    assertThat(periodsWith(plain.withCapacities(numbers("7")))).isEqualTo("1:7*1");
    assertThat(periodsWith(plain.withDeltas(numbers("0,3")))).isEqualTo("2027:10*0 2028:20.25*3");
    assertThat(periodsWith(plain.withIncrements())).isEqualTo("2027:10*1 2028:30.25*0.955");
    assertThat(periodsWith(plain.withWeightFractions(numbers("0.25")))).isEqualTo("1:6.3*1");
    assertThat(periodsWith(plain.withBudgetFractions(numbers("0.5,0.25,0.25")).withIncrements()))
        .isEqualTo("1:10.1*1 2:15.1*1 3:20.2*1");
    assertThat(periodsWith(plain.withoutPeriods())).isEqualTo("1:25.5*1");
  }

  @Test
  void groupsNestAndDefaultToOne() throws IOException {
    file(folder, "groups.csv", "group,limit,parent\nin,2,out\nout,3,\nside,2,out\n");
    Instance instance =
        withItems(
            """
            profit,weight,group
            1,1,in
            1,1,in
            1,1,in
            1,1,side
            1,1,side
            1,1,caf\u00e9
            1,1,cafe\u0301
            1,1,
            1,1,
            """);
    assertThat(value(instance, 0, 1, 2)).isEqualTo(2);
    assertThat(value(instance, 0, 1, 3, 4)).isEqualTo(3);
    assertThat(value(instance, 5, 6)).isEqualTo(1);
    assertThat(value(instance, 7, 8)).isEqualTo(2);
  }

  @Test
  void theOtherStructuresAreRead() throws IOException {
    String edges = "profit,weight,from,to\n4,1,a,b\n2,1,b,c\n1,1,c,a\n9,1,d,d\n";
    assertThat(value(withItems(edges), 0, 1, 2, 3)).isEqualTo(6);
    String vectors = "profit,weight,vector\n4,1,0 2000000000\n2,1,0\n1,1,2000000000\n9,1,\n";
    assertThat(value(withItems(vectors), 0, 1, 2, 3)).isEqualTo(6);
    String slots = "profit,weight,slots\n4,1,am  pm\n2,1,am\n1,1,pm\n9,1,\n";
    assertThat(value(withItems(slots), 0, 1, 2, 3)).isEqualTo(6);
    file(folder, "elements.csv", "element,value\nx,2.5\ny,0\nunused,7\n");
    assertThat(value(withItems("weight,covers\n1,x y\n1,x z z\n1,\n"), 0, 1, 2)).isEqualTo(35);
  }

  @Test
  void anEmptyListOfItemsIsOrdinary() throws IOException {
    assertThat(withItems("id,profit,weight\n").size()).isZero();
    assertThat(withItems("id,weight,covers").size()).isZero();
  }

  @Test
  void longChainsNeedNoStack() throws IOException {
    int[] all = IntStream.range(0, CHAIN).toArray();
    assertThat(
            value(withItems(rows("profit,weight,from,to", k -> "1,1," + k + "," + (k + 1))), all))
        .isEqualTo(CHAIN);
    // The last item can be matched only by moving every other one.
    IntFunction<String> slots = k -> k == CHAIN - 1 ? "1,1,0" : "1,1," + k + " " + (k + 1);
    assertThat(value(withItems(rows("profit,weight,slots", slots)), all)).isEqualTo(CHAIN);
    file(folder, "groups.csv", rows("group,parent", k -> k + "," + (k + 1 < CHAIN ? k + 1 : "")));
    assertThat(value(withItems("profit,weight,group\n1,1,0\n1,1,7\n"), 0, 1)).isEqualTo(1);
  }

  private static String rows(String header, IntFunction<String> row) {
    return IntStream.range(0, CHAIN)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", ""));
  }
}
