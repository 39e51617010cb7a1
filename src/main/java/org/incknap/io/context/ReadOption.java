package org.incknap.io.context;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/**
 * The options for reading. One that is declared here is an option of every command that reads, a
 * key of a suite's files and a name for {@code ReadOptions.with}.
 */
public enum ReadOption {
  CAPACITIES(
      Form.NUMBERS, "A,B,C", "The cumulative capacity of each period, instead of the input's."),
  WEIGHT_FRACTIONS(Form.NUMBERS, "A,B,C", "Capacities as fractions of the items' total weight."),
  BUDGET_FRACTIONS(Form.NUMBERS, "A,B,C", "Capacities as fractions of the input's own budget."),
  INCREMENTS("The capacities or fractions are what each period adds, not running totals."),
  LAPSE("What a period leaves unused of its capacity is lost."),
  RESOURCE(
      Form.REPEATED,
      "HEADING=A,B,C",
      "A column of what the items use of something, and its limit in each period."),
  DELTAS(
      Form.NUMBERS,
      "A,B,C",
      "What each period pays per unit of profit held, instead of the input's."),
  LABELS(Form.TEXTS, "A,B,C", "Names for the periods, such as 2027,2028."),
  PERIODS_FILE(Form.FILE, "FILE", "A table to use as periods.csv."),
  COLUMN(
      Form.REPEATED,
      "NAME=HEADING",
      "Where to find a column, as in profit=Savings or requires=After; NAME= ignores it."),
  NONE(Form.REPEATED, "WORD", "What a cell of conditions says if there is none."),
  YES(Form.REPEATED, "WORD", "What a cell says for yes, in a column 'required' or 'excluded'."),
  REQUIRE(Form.REPEATED, "ID", "An item that must be inserted."),
  EXCLUDE(Form.REPEATED, "ID", "An item that must be left out."),
  SHEET(Form.TEXT, "NAME", "Which sheet of a workbook holds the items."),
  SKIP_ROWS(Form.REPEATED, "ROWS", "Rows of the file that are no items, as in 5,8-12."),
  KEEP_ROWS(Form.REPEATED, "ROWS", "Rows that are items, though they look like something else."),
  SKIP_INCOMPLETE("Leave out, and list, the items that lack a usable number."),
  SKIP_HIDDEN("Leave out a workbook's hidden rows."),
  ROUND(Form.WHOLE, "PLACES", "Round the input's numbers to so many decimal places."),
  DECIMAL_MARK(Form.TEXT, "MARK", "point or comma; settles numbers such as 1,234."),
  ENCODING(Form.TEXT, "NAME", "The files' encoding, if not UTF-8, UTF-16 or Windows-1252."),
  FORMAT(
      Form.TEXT,
      "NAME",
      "The file's format, if it is not recognised, such as csv, pisinger or edge-list."),
  INSTANCE(Form.TEXT, "NAME", "Which instance of a Pisinger multi-instance file."),
  OBJECTIVE(
      Form.TEXT,
      "NAME",
      "For a Pabulib election: votes (default), voters who get a project, or points.");

  /** The ways to give capacities, of which one holds at most. */
  public static final List<ReadOption> SCHEDULES =
      List.of(CAPACITIES, WEIGHT_FRACTIONS, BUDGET_FRACTIONS);

  private static final int MOST_PLACES = 18;

  /** What an option takes. A command line separates NUMBERS and TEXTS by commas. */
  public enum Form {
    SWITCH,
    TEXT,
    FILE,
    WHOLE,
    NUMBERS,
    TEXTS,
    REPEATED
  }

  /** As in a suite; the command line puts two hyphens before it. */
  public final String key = name().toLowerCase(Locale.ROOT).replace('_', '-');

  public final Form form;
  public final String placeholder;
  public final String help;

  ReadOption(String help) {
    this(Form.SWITCH, "", help);
  }

  ReadOption(Form form, String placeholder, String help) {
    this.form = form;
    this.placeholder = placeholder;
    this.help = help;
  }

