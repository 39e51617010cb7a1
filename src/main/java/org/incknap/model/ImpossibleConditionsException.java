package org.incknap.model;

/** No plan meets an instance's conditions. The message names the items and period that clash. */
public final class ImpossibleConditionsException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  private final int[] items;
  private final int period;

  /** For a clash of these items by this period, which the text describes. */
  public ImpossibleConditionsException(String clash, int period, int... items) {
    super("no plan meets the conditions: " + clash);
    this.items = items.clone();
    this.period = period;
  }

  /** The items that clash. */
  public int[] items() {
    return items.clone();
  }

  /** The period by which they clash, or {@link Plan#NEVER} if they do in any. */
  public int period() {
    return period;
  }
}
