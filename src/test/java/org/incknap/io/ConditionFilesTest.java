package org.incknap.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.incknap.io.Fixtures.conditions;
import static org.incknap.io.Fixtures.items;
import static org.incknap.io.Fixtures.numbers;
import static org.incknap.io.Fixtures.periods;

import java.io.IOException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Random;
import org.incknap.model.Conditions;
import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.model.Units;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Conditions in folders and sheets, and plans. */
class ConditionFilesTest extends ReadingTestBase {
  private static final ReadOptions YEARS =
      ReadOptions.DEFAULT
          .withCapacities(numbers("5,10,20"))
          .withLabels(List.of("2027", "2028", "2029"));
  private static final String SHEET =
      """
      Name,Cost,Value,Mandatory,Not before,Deadline,Option group,Depends on
      Main pump,2,-1,Yes,,2028,,none
      "Well, north",3,9,no,2028.0,,well,Main pump; Pump house
      Pump house,1,0,,,,-,Main pump
      Pump,4,7,,2,3,well,"Well, north, Pump house"
      """;
  private static final ReadOptions ENFORCED =
      YEARS
          .withColumn("required", "Mandatory")
          .withColumn("earliest", "Not before")
          .withColumn("latest", "Deadline")
          .withColumn("choice", "Option group")
          .withColumn("requires", "Depends on");
  private static final String MEANT =
      "Main pump[required to 2] Well, north[from 2 in well needs Main pump needs Pump house] Pump house[needs Main pump] Pump[from 2 to 3 in well needs Well, north needs Pump house]";

  @BeforeEach
  void writeFolder() throws IOException {
    file("items.csv", "id,profit,weight/dam,5,4/weir,-2,3/lock,1.5,6");
    file("periods.csv", "period,capacity/2027,5/2028,9");
  }

