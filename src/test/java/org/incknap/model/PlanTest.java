package org.incknap.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.incknap.model.Plan.NEVER;

import org.junit.jupiter.api.Test;

class PlanTest {
  private static final Instance INSTANCE =
      Instance.builder().profits(1, 1, 1, 1).weights(2, 9, 3, 0).capacities(2, 2, 6).build();

  @Test
  void anOrderInsertsEachItemAsEarlyAsItFitsAndSkipsMisfits() {
    assertThat(Plan.inOrder(INSTANCE, 0, 1, 2)).isEqualTo(Plan.of(0, NEVER, 2, NEVER));
    assertThat(Plan.inOrder(INSTANCE, 3, 2, 0)).isEqualTo(Plan.of(2, NEVER, 2, 0));
    assertThat(Plan.inOrder(INSTANCE)).isEqualTo(Plan.empty(4));
  }

  @Test
  void anOrderMayNotRepeatAnItem() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Plan.inOrder(INSTANCE, 0, 2, 0))
        .withMessageContaining("repeats the item at index 0");
  }

  @Test
  void listsItemsByPeriodAndThenByIndex() {
    assertThat(Plan.of(2, NEVER, 0, 2, 1).items()).containsExactly(2, 4, 0, 3);
  }

  @Test
  void isAValueThatCopiesItsArray() {
    int[] periods = {0, 1};
    Plan plan = Plan.of(periods);
    periods[0] = 1;
    assertThat(plan).isEqualTo(Plan.of(0, 1)).hasSameHashCodeAs(Plan.of(0, 1));
    assertThat(plan).isNotEqualTo(Plan.of(periods));
  }
}
