package org.incknap.io;

import java.util.Arrays;
import java.util.List;
import org.incknap.io.format.BmcpFormat;
import org.incknap.io.format.CapacityFirstFormat;
import org.incknap.io.format.CountedEdgesFormat;
import org.incknap.io.format.DimacsFormat;
import org.incknap.io.format.EdgeListFormat;
import org.incknap.io.format.InputFormat;
import org.incknap.io.format.JookenFormat;
import org.incknap.io.format.KplibFormat;
import org.incknap.io.format.MatrixMarketFormat;
import org.incknap.io.format.MineLibFormat;
import org.incknap.io.format.NextReleaseFormat;
import org.incknap.io.format.PabulibFormat;
import org.incknap.io.format.PisingerFormat;
import org.incknap.io.format.PisingerMultiFormat;
import org.incknap.io.format.RailFormat;
import org.incknap.io.format.SetCoverFormat;
import org.incknap.io.format.SetUnionFormat;
import org.incknap.io.format.TableFormat;
import org.incknap.io.format.TntpFormat;

/** The kinds of text file that can be read. A workbook holds tables, like {@link #CSV}. */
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
  PABULIB(new PabulibFormat()),
  /** {@code n} and the capacity on a line each, then {@code profit weight} per item. */
  KPLIB(new KplibFormat()),
  /** {@code capacity n}, then {@code profit weight} per item. */
  CAPACITY_FIRST(new CapacityFirstFormat()),
  /** {@code nodes edges}, then two nodes and an optional length per line. */
  COUNTED_EDGES(new CountedEdgesFormat()),
  /** A sparse matrix, as a graph. */
  MATRIX_MARKET(new MatrixMarketFormat()),
  /** An OR-Library set-covering instance that lists each column's cost and rows. */
  RAIL(new RailFormat()),
  /** A budgeted maximum coverage instance with a 0/1 matrix. */
  BMCP(new BmcpFormat()),
  /** A set-union knapsack: items that earn and need elements that weigh, as a 0/1 matrix. */
  SET_UNION(new SetUnionFormat()),
  /** A next release problem: requirements that cost, and customers who pay for sets of them. */
  NEXT_RELEASE(new NextReleaseFormat()),
  /** MineLib's .cpit file of an open pit, with its .prec file beside it. */
  MINELIB(new MineLibFormat());

  @SuppressWarnings("ImmutableEnumChecker") // Formats hold no state.
  final InputFormat reader;

  Format(InputFormat reader) {
    this.reader = reader;
  }

  static List<InputFormat> readers() {
    return Arrays.stream(values()).map(format -> format.reader).toList();
  }
}
