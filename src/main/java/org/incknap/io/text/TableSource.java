package org.incknap.io.text;

import org.incknap.io.context.SourceLocation;

/** A file or sheet that may hold a table. It can be read several times. */
public interface TableSource {
  SourceLocation place();

  /** The separators under which the header is worth looking for. */
  String separators();

  /** The rows near the top, read leniently. */
  CellRows sample(char separator);

  CellRows rows(char separator);

  /** Whether this is a sheet of a workbook, whose cells cannot slip into other columns. */
  default boolean isSheet() {
    return false;
  }

  /** No table in it has more rows than this. */
  default int mostRows() {
    return Integer.MAX_VALUE;
  }

  default boolean isHiddenColumn(int index) {
    return false;
  }
}
