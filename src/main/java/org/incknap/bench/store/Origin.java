package org.incknap.bench.store;

/**
 * What made a row. A part that does not apply, or that an earlier release did not store, is empty.
 *
 * @param version the version of incknap
 * @param commit the commit that it was built from
 * @param build a hash of the code of incknap and its libraries
 * @param program a hash of the user's own code that the cell ran: a program's files, or plug-ins
 * @param data a hash of the instance's files, if it was read from files
 * @param settings a hash of the cell's limits, parameters and timing
 */
public record Origin(
    String version, String commit, String build, String program, String data, String settings) {
  /** Nothing is known. */
  public static final Origin UNKNOWN = new Origin("", "", "", "", "", "");
}
