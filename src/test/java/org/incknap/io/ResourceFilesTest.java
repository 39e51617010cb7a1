package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.periods;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.incknap.model.DrawnResources;
import org.incknap.model.Evaluation;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Resource;
import org.incknap.oracle.BuiltInFunction;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ResourceFilesTest extends ReadingTestBase {
  private static final String SHEET =
      "Name,Cost,Crew,Value/Dam,40,1.5,9/Weir,25,,4/Lock,10,2,3/Total,75,3.5,16";

  @BeforeEach
  void writeFolder() throws IOException {
    file("items.csv", "id,profit/dam,5/weir,2");
    file("periods.csv", "period/2027/2028/2029");
    file("resource-limits.csv", "resource,period,limit,carry/crew,,3,/crew,2028,4.5,/fund,,10,yes");
    file(
        "resource-uses.csv",
        "id,resource,amount,offset,duration,start/dam,crew,2,1,all,/dam,crew,0.25,,2,/weir,fund,7,,,2027/weir,fund,9,,,2");
  }

  /** Each resource's limits, and what it is charged if all items are inserted in the period. */
  private static String resources(Instance instance, int period) {
    Plan plan = Plan.of(IntStream.range(0, instance.size()).map(item -> period).toArray());
    return instance.conditions().resources().stream()
        .map(
            resource -> {
              long[] used = resource.used(plan, instance.periods());
              return resource.name()
                  + (resource.carriesOver() ? "+" : "")
                  + IntStream.range(0, used.length)
                      .mapToObj(
                          t ->
                              resource.amount(used[t]).stripTrailingZeros().toPlainString()
                                  + "/"
                                  + resource
                                      .amount(resource.limit(t))
                                      .stripTrailingZeros()
                                      .toPlainString())
                      .toList();
            })
        .collect(Collectors.joining(" "));
  }

  private static ReadOptions options(String line) {
    ReadOptions options = ReadOptions.DEFAULT;
    for (String option : line.split(" ", -1)) {
      String[] parts = option.split(":", 2);
      options =
          options.with(
              parts[0],
              parts.length == 1
                  ? List.of()
                  : parts[1].contains("=") ? List.of(parts[1]) : List.of(parts[1].split(",", -1)));
    }
    return options;
  }

  @Test
  void aFolderNeedsNoWeightsOrCapacities() {
    Instance instance = read(folder, ReadOptions.DEFAULT);
    assertThat(items(instance) + " " + periods(instance))
        .isEqualTo("dam:5/0 weir:2/0 2027:0*1 2028:0*1 2029:0*1");
    assertThat(resources(instance, 0))
        .isEqualTo("crew[0.25/3, 2.25/4.5, 2/3] fund+[7/10, 0/10, 0/10]");
    assertThat(resources(instance, 1))
        .isEqualTo("crew[0/3, 0.25/4.5, 2.25/3] fund+[0/10, 9/10, 0/10]");
    assertThat(notes).isEmpty();
    assertThat(read(folder, ReadOptions.DEFAULT.withoutPeriods()).hasResources()).isTrue();
  }

  @Test
  void theLimitsMayNameThePeriods() throws IOException {
    Files.delete(folder.resolve("periods.csv"));
    assertThatThrownBy(() -> read(folder, ReadOptions.DEFAULT))
        .hasMessageContaining("the periods are not known");
    assertThat(read(folder, options("labels:2027,2028")).periods()).isEqualTo(2);
    file("resource-limits.csv", "resource,period,limit/crew,2028,3/crew,2027,4/fund,,1");
    assertThat(periods(read(folder, ReadOptions.DEFAULT))).isEqualTo("2027:0*1 2028:0*1");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          uses | id,resource,amount/dam,crew,1/dam,crow,1 | line 3, column 2 (resource): unknown resource 'crow'; give it a row
          uses | id,resource,amount/damm,crew,1 | line 2, column 1 (id): unknown id 'damm', nearest to 'dam'
          uses | id,resource,amount/dam,crew,-1 | line 2, column 3 (amount): '-1' is negative; an amount is 0 or more
          uses | id,resource,amount/dam,crew, | line 2, column 3 (amount): the number is missing
          uses | id,resource,amount,offset/dam,crew,1,-1 | line 2, column 4 (offset): '-1' is negative
          uses | id,resource,amount,duration/dam,crew,1,0 | line 2, column 4 (duration): '0' is no duration
          uses | id,resource,amount,start/dam,crew,1,4 | line 2, column 4 (start): there is no period '4'
          uses | id,resource,amount,duration/dam,crew,4e17,all | overflows
          limits | resource,period,limit/fund,,1/crew,1,3/crew,3,3 | line 3, column 1 (resource): 'crew' has no limit for period 2028; add a row
          limits | resource,period,limit/crew,,-3 | line 2, column 3 (limit): '-3' is negative
          limits | resource,period,limit/crew,1,3/crew,2027,3 | line 3, column 3 (limit): duplicate limit
          limits | resource,period,limit/crew,2031,3 | line 2, column 2 (period): there is no period
          limits | resource,limit,carry/crew,3,partly | line 2, column 3 (carry): 'partly' is neither
          limits | resource,period,limit,carry/crew,,3,yes/crew,1,3,no | line 3, column 4 (carry): an earlier row
          """)
  void aFaultIsLocated(String table, String text, String message) throws IOException {
    file("resource-" + table + ".csv", text);
    assertThatThrownBy(() -> read(folder, ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aTableUnderAnotherNameIsNotPassedOver() throws IOException {
    Files.move(folder.resolve("resource-uses.csv"), folder.resolve("resource_uses.csv"));
    assertThatThrownBy(() -> read(folder, ReadOptions.DEFAULT))
        .hasMessageContaining("add the table resource-uses");
    Files.move(folder.resolve("resource-limits.csv"), folder.resolve("resources.csv"));
    file("items.csv", "profit,weight/1,1");
    read(folder, options("capacities:1,2,3"));
    assertNoted("resource_uses.csv: not used", "resource-uses.csv");
    assertNoted("resources.csv: not used", "resource-limits.csv");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          capacities:50,80 lapse | 75 | budget[75/50, 0/30]
          capacities:50,30.5 increments lapse resource:crew=2,3 | 75 | Crew[3.5/2, 0/3] budget[75/50, 0/30.5]
          resource:Cost=50,30 resource:Crew=2 | 0 | Cost[75/50, 0/30] Crew[3.5/2, 0/2]
          capacities:60,70 resource:Cost=50,30 | 75 | Cost[75/50, 0/30]
          column:weight= resource:@3=2 deltas:1,1 | 0 | Crew[3.5/2, 0/2]
          """)
  void aSheetsColumnsBecomeResources(String line, long weight, String meant) throws IOException {
    InstanceFiles.convert(file("data", SHEET), options(line), folder.resolve("out"));
    for (Instance instance :
        List.of(read(SHEET, options(line)), InstanceFiles.read(folder.resolve("out")))) {
      assertThat(resources(instance, 0)).isEqualTo(meant);
      assertThat(
              instance
                  .units()
                  .weight(IntStream.range(0, instance.size()).mapToLong(instance::weight).sum()))
          .isEqualByComparingTo("" + weight);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          resource:Crew=2,2 | --column weight=
          resource:Staff=2 capacities:9 | there is no column 'Staff'
          resource:Crew=2,2,2 capacities:9,9 | the number of limits, 3, is not that of periods, 2
          resource:Crew=2,-1 | negative
          resource:Crew=2 resource:Crew=3 capacities:9 | a resource named 'Crew' already
          lapse | no capacity
          """)
  void aFaultyOptionIsNamed(String line, String message) {
    assertThatThrownBy(() -> read(SHEET, options(line))).hasMessageContaining(message);
  }

  @Test
  void aWrittenInstanceAdmitsTheSamePlans() throws IOException {
    Random random = new Random(1);
    int feasible = 0;
    for (int seed = 0; seed < 60; seed++) {
      for (Instance original :
          new DrawnResources(seed, 5)
              .ifBuilt().filter(drawn -> drawn.function() instanceof BuiltInFunction).stream()
                  .toList()) {
        Path target = folder.resolve(seed % 8 == 0 ? "out.xlsx" : "out");
        InstanceFiles.write(original, target, StandardCopyOption.REPLACE_EXISTING);
        Instance copy = InstanceFiles.read(target);
        for (int trial = 0; trial < 50; trial++) {
          Plan plan =
              Plan.of(
                  random
                      .ints(original.size(), -original.periods(), original.periods())
                      .map(t -> t < 0 ? Plan.NEVER : t)
                      .toArray());
          boolean admitted = Evaluation.violations(original, plan).isEmpty();
          assertThat(Evaluation.violations(copy, plan).isEmpty())
              .as("seed " + seed)
              .isEqualTo(admitted);
          feasible += admitted ? 1 : 0;
        }
      }
    }
    assertThat(feasible).isBetween(100, 1500);
  }

  @Test
  void aChoiceMayHaveTheNameOfAResource() throws IOException {
    Instance original =
        Instance.builder()
            .profits(1, 1, 1)
            .weights(1, 1, 1)
            .capacities(3, 3)
            .build()
            .with(
                more ->
                    more.resource(Resource.named("x").limit(9).use(0, 1).build())
                        .choice("a; b", 0, 1)
                        .choice("x", 1, 2));
    InstanceFiles.write(original, folder.resolve("out"));
    Instance copy = InstanceFiles.read(folder.resolve("out"));
    assertThat(resources(copy, 0)).isEqualTo("x[1/9, 0/9] x (choice)+[2/1, 0/0]");
    assertThat(copy.conditions().choices()).containsExactly("(a; b)");
  }
}
