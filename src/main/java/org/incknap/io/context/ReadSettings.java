package org.incknap.io.context;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The value of each {@link ReadOption} that was given, and who hears the notes. Immutable. */
public final class ReadSettings {
  public static final ReadSettings NONE =
      new ReadSettings(new EnumMap<>(ReadOption.class), false, null);

  public static final int EXACT = -1;

  /** Whether only the items are wanted. */
  public final boolean periodsIgnored;

  /** The mark that the user named, or 0. */
  public final char decimalMark;

  /** The decimal places to round to, or {@link #EXACT}. */
  public final int rounding;

  /** The heading that was chosen for each column; an empty one ignores it. */
  public final Map<String, String> columns = new TreeMap<>();

  private final Map<ReadOption, List<?>> values;
  private final @Nullable Consumer<String> listener;

  private ReadSettings(
      Map<ReadOption, List<?>> values,
      boolean periodsIgnored,
      @Nullable Consumer<String> listener) {
    this.values = values;
    this.periodsIgnored = periodsIgnored;
    this.listener = listener;
    String mark = text(ReadOption.DECIMAL_MARK);
    decimalMark = mark == null ? 0 : mark.equals("point") ? '.' : ',';
    Integer places = one(ReadOption.ROUND, Integer.class);
    rounding = places == null ? EXACT : places;
    for (String choice : texts(ReadOption.COLUMN)) {
      int sign = choice.indexOf('=');
      columns.put(choice.substring(0, sign), choice.substring(sign + 1));
    }
  }

  /** The values replace earlier ones, unless the option may be repeated. */
  public ReadSettings with(ReadOption option, List<?> given) {
    Map<ReadOption, List<?>> next = new EnumMap<>(values);
    if (ReadOption.SCHEDULES.contains(option)) {
      next.keySet().removeAll(ReadOption.SCHEDULES);
    }
    List<Object> all =
        new ArrayList<>(
            option.form == ReadOption.Form.REPEATED ? all(option, Object.class) : List.of());
    all.addAll(given);
    next.put(option, List.copyOf(all));
    return new ReadSettings(next, periodsIgnored, listener);
  }

  public ReadSettings withoutPeriods() {
    return new ReadSettings(values, true, listener);
  }

  public ReadSettings withListener(@Nullable Consumer<String> other) {
    return new ReadSettings(values, periodsIgnored, other);
  }

  /** The listener and this one option, without the others. */
  public ReadSettings only(ReadOption option) {
    Map<ReadOption, List<?>> kept = new EnumMap<>(values);
    kept.keySet().retainAll(List.of(option));
    return new ReadSettings(kept, false, listener);
  }

  public boolean has(ReadOption option) {
    return values.containsKey(option);
  }

  public @Nullable String text(ReadOption option) {
    return one(option, String.class);
  }

  /** Empty if the option was not given. */
  public List<String> texts(ReadOption option) {
    return all(option, String.class);
  }

  public List<BigDecimal> numbers(ReadOption option) {
    return all(option, BigDecimal.class);
  }

  public @Nullable Path periodsFile() {
    return one(ReadOption.PERIODS_FILE, Path.class);
  }

  public @Nullable Charset encoding() {
    return one(ReadOption.ENCODING, Charset.class);
  }

  public List<ResourceLimits> resources() {
    return all(ReadOption.RESOURCE, ResourceLimits.class);
  }

  /** The rows that the option names in the table of periods, or else in that of items. */
  public RowRanges rows(ReadOption option, boolean ofPeriods) {
    List<String> lists = new ArrayList<>();
    for (String list : texts(option)) {
      if (list.startsWith(RowRanges.OF_PERIODS) == ofPeriods) {
        lists.add(ofPeriods ? list.substring(RowRanges.OF_PERIODS.length()) : list);
      }
    }
    return new RowRanges(option, lists);
  }

  /** The option that gives the capacities, if any does. */
  public @Nullable ReadOption schedule() {
    for (ReadOption option : ReadOption.SCHEDULES) {
      if (has(option)) {
        return option;
      }
    }
    return null;
  }

  public boolean hasListener() {
    return listener != null;
  }

  /** Tells the user how something was understood. */
  public void note(SourceLocation place, String remark) {
    if (listener != null) {
      listener.accept(place + ": " + remark);
    }
  }

  private <T> @Nullable T one(ReadOption option, Class<T> type) {
    return has(option) ? all(option, type).get(0) : null;
  }

  private <T> List<T> all(ReadOption option, Class<T> type) {
    List<T> typed = new ArrayList<>();
    for (Object value : values.getOrDefault(option, List.of())) {
      typed.add(type.cast(value));
    }
    return typed;
  }
}
