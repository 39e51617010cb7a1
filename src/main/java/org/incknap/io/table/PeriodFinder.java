package org.incknap.io.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.table.header.ColumnSample;
import org.incknap.io.text.Blanks;
import org.incknap.model.Instance;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Finds the period that a cell names: by its number from 1, or else by its label. */
public final class PeriodFinder {
  private static final int REPEATED = -1;

  /** Compiled only if a cell names no period as it stands. */
  private static final class Dates {
    static final String MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\\.?";
    static final String PART = "(?:[qh][1-4]|" + MONTH + ")";
    static final Pattern YEAR =
        Pattern.compile("[a-z]y-?(\\d\\d)|(?:[a-z]y-?|year)?(\\d{4})(?:\\.0)?");
    static final Pattern DATE =
        Pattern.compile(
            "(\\d{4})(?:([-/.])\\d\\d?\\2\\d\\d?(?:t?\\d\\d:[\\d:.]+z?)?|-(?:0\\d|1[0-2])|-?"
                + PART
                + ")"
                + "|(?:(?:\\d\\d?[-/.]){1,2}|\\d{0,2}-?"
                + PART
                + "\\d{0,2}?[-,/]?)(\\d{4})");
  }

  final int count;
  private final List<String> labels;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final ReadSettings settings;
  private int @Nullable [] years;
  private boolean clashNoted;

  /** {@code labels} are empty if the periods have none. */
  public PeriodFinder(int count, List<String> labels, ReadSettings settings) {
    this.count = count;
    this.labels = labels;
    this.settings = settings;
    for (int t = 0; t < labels.size(); t++) {
      byLabel.put(key(labels.get(t)), byLabel.containsKey(key(labels.get(t))) ? REPEATED : t);
    }
  }

  public static PeriodFinder of(Instance instance, ReadSettings settings) {
    List<String> labels = IntStream.range(0, instance.periods()).mapToObj(instance::label).toList();
    return new PeriodFinder(instance.periods(), labels, settings);
  }

  /** The period, counted from 0. */
  public int find(String text, SourceLocation place) {
    String key = key(text);
    long number = Numeral.wholeNumber(key);
    Integer labelled = byLabel.get(key);
    if (number >= 1 && number <= count) {
      int period = (int) number - 1;
      if (labelled != null && labelled != period && !clashNoted) {
        settings.note(
            place,
            key
                + " is taken as the period of that number, labelled "
                + Text.quoted(labels.get(period))
                + ", since periods count from 1");
        clashNoted = true;
      }
      return period;
    } else if (labelled != null && labelled != REPEATED) {
      return labelled;
    }
    boolean plain = labels.isEmpty() || labels.get(count - 1).equals(Integer.toString(count));
    String byName =
        plain
            ? ", or name the periods with --labels"
            : " or a label from "
                + Text.quoted(labels.get(0))
                + " to "
                + Text.quoted(labels.get(count - 1));
    throw place.fault(
        FaultKind.UNKNOWN_PERIOD,
        (labelled == null ? "there is no period " : "several periods are labelled ")
            + Text.quoted(text),
        "use a number from 1 to " + count + byName);
  }

  /**
   * The first period not before, or the last not after, the time that a cell names. Among periods
   * that are years, that may be any year or date: -1 and the count lie outside them.
   */
  int findEnd(String text, boolean first, SourceLocation place) {
    long number = Numeral.wholeNumber(key(text));
    int year =
        byLabel.containsKey(key(text)) || (number >= 0 && number <= count) ? 0 : yearOf(text);
    // A date does not show its fiscal year.
    if (year == 0
        || years().length == 0
        || (plainYear(text) == 0 && Numeral.wholeNumber(labels.get(0)) < 0)) {
      return find(text, place);
    }
    int found = Arrays.binarySearch(years(), year);
    return found >= 0 ? found : first ? -found - 1 : year > years()[count - 1] ? count : -found - 2;
  }

  /** Those of the periods, if their labels are rising years; else none. */
  private int[] years() {
    if (years == null) {
      int[] named = labels.stream().mapToInt(PeriodFinder::plainYear).toArray();
      boolean rising =
          IntStream.range(0, named.length).allMatch(t -> named[t] > (t == 0 ? 0 : named[t - 1]));
      years = rising ? named : new int[0];
    }
    return years;
  }

  /** The year of a text such as 2028, FY28, Q3 2028 or a date; else 0. */
  public static int yearOf(String text) {
    Matcher date = Dates.DATE.matcher(Blanks.asTyped(text));
    return date.matches()
        ? Integer.parseInt(date.group(date.group(1) != null ? 1 : 3))
        : plainYear(text);
  }

  private static int plainYear(String text) {
    Matcher year = Dates.YEAR.matcher(Blanks.asTyped(text));
    if (!year.matches()) {
      return 0;
    }
    int number =
        year.group(1) != null
            ? 2000 + Integer.parseInt(year.group(1))
            : Integer.parseInt(year.group(2));
    return ColumnSample.isYear(number) ? number : 0;
  }

  /** The period with this label and no other, or -1. */
  int labelled(String text) {
    return byLabel.getOrDefault(key(text), -1);
  }

  /** A program that met a gap may have written 2027 as 2027.0. */
  private static String key(String text) {
    String whole = text.endsWith(".0") ? text.substring(0, text.length() - 2) : text;
    return Numeral.wholeNumber(whole) >= 0 ? whole : Blanks.asTyped(text);
  }
}
