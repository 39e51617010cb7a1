package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.incknap.oracle.ModularFunction;
import org.incknap.oracle.OracleException;
import org.junit.jupiter.api.Test;

class InstanceTest {
  private static final long MAX = Long.MAX_VALUE;

  private static Instance.Builder valid() {
    return Instance.builder().profits(5, 7).weights(2, 3).capacities(2, 5);
  }

  @Test
  void hasDefaultsForDeltasAndNames() {
    Instance instance = valid().build();
    assertThat(List.of(instance.delta(0), instance.delta(1))).containsOnly(1L);
    assertThat(List.of(instance.id(1), instance.label(0))).containsExactly("i2", "1");
    assertThat(instance.units()).isEqualTo(Units.WHOLE);
    assertThatThrownBy(() -> instance.id(2)).isInstanceOf(IndexOutOfBoundsException.class);
    assertThatThrownBy(() -> instance.label(-1)).isInstanceOf(IndexOutOfBoundsException.class);
  }

  @Test
  void namesTheRuleThatIsBroken() {
    refused(Instance.builder().weights(1).capacities(1), "profits or a function");
    refused(valid().capacities(), "at least one capacity");
    refused(valid().weights(1), "1 weights but 2 profits");
    refused(valid().deltas(1), "2 capacities but 1 deltas");
    refused(valid().labels(List.of("2027")), "2 capacities but 1 labels");
    refused(valid().ids(List.of("a")), "2 weights but 1 ids");
    refused(valid().ids(List.of("a", "a")), "'a' is used twice");
    refused(valid().weights(1, -1), "weight at index 1 is negative");
    refused(valid().deltas(-1, 1), "delta at index 0 is negative");
    refused(valid().capacities(-1, 1), "capacity at index 0 is negative");
    refused(valid().capacities(5, 2), "capacities are cumulative");
    refused(valid().allOrNothing(new long[] {1, -1}, items -> 0), "profit at index 1 is negative");
  }

  @Test
  void refusesExactlyTheTotalsThatOverflow() {
    assertThat(valid().weights(MAX - 1, 1).build().weight(0)).isEqualTo(MAX - 1);
    refused(valid().weights(MAX, 1), "total weight overflows");
    refused(valid().deltas(MAX, 1), "total delta overflows");
    refused(valid().allOrNothing(new long[] {MAX, 1}, items -> 0), "total profit overflows");
    assertThat(valid().profits(MAX / 2, 0).build().profit(0)).isEqualTo(MAX / 2);
    refused(valid().profits(MAX / 2, 1), "total profit times the total delta");
  }

  @Test
  void copiesItsArrays() {
    long[] numbers = {2, 3};
    Instance instance =
        valid().profits(numbers).weights(numbers).capacities(numbers).deltas(numbers).build();
    numbers[0] = 0;
    assertThat(
            List.of(
                instance.profit(0), instance.weight(0), instance.capacity(0), instance.delta(0)))
        .containsOnly(2L);
  }

  @Test
  void asksABlackBoxForSingleItemsUnlessItsProfitsAreDeclared() {
    Instance asked = valid().function(items -> 10L + items[0]).build();
    assertThat(asked.profit(1)).isEqualTo(11);
    assertThat(asked.isDeclaredAllOrNothing()).isFalse();
    Instance declared = valid().allOrNothing(new long[] {4, 6}, items -> items[9]).build();
    assertThat(declared.profit(1)).isEqualTo(6);
    assertThat(declared.toBuilder().build().isDeclaredAllOrNothing()).isTrue();
    assertThat(declared.toBuilder().profits(1, 1).build().isDeclaredAllOrNothing()).isFalse();
    assertThatThrownBy(() -> valid().function(items -> items[9]).build())
        .isInstanceOf(OracleException.class);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> valid().allOrNothing(new long[] {1, 1}, new ModularFunction(1, 1)))
        .withMessageContaining("tested, not declared");
  }

  @Test
  void newCapacitiesKeepDeltasAndLabelsOnlyIfTheyStillMatch() {
    Instance instance = valid().deltas(3, 4).labels(List.of("a", "b")).build();
    Instance same = instance.toBuilder().capacities(1, 9).build();
    assertThat(same.label(1) + same.delta(1)).isEqualTo("b4");
    Instance longer = instance.toBuilder().capacities(1, 2, 3).build();
    assertThat(longer.label(1) + longer.delta(1)).isEqualTo("21");
    assertThat(instance.capacity(1)).isEqualTo(5);
  }

  @Test
  void modularizationPicksItemsInTheGivenOrder() {
    Instance modular =
        valid()
            .function(items -> 10L + items[0])
            .deltas(3, 4)
            .build()
            .modularization(new int[] {1, 0});
    assertThat(modular.isModular()).isTrue();
    assertThat(List.of(modular.profit(0), modular.weight(0), modular.delta(1), modular.capacity(1)))
        .containsExactly(11L, 3L, 4L, 5L);
  }

  private static void refused(Instance.Builder builder, String cause) {
    assertThatIllegalArgumentException().isThrownBy(builder::build).withMessageContaining(cause);
  }
}
