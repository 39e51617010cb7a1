package org.incknap.io.table.conditions;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.incknap.io.context.ResourceLimits;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.number.NumberColumn;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.StatedResource;
import org.incknap.io.table.cells.InputTable;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.Heading;
import org.incknap.model.Resource.Use;
import org.incknap.util.Text;

/** The columns of a table of items that --resource makes resources. */
public final class ResourceColumns {
  private final InputTable table;
  private final ReadContext input;
  private final List<NumberColumn> amounts = new ArrayList<>();
  private final boolean[] emptyNoted;

  public ResourceColumns(InputTable table, ReadContext input) {
    this.table = table;
    this.input = input;
    for (int index : table.header.resources) {
      amounts.add(table.numbers.at(index));
    }
    emptyNoted = new boolean[amounts.size()];
  }

  /** Most items need no crew, but a cost that is left open is not 0. */
  public void collect() {
    for (int k = 0; k < amounts.size(); k++) {
      int index = table.header.resources.get(k);
      if (!table.rows.cell(index).isEmpty()
          || Column.WEIGHT.rank(Heading.of(table.header.cells.get(index))) < Column.LAST_WORD) {
        table.numbers.collect(index, amounts.get(k));
        continue;
      }
      amounts.get(k).add(0, table.line(), index + 1);
      if (!emptyNoted[k]) {
        input.note(table.placeAt(index), "empty cells count as 0");
        emptyNoted[k] = true;
      }
    }
  }

  public void removeLast() {
    amounts.forEach(NumberColumn::removeLast);
  }

  /** After the last row. */
  public void finish() {
    for (int k = 0; k < amounts.size(); k++) {
      ResourceLimits given = input.settings.resources().get(k);
      List<BigDecimal> limits = given.limits();
      NumberColumn column = amounts.get(k);
      SourceLocation option = SourceLocation.of("--resource " + given.heading());
      if (limits.size() > 1
          && limits.size() != input.periodCount()
          && !input.settings.periodsIgnored) {
        throw option.error(
            "the number of limits, "
                + limits.size()
                + ", is not that of periods, "
                + input.periodCount(),
            "give one for each period, or one for all");
      }
      StatedResource resource = new StatedResource(column.heading(), option);
      for (int t = 0; t < limits.size(); t++) {
        resource.limitRows.put(limits.size() == 1 ? StatedResource.EVERY_PERIOD : t, t);
      }
      for (int item = 0; item < column.size(); item++) {
        if (column.get(item).signum() > 0) {
          resource.uses.add(new Use(item, item, 0, 1, Use.ANY_START));
        }
      }
      if (resource.uses.isEmpty()) {
        throw option.error(
            "it binds nothing, as no item uses " + Text.quoted(resource.name),
            "check that this is the right column, or leave the option out");
      }
      input.conditions().addResource(resource, limits::get, column);
    }
  }
}
