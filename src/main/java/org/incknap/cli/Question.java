package org.incknap.cli;

import org.incknap.model.Instance;
import org.incknap.model.Plan;
import org.incknap.util.Text;

/**
 * What {@code explain} is to do with an item instead.
 *
 * @param period where to insert it, {@link #ANY} or {@link Plan#NEVER}
 */
record Question(int item, int period) {
  static final int ANY = Integer.MAX_VALUE;

  /** Asks to leave out an item that the plan inserts, or else to insert it. */
  static Question opposing(Plan plan, int item) {
    return new Question(item, plan.period(item) == Plan.NEVER ? ANY : Plan.NEVER);
  }

  /**
   * The instance whose plans are those that do as asked.
   *
   * @throws org.incknap.model.ImpossibleConditionsException if there are none
   */
  Instance imposedOn(Instance instance) {
    return instance.with(
        more -> {
          switch (period) {
            case Plan.NEVER -> more.exclude(item);
            case ANY -> more.require(item);
            default -> more.require(item).earliest(item, period).latest(item, period);
          }
        });
  }

  /** As the subject of a sentence that follows the item's name. */
  String describe(Instance instance) {
    return switch (period) {
      case Plan.NEVER -> "Leaving it out";
      case ANY -> "Inserting it";
      default -> "Inserting it in period " + Text.printable(instance.label(period));
    };
  }
}