  @Test
  void aFolderHasThreeMoreTables() throws IOException {
    file(
        "conditions.csv",
        "id,status,earliest,latest,choice/dam,Required,,2028,/lock,excluded,2,,c/weir");
    file("prerequisites.csv", "id,requires/dam,weir/weir,dam");
    file("earnings.csv", "id,period,earning/dam,2028,-0.125/weir,1,3");
    Instance instance = read(folder, ReadOptions.DEFAULT);
    assertThat(conditions(instance))
        .isEqualTo(
            "dam[required to 2 needs weir earns 2:-0.125] weir[needs dam earns 1:3] lock[excluded from 2 in c]");
    assertThat(items(instance) + " " + periods(instance))
        .isEqualTo("dam:5/4 weir:-2/3 lock:1.5/6 2027:5*1 2028:9*1");
    assertThat(instance.units().value(instance.earning(2, 0))).isEqualByComparingTo("3");
    assertThat(notes).isEmpty();
    assertThat(read(folder, ReadOptions.DEFAULT.withoutPeriods()).hasConditions()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          conditions | id,status/dam,/Lokc,required | line 3, column 1 (id): unknown id 'Lokc', nearest to 'lock'
          conditions | id,status/dam,maybe | line 2, column 2 (status): 'maybe' is neither 'required' nor 'excluded'
          conditions | id,latest/dam,31 | there is no period '31'; use a number from 1 to 2 or a label from '2027' to '2028'
          conditions | id,earliest/dam,0 | there is no period '0'
          conditions | id,status,latest/dam,required,1/weir,required,1 | no plan meets the conditions
          conditions | id,status,earliest/dom,required,/dam,yes,9 | 3 cells cannot be used
          prerequisites | id,requires/dam,lock/dam,wier | line 3, column 2 (requires): unknown id 'wier', nearest to 'weir'
          earnings | id,period,earning/dam,1,2/dam,2027,3 | line 3, column 3 (earning): duplicate earning
          earnings | id,period,earning/dam,1, | the number is missing
          earnings | id,period,earning/dam,1,9e17/weir,1,9e17 | overflows
          """)
  void aFaultIsLocated(String table, String text, String message) throws IOException {
    file(table + ".csv", text);
    assertThatThrownBy(() -> read(folder, ReadOptions.DEFAULT))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void earningsNeedProfitsThatAddUp() throws IOException {
    file("items.csv", "id,profit,weight,group/dam,5,4,g");
    file("earnings.csv", "id,period,earning/dam,1,2");
    assertThatThrownBy(() -> read(folder, ReadOptions.DEFAULT))
        .hasMessageContaining("need profits that add up");
  }

  @Test
  void aSheetsColumnsAreEnforcedOnlyIfAsked() throws IOException {
    assertThat(conditions(read(SHEET, YEARS))).isEmpty();
    for (String option :
        List.of(
            "required=Mandatory",
            "\"earliest=Not before\"",
            "latest=Deadline",
            "\"choice=Option group\"",
            "\"requires=Depends on\"")) {
      assertNoted("not enforced; --column " + option + " would");
    }
    notes.clear();
    assertThat(conditions(read(SHEET, ENFORCED))).isEqualTo(MEANT);
    assertThat(notes).noneMatch(note -> note.contains("enforce"));
  }

  @Test
  void aHeadingOverOtherThingsIsNoCondition() throws IOException {
    read("Name,Cost,Value,Status,Latest estimate,Committed/a,1,2,On hold,51000,300", YEARS);
    assertThat(notes).noneMatch(note -> note.contains("enforce"));
    read("Name,Cost,Value,Status/a,1,2,excluded", YEARS);
    assertNoted("--column status=Status");
  }

  @Test
  void badNumbersAndBadConditionsAreReportedTogether() {
    assertThatThrownBy(() -> read(SHEET + "Tank,,1,perhaps,,,,Main pump; Pump huose", ENFORCED))
        .hasMessageContainingAll(
            "missing numbers (1)",
            "'perhaps' is neither",
            "line 6, column 8 (Depends on): unknown id 'Pump huose', nearest to 'Pump house'");
  }

  @Test
  void leavingOutARowDropsNoCondition() {
    ReadOptions skipping = ENFORCED.withSkipIncomplete();
    assertThatThrownBy(() -> read(SHEET + "Tank,,1,yes,,,,", skipping))
        .hasMessageContaining("is required, but");
    assertThatThrownBy(() -> read(SHEET.replace("Pump house,1,", "Pump house,,"), skipping))
        .hasMessageContaining("'Pump house' was left out");
  }

  @Test
  void itemsOfAnyFormatCanBeRequiredAndExcluded() throws IOException {
    assertThat(
            conditions(
                read(
                    Fixtures.sample(Format.PISINGER),
                    YEARS.withRequired("i1").withRequired("i3").withExcluded("i2"))))
        .isEqualTo("i1[required] i2[excluded] i3[required]");
    assertThatThrownBy(
            () ->
                read(
                    "Name,Site,Cost,Value/Roof,East,1,1/Roof,West,1,1", YEARS.withRequired("Roof")))
        .hasMessageContaining(
            "--require: unknown id 'Roof', a name shared by 'Roof (East)', 'Roof (West)'");
    assertThatThrownBy(() -> read(folder, YEARS.withRequired("dam").withExcluded("dam")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("dam");
  }

  @Test
  void aNumberCountsFromOneEvenIfALabelLooksLikeIt() throws IOException {
    file("periods.csv", "period,capacity/0,5/1,9");
    file("conditions.csv", "id,latest/dam,1/lock,0");
    assertThat(conditions(read(folder, ReadOptions.DEFAULT))).isEqualTo("dam[to 1] lock[to 1]");
    assertNoted("periods count from 1");
  }

  @Test
  void convertingKeepsEveryConditionOrRefuses() throws IOException {
    Path sheet = file("data", SHEET);
    for (String name : List.of("out", "out.xlsx")) {
      InstanceFiles.convert(sheet, ENFORCED, folder.resolve(name));
      assertThat(conditions(InstanceFiles.read(folder.resolve(name)))).isEqualTo(MEANT);
    }
    assertThatThrownBy(
            () ->
                InstanceFiles.convert(
                    sheet,
                    ReadOptions.DEFAULT.withColumn("latest", "Deadline"),
                    folder.resolve("other")))
        .hasMessageContaining("line 2, column 6 (Deadline): this names a period");
    InstanceFiles.convert(
        sheet,
        ReadOptions.DEFAULT.withColumn("required", "Mandatory"),
        folder.resolve("out"),
        StandardCopyOption.REPLACE_EXISTING);
    assertThat(folder.resolve("out").toFile().list()).containsOnly("items.csv", "conditions.csv");
  }

  @Test
  void randomConditionsSurviveTheRoundTrip() throws IOException {
    Random random = new Random(3);
    List<String> ids = List.of("none", "-", "a b", "a", "b", "=c, d", "007", "Total", "id");
    for (int round = 0; round < 20; round++) {
      Conditions.Builder stated = Conditions.builder().choice("x y", 1, 4).require(0).exclude(2);
      for (int k = 0; k < 6; k++) {
        stated
            .prerequisite(1 + random.nextInt(8), random.nextInt(9))
            .earliest(1 + random.nextInt(8), random.nextInt(3))
            .latest(random.nextInt(9), random.nextInt(3))
            .earning(random.nextInt(9), random.nextInt(3), random.nextInt(4000) - 2000);
      }
      Instance original =
          Instance.builder()
              .ids(ids)
              .labels(List.of("3", "1", "1"))
              .profits(random.longs(9, -50, 50).toArray())
              .weights(random.longs(9, 0, 9).toArray())
              .capacities(10, 20, 30)
              .deltas(10, 10, 20)
              .units(new Units(1, 0, 2))
              .conditions(stated.build())
              .build();
      Path target = folder.resolve(round % 5 == 0 ? "out.xlsx" : "out");
      InstanceFiles.write(original, target, StandardCopyOption.REPLACE_EXISTING);
      Instance copy = InstanceFiles.read(target);
      assertThat(items(copy) + periods(copy) + conditions(copy))
          .isEqualTo(items(original) + periods(original) + conditions(original));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          id,period/lock,2/dam,1
          Year;Project;Remark/2028;lock;/2027;dam;first/;weir;
          id,period/dam,1/weir,0/lock,2028/Total,
          Adopted in 2026/id,period,label,weight,profit/dam,1,2027,4,5/lock,2,2028,6,1.5
          """)
  void anyonesPlanIsRead(String text) throws IOException {
    Plan plan = InstanceFiles.readPlan(InstanceFiles.read(folder), file("plan", text));
    assertThat(List.of(plan.period(0), plan.period(1), plan.period(2)))
        .containsExactly(0, Plan.NEVER, 1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"plan.csv", "plan.xlsx"})
  void aWrittenPlanReadsBack(String name) throws IOException {
    Instance instance = InstanceFiles.read(folder);
    for (Plan plan :
        List.of(Plan.of(1, Plan.NEVER, 0), Plan.of(Plan.NEVER, Plan.NEVER, Plan.NEVER))) {
      InstanceFiles.writePlan(instance, plan, folder.resolve(name));
      assertThat(InstanceFiles.readPlan(instance, folder.resolve(name))).isEqualTo(plan);
    }
  }

  @Test
  void allOfAPlansFaultsAreNamed() {
    assertThatThrownBy(
            () ->
                InstanceFiles.readPlan(
                    InstanceFiles.read(folder),
                    file("plan", "id,period/dam,1/damm,1/lock,3/dam,2")))
        .hasMessageContainingAll(
            "nearest to 'dam'", "there is no period '3'", "duplicate id 'dam', first on line 2");
  }
}
