package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.incknap.model.Plan.NEVER;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ConditionsTest {
  private static final Instance TOWN =
      Instance.builder()
          .ids(List.of("road", "depot", "bridge", "tunnel"))
          .profits(-1, 5, 7, 9)
          .weights(2, 3, 4, 5)
          .capacities(4, 9, 12)
          .labels(List.of("2027", "2028", "2029"))
          .build();

  @Test
  void anInstanceIsRefusedExactlyIfItHasNoPlan() {
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
      DrawnConditions drawn = new DrawnConditions(seed, 5);
      Optional<Instance> instance = drawn.ifPossible();
      assertThat(instance.isPresent()).as("seed %d", seed).isEqualTo(drawn.optimum().isPresent());
      refused += instance.isEmpty() ? 1 : 0;
      if (instance.isPresent()) {
        assertThat(drawn.value(Plan.minimal(instance.get()))).as("seed %d", seed).isPresent();
        assertThat(instance.get().trivialBound())
            .isGreaterThanOrEqualTo(drawn.optimum().getAsLong());
      }
    }
    assertThat(refused).isBetween(50, 700);
  }

  @Test
  void evaluationAndOrdersAgreeWithTheDefinition() {
    for (int seed = 0; seed < 1500; seed++) {
      DrawnConditions drawn = new DrawnConditions(seed, 7);
      Instance instance = drawn.ifPossible().orElse(null);
      Random random = new Random(seed);
      for (int k = 0; instance != null && k < 5; k++) {
        int[] order = IntArrays.shuffle(IntStream.range(0, instance.size()).toArray(), random);
        Plan ordered = Plan.inOrder(instance, order);
        assertThat(drawn.value(ordered))
            .as("seed %d", seed)
            .hasValue(Evaluation.of(instance, ordered).value());
        Plan any =
            Plan.of(
                random
                    .ints(instance.size(), -2, instance.periods())
                    .map(t -> Math.max(t, NEVER))
                    .toArray());
        boolean feasible = Evaluation.violations(instance, any).isEmpty();
        assertThat(
                feasible
                    ? OptionalLong.of(Evaluation.of(instance, any).value())
                    : OptionalLong.empty())
            .as("seed %d", seed)
            .isEqualTo(drawn.value(any));
      }
    }
  }

  @Test
  void aClashNamesItsItemsAndPeriod() {
    clash(
        c -> c.require(1).prerequisite(1, 0).exclude(0),
        "'road' is needed by the required 'depot', but it is excluded",
        NEVER,
        0,
        1);
    clash(
        c -> c.require(1).latest(1, 1).prerequisite(1, 0).earliest(0, 2),
        "due by period 2028 for 'depot', but may not be inserted before period 2029",
        1,
        0,
        1);
    clash(
        c -> c.require(2).require(3).choice("crossing", 2, 3),
        "both are of the choice 'crossing'",
        NEVER,
        2,
        3);
    clash(
        c -> c.require(1).latest(1, 0).prerequisite(1, 0).require(3),
        "'depot', 'road' (needed by 'depot') must be inserted by period 2027, but weigh 5, over its capacity 4",
        0,
        0,
        1);
  }

  @Test
  void listsAllThatAPlanBreaks() {
    Instance instance =
        TOWN.with(
            c ->
                c.require(0)
                    .prerequisite(1, 0)
                    .earliest(2, 1)
                    .latest(3, 0)
                    .exclude(3)
                    .choice("crossing", 2, 3));
    Plan plan = Plan.of(NEVER, 0, 0, 2);
    assertThat(Evaluation.violations(instance, plan))
        .containsExactly(
            "the plan holds 7 in period 2027, over the capacity 4",
            "the plan leaves out 'road', which is required",
            "the plan inserts 'depot' in period 2027, but its prerequisite 'road' is left out",
            "the plan inserts 'bridge' in period 2027, but its earliest period is 2028",
            "the plan inserts 'tunnel' in period 2029, but it is excluded",
            "the plan inserts 'tunnel' in period 2029, but its latest period is 2027",
            "the plan inserts 'tunnel' in period 2029, but also 'bridge' of the same choice 'crossing'");
    assertThatIllegalArgumentException().isThrownBy(() -> Evaluation.of(instance, plan));
  }

  @Test
  void statedEarningsReplaceTheProfitForThatPeriodOnly() {
    Instance instance = TOWN.with(c -> c.earning(1, 1, 4).earning(1, 1, -20).earning(2, 0, 0));
    assertThat(IntStream.range(0, 3).mapToLong(t -> instance.earning(1, t)))
        .containsExactly(15L, -20L, 5L);
    assertThat(instance.earning(2, 0)).isZero();
    Evaluation evaluation = Evaluation.of(instance, Plan.of(0, 1, 2, NEVER));
    assertThat(List.of(evaluation.value(), evaluation.statedEarnings(1), evaluation.profit(2)))
        .containsExactly(-16L, -20L, 6L);
  }

  @Test
  void anOrderKeepsRoomForWhatIsRequiredAndBringsPrerequisites() {
    Instance instance =
        TOWN.with(c -> c.require(2).latest(2, 0).prerequisite(1, 0).prerequisite(0, 1));
    assertThat(Plan.minimal(instance)).isEqualTo(Plan.of(NEVER, NEVER, 0, NEVER));
    assertThat(Plan.inOrder(instance, 1, 3)).isEqualTo(Plan.of(1, 1, 0, NEVER));
    assertThat(Plan.inOrder(instance, 3, 1)).isEqualTo(Plan.of(NEVER, NEVER, 0, 1));
  }

  @Test
  void derivedInstancesKeepTheirConditions() {
    Instance instance =
        TOWN.with(c -> c.require(3).prerequisite(1, 0).latest(2, 1).earning(2, 0, 8));
    assertThat(instance.with(c -> c.latest(2, 2)).conditions().latest(2)).isEqualTo(1);
    assertThat(instance.toBuilder().build().conditions().isRequired(3)).isTrue();
    Instance part = instance.modularization(new int[] {3, 2, 1});
    assertThat(part.conditions().isRequired(0) && part.conditions().isExcluded(2)).isTrue();
    assertThat(part.earning(1, 0)).isEqualTo(8);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> instance.modularization(new int[] {0}))
        .withMessageContaining("index 3 must be inserted");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> instance.toBuilder().capacities(9).build())
        .withMessageContaining("period at index 1");
    assertThat(TOWN.hasConditions()).isTrue();
    assertThat(TOWN.modularization(new int[] {1, 2}).hasConditions()).isFalse();
  }

  @Test
  void refusesWhatMakesNoSenseOrOverflows() {
    refused(TOWN, c -> c.require(4), "item at index 4");
    refused(TOWN, c -> c.earning(0, 3, 1), "period at index 3");
    refused(TOWN, c -> c.earliest(-1, 1), "index -1 is out of range");
    refused(
        TOWN.toBuilder().function(items -> items.length).build(),
        c -> c.earning(0, 0, 1),
        "profits that add up");
    refused(TOWN, c -> c.earning(0, 0, Long.MIN_VALUE), "overflows");
    refused(TOWN, c -> c.earning(0, 0, 1L << 62).earning(1, 0, -1L << 62), "overflows");
    for (long profit : new long[] {Long.MIN_VALUE, -Long.MAX_VALUE / 3}) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> TOWN.toBuilder().profits(profit, 1, 0, 0).build())
          .withMessageContaining("overflows");
    }
  }

  @Test
  void tellsWhatAConditionForced() {
    assertThat(
            reasons(c -> c.require(1).prerequisite(1, 0).choice("crossing", 2, 3), 0, 1, 1, NEVER))
        .containsExactly(
            "needed by the required 'depot'", "required", "", "'bridge' was chosen for 'crossing'");
    assertThat(
            reasons(
                c -> c.prerequisite(1, 0).earliest(0, 1).exclude(2).prerequisite(3, 2),
                1,
                1,
                NEVER,
                NEVER))
        .containsExactly(
            "needed by 'depot'", "waits for 'road'", "excluded", "needs 'bridge' (excluded)");
    assertThat(reasons(c -> c.earliest(1, 1).latest(2, 0).latest(3, 0), NEVER, 1, 0, NEVER))
        .containsExactly(
            "",
            "not allowed before 2028",
            "not allowed after 2027",
            "due by 2027, when it does not fit");
  }

  @Test
  void gapsMakeSenseBelowZero() {
    assertThat(new Progress(0, -10, -8).gap()).isEqualTo(0.2);
    assertThat(new Progress(0, -10, 0).gap()).isEqualTo(1);
    assertThat(new Progress(0, -10, 10).gap()).isEqualTo(2);
    assertThat(new Progress(0, 0, 0).gap()).isZero();
  }

  private static List<String> reasons(Consumer<Conditions.Builder> conditions, int... periods) {
    ForcedDecisions forced = ForcedDecisions.of(TOWN.with(conditions), Plan.of(periods));
    return IntStream.range(0, periods.length).mapToObj(i -> forced.reason(i).orElse("")).toList();
  }

  private static void clash(
      Consumer<Conditions.Builder> conditions, String text, int period, int... items) {
    assertThatExceptionOfType(ImpossibleConditionsException.class)
        .isThrownBy(() -> TOWN.with(conditions))
        .withMessageContaining(text)
        .satisfies(e -> assertThat(e.items()).containsExactly(items))
        .satisfies(e -> assertThat(e.period()).isEqualTo(period));
  }

  private static void refused(Instance instance, Consumer<Conditions.Builder> more, String cause) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> instance.with(more))
        .withMessageContaining(cause);
  }
}
