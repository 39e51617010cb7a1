package org.incknap.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.ResourceLimits;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.names.ItemFinder;
import org.incknap.io.table.source.Folder;
import org.incknap.io.table.source.TableContext;
import org.incknap.io.table.source.TableSet;
import org.incknap.io.text.TextFile;
import org.jspecify.annotations.Nullable;

/** One act of reading: its options, and what its tables have shown so far. */
public final class ReadContext extends TableContext {

  /** The ids of the rows that were skipped on request. */
  public final Set<String> leftOut = new HashSet<>();

  private PeriodsTable periods = PeriodsTable.NONE;
  private @Nullable StatedConditions conditions;
  private @Nullable ItemFinder finder;
  private boolean trial;

  public ReadContext(ReadSettings settings, TableSet tables) {
    super(settings, tables);
  }

  /** For a file that is read alone. */
  public ReadContext(ReadSettings settings) {
    this(settings, new Folder(List.of(), settings));
  }

  @Override
  public ReadContext trial(ReadSettings other) {
    ReadContext again = new ReadContext(other.withListener(null), tables);
    again.periods = periods;
    again.styles.addAll(styles);
    again.trial = true;
    return again;
  }

  @Override
  public boolean hasOwnCapacities() {
    return periods.capacities() != null;
  }

  public boolean isTrial() {
    return trial;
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
  public ItemFinder finderOf(List<String> ids, int size) {
    if (finder == null) {
      finder =
          new ItemFinder(size, item -> ids.isEmpty() ? "i" + (item + 1) : ids.get(item), leftOut);
    }
    return finder;
  }

  /** A column of a public format, where a point is a decimal mark as in a comma-separated file. */
  public NumberColumn plainNumbers(TextFile file, String what) {
    return new NumberColumn(file.place().under(what), newStyle(','));
  }
}
