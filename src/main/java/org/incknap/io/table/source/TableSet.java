package org.incknap.io.table.source;

import java.util.List;
import org.incknap.io.context.SourceLocation;
import org.incknap.io.text.TableSource;

/** The tables of one instance: the files of a folder, or the sheets of a workbook. */
public interface TableSet {
  String ITEMS = "items";
  String PERIODS = "periods";
  String GROUPS = "groups";
  String ELEMENTS = "elements";
  String CONDITIONS = "conditions";
  String PREREQUISITES = "prerequisites";
  String EARNINGS = "earnings";
  String RESOURCE_LIMITS = "resource-limits";
  String RESOURCE_USES = "resource-uses";

  /** Those that add conditions to the items. */
  List<String> OF_CONDITIONS =
      List.of(CONDITIONS, PREREQUISITES, EARNINGS, RESOURCE_LIMITS, RESOURCE_USES);

  List<String> NAMES =
      List.of(
          ITEMS,
          PERIODS,
          GROUPS,
          ELEMENTS,
          CONDITIONS,
          PREREQUISITES,
          EARNINGS,
          RESOURCE_LIMITS,
          RESOURCE_USES);

  boolean has(String table);

  /** Only for a table that is there. */
  SourceLocation place(String table);

  /** Only for a table that is there. */
  TableSource open(String table);
}
