package org.incknap.io.table;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.incknap.io.context.FaultKind;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.Numeral;
import org.incknap.io.text.Blanks;
import org.incknap.model.Instance;
import org.incknap.util.Text;

/** Finds the period that a cell names: by its number from 1, or else by its label. */
public final class PeriodFinder {
  private static final int REPEATED = -1;

  private final int count;
  private final List<String> labels;
  private final Map<String, Integer> byLabel = new HashMap<>();
  private final ReadSettings settings;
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
