package org.incknap.io;

/** The kinds of file that can be read. */
public enum Format {
  /** A table of items. */
  CSV("a table of items"),
  /** {@code n capacity}, then {@code profit weight} per item. */
  PISINGER("a Pisinger knapsack file"),
  /** Named blocks of knapsack instances. */
  PISINGER_MULTI("a Pisinger multi-instance file"),
  /** {@code n}, then {@code id profit weight} per item, then the capacity. */
  JOOKEN("a Jooken knapsack file"),
  /** A graph of the DIMACS challenges. */
  DIMACS("a DIMACS graph"),
  /** A road network of Transportation Networks for Research. */
  TNTP("a TNTP network"),
  /** Two nodes and an optional length per line. */
  EDGE_LIST("an edge list"),
  /** An OR-Library set-covering instance. */
  SET_COVER("an OR-Library set-cover file"),
  /** A participatory-budgeting election. */
  PABULIB("a Pabulib election");

  final String description;

  Format(String description) {
    this.description = description;
  }
}
