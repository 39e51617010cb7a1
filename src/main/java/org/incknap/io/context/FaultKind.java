package org.incknap.io.context;

/** What can be wrong with a cell. A table reports its bad cells counted by these. */
public enum FaultKind {
  MISSING_NUMBER("missing numbers", true),
  NOT_A_NUMBER("text where a number belongs", true),
  ERROR_VALUE("error values", true),
  NO_RESULT("formulas without a stored result", true),
  NEGATIVE("negative numbers", true),
  MISSING_NAME("missing names", true),
  SHORT_ROW("short rows", true),
  SHIFTED_ROW("rows whose cells may be in the wrong columns", false),
  TOO_PRECISE("numbers with too many digits", false),
  TOO_LARGE("numbers beyond the limits", false),
  DECIMAL_MARK("numbers whose decimal mark is in doubt", false),
  CURRENCY("amounts in another currency", false),
  NOT_A_COUNT("cells that are no whole number", false),
  DUPLICATE("repeats", false),
  UNKNOWN_NAME("unknown names", false),
  UNKNOWN_PERIOD("unknown periods", false),
  UNKNOWN_WORD("unknown words", false),
  MISSING_LIMIT("missing limits", false),
  IDLE("conditions that bind nothing", false),
  CONFLICT("conditions that cannot be kept", false);

  final String plural;

  /** Whether --skip-incomplete leaves out an item with such a cell. */
  final boolean leavesRowIncomplete;

  FaultKind(String plural, boolean leavesRowIncomplete) {
    this.plural = plural;
    this.leavesRowIncomplete = leavesRowIncomplete;
  }
}
