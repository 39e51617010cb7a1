package org.incknap.io.number;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;

/** Exact decimals of one kind, held compactly until the scale that fits them all is known. */
public final class NumberColumn {
  private final SourceLocation place;
  private final NumberStyle style;
  private final ReadSettings settings;
  private final NumberStyle.Evidence evidence = new NumberStyle.Evidence();
  private final Decimals numbers = new Decimals();
  private final Doubts points = new Doubts('.');
  private final Doubts commas = new Doubts(',');
  private String currency = "";
  private boolean rounded;

  /** What to do about a negative number; empty if they are allowed. */
  private String negativeRemedy = "use 0 or more";

  /** The numbers whose only separator, {@code written}, may or may not be a decimal mark. */
  private static final class Doubts {
    final char written;
    final BitSet rows = new BitSet();
    String first = "";

    Doubts(char written) {
      this.written = written;
    }
  }

  public NumberColumn(SourceLocation place, NumberStyle style) {
    this.place = place;
    this.style = style;
    settings = style.settings;
  }

  /** Saves memory if about so many numbers come, and no more. */
  public void expect(int count) {
    numbers.expected = count;
  }

  public void allowNegative() {
    negativeRemedy = "";
  }

  public void refuseNegative(String remedy) {
    negativeRemedy = remedy;
  }

  public void add(long whole, int line, int column) {
    numbers.add(whole, 0, line, column);
  }

  /** Adds a number as written. One that is refused for its sign alone is added all the same. */
  public void add(String text, int line, int column) {
    if (text.isEmpty()) {
      throw place
          .at(line, column)
          .fault(FaultKind.MISSING_NUMBER, "the number is missing", "fill it in, with 0 for none");
    }
    try {
      Numeral number = Numeral.parse(text, settings.rounding);
      refuseConflict(number);
      add(number, text, line, column);
    } catch (Numeral.Malformed e) {
      throw e.at(place.at(line, column), text);
    }
  }

  /** Adds a number that says nothing of the decimal mark, such as a typed cell. */
  public void add(BigDecimal number, int line, int column) {
    try {
      add(Numeral.of(number, settings.rounding), number, line, column);
    } catch (Numeral.Malformed e) {
      throw e.at(place.at(line, column), number.toString());
    }
  }

  private void add(Numeral number, Object text, int line, int column) throws Numeral.Malformed {
    if (number.doubtful()) {
      Doubts doubts = number.mark() == '.' ? points : commas;
      doubts.first = doubts.rows.isEmpty() ? text.toString() : doubts.first;
      doubts.rows.set(size());
    } else {
      evidence.add(number.mark());
      style.evidence.add(number.mark());
    }
    numbers.add(number.digits(), number.exponent(), line, column);
    if (number.digits() < 0 && !negativeRemedy.isEmpty()) {
      throw new Numeral.Malformed(FaultKind.NEGATIVE, "is negative", negativeRemedy);
    }
  }

  /** Removes the last number; it takes the place of the one in {@code row} if it is smaller. */
  public void mergeLastInto(int row) {
    int last = size() - 1;
    settleMarks();
    if (numbers.value(last).compareTo(numbers.value(row)) < 0) {
      numbers.copy(last, row);
    }
    removeLast();
  }

  public void removeLast() {
    numbers.removeLast();
    points.rows.clear(size());
    commas.rows.clear(size());
  }

  public int size() {
    return numbers.size();
  }

  public SourceLocation place(int row) {
    return place.at(numbers.line(row), numbers.column(row));
  }

  /** Only once the column is complete. */
  public BigDecimal get(int row) {
    settle();
    return numbers.value(row);
  }

  /** Whether some number may be a thousand times larger. */
  public boolean hasDoubts() {
    return !points.rows.isEmpty() || !commas.rows.isEmpty();
  }

  /** The number if {@code mark} were the decimal mark; this settles nothing. */
  BigDecimal readWith(char mark, int row) {
    boolean thousands = (mark == '.' ? commas : points).rows.get(row);
    return numbers.value(row).scaleByPowerOfTen(thousands ? 3 : 0);
  }

  public String heading() {
    return place.heading();
  }

  /** The sign or code that the numbers carry, if any. */
  public String currency() {
    return currency;
  }

