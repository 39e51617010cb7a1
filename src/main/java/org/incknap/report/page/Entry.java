package org.incknap.report.page;

import java.math.BigDecimal;
import org.incknap.report.stats.Estimate;

/**
 * One cell of a table.
 *
 * @param shown what people see, not yet escaped
 * @param interval what they see of the estimate's interval; else empty
 * @param stored what CSV holds
 * @param estimate the number and its interval; unknown for text
 */
public record Entry(
    String shown, String interval, String stored, Estimate estimate, boolean isText, boolean bold) {
  public static final Entry MISSING = new Entry("-", "", "", Estimate.NONE, false, false);

  public static Entry text(String text) {
    return new Entry(text, "", text, Estimate.NONE, true, false);
  }

  public static Entry textIfAny(String text) {
    return text.isEmpty() ? MISSING : text(text);
  }

  public static Entry exact(long number) {
    return exact(BigDecimal.valueOf(number));
  }

  public static Entry exact(BigDecimal number) {
    Estimate estimate = Estimate.of(number.doubleValue());
    return new Entry(Numbers.grouped(number), "", number.toPlainString(), estimate, false, false);
  }

  public static Entry unlessZero(long count) {
    return count == 0 ? MISSING : exact(count);
  }

  public static Entry number(double number) {
    return number(Estimate.of(number));
  }

  /** Three digits, and the interval in brackets. */
  public static Entry number(Estimate estimate) {
    if (!estimate.isKnown()) {
      return MISSING;
    }
    String interval =
        estimate.hasInterval()
            ? "[" + Numbers.shown(estimate.low()) + "; " + Numbers.shown(estimate.high()) + "]"
            : "";
    double value = estimate.value();
    return new Entry(Numbers.shown(value), interval, Numbers.stored(value), estimate, false, false);
  }

  /** A short form for a symmetric interval: so many decimal places, plus or minus its half. */
  public static Entry withMargin(Estimate estimate, int places) {
    if (!estimate.isKnown()) {
      return MISSING;
    }
    double value = estimate.value();
    String margin =
        estimate.hasInterval() ? "±" + Numbers.fixed(estimate.high() - value, places) : "";
    return new Entry(
        value == 0 ? "0" : Numbers.fixed(value, places),
        margin,
        Numbers.stored(value),
        estimate,
        false,
        false);
  }

  Entry inBold() {
    return new Entry(shown, interval, stored, estimate, isText, true);
  }
}
