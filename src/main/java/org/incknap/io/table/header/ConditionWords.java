package org.incknap.io.table.header;

import java.util.Locale;
import org.incknap.io.number.Numeral;

/** The words in which people state conditions. */
public final class ConditionWords {
  /** What a cell says of an item. */
  public enum Status {
    FREE,
    REQUIRED,
    EXCLUDED,
    UNKNOWN
  }

  private static final String REQUIRED =
      "required require mandatory compulsory obligatory must mustdo musthave committed lockedin forcedin";
  private static final String EXCLUDED =
      "excluded exclude forbidden banned lockedout forcedout never";
  private static final String FREE = "optional free candidate discretionary proposed";
  private static final String YES =
      "yes y true 1 1.0 x \u2713 \u2714 \u2611 ja j wahr oui vrai si s\u00ed s\u00ec sim tak \u0434\u0430 \u662f";
  private static final String NO =
      "no n false 0 0.0 \u2610 nein falsch non faux nee nej n\u00e3o nie \u043d\u0435\u0442 \u5426";

  private ConditionWords() {}

  /** Whether the cell only says that there is nothing to say. */
  public static boolean isNothing(String cell) {
    return cell.isEmpty()
        || Numeral.isDash(cell)
        || Heading.isAmong(cell.toLowerCase(Locale.ROOT), "none n/a n.a. -- any nil null nan")
        || (cell.length() > 1 && !cell.equals("0.0") && isNo(cell));
  }

  /** Also what could be a name, such as 0 or NA. */
  public static boolean mayBeNothing(String cell) {
    return isNothing(cell) || isNo(cell) || cell.equalsIgnoreCase("na");
  }

  public static boolean isYes(String cell) {
    return Heading.isAmong(cell.toLowerCase(Locale.ROOT), YES);
  }

  public static boolean isNo(String cell) {
    return Heading.isAmong(cell.toLowerCase(Locale.ROOT), NO);
  }

  public static Status status(String cell) {
    String word = Heading.of(cell).plain();
    if (isNothing(cell) || Heading.isAmong(word, FREE) || word.equals("na")) {
      return Status.FREE;
    }
    return Heading.isAmong(word, REQUIRED)
        ? Status.REQUIRED
        : Heading.isAmong(word, EXCLUDED) ? Status.EXCLUDED : Status.UNKNOWN;
  }

  /** A cell of a yes/no column, in which yes means {@code meaning}. */
  public static Status answer(String cell, Status meaning) {
    Status stated = status(cell);
    if (stated == meaning || isYes(cell)) {
      return meaning;
    }
    return stated == Status.FREE || isNo(cell) ? Status.FREE : Status.UNKNOWN;
  }
}
