package org.incknap.io.table;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.incknap.io.context.Account;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.ResourceLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.number.NumberStyle;
import org.incknap.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** One act of reading: its options, and what its tables have shown so far. */
public final class ReadContext {
  public final ReadSettings settings;

  /** The tables of the instance; none for a file that is read alone. */
  public final TableSet tables;

  /** The columns for which --column has had its effect. */
  public final Set<Column> columnsSought = EnumSet.noneOf(Column.class);

  /** The ids of the rows that were skipped on request. */
  final Set<String> leftOut = new HashSet<>();

  public final Account account = new Account();

  private final List<NumberStyle> styles = new ArrayList<>();
  private PeriodsTable periods = PeriodsTable.NONE;
  private @Nullable StatedConditions conditions;
  private @Nullable ItemFinder finder;
  private boolean trial;

  public ReadContext(ReadSettings settings, TableSet tables) {
    this.settings = settings;
    this.tables = tables;
  }

  /** For a file that is read alone. */
  public ReadContext(ReadSettings settings) {
    this(settings, new Folder(List.of(), settings));
  }

  /** For reading the items again, silently and without effect on this reading. */
  ReadContext trial(ReadSettings other) {
    ReadContext again = new ReadContext(other.withListener(null), tables);
    again.periods = periods;
    again.styles.addAll(styles);
    again.trial = true;
    return again;
  }

  boolean isTrial() {
    return trial;
  }

  public boolean hasResources() {
    return settings.has(ReadOption.RESOURCE)
        || tables.has(TableSet.RESOURCE_LIMITS)
        || tables.has(TableSet.RESOURCE_USES);
  }

  /** 0 if it is not known. */
  public int periodCount() {
    ReadOption schedule = settings.schedule();
    if (settings.periodsIgnored) {
      return 0;
    } else if (schedule != null) {
      return settings.numbers(schedule).size();
    } else if (periods.capacities() != null) {
      return periods.capacities().size();
    } else if (hasResources() && !periods.labels().isEmpty()) {
      return periods.labels().size();
    }
    int count = 0;
    if (hasResources()) {
      count =
          Math.max(
              settings.numbers(ReadOption.DELTAS).size(), settings.texts(ReadOption.LABELS).size());
      for (ResourceLimits resource : settings.resources()) {
        count = Math.max(count, resource.limits().size());
      }
    }
    return count;
  }

  /** To be called before any condition is read, as conditions name periods. */
  public void setPeriods(PeriodsTable periods) {
    this.periods = periods;
  }

  public PeriodsTable periods() {
    return periods;
  }

  /** The conditions read so far, if any. */
  public @Nullable StatedConditions statedConditions() {
    return conditions;
  }

  /** Where to put a condition. */
  public StatedConditions conditions() {
    if (conditions == null) {
      conditions = new StatedConditions(this);
    }
    return conditions;
  }

  /** {@code ids} are empty if the items are simply numbered. */
  ItemFinder finderOf(List<String> ids, int size) {
    if (finder == null) {
      finder =
          new ItemFinder(size, item -> ids.isEmpty() ? "i" + (item + 1) : ids.get(item), leftOut);
    }
    return finder;
  }

  NumberStyle newStyle(char separator) {
    NumberStyle style = new NumberStyle(separator, settings, styles);
    styles.add(style);
    return style;
  }

  /** A column of a public format, where a point is a decimal mark as in a comma-separated file. */
  public NumberColumn plainNumbers(TextFile file, String what) {
    return new NumberColumn(file.place().under(what), newStyle(','));
  }

  public void note(SourceLocation place, String remark) {
    settings.note(place, remark);
  }
}
