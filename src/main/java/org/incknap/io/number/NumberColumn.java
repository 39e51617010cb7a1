package org.incknap.io.number;

import it.unimi.dsi.fastutil.bytes.ByteArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.BitSet;
import org.incknap.io.context.SourceLocation;
import org.incknap.util.Text;

/** Exact decimals of one kind, held compactly until the scale that fits them all is known. */
public final class NumberColumn {
  private final SourceLocation place;
  private final NumberStyle style;
  private final NumberStyle.Evidence evidence = new NumberStyle.Evidence();
  private final LongArrayList digits = new LongArrayList();
  private final ByteArrayList exponents = new ByteArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final IntArrayList columns = new IntArrayList();
  private final Doubts points = new Doubts('.');
  private final Doubts commas = new Doubts(',');
  private String currency = "";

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
  }

  public void add(String text, int line, int column) {
    Numeral number = parse(text, line, column);
    if (number.doubtful()) {
      Doubts doubts = number.mark() == '.' ? points : commas;
      doubts.first = doubts.rows.isEmpty() ? text : doubts.first;
      doubts.rows.set(size());
    } else {
      evidence.add(number.mark());
      style.evidence.add(number.mark());
    }
    digits.add(number.digits());
    exponents.add((byte) number.exponent());
    lines.add(line);
    columns.add(column);
  }

  /** Removes the last number; it takes the place of the one in {@code row} if it is smaller. */
  public void mergeLastInto(int row) {
    int last = size() - 1;
    if (get(last).compareTo(get(row)) < 0) {
      digits.set(row, digits.getLong(last));
      exponents.set(row, exponents.getByte(last));
      lines.set(row, lines.getInt(last));
      columns.set(row, columns.getInt(last));
    }
    removeLast();
  }

  public void removeLast() {
    int last = size() - 1;
    points.rows.clear(last);
    commas.rows.clear(last);
    digits.size(last);
    exponents.size(last);
    lines.size(last);
    columns.size(last);
  }

  public int size() {
    return digits.size();
  }

  public SourceLocation place(int row) {
    return place.at(lines.getInt(row), columns.getInt(row));
  }

  public BigDecimal get(int row) {
    settle();
    return BigDecimal.valueOf(digits.getLong(row), -exponents.getByte(row));
  }

  /** The number if {@code mark} were the decimal mark; this settles nothing. */
  BigDecimal readWith(char mark, int row) {
    boolean thousands = (mark == '.' ? commas : points).rows.get(row);
    return BigDecimal.valueOf(digits.getLong(row), -exponents.getByte(row) - (thousands ? 3 : 0));
  }

  /** Whether the last number is positive and the total of the others. */
  public boolean endsWithTotal() {
    if (size() == 0 || digits.getLong(size() - 1) == 0) {
      return false;
    }
    BigDecimal rest = get(size() - 1);
    for (int row = 0; row < size() - 1 && rest.signum() >= 0; row++) {
      rest = rest.subtract(get(row));
    }
    return rest.signum() == 0;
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
    Precision finest = new Precision(0, place);
    for (int row = 0; row < size(); row++) {
      if (-exponents.getByte(row) > finest.places()) {
        finest = new Precision(-exponents.getByte(row), place(row));
      }
    }
    return finest;
  }

  /** The numbers as whole multiples of the precision; their total must fit too. */
  public long[] scaled(Precision precision) {
    settle();
    long[] scaled = new long[size()];
    long total = 0;
    for (int row = 0; row < scaled.length; row++) {
      try {
        scaled[row] = digits.getLong(row);
        for (int shift = exponents.getByte(row) + precision.places(); shift > 0; shift--) {
          scaled[row] = Math.multiplyExact(scaled[row], 10);
        }
        total = Math.addExact(total, scaled[row]);
      } catch (ArithmeticException e) {
        throw precision.overflow(place(row), "the total up to here");
      }
    }
    return scaled;
  }

  private Numeral parse(String text, int line, int column) {
    if (text.isEmpty()) {
      throw place.at(line, column).error("the number is missing", "fill it in, with 0 for none");
    }
    try {
      Numeral number = Numeral.parse(text);
      refuseConflict(number);
      return number;
    } catch (Numeral.Malformed e) {
      throw place.at(line, column).error(Text.quoted(text) + " " + e.fault, e.remedy);
    }
  }

  private void refuseConflict(Numeral number) throws Numeral.Malformed {
    char stated = style.settings.decimalMark;
    if (stated != Numeral.NO_MARK
        && number.mark() != Numeral.NO_MARK
        && number.mark() != stated
        && !number.doubtful()) {
      throw new Numeral.Malformed(
          "does not use the decimal mark '" + stated + "'", "correct it or --decimal-mark");
    }
    if (currency.isEmpty()) {
      currency = number.currency();
    } else if (!number.currency().isEmpty() && !number.currency().equalsIgnoreCase(currency)) {
      throw new Numeral.Malformed(
          "is not in " + currency + " like the amounts above", "use one currency");
    }
  }

  private void settle() {
    settle(points);
    settle(commas);
  }

  private void settle(Doubts doubts) {
    if (doubts.rows.isEmpty()) {
      return;
    }
    int first = doubts.rows.nextSetBit(0);
    BigDecimal small = BigDecimal.valueOf(digits.getLong(first), -exponents.getByte(first));
    String large = small.movePointRight(3).toPlainString();
    char mark = style.settings.decimalMark;
    if (mark == Numeral.NO_MARK) {
      mark = evidence.isEmpty() ? style.markFor(doubts.written, currency) : evidence.mark();
      if (mark == Numeral.NO_MARK) {
        String readings = " is ambiguous: it may be " + large + " or " + small.toPlainString();
        throw place(first)
            .error(
                Text.quoted(doubts.first) + readings,
                "settle it with --decimal-mark point or --decimal-mark comma");
      }
      if (mark != '.' || doubts.written != '.') {
        String meaning = mark == doubts.written ? small.toPlainString() : large;
        style.settings.note(place(first), Text.quoted(doubts.first) + " is read as " + meaning);
      }
    }
    if (mark != doubts.written) {
      doubts.rows.stream().forEach(row -> exponents.set(row, (byte) (exponents.getByte(row) + 3)));
    }
    doubts.rows.clear();
  }
}