  /** The most decimal places that any of the numbers needs. */
  public Precision precision() {
    settle();
    int places = 0;
    int finest = -1;
    for (int row = 0; row < size(); row++) {
      if (-numbers.exponent(row) > places) {
        places = -numbers.exponent(row);
        finest = row;
      }
    }
    return new Precision(places, finest < 0 ? place : place(finest));
  }

  /** The numbers as whole multiples of the precision; the total of their sizes must fit too. */
  public long[] scaled(Precision precision) {
    settle();
    long[] scaled = new long[size()];
    long total = 0;
    for (int row = 0; row < scaled.length; row++) {
      try {
        scaled[row] = shifted(row, precision);
        total = Math.addExact(total, Math.absExact(scaled[row]));
      } catch (ArithmeticException e) {
        throw precision.overflow(place(row), "the total up to here");
      }
    }
    return scaled;
  }

  /** One number as a whole multiple of the precision, for a column that is never added up. */
  public long scaled(int row, Precision precision) {
    settle();
    try {
      return shifted(row, precision);
    } catch (ArithmeticException e) {
      throw precision.overflow(place(row), "the number");
    }
  }

  private long shifted(int row, Precision precision) {
    long value = numbers.digits(row);
    for (int shift = numbers.exponent(row) + precision.places(); shift > 0; shift--) {
      value = Math.multiplyExact(value, 10);
    }
    return value;
  }

  private void refuseConflict(Numeral number) throws Numeral.Malformed {
    char stated = settings.decimalMark;
    if (stated != Numeral.NO_MARK
        && number.mark() != Numeral.NO_MARK
        && number.mark() != stated
        && !number.doubtful()) {
      throw new Numeral.Malformed(
          FaultKind.DECIMAL_MARK,
          "does not use the decimal mark '" + stated + "'",
          "correct it or --decimal-mark");
    }
    if (currency.isEmpty()) {
      currency = number.currency();
    } else if (!number.currency().isEmpty() && !number.currency().equalsIgnoreCase(currency)) {
      throw new Numeral.Malformed(
          FaultKind.CURRENCY,
          "is not in " + currency + " like the amounts above",
          "use one currency");
    }
  }

  private void settle() {
    settleMarks();
    if (!rounded && settings.rounding != ReadSettings.EXACT) {
      rounded = true;
      round(settings.rounding);
    }
  }

  private void round(int places) {
    int count = 0;
    int first = -1;
    for (int row = 0; row < size(); row++) {
      if (-numbers.exponent(row) > places) {
        BigDecimal near =
            numbers.value(row).setScale(places, RoundingMode.HALF_UP).stripTrailingZeros();
        numbers.set(row, near.unscaledValue().longValue(), -near.scale());
        first = count++ == 0 ? row : first;
      }
    }
    if (count > 0) {
      String others = count == 1 ? "" : ", like " + (count - 1) + " more below";
      settings.note(
          place(first),
          "rounded to " + numbers.value(first).toPlainString() + " by --round " + places + others);
    }
  }

  /** Decides what 1,234 and 1.234 mean, or refuses to. */
  public void settleMarks() {
    settleMark(points);
    settleMark(commas);
  }

  private void settleMark(Doubts doubts) {
    if (doubts.rows.isEmpty()) {
      return;
    }
    int first = doubts.rows.nextSetBit(0);
    String small = numbers.value(first).toPlainString();
    String large = numbers.value(first).movePointRight(3).toPlainString();
    char mark = settings.decimalMark;
    if (mark == Numeral.NO_MARK) {
      mark = evidence.isEmpty() ? style.markFor(doubts.written, currency) : evidence.mark();
      String text = Text.quoted(doubts.first);
      if (mark == Numeral.NO_MARK) {
        throw place(first)
            .fault(
                FaultKind.DECIMAL_MARK,
                text + " is ambiguous: it may be " + large + " or " + small,
                "settle it with --decimal-mark point or --decimal-mark comma");
      } else if (mark != '.' || doubts.written != '.') {
        String meaning = mark == doubts.written ? small : large;
        settings.note(
            place(first), text + " is read as " + meaning + "; --decimal-mark overrides that");
      }
    }
    for (int row = first;
        row >= 0 && mark != doubts.written;
        row = doubts.rows.nextSetBit(row + 1)) {
      numbers.set(row, numbers.digits(row), numbers.exponent(row) + 3);
    }
    doubts.rows.clear();
  }
}
