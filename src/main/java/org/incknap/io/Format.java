package org.incknap.io;

import java.util.Arrays;
import java.util.List;
import org.incknap.io.format.DimacsFormat;
import org.incknap.io.format.EdgeListFormat;
import org.incknap.io.format.InputFormat;
import org.incknap.io.format.JookenFormat;
import org.incknap.io.format.PabulibFormat;
import org.incknap.io.format.PisingerFormat;
import org.incknap.io.format.PisingerMultiFormat;
import org.incknap.io.format.SetCoverFormat;
import org.incknap.io.format.TableFormat;
import org.incknap.io.format.TntpFormat;

/** The kinds of file that can be read. */
public enum Format {
  /** A table of items. */
  CSV(new TableFormat()),
  /** {@code n capacity}, then {@code profit weight} per item. */
  PISINGER(new PisingerFormat()),
  /** Named blocks of knapsack instances. */
  PISINGER_MULTI(new PisingerMultiFormat()),
  /** {@code n}, then {@code id profit weight} per item, then the capacity. */
  JOOKEN(new JookenFormat()),
  /** A graph of the DIMACS challenges. */
  DIMACS(new DimacsFormat()),
  /** A road network of Transportation Networks for Research. */
  TNTP(new TntpFormat()),
  /** Two nodes and an optional length per line. */
  EDGE_LIST(new EdgeListFormat()),
  /** An OR-Library set-covering instance. */
  SET_COVER(new SetCoverFormat()),
  /** A participatory-budgeting election. */
  PABULIB(new PabulibFormat());

  @SuppressWarnings("ImmutableEnumChecker") // Formats hold no state.
  final InputFormat reader;

  Format(InputFormat reader) {
    this.reader = reader;
  }

  static List<InputFormat> readers() {
    return Arrays.stream(values()).map(format -> format.reader).toList();
  }
}
