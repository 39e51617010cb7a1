package org.incknap.io.read;

import java.util.Arrays;
import java.util.List;
import org.incknap.io.context.ReadOption;
import org.incknap.io.context.ReadSettings;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.format.InputFormat;
import org.incknap.io.table.ReadContext;
import org.incknap.io.table.header.Column;
import org.incknap.io.table.header.TableSchema;
import org.incknap.util.Text;
import org.jspecify.annotations.Nullable;

/** Refuses options that would have no effect, since the user expects one. */
final class OptionChecks {
  private OptionChecks() {}

  /** {@code format} is null for a table of items. */
  static void refuseIdleOptions(
      SourceLocation file, @Nullable InputFormat format, ReadSettings settings) {
    String kind = "it is " + (format == null ? "a table of items" : format.description);
    if (settings.has(ReadOption.INSTANCE) && (format == null || !format.takes("--instance"))) {
      throw file.error(kind + ", not a Pisinger multi-instance file", "leave out --instance");
    } else if (settings.has(ReadOption.OBJECTIVE)
        && (format == null || !format.takes("--objective"))) {
      throw file.error(kind + ", not a Pabulib election", "leave out --objective");
    }
    for (ReadOption option :
        List.of(ReadOption.SKIP_ROWS, ReadOption.KEEP_ROWS, ReadOption.RESOURCE)) {
      boolean given =
          option == ReadOption.RESOURCE
              ? settings.has(option)
              : !settings.rows(option, false).isEmpty();
      if (format != null && given) {
        throw file.error(kind + ", not a table of items", "leave out " + option.flag());
      }
    }
  }

  static void refuseUnknownColumns(ReadSettings settings) {
    for (String column : settings.columns.keySet()) {
      List<String> known = Arrays.stream(Column.values()).map(Column::label).toList();
      if (!known.contains(column)) {
        throw SourceLocation.of("--column")
            .error(
                "unknown column " + Text.quoted(column), "choose from " + String.join(", ", known));
      }
    }
  }

  /** Such as value=Savings, meant for the profit: passed over, another column would be used. */
  static void refuseIdleColumns(ReadContext input) {
    for (Column column : Column.values()) {
      boolean excused =
          input.settings.periodsIgnored && TableSchema.PERIODS.columns.contains(column);
      String heading = input.settings.columns.getOrDefault(column.label(), "");
      if (!heading.isEmpty() && !excused && !input.columnsSought.contains(column.label())) {
        throw SourceLocation.of("--column " + column.label())
            .error(
                "no table that was read has such a column",
                "correct it or leave it out; the columns of items are id, profit, weight, their structure and their conditions");
      }
    }
  }
}