  public static @Nullable ReadOption withKey(String key) {
    for (ReadOption option : values()) {
      if (option.key.equals(key)) {
        return option;
      }
    }
    return null;
  }

  public String flag() {
    return "--" + key;
  }

  /** A value as it is typed after an option, in any usual shell. */
  public static String typed(String value) {
    boolean plain =
        value.chars().allMatch(c -> Character.isLetterOrDigit(c) || "_=@.-".indexOf(c) >= 0);
    return plain ? value : '"' + Text.printable(value) + '"';
  }

  private boolean isList() {
    return form == Form.NUMBERS || form == Form.TEXTS;
  }

  /** The values as {@link ReadSettings} holds them. */
  public List<Object> parse(List<String> texts) {
    if (form == Form.SWITCH
        ? !texts.isEmpty()
        : !isList() && form != Form.REPEATED && texts.size() != 1) {
      throw new IllegalArgumentException(
          flag() + " takes " + (form == Form.SWITCH ? "no value" : "one value"));
    }
    List<Object> values = new ArrayList<>();
    for (String text : texts) {
      values.add(form == Form.NUMBERS ? number(text, values.size() + 1) : value(text));
    }
    return values;
  }

  private Object value(String text) {
    return switch (this) {
      case PERIODS_FILE -> Path.of(text);
      case ROUND -> places(text);
      case ENCODING -> charset(text);
      case COLUMN -> column(text);
      case RESOURCE -> resource(text);
      default -> text;
    };
  }

  private BigDecimal number(String text, int position) {
    try {
      return new BigDecimal(text);
    } catch (NumberFormatException e) {
      throw badNumber(text, position, "is not a number");
    }
  }

  /** A list as it is typed, with commas between its values. */
  public List<String> split(String list) {
    List<String> values = new ArrayList<>();
    for (String text : list.split(",", -1)) {
      if (form != Form.TEXTS
          && !values.isEmpty()
          && text.startsWith("0")
          && text.matches("0\\d\\d(\\.\\d*)?")) {
        throw badNumber(text, values.size() + 1, "looks like part of a larger number");
      }
      values.add(text.strip());
    }
    return values;
  }

  private ResourceLimits resource(String text) {
    int sign = text.lastIndexOf('=');
    if (sign < 1) {
      throw new IllegalArgumentException(
          "--resource is written HEADING=A,B,C, not " + Text.quoted(text));
    }
    List<BigDecimal> limits = new ArrayList<>();
    for (String each : split(text.substring(sign + 1))) {
      BigDecimal limit = number(each, limits.size() + 1);
      if (limit.signum() < 0 || Math.abs((long) limit.scale()) > InputLimits.EXPONENT) {
        throw new IllegalArgumentException(
            "--resource: the limit "
                + Text.quoted(each)
                + " is negative or out of range; use 0 or more");
      }
      limits.add(limit);
    }
    return new ResourceLimits(text.substring(0, sign).strip(), limits);
  }

  private IllegalArgumentException badNumber(String text, int position, String fault) {
    return new IllegalArgumentException(
        "%s, value %d: %s %s; write numbers without thousands separators, as in 1000,2500.5"
            .formatted(flag(), position, Text.quoted(text), fault));
  }

  private static int places(String text) {
    try {
      int places = new BigDecimal(text).intValueExact();
      if (places >= 0 && places <= MOST_PLACES) {
        return places;
      }
    } catch (NumberFormatException | ArithmeticException e) {
      // Refused below, like a number out of range.
    }
    throw new IllegalArgumentException(
        "--round takes 0 to " + MOST_PLACES + " decimal places, not " + Text.printable(text));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "--encoding " + Text.quoted(name) + " is unknown; use a name such as windows-1250", e);
    }
  }

  private static String column(String text) {
    int sign = text.indexOf('=');
    if (sign < 0) {
      throw new IllegalArgumentException(
          "--column is written NAME=HEADING, not " + Text.quoted(text));
    }
    return text.substring(0, sign).toLowerCase(Locale.ROOT)
        + "="
        + text.substring(sign + 1).strip();
  }
}
