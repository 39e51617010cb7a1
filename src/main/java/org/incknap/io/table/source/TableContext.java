package org.incknap.io.table.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.incknap.io.context.Account;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberStyle;

/** What the tables of one input share, whatever they hold. */
public abstract class TableContext {
  public final ReadSettings settings;

  /** The tables of the instance; none for a file that is read alone. */
  public final TableSet tables;

  /** The names of the columns for which --column has had its effect. */
  public final Set<String> columnsSought = new HashSet<>();

  public final Account account = new Account();

  protected final List<NumberStyle> styles = new ArrayList<>();

  protected TableContext(ReadSettings settings, TableSet tables) {
    this.settings = settings;
    this.tables = tables;
  }

  /** For reading a table again, silently and without effect on this reading. */
  public abstract TableContext trial(ReadSettings other);

  /** Whether a table of periods has given capacities. */
  public abstract boolean hasOwnCapacities();

  public boolean hasResources() {
    return settings.has(ReadOption.RESOURCE)
        || tables.has(TableSet.RESOURCE_LIMITS)
        || tables.has(TableSet.RESOURCE_USES);
  }

  public NumberStyle newStyle(char separator) {
    NumberStyle style = new NumberStyle(separator, settings, styles);
    styles.add(style);
    return style;
  }

  public void note(SourceLocation place, String remark) {
    settings.note(place, remark);
  }
}
